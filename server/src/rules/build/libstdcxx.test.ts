import { test } from "vitest";
import { inApp, inLibrary, podfileWith, UNREAD_HOOK } from "../../testing/build-fixture.js";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const pods = {
  Maps: { libraries: ["z", "stdc++.6.0.9"] },
  Flagged: { xcconfig: { OTHER_LDFLAGS: '-ObjC -l"stdc++.6"' } },
  Plain: { libraries: "stdc++" },
  Prepared: { libraries: "stdc++.6", vendored_libraries: "libstdc++.6.tbd" },
};
const app = inApp("libstdcxx", { pods });
const library = inLibrary("libstdcxx", ["Kit.mm"]);

test("lists the pods that link the old library", () =>
  checkDiagnostics(
    app,
    podfileWith(`
pod 'Plain'
pod 'Prepared'
pod 'Maps'
#   ^^^^^^ warning build/libstdcxx: Flagged and Maps link stdc++.6, which the SDK no longer has, so the build fails with "library 'stdc++.6' not found". Update to a release that links c++.
pod 'Flagged'
`),
  ));

test.each([UNREAD_HOOK, "post_install { system('sed -i s/stdc++.6.0.9/c++/ flags') }"])(
  "is silent after %s",
  (hook) => checkDiagnostics(app, podfileWith("pod 'Maps'", hook)),
);

test("changes a podspec to c++", () =>
  checkFix(
    library,
    completePodspec("s.libraries = 'z', 'stdc++.6'"),
    completePodspec("s.libraries = 'z', 'c++'"),
  ));

test("leaves macOS alone", () => checkDiagnostics(library, completePodspec("s.osx.library = 'stdc++.6'")));
