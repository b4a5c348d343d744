import type { Package } from "./packages.js";

const FRAMEWORK_PACKAGE = /^(react-native(-macos|-tvos)?|@capacitor\/ios|expo|expo-modules-(core|jsi))$/;

const FRAMEWORK_POD =
  /^(React|RCT|FBLazyVector|FBReactNativeSpec|Yoga|hermes|boost|glog|fmt|fast_float|DoubleConversion|Flipper|SocketRocket|OpenSSL-Universal|libevent|CocoaAsyncSocket|Flutter(MacOS)?$|ExpoModules|Capacitor(Cordova)?$)(?![a-z])/;

/**
 * Tells whether a pod comes with a framework itself, rather than with a library for it. Its package decides, since
 * libraries have names such as ReactNativeNavigation. A published or generated pod has only its name to go by.
 */
export function isFrameworkPod(name: string, source?: Package): boolean {
  if (!source) return FRAMEWORK_POD.test(name);
  return source.manager === "npm" && FRAMEWORK_PACKAGE.test(source.name);
}
