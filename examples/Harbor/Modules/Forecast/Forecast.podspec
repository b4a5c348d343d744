Pod::Spec.new do |spec|
  spec.name     = 'Forecast'
  spec.version  = '1.3.0'
  spec.summary  = 'Tells when a boat can sail.'
  spec.homepage = 'https://git.example.com/harbor/Forecast'
  spec.license  = { :type => 'MIT', :text => 'Under the MIT license.' }
  spec.author   = 'Harbor'
  spec.source   = { :git => 'https://git.example.com/harbor/Forecast.git', :tag => spec.version.to_s }

  spec.ios.deployment_target = '15.0'
  spec.swift_version = '5.9'
  spec.source_files = '*.swift'
  spec.dependency 'Tides', '~> 1.4'
end
