import { lastRelease } from "./last-release.js";
import { linkedTwice } from "./linked-twice.js";

export const swiftpmRules = [linkedTwice, lastRelease];
