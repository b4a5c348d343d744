import { expect, test } from "vitest";
import { parseConstraint } from "./composer-constraint.js";

const range = (text) =>
  parseConstraint(text)
    .alternatives.map((bounds) => bounds.map(({ operator, version }) => operator + version).join(" "))
    .join(" | ");

test.each([
  ["1.2", "=1.2.0"],
  ["v1.2.3", "=1.2.3"],
  ["==1.2.3.4", "=1.2.3.4"],
  ["=1.0-beta2", "=1.0.0-beta2"],
  [">1 >= 2,<3 , <=4", ">1.0.0 >=2.0.0 <3.0.0 <=4.0.0"],
  ["!=1 <>2", "!=1.0.0 !=2.0.0"],
  ["*", ""],
  ["1.2.*", ">=1.2.0 <1.3.0"],
  ["1.x", ">=1.0.0 <2.0.0"],
  ["^1.2.3", ">=1.2.3 <2.0.0"],
  ["^0.3", ">=0.3.0 <0.4.0"],
  ["^0.0.3", ">=0.0.3 <0.0.4"],
  ["^0.0", ">=0.0.0 <0.1.0"],
  ["^0", ">=0.0.0 <1.0.0"],
  ["~1", ">=1.0.0 <2.0.0"],
  ["~1.2", ">=1.2.0 <2.0.0"],
  ["~1.2.3", ">=1.2.3 <1.3.0"],
  ["1.0 - 2.0", ">=1.0.0 <2.1.0"],
  ["1.0.0 - 2.1.0", ">=1.0.0 <=2.1.0"],
  [">1 <2 || 3|4", ">1.0.0 <2.0.0 | =3.0.0 | =4.0.0"],
  ["^1@beta", ">=1.0.0 <2.0.0"],
  ["dev-main#abc as 1.0.0", "=dev-main"],
  ["2.x-dev", "=2.x-dev"],
  ["2.0 -dev", "=2.0 -dev"],
])("%s is %j", (text, expected) => expect(range(text)).toBe(expected));

test.each(["dev", "alpha", "beta", "RC", "stable"])("takes @%s alone", (stability) => {
  expect(parseConstraint(`@${stability}`)).toEqual({ alternatives: [[]], stability });
});

test.each([
  "~>1.2",
  "latest",
  "1.0-2.0",
  "1.2.3.4.5",
  "^ 1",
  "^1 ||",
  "^1,",
  ">=1.*",
  "^1 as 2",
  "1@nightly",
  "",
])("rejects %j", (text) => expect(parseConstraint(text).invalid).toBeDefined());
