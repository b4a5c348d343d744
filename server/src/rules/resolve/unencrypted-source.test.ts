import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const from = (source) => ({ version: "1.0", source });
const files = {
  ...specRepo({
    Plain: from({ git: "git://example.com/a.git" }),
    Secure: from({ git: "git@example.com:a.git" }),
    Here: from({ http: "http://localhost/a.zip" }),
    Closed: from({ http: "http://dl.bintray.com/a.zip" }),
  }),
  "/Kit/Kit.podspec": completePodspec("s.source = { :git => 'http://example.com/Kit.git' }"),
};
const options = { only: "resolve/unencrypted-source", files };

test("names the host", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Plain'
#   ^^^^^^^ warning resolve/unencrypted-source: Plain 1.0 is downloaded from example.com over unencrypted git://, so anyone on the network could change its code. Update the pod, or ask its authors to use https://.
`),
  ));

test("is information once the pod is installed", () =>
  checkDiagnostics(
    { ...options, files: { ...files, "/Pods/Manifest.lock": "PODS:\n  - Plain (1.0)\n" } },
    inApp(`
pod 'Plain'
#   ^^^^^^^ information resolve/unencrypted-source
`),
  ));

test.each(["pod 'Secure'", "pod 'Here'", "pod 'Closed'", "pod 'Kit', :path => 'Kit'", "pod %x(name)"])(
  "is silent on %s",
  (line) => checkDiagnostics(options, inApp(line)),
);
