// A tiny stand-in for React Native, for the examples of the rules about frameworks.

export const REQUIRE_SCRIPT = "require_relative 'node_modules/react-native/scripts/react_native_pods'";

export const SCRIPT_PATH = "node_modules/react-native/scripts/react_native_pods.rb";

/** Its `use_native_modules!` links the packages that the example gives it. */
export const AUTOLINKING = {
  [SCRIPT_PATH]: `
    def use_native_modules!
      Dir['node_modules/*/*.podspec'].each { |path| pod File.basename(path, '.podspec'), :path => File.dirname(path) }
    end
  `,
};

export const USES_AUTOLINKING = `${REQUIRE_SCRIPT}\nuse_native_modules!`;
