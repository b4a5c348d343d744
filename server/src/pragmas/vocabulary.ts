// This is what a Pogo header can say. Descriptions are Markdown.

import type { PragmaName } from "./detect.js";

export interface Term {
  /** This is plain text, short enough to stand beside a completion. */
  readonly summary: string;
  readonly description?: string;
  /** It is accepted, but not offered. */
  readonly hidden?: boolean;
}

export const PRAGMAS: Record<PragmaName, Term & { readonly example: string }> = {
  require: {
    summary: "Composer packages to install",
    description:
      "Maps package names to version constraints, as `require` in composer.json does. Repeat the pragma or write `{a/b: ^1.0, c/d: ^2.0}` for several; if a package comes twice, the last constraint counts.",
    example: "#!require symfony/yaml: ^6.4",
  },
  ini: {
    summary: "php.ini settings for the script",
    description:
      "Maps settings to the values that PHP starts with. If a setting comes twice, the last value counts. The run modes `local`, `eval` and `require` ignore it.",
    example: "#!ini memory_limit: 1G",
  },
  depdir: {
    summary: "Where the packages are installed",
    description:
      "A relative path starts at the script's folder, and variables such as `{PHP_XY}` are filled in afterwards. The last `depdir` counts, and `pogo --dl` overrides it.",
    example: "#!depdir .deps/php{PHP_XY}",
  },
  ttl: {
    summary: "How long installed packages are kept",
    description:
      "A whole number and a unit: `sec`, `min`, `hour`, `day`, `week`, `month` or `year`, with or without an `s`. Once that time is up, Pogo installs the packages afresh. The default is `7 days`, and the last valid `ttl` counts.",
    example: "#!ttl 30 days",
  },
  run: {
    summary: "How PHP is started",
    description:
      "A mode, or a map with the mode under `with:`. The default is `auto`. The last `run` counts, and `pogo --run-mode` overrides it.",
    example: "#!run local",
  },
};

export const RUN_MODES = terms<{ readonly inProcess?: boolean }>({
  auto: { summary: "The default, which selects prepend" },
  isolate: { summary: "A PHP process of its own, which selects prepend" },
  prepend: {
    summary: "A new PHP process that loads the autoloader first",
    description: "The autoloader is passed as `auto_prepend_file`.",
  },
  local: {
    summary: "Pogo's own process, by eval or require",
    description: "Selects `eval` if the file starts with `#!/`, and `require` otherwise.",
    inProcess: true,
  },
  eval: { summary: "Pogo's own process, which evaluates the script's text", inProcess: true },
  require: { summary: "Pogo's own process, which includes the script's file", inProcess: true },
  data: {
    summary: "A new PHP process that reads the script as a data URL",
    description: "Pogo does not document this mode.",
  },
});

export const TTL_UNITS = ["sec", "min", "hour", "day", "week", "month", "year"] as const;

export const OLD_SCRIPT_DIR = "_SCRIPTDIR_";

/** The variables are keyed as they are written. `isAbsolute` marks those that stand for a whole path. */
export const DEPDIR_VARIABLES = terms<{ readonly isAbsolute?: boolean }>({
  "{POGO_BASE}": {
    summary: "Pogo's cache folder",
    description: "The environment variable `POGO_BASE`, or else `~/.cache/pogo`.",
    isAbsolute: true,
  },
  "{PHP_X}": { summary: "PHP's major version" },
  "{PHP_XY}": { summary: "PHP's major and minor version" },
  "{PHP_XYZ}": { summary: "PHP's major, minor and patch version" },
  "{ENV[NAME]}": { summary: "The value of an environment variable" },
  "{SCRIPT_DIR}": { summary: "The script's folder", isAbsolute: true },
  "{SCRIPT_FILE}": { summary: "The script's file" },
  "{SCRIPT_NAME}": {
    summary: "The script's file name without .php",
    description: "Any other extension stays.",
  },
  "{CODE_DIGEST}": {
    summary: "A hash of the library that Pogo bundles",
    description: "The script's own code plays no part in it.",
  },
  "{REQUIRE_DIGEST}": { summary: "A hash of the required packages" },
  "{SCRIPT_DIGEST}": {
    summary: "A hash of the required packages, Pogo's library and the script's location",
    description: "Other edits to the script leave it as it is.",
  },
  "{SCRIPTDIR}": {
    summary: "The script's folder",
    description: "An undocumented spelling of `{SCRIPT_DIR}`.",
    isAbsolute: true,
    hidden: true,
  },
  [OLD_SCRIPT_DIR]: {
    summary: "The script's folder",
    description: "Deprecated. A relative path starts there anyway.",
    hidden: true,
  },
});

