/**
 * These are pods by how many of 163 public repositories named them in a manifest or a lockfile. The sample is
 * small and leans old, so it serves only to order suggestions.
 */
export const PODS_BY_USERS: Readonly<Record<number, string>> = {
  20: "OCMock",
  16: "SocketRocket SDWebImage",
  14: "SwiftLint",
  13: "Alamofire",
  9: "AFNetworking SwiftyJSON GoogleUtilities Expecta",
  8: "nanopb RxSwift",
  7: "CocoaLumberjack PromisesObjC GTMSessionFetcher",
  6: `
    Kingfisher Quick SnapKit SVProgressHUD Firebase libwebp FirebaseAnalytics Google-Mobile-Ads-SDK
    GoogleSignIn`,
  5: `
    OHHTTPStubs Specta SQLite.swift CocoaAsyncSocket FBSnapshotTestCase FirebaseCore GoogleDataTransport
    GoogleToolboxForMac Masonry Moya Nimble SDWebImageWebPCoder FirebaseFirestore GoogleMaps GTMAppAuth
    SQLCipher`,
  4: `
    GoogleAppMeasurement ReachabilitySwift ReactiveCocoa Realm Starscream FBSDKCoreKit FBSDKLoginKit
    ISO8601DateFormatter MBProgressHUD RxCocoa AppAuth FirebaseCrashlytics FMDB`,
  3: `
    Artsy+UIColors Artsy+UIFonts Artsy+UILabels CryptoSwift FirebaseCoreExtension FirebaseCoreInternal
    FLAnimatedImage GoogleUserMessagingPlatform Nuke Result abseil boost-for-react-native FirebaseAuth
    FirebaseStorage FLEX FLKAutoLayout GCDWebServer GoogleMLKit gRPC-C++ gRPC-Core IQKeyboardManagerSwift
    leveldb-library Mantle MLKitVision NSObject+Rx NSURL+QueryDictionary ObjectMapper ORStackView
    PromisesSwift Reachability RecaptchaInterop SwiftDate UIView+BooleanAnimations ReactiveSwift`,
  2: `
    Analytics AppCenter ARAnalytics ARCollectionViewMasonryLayout ARTiledImageView Artsy+Authentication
    BoringSSL-GRPC Crashlytics Fabric FBAEMKit FBSDKCoreKit_Basics FirebaseAppCheckInterop
    FirebaseAuthInterop FirebaseDatabase FirebaseFirestoreInternal FirebaseInstallations
    FirebaseRemoteConfigInterop FirebaseSessions FirebaseSharedSwift Forgeries Gridicons IQKeyboardCore
    IQKeyboardNotification IQKeyboardToolbar IQKeyboardToolbarManager IQTextInputViewNotification
    JitsiWebRTC libevent libextobjc Logging lottie-ios Material MJRefresh MLImage MLKitBarcodeScanning
    MLKitCommon Motion NSObject-SafeExpectations RealmSwift SDWebImageSVGCoder Sentry SwiftyBeaver
    SwiftyStoreKit SwipeCellKit TOCropViewController UIDeviceIdentifier WordPressShared wpxmlrpc
    XLPagerTabStrip ZIPFoundation ZXingObjC Apollo CwlPreconditionTesting DKPhotoGallery DropDown EDColor
    FirebaseFunctions FirebaseMessaging FirebasePerformance FirebaseRemoteConfig Gloss Hero Highlightr
    IGListKit iOSSnapshotTestCase IQKeyboardManager JSONModel KeychainAccess MDFInternationalization
    MDFTextAccessibility MLKitImageLabeling Protobuf R.swift RxBlocking RxDataSources RxGesture RxOptional
    SDWebImageSwiftUI SSZipArchive SwifterSwift Toast-Swift AppCheckCore Artsy+OSSUIFonts EarlGrey
    FirebaseAppCheck GoogleAdsOnDeviceConversion sqlite3`,
  1: `
    1PasswordExtension 500px-iOS-api Action AEPRulesEngine AFImageDownloader
    AlamofireNetworkActivityIndicator Amplitude-iOS AMScrollingNavbar AppSyncRealTimeClient ARChromeActivity
    ARGenericTableViewController Artsy-UIButtons Aspects AutoLayoutTextViews AWSAuthCore
    AWSCognitoIdentityProvider AWSCognitoIdentityProviderASF AWSComprehend AWSCore AWSMobileClient
    AWSPinpoint AWSPolly AWSRekognition AWSS3 AWSTextract AWSTranscribeStreaming AWSTranslate BBlock BButton
    BetterSegmentedControl BKMoneyKit BlueCryptor BlueECC BlueRSA Bolts BPXLUUIDHandler Bugsnag
    CardFlight-v4 Cartography Chartbeat Charts cmark-gfm-swift CNIOAtomics CNIOBoringSSL CNIOBoringSSLShims
    CNIODarwin CNIOHTTPParser CNIOLinux CNIOSHA1 CocoaHTTPServer ComponentKit ContextMenu Countly
    CwlCatchException Defaults DefaultsKit DifferenceKit Differentiator DKImagePickerController
    DRBOperationTree DropdownTitleView DTFoundation DZNWebViewController ECPhoneNumberFormatter Eureka
    expanding-collection Expecta+Comparison Expecta+ContainerClasses Expecta+Snapshots EZSwiftExtensions
    Facebook-iOS-SDK FBRetainCycleDetector FBSDKShareKit FDFullscreenPopGesture FirebaseABTesting
    FirebaseAppDistribution FirebaseAuthUI FirebaseDatabaseUI FirebaseDynamicLinks FirebaseEmailAuthUI
    FirebaseGoogleAuthUI FirebaseInAppMessaging FirebaseInstanceID FirebaseMessagingInterop FirebaseUI
    FlatCache Flipper-DoubleConversion Flipper-Glog Flipper-RSocket FlurrySDK FormatterKit FSPagerView
    GHMarkdownParser GitHawkRoutes Google-Maps-iOS-Utils GoogleAnalytics-iOS-SDK GRMustache GTMOAuth2 GZIP
    HanekeSwift Heap Helpshift HockeySDK HockeySDK-Source HTMLReader HTMLString Hyperdrive IBAnimatable
    IDnowSDK ImageAlertAction ImageViewer.swift InAppSettingsKit IQDropDownTextFieldSwift
    IQKeyboardReturnManager IQTextView ISO8601DateFormatterValueTransformer JitsiMeetSDK JLRoutes JRSwizzle
    JTAppleCalendar JTSImageViewController KISSmetrics KissXML KituraContracts Kvitto KVOController libavif
    libbase58 libdav1d libidn libPhoneNumber-iOS LicensePlist Localytics-iOS-Client LoggerAPI
    LTMorphingLabel M13Checkbox Macaw MapboxCommon MapboxCoreMaps MapboxMaps MaterialComponents
    MatrixSDKCrypto MercariQRScanner MessageViewController Mixpanel Mixpanel-OSX-Community
    MLKitDigitalInkRecognition MLKitEntityExtraction MLKitFaceDetection MLKitImageLabelingCommon
    MLKitImageLabelingCustom MLKitLanguageID MLKitMDD MLKitNaturalLanguage MLKitObjectDetection
    MLKitObjectDetectionCommon MLKitObjectDetectionCustom MLKitPoseDetection MLKitPoseDetectionAccurate
    MLKitPoseDetectionCommon MLKitSegmentationCommon MLKitSegmentationSelfie MLKitSmartReply
    MLKitTextRecognition MLKitTextRecognitionChinese MLKitTextRecognitionCommon
    MLKitTextRecognitionDevanagari MLKitTextRecognitionJapanese MLKitTextRecognitionKorean MLKitTranslate
    MLKitVisionKit MLKitXenoCommon MobilePlayer MWFeedParser NBUCore NewRelicAgent Nimble-Snapshots
    NJKWebViewProgress Nocilla NSURL+IDN Nuke-FLAnimatedImage-Plugin NVActivityIndicatorView NYTPhotoViewer
    OAuthSwift ObjectiveSugar OCHamcrest OneginiSDKiOS OpenGraph OpenInChrome OpenSSL-Universal OpenTok
    PageMenu ParkedTextField Parse-iOS-SDK PermissionScope PINCache PINOperation PINRemoteImage PromiseKit
    ProtocolBuffers-Swift ProxyKit PureLayout QRCodeReaderViewController QuickLayout R.swift.Library
    RAnalytics RCMarkdownParser ReactiveViewModel RenderCore Representor ReSwift
    RKCLLocationValueTransformer RKValueTransformers RocketChatViewController RSKPlaceholderTextView
    RxHyperdrive RxNimble RxRelay SAMKeychain ScrollableGraphView SDWebImageAVIFCoder semver
    SFHFKeychainUtils SignalProtocolC Simperium SimpleImageViewer SkeletonView SkyFloatingLabelTextField
    SOCKit Sourcery SPAlert SPIndicator Spring Squawk SSDataSources Static Stripe StyledTextKit
    SwiftEntryKit SwiftFormat SwiftGen SwiftJWT SwiftMessages SwiftNIO SwiftNIOConcurrencyHelpers
    SwiftNIOFoundationCompat SwiftNIOHPACK SwiftNIOHTTP1 SwiftNIOHTTP2 SwiftNIOSSL SwiftNIOTLS
    SwiftNIOTransportServices SwiftProtobuf SwiftSpinner SwiftyGif Swinject SWRevealViewController SWXMLHash
    Tapstream TestFlightSDK TextFieldEffects TPKeyboardAvoiding TransitionButton TransitionKit TrustKit
    TSBackgroundFetch TTTAttributedLabel TurboLogIOSNative Turf TUSafariActivity Typhoon UIImageViewAligned
    UMengAnalytics URITemplate UsesForkable ViewAnimator WebLinking WeexSDK WordPress-Aztec-iOS
    WordPress-Ratings-iOS WordPressKit WordPressUI WXDevtool WYPopoverController xcbeautify
    XCTest+OHHTTPStubSuiteCleanUp XLForm XNGMarkdownParser YapDatabase YogaKit YYDebugDatabase ZipArchive
    AcknowList Adjust AppLovinSDK ARCore Argo BonMot Branch Brightcove-Player-Core
    Brightcove-Player-FreeWheel Brightcove-Player-GoogleCast Brightcove-Player-IMA
    Brightcove-Player-Omniture Brightcove-Player-Pulse Brightcove-Player-SSAI CatalogByConvention
    DateToolsSwift DGCharts DZNEmptyDataSet FastEasyMapping FloatingPanel Forkable GoogleAnalytics
    GooglePlaces GoogleTagManager HandyJSON HMSegmentedControl ImageSlideshow JGMethodSwizzler KafkaRefresh
    LKDBHelper Localize-Swift MacroCodableKit MessageKit Mixpanel-swift MJExtension Moya-ObjectMapper
    MultiProgressView Orcam RecaptchaEnterprise RxAtomic RxSwiftExt RxTheme RxViewController
    TensorFlowLiteSwift Weaver WhatsNewKit YYModel`,
};
