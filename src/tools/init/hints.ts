/** What a project's own settings say about its translations. They are searched as text, and never run. */
import { extensionOf, folderOf, nameOf } from "./paths.ts";
import { readHint } from "./walk.ts";

export interface Hints {
  /** The syntaxes of the libraries in use. */
  syntaxes: string[];
  /** The locale that a tool is told to translate from. */
  sourceLocale?: string;
  /** The locale that the app falls back on. It need not be the source. */
  defaultLocale?: string;
  /** A path that a tool is told to read, from the project's root, up to its first placeholder. */
  catalogPath?: string;
  i18nextVersion?: 3;
  defaultNS?: string;
  prefix?: string;
  suffix?: string;
  useEscaping?: true;
}

const LIBRARIES = {
  icu: ["next-intl", "use-intl", "react-intl", "@formatjs/intl", "intl-messageformat", "svelte-i18n"].concat([
    "ember-intl",
    "i18next-icu",
    "@messageformat/core",
    "ngx-translate-messageformat-compiler",
  ]),
  i18next: ["i18next", "react-i18next", "next-i18next", "i18next-vue", "angular-i18next", "remix-i18next"],
  vue: ["vue-i18n", "@nuxtjs/i18n", "nuxt-i18n", "petite-vue-i18n", "@intlify/unplugin-vue-i18n"],
  lingui: ["@lingui/core", "@lingui/react", "@lingui/cli"],
  inlang: ["@inlang/paraglide-js", "@inlang/paraglide-sveltekit", "@inlang/paraglide-next"],
  rails: ["node-polyglot", "i18n-js"],
};

/** The first version of i18next whose plural keys are `k_one` and `k_other`. */
const FIRST_WITH_V4 = 21;

const PACKAGE_FILES = [
  "package.json",
  "pubspec.yaml",
  "Gemfile",
  "pyproject.toml",
  "composer.json",
  "go.mod",
];
const MODULE_EXTENSIONS = [".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".tsx"];
/** How many of the files that hold hints are read for one catalog. */
const MOST_FILES = 30;

interface Reader {
  fits(path: string): boolean;
  read(text: string, folder: string): Partial<Hints>;
}

const named = (name: string) => (path: string) => nameOf(path) === name;

/** The string that a key has in JSON or JavaScript. `key` is a regular expression. */
function stringAt(key: string, text: string): string | undefined {
  return new RegExp(`\\b(?:${key})["']?\\s*:\\s*["'\`]([^"'\`\\n]{1,200})["'\`]`).exec(text)?.[1];
}

function pathFrom(folder: string, path: string | undefined): string | undefined {
  return path && folder + path.replace(/^(\.|<rootDir>)?\//, "").replace(/\{.*/, "");
}

const READERS: Reader[] = [
  { fits: named("package.json"), read: readPackage },
  {
    fits: (path) => path.endsWith(".inlang/settings.json"),
    read: (text, folder) => ({
      syntaxes: text.includes("plugin.inlang.messageFormat") ? ["inlang"] : [],
      sourceLocale: stringAt("baseLocale|sourceLanguageTag", text),
      catalogPath: pathFrom(folderOf(folder.slice(0, -1)), stringAt("pathPattern", text)),
    }),
  },
  {
    fits: (path) => nameOf(path).startsWith("lingui.config."),
    read: (text, folder) => ({
      syntaxes: ["lingui"],
      sourceLocale: stringAt("sourceLocale", text),
      catalogPath: pathFrom(folder, stringAt("path", text)),
    }),
  },
  {
    fits: named("l10n.yaml"),
    read: (text, folder) => ({
      sourceLocale: /^template-arb-file:[^\n]*?_([a-z]{2,3}(?:_[A-Z]\w+)?)\.arb/m.exec(text)?.[1],
      catalogPath: pathFrom(folder, /^arb-dir: *["']?([^\s"']+)/m.exec(text)?.[1]),
      useEscaping: /^use-escaping: *true/m.test(text) || undefined,
    }),
  },
  {
    fits: named("angular.json"),
    read: (text) => ({
      sourceLocale: /"sourceLocale"\s*:\s*(?:\{[^}]{0,200}?"code"\s*:\s*)?"([\w-]+)"/.exec(text)?.[1],
    }),
  },
  { fits: named("manifest.json"), read: (text) => ({ sourceLocale: stringAt("default_locale", text) }) },
  { fits: isSetupModule, read: readSetup },
];

function readPackage(text: string): Partial<Hints> {
  const versionOf = (library: string): string | undefined =>
    new RegExp(`"${library}"\\s*:\\s*"([^"]*)"`).exec(text)?.[1];
  const major = Number(/^[~^]?(\d+)\./.exec(versionOf("i18next") ?? "")?.[1]);
  const syntaxes = Object.entries(LIBRARIES)
    .filter(([, libraries]) => libraries.some((library) => versionOf(library) !== undefined))
    .map(([syntax]) => syntax);
  return { syntaxes, i18nextVersion: major < FIRST_WITH_V4 ? 3 : undefined };
}

/** As `i18n.ts`, `next-i18next.config.js` or `i18n/index.ts`. */
function isSetupModule(path: string): boolean {
  if (!path.includes("i18n") || !MODULE_EXTENSIONS.includes(extensionOf(path))) return false;
  return nameOf(path).includes("i18n") || /i18n\/(index|config|settings|routing)\.\w+$/.test(path);
}

function readSetup(text: string): Partial<Hints> {
  const interpolation = /\binterpolation\s*:\s*\{(.{0,300})/s.exec(text)?.[1] ?? "";
  return {
    defaultLocale: stringAt("fallbackLng|fallbackLocale|defaultLocale", text),
    i18nextVersion: stringAt("compatibilityJSON", text) === "v3" ? 3 : undefined,
    defaultNS: stringAt("defaultNS", text),
    prefix: stringAt("prefix", interpolation),
    suffix: stringAt("suffix", interpolation),
  };
}

export interface Project {
  /** The folder of the nearest package above a path: `""`, or one that ends in a slash. */
  packageOf(path: string): string;
  /** What the path's own package says, and then those above it. */
  hintsFor(path: string): Hints;
}

export function surveyProject(root: string, paths: readonly string[]): Project {
  const packages = new Set(paths.filter((path) => PACKAGE_FILES.includes(nameOf(path))).map(folderOf));
  const packageOf = (path: string): string => {
    let folder = folderOf(path);
    while (folder !== "" && !packages.has(folder)) folder = folderOf(folder.slice(0, -1));
    return folder;
  };
  const sources = paths.flatMap((path) => {
    const reader = READERS.find(({ fits }) => fits(path));
    return reader ? { path, reader, owner: packageOf(path) } : [];
  });
  const hintsFor = (path: string): Hints => {
    const found = sources
      .filter(({ owner }) => path.startsWith(owner))
      .sort((a, b) => b.owner.length - a.owner.length || a.path.length - b.path.length)
      .slice(0, MOST_FILES)
      .map(({ path, reader }) => reader.read(readHint(root, path), folderOf(path)));
    const given = found.toReversed().flatMap((hints) => Object.entries(hints));
    return {
      ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
      syntaxes: [...new Set(found.flatMap(({ syntaxes = [] }) => syntaxes))],
    };
  };
  return { packageOf, hintsFor };
}
