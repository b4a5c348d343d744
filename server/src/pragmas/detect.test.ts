import { expect, test } from "vitest";
import { looksLikePogoScript } from "./detect.js";

test.each([
  "#!/usr/bin/env pogo\n<?php\necho 1;",
  "\uFEFF#!/usr/local/bin/pogo\r\n<?php",
  "<?php\n#!require a/b: ^1.0",
  "<?php\n#!require",
  "<?php\n#!run fast",
  "<?php\n#! ttl 3 days",
  "<?php\n// #!ini memory_limit: 1G",
  "<?php\n/* #!run eval */",
  "<?php\n#!requires a/b: ^1.0",
  "<?php\n#!Require: a/b ^1.0",
])("takes %j for a Pogo script", (text) => expect(looksLikePogoScript(text)).toBe(true));

test.each([
  "<?php\necho 1;",
  "#!/usr/bin/env php\n<?php\necho 1;",
  "<?php\n#!/usr/bin/env php",
  "<?php\n// Starts with #!/usr/bin/env pogo",
  "<?php\n// See https://example.com/#!run eval",
  "<?php\n// Skips '#!require a/b: ^1' lines",
  "<?php\n#! run this as root",
  "<?php\n#!important",
  "<?php\n#!init the cache",
  "<?php\necho '\n#!require a/b: ^1.0';",
  "<?php\n/** #!require a/b: ^1.0 */",
  "#!require a/b: ^1.0\n<?php",
])("does not take %j for one", (text) => expect(looksLikePogoScript(text)).toBe(false));
