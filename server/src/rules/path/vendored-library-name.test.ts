import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const files = {
  "/Sources/Kit.m": "",
  "/Vendor/libssl.a": "",
  "/Vendor/LibZ.dylib": "",
  "/Vendor/zlib.a": "",
};
const options = { only: "path/vendored-library-name", path: "/Kit.podspec", files };

test("names the library that the pattern matches", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.vendored_libraries = 'Vendor/*.a'
#                      ^^^^^^^^^^^^ warning path/vendored-library-name: The library zlib.a must be named like libName.a or libName.dylib.
`),
  ));

test("accepts the prefix in any case", () =>
  checkDiagnostics(options, completePodspec("s.vendored_libraries = 'Vendor/lib*'")));

test("is silent on an unknown pattern", () =>
  checkDiagnostics(options, completePodspec("s.vendored_libraries = %x(cat PATTERN)")));
