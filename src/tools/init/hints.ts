/** What a project's own settings say about its translations. They are searched as text, and never run. */
import { posix } from "node:path";
import type { Library } from "../../libraries/library.ts";
import { type ProjectFile, stringAt, versionOf } from "../../libraries/signs.ts";
import { LIBRARIES } from "../../libraries/table.ts";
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
  /** The files that say all this, the nearest first. */
  files: ProjectFile[];
}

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

const ownerOf = (path: string): Library | undefined =>
  LIBRARIES.find(({ signs }) => signs?.settingsFile?.test(path));

function kindOf(path: string): ProjectFile["kind"] | undefined {
  if (nameOf(path) === "package.json") return "package";
  if (ownerOf(path)) return "settings";
  return isSetupModule(path) ? "setup" : undefined;
}

/** As `i18n.ts`, `next-i18next.config.js` or `i18n/index.ts`. */
function isSetupModule(path: string): boolean {
  if (!path.includes("i18n") || !MODULE_EXTENSIONS.includes(extensionOf(path))) return false;
  return nameOf(path).includes("i18n") || /i18n\/(index|config|settings|routing)\.\w+$/.test(path);
}

function hintsIn({ kind, path, text }: ProjectFile): Partial<Hints> {
  if (kind === "setup") return { defaultLocale: stringAt("fallbackLng|fallbackLocale|defaultLocale", text) };
  if (kind === "package") {
    const used = LIBRARIES.filter(({ signs }) =>
      signs?.packages?.some((name) => versionOf(name, text) !== undefined),
    );
    return { syntaxes: used.map(({ name }) => name) };
  }
  const { name = "", signs } = ownerOf(path) ?? {};
  const { isInUse, sourceLocale, catalogPath } = signs?.readSettingsFile?.(text) ?? {};
  return {
    syntaxes: isInUse ? [name] : [],
    sourceLocale,
    catalogPath:
      catalogPath &&
      posix.join(folderOf(path), catalogPath.replace(/^(<rootDir>)?\//, "")).replace(/\{.*/, ""),
  };
}

interface Project {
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
    const kind = kindOf(path);
    return kind ? { path, kind, owner: packageOf(path) } : [];
  });
  const hintsFor = (path: string): Hints => {
    const files = sources
      .filter(({ owner }) => path.startsWith(owner))
      .sort((a, b) => b.owner.length - a.owner.length || a.path.length - b.path.length)
      .slice(0, MOST_FILES)
      .map(({ path, kind }) => ({ path, kind, text: readHint(root, path) }));
    const found = files.map(hintsIn);
    const given = found.toReversed().flatMap((hints) => Object.entries(hints));
    return {
      ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
      syntaxes: [...new Set(found.flatMap(({ syntaxes = [] }) => syntaxes))],
      files,
    };
  };
  return { packageOf, hintsFor };
}
