import { expect, test } from "vitest";
import { highlights } from "./tokenizer.js";

test.each([
  [
    `PODS:\n  - A (1.0-rc.1):\n    - "B/C+D (~> 2)"\n    - E`,
    "PODS section|A pod|1.0-rc.1 version|B/C+D pod|~> requirement|2 version|E pod",
  ],
  [
    "DEPENDENCIES:\n  - A (from `../a (1)`, tag `1.0`)",
    "DEPENDENCIES section|A pod|from source|`../a (1)` other|tag source|`1.0` other",
  ],
  [
    "SPEC REPOS:\n  https://git.example.com/Specs.git:\n    - A",
    "SPEC REPOS section|https://git.example.com/Specs.git unquoted|A pod",
  ],
  [
    `EXTERNAL SOURCES:\n  A:\n    :path: "../a"`,
    `EXTERNAL SOURCES section|A pod|:path property|"../a" unquoted`,
  ],
  [
    `SPEC CHECKSUMS:\n  "A+B": 0abc\n\nPODFILE CHECKSUM: 12ef\n\nCOCOAPODS: 1.16.2`,
    "SPEC CHECKSUMS section|A+B pod|0abc checksum|PODFILE CHECKSUM section|12ef checksum|COCOAPODS section|1.16.2 version",
  ],
  [
    "PODS:\n<<<<<<< HEAD\n  - A\n=======\n>>>>>>> main",
    "PODS section|<<<<<<< HEAD conflict|A pod|======= conflict|>>>>>>> main conflict",
  ],
])("highlights %j", async (text, expected) =>
  expect(await highlights("source.podfile-lock", text)).toEqual(expected.split("|")),
);
