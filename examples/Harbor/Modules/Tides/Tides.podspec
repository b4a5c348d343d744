Pod::Spec.new do |spec|
  spec.name     = 'Tides'
  spec.version  = '2.0.0'
  spec.summary  = 'Tide tables for a harbor.'
  spec.homepage = 'https://git.example.com/harbor/Tides'
  spec.license  = { :type => 'MIT', :text => 'Under the MIT license.' }
  spec.author   = 'Harbor'
  spec.source   = { :git => 'https://git.example.com/harbor/Tides.git', :tag => spec.version.to_s }

  spec.ios.deployment_target = '15.0'
  spec.swift_version = '5.9'
  spec.source_files = '*.swift'
end