export const INI_SETTINGS = terms({
  memory_limit: { summary: "Most memory that the script may use, such as 512M; -1 for no limit" },
  max_execution_time: { summary: "Seconds that the script may run; 0 for no limit" },
  error_reporting: { summary: "Which errors are reported, such as E_ALL" },
  display_errors: { summary: "Whether errors are printed; stderr keeps them out of the output" },
  display_startup_errors: { summary: "Whether errors during PHP's start-up are printed" },
  log_errors: { summary: "Whether errors are logged" },
  error_log: { summary: "The file that errors are logged to" },
  "date.timezone": { summary: "The default time zone, such as UTC" },
  default_charset: { summary: "The default character encoding" },
  default_socket_timeout: { summary: "Seconds that a network stream waits" },
  variables_order: { summary: "Which superglobals are filled; E adds $_ENV" },
  include_path: { summary: "Folders that include and require search" },
  open_basedir: { summary: "Folders to which file access is limited" },
  disable_functions: { summary: "Functions that may not be called, separated by commas" },
  allow_url_fopen: { summary: "Whether file functions accept URLs" },
  allow_url_include: { summary: "Whether include and require accept URLs" },
  user_agent: { summary: "The User-Agent header of HTTP streams" },
  upload_max_filesize: { summary: "Largest file that may be uploaded" },
  post_max_size: { summary: "Largest request body" },
  precision: { summary: "Digits shown when a float becomes a string" },
  serialize_precision: { summary: "Digits kept when a float is serialized; -1 for as many as needed" },
  extension: { summary: "An extension to load" },
  "phar.readonly": { summary: "Set to 0 to create or change Phar archives" },
  "opcache.enable_cli": { summary: "Whether OPcache works on the command line" },
  "opcache.jit": { summary: "The JIT compiler's mode, such as tracing" },
  "opcache.jit_buffer_size": { summary: "Memory for JIT-compiled code, such as 64M" },
  "pcre.backtrack_limit": { summary: "Most backtracking steps in a regular expression" },
  "zend.assertions": { summary: "1 runs assertions, 0 skips them, -1 compiles them away" },
  "xdebug.mode": { summary: "Xdebug's features, such as debug or off" },
});

const COMMON_EXTENSIONS =
  "apcu bcmath ctype curl dom fileinfo gd gmp iconv imagick intl json mbstring mysqli openssl pcntl pdo pdo_mysql pdo_pgsql pdo_sqlite phar posix readline redis simplexml soap sockets sodium sqlite3 tokenizer xml yaml zip zlib";

export const PLATFORM_PACKAGES = terms({
  php: { summary: "The version of PHP" },
  ...family("ext", COMMON_EXTENSIONS),
  ...family("lib", "curl icu libxml openssl pcre"),
  "php-64bit": { summary: "The version of PHP, in a 64-bit build" },
  "php-ipv6": { summary: "The version of PHP, in a build with IPv6" },
  "php-zts": { summary: "The version of PHP, in a thread-safe build" },
  "php-debug": { summary: "The version of PHP, in a debug build" },
  composer: { summary: "The version of Composer" },
  "composer-plugin-api": { summary: "The version of Composer's plugin API" },
  "composer-runtime-api": { summary: "The version of Composer's runtime API" },
  hhvm: { summary: "The version of the HHVM runtime" },
});

/** Knows every extension and library, not only the common ones. */
export function platformPackage(name: string): Term | undefined {
  const [, prefix, rest] = /^(ext|lib)-([a-z\d]+(?:[_.-][a-z\d]+)*)$/i.exec(name) ?? [];
  return prefix && rest
    ? familyMember(prefix.toLowerCase(), rest)
    : PLATFORM_PACKAGES.get(name.toLowerCase());
}

export function offered<T extends Term>(all: ReadonlyMap<string, T>): [string, T][] {
  return [...all].filter(([, term]) => !term.hidden);
}

function family(prefix: string, names: string): Record<string, Term> {
  return Object.fromEntries(
    names.split(" ").map((name) => [`${prefix}-${name}`, familyMember(prefix, name)]),
  );
}

function familyMember(prefix: string, name: string): Term {
  return { summary: prefix === "ext" ? `PHP's ${name} extension` : `The ${name} library that PHP uses` };
}

function terms<Extra = unknown>(all: Record<string, Term & Extra>): ReadonlyMap<string, Term & Extra> {
  return new Map(Object.entries(all));
}
