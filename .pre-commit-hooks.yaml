- id: podls
  name: podls
  description: Checks Podfiles and podspecs for what pod install and pod lib lint would refuse.
  language: node
  entry: podls check
  files: '(^|/)(Podfile(\.rb|\.lock)?|podfile|PodFile|CocoaPods\.podfile|[^/]+\.podspec(\.json)?)$'
  exclude: "(^|/)(Pods|node_modules)/"
  require_serial: true
