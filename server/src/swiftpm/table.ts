// Which Swift package takes the place of which pod. A model compiled the rows from the libraries' own
// manifests and tags. Add a row only for a product that you have seen in a Package.swift.

export const TABLE_DATE = "December 2026";

export interface Row {
  /** The pod's name by default. Null if the pod has no product, and comes with the products that need it. */
  readonly product?: string | null;
  /** The first version whose manifest has the product. */
  readonly since?: string;
  /** Other pods that the product replaces. */
  readonly aliases?: readonly string[];
  /** The subspecs that the product contains. */
  readonly subspecs?: readonly string[];
  /** The module to import, where the pod's has another name. */
  readonly module?: string;
  /** The other libraries that the product links, by the names of their pods. */
  readonly needs?: readonly string[];
  /** How the package's versions relate to the pod's, where they are not the same. */
  readonly versions?: "without-suffix" | "unrelated" | "unusable";
  /** The product is a build plugin, so nothing links it. */
  readonly isPlugin?: boolean;
  readonly note?: string;
}

/** The rows, by GitHub repository and then by pod. */
export const PACKAGES: Readonly<Record<string, Readonly<Record<string, Row>>>> = {
  "adjust/ios_sdk": { Adjust: { product: "AdjustSdk", since: "5.0.0", subspecs: ["Adjust"] } },
  "Adyen/adyen-3ds2-ios": { Adyen3DS2: { since: "2.2.1" } },
  "AFNetworking/AFNetworking": {
    AFNetworking: {
      since: "4.0.0",
      subspecs: ["NSURLSession", "Reachability", "Security", "Serialization"],
      note: "The UIKit categories are not in the package.",
    },
  },
  "AgoraIO/AgoraRtcEngine_iOS": {
    AgoraRtcEngine_iOS: {
      product: "RtcBasic",
      since: "3.6.3",
      subspecs: ["RtcBasic"],
      note: "Each extension is a further product.",
    },
  },
  "airbnb/lottie-spm": {
    "lottie-ios": {
      product: "Lottie",
      since: "4.0.1",
      note: "This package is prebuilt; airbnb/lottie-ios builds from source.",
    },
  },
  "Alamofire/Alamofire": { Alamofire: { since: "4.8.0" } },
  "Alamofire/AlamofireImage": { AlamofireImage: { since: "3.5.1", needs: ["Alamofire"] } },
  "AliSoftware/OHHTTPStubs": {
    OHHTTPStubs: { since: "9.0.0", subspecs: ["Default", "Core", "NSURLSession", "JSON", "OHPathHelpers"] },
    "OHHTTPStubs/Swift": { product: "OHHTTPStubsSwift", since: "9.0.0", module: "OHHTTPStubsSwift" },
  },
  "amplitude/Amplitude-iOS": { Amplitude: { since: "4.9.0" } },
  "amplitude/Amplitude-Swift": { AmplitudeSwift: { since: "0.4.8" } },
  "antitypical/Result": { Result: { since: "4.0.0" } },
  "AppLovin/AppLovin-MAX-Swift-Package": { AppLovinSDK: { since: "10.3.7" } },
  "AppsFlyerSDK/AppsFlyerFramework-Static": {
    AppsFlyerFramework: {
      product: "AppsFlyerLib-Static",
      since: "6.12.0",
      subspecs: ["Main"],
      note: "This is the static variant.",
    },
  },
  "ashleymills/Reachability.swift": { ReachabilitySwift: { product: "Reachability", since: "4.2.0" } },
  "bizz84/SwiftyStoreKit": { SwiftyStoreKit: { since: "0.15.0" } },
  "braintree/braintree_ios": {
    "Braintree/ApplePay": { product: "BraintreeApplePay", since: "4.37.2", module: "BraintreeApplePay" },
    "Braintree/Card": { product: "BraintreeCard", since: "4.37.2", module: "BraintreeCard" },
    "Braintree/Core": { product: "BraintreeCore", since: "4.37.2", module: "BraintreeCore" },
    "Braintree/PayPal": { product: "BraintreePayPal", since: "4.37.2", module: "BraintreePayPal" },
    "Braintree/ThreeDSecure": {
      product: "BraintreeThreeDSecure",
      since: "4.37.2",
      module: "BraintreeThreeDSecure",
    },
    "Braintree/Venmo": { product: "BraintreeVenmo", since: "4.37.2", module: "BraintreeVenmo" },
  },
  "BranchMetrics/ios-branch-sdk-spm": { BranchSDK: { since: "2.0.0" } },
  "braze-inc/braze-swift-sdk": {
    BrazeKit: { since: "5.0.0" },
    BrazeUI: { since: "5.0.0", needs: ["BrazeKit"] },
  },
  "bugsnag/bugsnag-cocoa": { Bugsnag: { since: "6.1.0" } },
  "ccgus/fmdb": { FMDB: { since: "2.7.6", subspecs: ["standard", "Core"] } },
  "ChartsOrg/Charts": {
    Charts: { since: "3.0.5", subspecs: ["Core"], note: "From 5.0 the product and module are DGCharts." },
    DGCharts: { since: "5.0.0", subspecs: ["Core"] },
  },
  "CocoaLumberjack/CocoaLumberjack": {
    CocoaLumberjack: { since: "3.6.0", subspecs: ["Core"] },
    "CocoaLumberjack/Swift": {
      product: "CocoaLumberjackSwift",
      since: "3.6.0",
      module: "CocoaLumberjackSwift",
    },
  },
  "CoderMJLee/MJRefresh": { MJRefresh: { since: "3.5.2" } },
  "daltoniam/Starscream": { Starscream: { since: "3.0.6" } },
  "DataDog/dd-sdk-ios": {
    DatadogCore: { since: "2.0.0", needs: ["DatadogInternal"] },
    DatadogCrashReporting: { since: "1.7.0", needs: ["DatadogInternal"] },
    DatadogLogs: { since: "2.0.0", needs: ["DatadogInternal"] },
    DatadogRUM: { since: "2.0.0", needs: ["DatadogInternal"] },
    DatadogTrace: { since: "2.0.0", needs: ["DatadogInternal"] },
  },
  "devicekit/DeviceKit": { DeviceKit: { since: "2.1.0" } },
  "erikdoe/ocmock": {
    OCMock: {
      since: "3.9.0",
      versions: "unusable",
      note: "It has unsafe flags, so require it by commit, not by version.",
    },
  },
  "evgenyneu/keychain-swift": { KeychainSwift: { since: "14.0.1" } },
  "facebook/facebook-ios-sdk": {
    FBAEMKit: { product: "FacebookAEM", since: "11.1.0" },
    FBSDKCoreKit: { product: "FacebookCore", since: "5.9.0" },
    FBSDKCoreKit_Basics: { product: "FacebookBasics", since: "12.0.0" },
    FBSDKLoginKit: { product: "FacebookLogin", since: "5.9.0", needs: ["FBSDKCoreKit"] },
    FBSDKShareKit: { product: "FacebookShare", since: "5.9.0", needs: ["FBSDKCoreKit"] },
  },
  "firebase/firebase-ios-sdk": {
    FirebaseABTesting: { product: null },
    FirebaseAILogic: { since: "12.5.0", needs: ["FirebaseCore"] },
    FirebaseAnalytics: {
      since: "7.0.0",
      aliases: ["Firebase", "Firebase/Core", "Firebase/Analytics"],
      needs: ["FirebaseCore", "GoogleAppMeasurement", "PromisesObjC", "nanopb"],
      note: "Add -ObjC to Other Linker Flags.",
    },
    FirebaseAppCheck: {
      since: "8.0.0",
      needs: ["FirebaseCore", "AppCheckCore"],
      aliases: ["Firebase/AppCheck"],
    },
    FirebaseAppCheckInterop: { product: null },
    FirebaseAppDistribution: {
      product: "FirebaseAppDistribution-Beta",
      since: "7.3.0",
      needs: ["FirebaseCore", "PromisesObjC"],
      aliases: ["Firebase/AppDistribution"],
      versions: "without-suffix",
    },
    FirebaseAuth: {
      since: "7.0.0",
      needs: ["FirebaseCore", "GTMSessionFetcher"],
      aliases: ["Firebase/Auth"],
    },
    FirebaseAuthInterop: { product: null },
    FirebaseCore: { since: "11.3.0", aliases: ["Firebase/CoreOnly"], needs: ["GoogleUtilities"] },
    FirebaseCoreExtension: { product: null },
    FirebaseCoreInternal: { product: null },
    FirebaseCrashlytics: {
      since: "7.0.0",
      needs: ["FirebaseCore", "PromisesObjC", "PromisesSwift", "nanopb", "GoogleDataTransport"],
      note: "Its run script moves to ${BUILD_DIR%/Build/*}/SourcePackages/checkouts/firebase-ios-sdk/Crashlytics/run.",
      aliases: ["Firebase/Crashlytics"],
    },
    FirebaseDatabase: {
      since: "7.0.0",
      needs: ["FirebaseCore", "leveldb-library"],
      aliases: ["Firebase/Database"],
    },
    FirebaseDynamicLinks: {
      since: "7.0.0",
      aliases: ["Firebase/DynamicLinks"],
      needs: ["FirebaseCore"],
      note: "The product ends with 11.15.0.",
    },
    FirebaseFirestore: {
      since: "7.0.0",
      needs: ["FirebaseCore", "nanopb", "leveldb-library", "abseil", "gRPC-C++"],
      aliases: ["Firebase/Firestore"],
    },
    FirebaseFirestoreInternal: { product: null },
    FirebaseFirestoreSwift: {
      since: "9.0.0",
      needs: ["FirebaseFirestore"],
      note: "From 11.0 it is part of FirebaseFirestore.",
    },
    FirebaseFunctions: {
      since: "7.0.0",
      needs: ["FirebaseCore", "GTMSessionFetcher"],
      aliases: ["Firebase/Functions"],
    },
    FirebaseInAppMessaging: {
      product: "FirebaseInAppMessaging-Beta",
      since: "7.0.0",
      needs: ["FirebaseCore", "PromisesObjC", "nanopb"],
      aliases: ["Firebase/InAppMessaging"],
      versions: "without-suffix",
    },
    FirebaseInstallations: {
      since: "7.0.0",
      needs: ["FirebaseCore", "PromisesObjC"],
      aliases: ["Firebase/Installations"],
    },
    FirebaseMessaging: {
      since: "7.0.0",
      needs: ["FirebaseCore", "PromisesObjC", "nanopb", "GoogleDataTransport"],
      aliases: ["Firebase/Messaging"],
    },
    FirebaseMessagingInterop: { product: null },
    FirebaseMLModelDownloader: {
      since: "7.7.0",
      needs: ["FirebaseCore", "SwiftProtobuf", "PromisesObjC"],
      aliases: ["Firebase/MLModelDownloader"],
      versions: "without-suffix",
    },
    FirebasePerformance: {
      since: "8.6.0",
      needs: ["FirebaseCore", "PromisesObjC", "PromisesSwift", "nanopb", "GoogleDataTransport"],
      aliases: ["Firebase/Performance"],
    },
    FirebaseRemoteConfig: {
      since: "7.0.0",
      needs: ["FirebaseCore", "PromisesObjC"],
      aliases: ["Firebase/RemoteConfig"],
    },
    FirebaseRemoteConfigInterop: { product: null },
    FirebaseSessions: { product: null },
    FirebaseSharedSwift: { product: null },
    FirebaseStorage: {
      since: "7.0.0",
      needs: ["FirebaseCore", "GTMSessionFetcher"],
      aliases: ["Firebase/Storage"],
    },
    GoogleAppMeasurement: { product: null },
  },
  "firebase/nanopb": {
    nanopb: { subspecs: ["decode", "encode"], versions: "unrelated", note: "This is Firebase's fork." },
  },
  "FLEXTool/FLEX": { FLEX: { since: "4.7.0" } },
  "Flipboard/FLAnimatedImage": { FLAnimatedImage: { since: "1.0.15" } },
  "getsentry/sentry-cocoa": {
    Sentry: {
      since: "4.4.3",
      subspecs: ["Core"],
      note: "The product is prebuilt; Sentry-Dynamic is its dynamic form.",
    },
    SentrySwiftUI: { since: "8.0.0", needs: ["Sentry"] },
  },
  "google/app-check": { AppCheckCore: { since: "10.18.0", needs: ["GoogleUtilities", "PromisesObjC"] } },
  "google/GoogleDataTransport": {
    GoogleDataTransport: { since: "8.2.0", needs: ["nanopb", "PromisesObjC"] },
  },
  "google/GoogleSignIn-iOS": {
    GoogleSignIn: { since: "6.0.0", needs: ["AppAuth", "GTMAppAuth", "GTMSessionFetcher"] },
    GoogleSignInSwiftSupport: { product: "GoogleSignInSwift", since: "6.2.0", needs: ["GoogleSignIn"] },
  },
  "google/GoogleUtilities": {
    "GoogleUtilities/AppDelegateSwizzler": { product: "GULAppDelegateSwizzler", since: "7.2.1" },
    "GoogleUtilities/Environment": { product: "GULEnvironment", since: "7.2.1" },
    "GoogleUtilities/Logger": { product: "GULLogger", since: "7.2.1" },
    "GoogleUtilities/MethodSwizzler": { product: "GULMethodSwizzler", since: "7.2.1" },
    "GoogleUtilities/Network": { product: "GULNetwork", since: "7.2.1" },
    "GoogleUtilities/NSData+zlib": { product: "GULNSData", since: "7.2.1" },
    "GoogleUtilities/Reachability": { product: "GULReachability", since: "7.2.1" },
    "GoogleUtilities/UserDefaults": { product: "GULUserDefaults", since: "7.2.1" },
    "GoogleUtilities/SwizzlerTestHelpers": { product: "GULSwizzlerTestHelpers", since: "7.2.1" },
  },
  "google/gtm-session-fetcher": {
    GTMSessionFetcher: { since: "1.4.0" },
    "GTMSessionFetcher/Core": {
      product: "GTMSessionFetcherCore",
      since: "1.4.0",
      module: "GTMSessionFetcherCore",
    },
    "GTMSessionFetcher/Full": {
      product: "GTMSessionFetcherFull",
      since: "1.4.0",
      module: "GTMSessionFetcherFull",
    },
  },
  "google/GTMAppAuth": { GTMAppAuth: { since: "1.1.0", needs: ["AppAuth", "GTMSessionFetcher"] } },
  "google/promises": {
    PromisesObjC: { product: "FBLPromises", since: "1.0.0" },
    PromisesSwift: { product: "Promises", since: "1.0.0", needs: ["PromisesObjC"] },
  },
  "googleads/swift-package-manager-google-mobile-ads": {
    "Google-Mobile-Ads-SDK": { product: "GoogleMobileAds", since: "9.0.0" },
  },
  "googleads/swift-package-manager-google-user-messaging-platform": {
    GoogleUserMessagingPlatform: { since: "2.0.0" },
  },
  "googleanalytics/google-tag-manager-ios-sdk": { GoogleTagManager: { since: "7.4.0" } },
  "googlemaps/google-maps-ios-utils": {
    "Google-Maps-iOS-Utils": { product: "GoogleMapsUtils", since: "3.2.0", needs: ["GoogleMaps"] },
  },
  "googlemaps/ios-maps-sdk": { GoogleMaps: { since: "8.3.1", subspecs: ["Maps", "Base"] } },
  "googlemaps/ios-navigation-sdk": { GoogleNavigation: { since: "5.3.1", needs: ["GoogleMaps"] } },
  "googlemaps/ios-places-sdk": { GooglePlaces: { since: "8.3.0" } },
  "groue/GRDB.swift": { "GRDB.swift": { product: "GRDB", since: "2.0.0", subspecs: ["standard"] } },
  "hackiftekhar/IQKeyboardManager": { IQKeyboardManagerSwift: { since: "6.3.0" } },
  "HeroTransitions/Hero": { Hero: { since: "1.0.0" } },
  "Instagram/IGListKit": { IGListKit: { since: "4.0.0" } },
  "intercom/intercom-ios-sp": { Intercom: { since: "15.0.2" } },
  "ionic-team/capacitor-swift-pm": {
    Capacitor: { since: "3.4.3", note: "Capacitor 9 uses the package inside @capacitor/ios instead." },
    CapacitorCordova: { product: "Cordova", since: "3.4.3" },
  },
  "jdg/MBProgressHUD": { MBProgressHUD: { since: "1.2.0" } },
  "Juanpe/SkeletonView": { SkeletonView: { since: "1.0.0" } },
  "kean/Nuke": { Nuke: { since: "7.6.0" } },
  "kishikawakatsumi/KeychainAccess": { KeychainAccess: { since: "3.2.0" } },
  "krzyzanowskim/CryptoSwift": { CryptoSwift: { since: "0.7.2" } },
  "longitachi/ZLPhotoBrowser": { ZLPhotoBrowser: { since: "4.0.1" } },
  "mac-cain13/R.swift": {
    "R.swift": {
      product: "RswiftLibrary",
      since: "7.0.0",
      note: "The generator becomes a build plugin, in place of its run script.",
    },
  },
  "malcommac/SwiftDate": { SwiftDate: { since: "5.0.0" } },
  "Mantle/Mantle": { Mantle: { since: "2.1.5" } },
  "mapbox/mapbox-maps-ios": { MapboxMaps: { since: "10.0.0" } },
  "marmelroy/PhoneNumberKit": { PhoneNumberKit: { since: "2.1.0" } },
  "mixpanel/mixpanel-swift": { "Mixpanel-swift": { product: "Mixpanel", since: "2.8.0" } },
  "Moya/Moya": {
    Moya: { since: "10.0.0", subspecs: ["Core"], needs: ["Alamofire"] },
    "Moya/Combine": { product: "CombineMoya", since: "15.0.0", module: "CombineMoya", needs: ["Alamofire"] },
    "Moya/ReactiveSwift": {
      product: "ReactiveMoya",
      since: "10.0.0",
      module: "ReactiveMoya",
      needs: ["Alamofire", "ReactiveSwift"],
    },
    "Moya/RxSwift": { product: "RxMoya", since: "10.0.0", module: "RxMoya", needs: ["Alamofire", "RxSwift"] },
  },
  "mxcl/PromiseKit": {
    PromiseKit: {
      since: "6.1.1",
      subspecs: ["CorePromise"],
      note: "The package has the Swift core only, without AnyPromise and the extensions.",
    },
  },
  "ninjaprox/NVActivityIndicatorView": { NVActivityIndicatorView: { since: "4.8.0" } },
  "OneSignal/OneSignal-XCFramework": {
    OneSignalXCFramework: {
      product: "OneSignalFramework",
      since: "5.0.0",
      aliases: ["OneSignal"],
      note: "Add OneSignalInAppMessages and OneSignalLocation if you use them. A notification extension takes OneSignalExtension instead.",
    },
  },
  "onevcat/Kingfisher": { Kingfisher: { since: "5.4.0" } },
  "openid/AppAuth-iOS": {
    AppAuth: { since: "1.4.0", subspecs: ["ExternalUserAgent"] },
    "AppAuth/Core": { product: "AppAuthCore", since: "1.4.0", module: "AppAuthCore" },
  },
  "plaid/plaid-link-ios-spm": { Plaid: { product: "LinkKit", since: "0.0.2" } },
  "PostHog/posthog-ios": { PostHog: { since: "1.0.5" } },
  "Quick/Nimble": { Nimble: { since: "8.0.0" } },
  "Quick/Quick": { Quick: { since: "2.0.0" } },
  "ReactiveCocoa/ReactiveCocoa": { ReactiveCocoa: { since: "10.2.0", needs: ["ReactiveSwift"] } },
  "ReactiveCocoa/ReactiveSwift": { ReactiveSwift: { since: "3.1.0" } },
  "ReactiveX/RxSwift": {
    RxBlocking: { since: "4.0.0", needs: ["RxSwift"] },
    RxCocoa: { since: "4.0.0", needs: ["RxSwift", "RxRelay"] },
    RxRelay: { since: "5.0.0", needs: ["RxSwift"] },
    RxSwift: { since: "4.0.0" },
    RxTest: { since: "4.0.0", needs: ["RxSwift"] },
  },
  "realm/realm-swift": {
    Realm: { since: "3.17.0", note: "The product is dynamic, so embed it." },
    RealmSwift: { since: "3.17.0", needs: ["Realm"], note: "The product is dynamic, so embed it." },
  },
  "RevenueCat/purchases-ios-spm": {
    RevenueCat: { since: "4.0.0" },
    RevenueCatUI: { since: "4.26.0", needs: ["RevenueCat"] },
  },
  "robbiehanson/CocoaAsyncSocket": { CocoaAsyncSocket: { since: "7.6.4" } },
  "RxSwiftCommunity/NSObject-Rx": {
    "NSObject+Rx": { product: "NSObject-Rx", since: "5.0.3", needs: ["RxSwift"] },
  },
  "RxSwiftCommunity/RxDataSources": {
    Differentiator: { since: "3.0.0" },
    RxDataSources: { since: "3.0.0", needs: ["RxCocoa", "Differentiator"] },
  },
  "scalessec/Toast-Swift": { "Toast-Swift": { product: "Toast", since: "5.0.1" } },
  "SDWebImage/libwebp-Xcode": { libwebp: { since: "1.1.0" } },
  "SDWebImage/SDWebImage": {
    SDWebImage: { since: "5.1.0", subspecs: ["Core"] },
    "SDWebImage/MapKit": { product: "SDWebImageMapKit", since: "5.1.0", module: "SDWebImageMapKit" },
  },
  "SDWebImage/SDWebImageSVGCoder": { SDWebImageSVGCoder: { since: "1.0.0", needs: ["SDWebImage"] } },
  "SDWebImage/SDWebImageSwiftUI": { SDWebImageSwiftUI: { since: "0.1.0", needs: ["SDWebImage"] } },
  "SDWebImage/SDWebImageWebPCoder": {
    SDWebImageWebPCoder: { since: "0.3.0", needs: ["SDWebImage", "libwebp"] },
  },
  "SimplyDanny/SwiftLintPlugins": {
    SwiftLint: {
      product: "SwiftLintBuildToolPlugin",
      since: "0.55.1",
      isPlugin: true,
      note: "Add SwiftLintBuildToolPlugin under Build Phases, in place of the run script.",
    },
  },
  "SnapKit/SnapKit": { SnapKit: { since: "4.0.1" } },
  "socketio/socket.io-client-swift": {
    "Socket.IO-Client-Swift": { product: "SocketIO", since: "12.0.0", needs: ["Starscream"] },
  },
  "sqlcipher/SQLCipher.swift": { SQLCipher: { since: "4.10.0" } },
  "stasel/WebRTC": { "WebRTC-lib": { product: "WebRTC", since: "88.0.0" } },
  "stephencelis/SQLite.swift": {
    "SQLite.swift": { product: "SQLite", since: "0.11.4", subspecs: ["standard"] },
  },
  "stripe/stripe-ios-spm": {
    Stripe: { since: "22.5.0", needs: ["StripeCore"] },
    StripeApplePay: { since: "22.5.0", needs: ["StripeCore"] },
    StripeFinancialConnections: { since: "22.5.0", needs: ["StripeCore"] },
    StripePayments: { since: "23.0.0", needs: ["StripeCore"] },
    StripePaymentSheet: { since: "23.0.0", needs: ["StripeCore"] },
    StripePaymentsUI: { since: "23.0.0", needs: ["StripeCore"] },
  },
  "stripe/stripe-terminal-ios": { StripeTerminal: { since: "2.0.0" } },
  "SVProgressHUD/SVProgressHUD": { SVProgressHUD: { since: "2.3.0", subspecs: ["Core"] } },
  "SwiftKickMobile/SwiftMessages": { SwiftMessages: { since: "8.0.2" } },
  "SwiftyBeaver/SwiftyBeaver": { SwiftyBeaver: { since: "1.7.0" } },
  "SwiftyJSON/SwiftyJSON": { SwiftyJSON: { since: "4.3.0" } },
  "Swinject/Swinject": { Swinject: { since: "2.6.2" } },
  "TimOliver/TOCropViewController": {
    CropViewController: { since: "2.5.3" },
    TOCropViewController: { since: "2.5.3" },
  },
  "tonymillion/Reachability": { Reachability: { since: "3.7.5" } },
  "tristanhimmelman/ObjectMapper": { ObjectMapper: { since: "4.2.0" } },
  "uber/ios-snapshot-test-case": { iOSSnapshotTestCase: { since: "8.0.0" } },
  "weichsel/ZIPFoundation": { ZIPFoundation: { since: "0.9.0" } },
  "xmartlabs/Eureka": { Eureka: { since: "5.2.0" } },
  "zhangao0086/DKImagePickerController": { DKImagePickerController: { since: "4.3.5" } },
  "ZipArchive/ZipArchive": { SSZipArchive: { product: "ZipArchive", since: "2.3.0", module: "ZipArchive" } },
};

/** The pods whose authors offer no package. */
export const WITHOUT_PACKAGE: readonly string[] = [
  "Expecta",
  "GCDWebServer",
  "GoogleMLKit",
  "MLKitBarcodeScanning",
  "MLKitCommon",
  "MLKitVision",
  "Masonry",
  "SocketRocket",
  "Specta",
  "YYKit",
];

/** The vendors that have stopped publishing pods, by repository. A short version stands for its whole series. */
export const LAST_RELEASES: Readonly<Record<string, { readonly vendor: string; readonly version: string }>> =
  {
    "firebase/firebase-ios-sdk": { vendor: "Firebase", version: "12.19" },
    "getsentry/sentry-cocoa": { vendor: "Sentry", version: "9.19.1" },
    "googlemaps/ios-maps-sdk": { vendor: "Google Maps", version: "10.15" },
    "googlemaps/ios-navigation-sdk": { vendor: "Google Maps", version: "10" },
    "googlemaps/ios-places-sdk": { vendor: "Google Maps", version: "10" },
    "OneSignal/OneSignal-XCFramework": { vendor: "OneSignal", version: "5.8.1" },
  };
