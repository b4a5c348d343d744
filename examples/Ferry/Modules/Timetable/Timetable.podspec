Pod::Spec.new do |spec|
  spec.name     = 'Timetable'
  spec.version  = '1.0.0'
  spec.summary  = 'Departure times of a ferry.'
  spec.homepage = 'https://git.example.com/ferry/Timetable'
  spec.license  = { :type => 'MIT', :text => 'Under the MIT license.' }
  spec.author   = 'Ferry'
  spec.source   = { :git => 'https://git.example.com/ferry/Timetable.git', :tag => spec.version.to_s }

  spec.ios.deployment_target = '15.0'
  spec.swift_version = '5.9'
  spec.source_files = '*.swift'
end
