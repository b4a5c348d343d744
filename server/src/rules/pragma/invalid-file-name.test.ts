import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

test("rejects capitals, in a script without extension too", () =>
  checkDiagnostics(`
#- /Deploy
#!/usr/bin/env pogo
^^^^^^^^^^^^^^^^^^^ error pragma/invalid-file-name: Pogo names its Composer project after Deploy, and Composer rejects uppercase letters. Rename the file to deploy.
<?php
`));

test("accepts capitals in the folder", () => checkDiagnostics({ path: "/Tools/a.php" }, "<?php\n#!run auto"));

test("says nothing of PHP that is not meant for Pogo", () =>
  checkDiagnostics({ path: "/Router.php" }, "<?php\n// Handles /#!/home and skips #!/usr/bin/env php\n"));
