// What stays private even inside a project. Letter case is ignored, as it is on a Mac.

/** Hidden files and folders. `.xcode.env` is not one: React Native's scripts read it, and it is meant to be committed. */
const HIDDEN_SECRET =
  /(^|\/)\.(git|hg|svn|jj|ssh|aws|gnupg|bundle|env|env[._-][^/]*|envrc|netrc|npmrc|yarnrc(\.yml)?|git-credentials|sentryclirc|secrets?|token)(\/|$)/i;

const KEY_FILES = [
  /\.(pem|key|p8|p12|pfx|jks|keystore|keychain(-db)?|mobileprovision|provisionprofile|gpg|token)$/i,
  /(?<!\.xcode)\.env$/i,
  /(^|\/)id_(rsa|dsa|ecdsa|ed25519)[^/]*$/i,
  /(^|\/)(credentials|secrets?)\.(json|ya?ml|toml|txt|plist|properties|xcconfig)$/i,
  /(^|\/)(key|keystore|sentry|local)\.properties$/i,
  /(^|\/)(gha-creds-|service[-_]?account)[^/]*\.json$/i,
];

/** `path` is relative to a project or package. */
export function isSecret(path: string): boolean {
  return isHiddenSecret(path) || KEY_FILES.some((pattern) => pattern.test(path));
}

/** Not even its name is listed. That of a key file is, since pods bundle certificates as resources. */
export function isHiddenSecret(path: string): boolean {
  return HIDDEN_SECRET.test(path);
}
