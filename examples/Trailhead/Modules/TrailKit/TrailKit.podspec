Pod::Spec.new do |spec|
  spec.name     = 'TrailKit'
  spec.version  = '1.2.0'
  spec.summary  = 'Trails, their waypoints and their lengths.'
  spec.homepage = 'https://git.example.com/trailhead/TrailKit'
  spec.license  = { :type => 'MIT', :file => 'LICENSE' }
  spec.author   = 'Trailhead'
  spec.source   = { :git => 'https://git.example.com/trailhead/TrailKit.git', :tag => spec.version.to_s }

  spec.ios.deployment_target = '15.0'
  spec.swift_version = '5.9'
  spec.default_subspec = 'Core'

  spec.subspec 'Core' do |core|
    core.source_files = 'Sources/Core/**/*.swift'
    core.frameworks = 'CoreLocation'
  end

  spec.subspec 'Export' do |export|
    export.source_files = 'Sources/Export/**/*.swift'
    export.dependency 'TrailKit/Core'
  end
end
