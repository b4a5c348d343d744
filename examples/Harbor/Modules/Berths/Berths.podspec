Pod::Spec.new do |spec|
  spec.name     = 'Berths'
  spec.version  = '1.0.0'
  spec.summary  = 'A map of the free berths.'
  spec.homepage = 'https://git.example.com/harbor/Berths'
  spec.license  = { :type => 'MIT', :text => 'Under the MIT license.' }
  spec.author   = 'Harbor'
  spec.source   = { :git => 'https://git.example.com/harbor/Berths.git', :tag => spec.version.to_s }

  spec.ios.deployment_target = '16.0'
  spec.swift_version = '5.9'
  spec.source_files = '*.swift'
end
