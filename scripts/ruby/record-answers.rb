# Asks this Ruby for the answer to each row of server/src/ruby/library/answers/*.txt, and writes it there.
#
#     ruby scripts/ruby/record-answers.rb
#
# It needs the gems activesupport and colored2, which CocoaPods loads too. A new row needs only its code.

%w[
  json yaml set pathname fileutils shellwords open3 tempfile tmpdir singleton logger colored2
  active_support active_support/core_ext/object/blank active_support/core_ext/object/inclusion
  active_support/core_ext/object/try active_support/core_ext/string/filters active_support/core_ext/string/strip
  active_support/core_ext/string/starts_ends_with active_support/core_ext/array/grouping
  active_support/core_ext/hash/keys
].each { |library| require library }
Colored2.disable!

ANSWERS = File.expand_path("../../server/src/ruby/library/answers", __dir__)
FILES = JSON.parse(File.read("#{ANSWERS}/files.json"))

# Prints a value as `display` in ruby/values/text.ts does, which is the same in every version of Ruby.
def printed(value)
  case value
  when String then JSON.generate(value).gsub(/#(?=[{$@])/, "\\\\#")
  when Symbol then value.match?(/\A[A-Za-z_]\w*[?!=]?\z/) ? ":#{value}" : ":#{printed(value.to_s)}"
  when Array then "[#{value.map { |item| printed(item) }.join(", ")}]"
  when Hash then "{#{value.map { |key, item| "#{printed(key)} => #{printed(item)}" }.join(", ")}}"
  when Pathname, MatchData, Module then value.to_s
  when nil, true, false, Numeric, Range, Regexp then value.inspect
  else "an instance of #{value.class}"
  end
end

# Runs in a process of its own, in a folder that holds FILES and stands for /app.
def evaluate(code, folder)
  FILES.each do |name, text|
    FileUtils.mkdir_p(File.dirname("#{folder}/#{name}"))
    File.write("#{folder}/#{name}", text)
  end
  Dir.chdir(folder)
  ENV.replace("PATH" => ENV["PATH"], "SET" => "yes")
  [$stdout, $stderr].each { |stream| stream.reopen(File::NULL, "w") }
  printed(Object.new.instance_eval(code, "#{folder}/Podfile")).gsub(folder, "/app")
rescue Exception => error
  "raises #{error.class}"
end

def answer_to(code)
  Dir.mktmpdir do |parent|
    IO.pipe do |reader, writer|
      child = fork do
        writer.write(evaluate(code, "#{File.realpath(parent)}/app"))
        exit!
      end
      writer.close
      reader.read.force_encoding("UTF-8").tap { Process.wait(child) }
    end
  end
end

Dir["#{ANSWERS}/*.txt"].each do |path|
  rows = File.readlines(path, chomp: true, encoding: "UTF-8").map do |row|
    next row if row.empty? || row.start_with?("#")
    code, arrow = row.split(/  # ([=~]>) ?/)
    "#{code}  # #{arrow || "=>"} #{answer_to(code)}"
  end
  File.write(path, rows.join("\n") + "\n")
end
