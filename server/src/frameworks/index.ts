const FRAMEWORK_POD =
  /^(React|RCT|FBLazyVector|FBReactNativeSpec|Yoga|hermes|boost|glog|fmt|fast_float|DoubleConversion|Flipper|SocketRocket|OpenSSL-Universal|libevent|CocoaAsyncSocket|Flutter(MacOS)?$|ExpoModules|Capacitor(Cordova)?$)(?![a-z])/;

/** Tells whether a pod comes with a framework itself, rather than with a library for it. */
export function isFrameworkPod(name: string): boolean {
  return FRAMEWORK_POD.test(name);
}
