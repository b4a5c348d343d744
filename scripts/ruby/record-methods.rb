# Adds the methods of this Ruby's core classes to server/src/ruby/library/core/methods.json.
#
#     ruby scripts/ruby/record-methods.rb
#
# It only ever adds names and widens argument counts, so run it under each new Ruby, with as many of
# LIBRARIES installed as possible.

require "json"
require "set"
require "pathname"
require "fileutils"
require "shellwords"
require "yaml"

TABLE = File.expand_path("../../server/src/ruby/library/core/methods.json", __dir__)

# CocoaPods loads these, or podls lets a manifest require them without doubting what is defined.
LIBRARIES = %w[
  logger singleton forwardable stringio timeout zlib cgi date time open3 open-uri net/http erb digest tmpdir
  tempfile securerandom base64 ostruct find pp etc csv rexml/document bigdecimal/util io/console kconv
  colored2 colored plist cfpropertylist claide xcodeproj cocoapods active_support/all
].freeze

# Methods are called on these values, with too few and too many arguments, to learn how many they take.
SAMPLES = {
  "Object" => -> { Object.new }, "String" => -> { +"a" }, "Symbol" => -> { :a }, "Array" => -> { [1] },
  "Hash" => -> { { a: 1 } }, "Integer" => -> { 1 }, "Float" => -> { 1.5 }, "NilClass" => -> {},
  "TrueClass" => -> { true }, "FalseClass" => -> { false }, "Range" => -> { 1..2 }, "Regexp" => -> { /a/ },
  "MatchData" => -> { "a".match(/a/) }, "Set" => -> { Set[1] }, "Pathname" => -> { Pathname("/no/such/file") },
  "ENV" => -> { ENV }, "Class" => -> { Class.new }
}.merge(
  %w[File IO Dir Pathname FileUtils JSON YAML Shellwords Object String Array Hash Integer Regexp]
    .to_h { |name| ["#{name}.", -> { Object.const_get(name) }] }
)

ANY = [0, nil].freeze

# Returns the least and the most arguments that a method takes. The most is nil if there is no limit.
def argument_range(sample, name)
  method = sample.call.method(name)
  return declared_range(method.parameters.map(&:first)) if method.arity >= 0 || method.source_location
  least, most = complaint(method, 9)&.match(/given 9, expected (\d+)(?:\.\.(\d+))?\)/)&.captures
  return ANY unless least
  # The complaint about too many leaves out the shorter forms that some methods have.
  [(0...least.to_i).find { |count| !complaint(method, count) } || least.to_i, (most || least).to_i]
end

def complaint(method, count)
  method.call(*Array.new(count) { BasicObject.new }) { break }
  nil
rescue Exception => error
  error.message if error.message.start_with?("wrong number of arguments")
end

def declared_range(roles)
  [roles.count(:req), roles.include?(:rest) ? nil : roles.count(:req) + roles.count(:opt)]
end

def widest(*ranges)
  least, most = ranges.compact.transpose
  [least.min, most.all? ? most.max : nil]
end

def names_of(owner)
  names = SAMPLES[owner].call.public_methods.map(&:to_s)
  return names if owner == "Object"
  names - SAMPLES[owner.end_with?(".") ? "Class" : "Object"].call.public_methods.map(&:to_s)
end

def recorded_ranges(entry)
  entry.fetch("own", {}).flat_map do |range, names|
    least, most = range.split("..").map(&:to_i)
    names.split.map { |name| [name, [least, most]] }
  end.to_h
end

table = File.exist?(TABLE) ? JSON.parse(File.read(TABLE)) : {}
ranges = SAMPLES.to_h { |owner, _| [owner, recorded_ranges(table.fetch(owner, {}))] }
measure = lambda do |owner, name|
  is_shared = %w[Object Class].include?(owner)
  ranges[owner][name] = widest(ranges[owner][name], is_shared ? ANY : argument_range(SAMPLES[owner], name))
end

own_names = SAMPLES.to_h { |owner, _| [owner, names_of(owner)] }
own_names.each { |owner, names| names.each { |name| measure.call(owner, name) } }

missing = LIBRARIES.reject do |library|
  require library
  true
rescue LoadError, StandardError
  false
end
warn "Not installed: #{missing.join(", ")}" unless missing.empty?

SAMPLES.each_key do |owner|
  # A library may replace a method by one that takes more.
  own_names[owner].each { |name| measure.call(owner, name) }
  own = ranges[owner].sort.group_by { |_, range| range.join("..") }.sort.to_h
  added = (table.dig(owner, "added") || "").split | names_of(owner)
  table[owner] = {
    "own" => own.transform_values { |methods| methods.map(&:first).join(" ") },
    "added" => (added - ranges[owner].keys).sort.join(" ")
  }
end
File.write(TABLE, JSON.pretty_generate(table) + "\n")
