import { guide, linked } from "../entries.js";
import type { Attribute } from "../types.js";
import { BUILD_ATTRIBUTES } from "./building.js";
import { FILE_ATTRIBUTES } from "./files.js";
import { IDENTITY_ATTRIBUTES } from "./identity.js";
import { LINKING_ATTRIBUTES } from "./linking.js";
import { PLATFORMS_ATTRIBUTE } from "./platforms.js";
import { TEST_ATTRIBUTES } from "./testing.js";

export { ON_DEMAND_RESOURCE_KEYS } from "./files.js";
export { SPEC_MEMBERS } from "./members.js";
export { SPEC_METHODS } from "./methods.js";
export { DEPLOYMENT_TARGET_ATTRIBUTE, PLATFORM_ATTRIBUTE } from "./platforms.js";
export { SOURCE_KEYS } from "./source.js";

/** This is everything that a spec stores. `platform` and `deployment_target` only write into `platforms`. */
export const ATTRIBUTES: readonly Attribute[] = [
  ...IDENTITY_ATTRIBUTES,
  PLATFORMS_ATTRIBUTE,
  ...FILE_ATTRIBUTES,
  ...LINKING_ATTRIBUTES,
  ...BUILD_ATTRIBUTES,
  ...TEST_ATTRIBUTES,
].map((attribute) => linked(guide("podspec", attribute.name), attribute));

const BY_SPELLING = new Map(
  ATTRIBUTES.flatMap((attribute) =>
    [attribute.name, attribute.singular ?? attribute.name].map((spelling) => [spelling, attribute]),
  ),
);

/** Returns one of `ATTRIBUTES`, by its plural or singular name. */
export function attributeNamed(name: string): Attribute | undefined {
  return BY_SPELLING.get(name);
}
