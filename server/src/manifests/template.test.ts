import { expect, test } from "vitest";
import { memoryProject } from "../testing/memory-project.js";
import { isTemplate } from "./template.js";

const isOne = (path, text) =>
  isTemplate(memoryProject({ [`/templates/${path}`]: text }), "/templates", `/templates/${path}`);

test.each([
  ["NAME.podspec", "s.name = '${POD_NAME}'"],
  ["Kit.podspec", "  spec.version = '{{ version }}'"],
  ["Kit.podspec", 's.version = "@VERSION@"'],
  ["Kit.podspec", "s.version = '__VERSION__'"],
  ["Kit.podspec", "s.version = '_VERSION_'"],
  ["Kit.podspec", "s.name = '<%= name %>'"],
  ["Kit.podspec.json", '{\n  "version": "%%VERSION%%"\n}'],
  ["Kit.binary-template.podspec", "s.name = 'Kit'"],
  ["templates/ios/Podfile", "${INCLUDED_PODS}"],
])("%s with %s is a template", (path, text) => expect(isOne(path, text)).toBe(true));

test.each([
  ["Example/Podfile", "${INCLUDED_PODS}"],
  ["template/ios/Podfile", "pod 'Kit'\nscript_phase :script => '${PODS_ROOT}/run'"],
  ["Kit.podspec", "s.version = File.read(File.join(File.dirname(__FILE__), 'VERSION'))"],
  ["Kit.podspec", 's.source = { :tag => "${version}" }'],
  ["email-template.podspec", "s.name = 'email-template'"],
])("%s with %s is none", (path, text) => expect(isOne(path, text)).toBe(false));
