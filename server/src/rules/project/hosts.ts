import type { UserTarget } from "../../install/xcode-targets.js";
import { hostsOf } from "../../manifests/xcode/index.js";

const LIBRARIES = new Set(["framework", "library.static"]);
const EXTENSIONS = new Set(["app-extension", "app-extension.messages", "watchkit-extension", "xpc-service"]);

export function isLibrary({ native }: UserTarget): boolean {
  return LIBRARIES.has(native.productType ?? "");
}

/** Tells whether the target's pods are copied into the app by another target, its host. */
export function isEmbedded(user: UserTarget): boolean {
  return isLibrary(user) || EXTENSIONS.has(user.native.productType ?? "");
}

/** Returns the Podfile's targets that embed this one. */
export function hostsAmong(all: readonly UserTarget[], { native }: UserTarget): UserTarget[] {
  return all.filter((host) => hostsOf(host.xcode, native).includes(host.native));
}
