/** What a project's own settings and code say about its translations. They are read, and never run. */
import { posix } from "node:path";
import { libraryNamed } from "../../libraries/by-name.ts";
import type { Library } from "../../libraries/library.ts";
import type { App, ProjectFile, Setup, Written } from "../../libraries/signs.ts";
import { LIBRARIES } from "../../libraries/table.ts";
import { groupBy } from "../../meaning/maps.ts";
import { memoize } from "../../meaning/memoize.ts";
import { folderOf, nameOf, nearness } from "./paths.ts";
import { rangeOf, versionOf } from "./versions.ts";
import { readHint } from "./walk.ts";
import { createSetupReader } from "./written.ts";

export interface Hints {
  /** The syntaxes of the libraries in use. */
  syntaxes: string[];
  /** The locale that a tool is told to translate from. */
  sourceLocale?: string;
  /** The locale that the app falls back on. It need not be the source. */
  defaultLocale(): string | undefined;
  /** Its option for that, where that gives some locales others to try first. */
  ownFallbacks(): Written | undefined;
  /** A path that a tool is told to read, from the project's root, up to its first placeholder. */
  catalogPath?: string;
  /** The folder of the code that may use the catalog. */
  sources: string;
  appFor(syntax: string): App;
  /** With what the other packages say too. */
  withSiblings(): Hints;
  ask: App["ask"];
}

const PACKAGE_FILES = [
  "package.json",
  "pubspec.yaml",
  "Gemfile",
  "pyproject.toml",
  "composer.json",
  "go.mod",
];
const MODULE = /(?<!\.(d|test|spec|stories|cy|min))\.[cm]?[jt]sx?$/;
/** How many of the files that hold hints are read for one catalog. */
const MOST_FILES = 30;
/** Each component may give a part of the set-up. */
const MOST_MODULES = 200;

/** A package with fewer is no app. */
const LEAST_MODULES = 50;

/** What libraries and frameworks alike call the option. */
const GENERAL_SETUP: Setup = {
  mentions: /\b(fallbackLocale|defaultLocale)\s*[:,]/,
  keys: ["fallbackLocale", "defaultLocale"],
  localeKeys: ["fallbackLocale", "defaultLocale"],
};

const ownerOf = (path: string): Library | undefined =>
  LIBRARIES.find(({ signs }) => signs?.settingsFile?.test(path));

function kindOf(path: string): ProjectFile["kind"] | undefined {
  if (nameOf(path) === "package.json") return "package";
  return ownerOf(path) && "settings";
}

function hintsIn({ kind, path, text }: ProjectFile): Partial<Hints> {
  if (kind === "package") {
    const used = LIBRARIES.filter(({ signs }) =>
      signs?.packages?.some((name) => rangeOf(name, text) !== undefined),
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

export interface Survey {
  /** The folder of the nearest package above a path: `""`, or one that ends in a slash. */
  packageOf(path: string): string;
  /** What the path's own package says, and then those above it. Where they name no library, its siblings do. */
  hintsFor(path: string, questions: Set<string>): Hints;
}

export function surveyProject(root: string, paths: readonly string[]): Survey {
  const packages = new Set(paths.filter((path) => PACKAGE_FILES.includes(nameOf(path))).map(folderOf));
  const packageOf = (path: string): string => {
    let folder = folderOf(path);
    while (folder !== "" && !packages.has(folder)) folder = folderOf(folder.slice(0, -1));
    return folder;
  };
  const textOf = memoize((path) => readHint(root, path));
  const modules = paths.filter((path) => MODULE.test(path));
  const readSetups = createSetupReader({ paths: modules, textOf });
  const known = paths.flatMap((path): ProjectFile | [] => {
    const kind = kindOf(path);
    return kind ? { path, kind, text: textOf(path) } : [];
  });
  const namesLibrary = (file: ProjectFile): boolean => Boolean(hintsIn(file).syntaxes?.length);
  const modulesByPackage = groupBy(modules, packageOf);
  const countModules = (path: string): number => modulesByPackage.get(packageOf(path))?.length ?? 0;
  const withLibrary = new Set(known.filter(namesLibrary).map(({ path }) => packageOf(path)));

  /** A package that names no library, or holds little but a catalog, keeps that for the others. */
  function sourcesOf(catalog: string): string {
    const home = packageOf(catalog);
    const isApp =
      withLibrary.has(home) && modules.filter((path) => path.startsWith(home)).length >= LEAST_MODULES;
    return (isApp && home) || ".";
  }

  function hintsFor(catalog: string, questions: Set<string>, hasSiblings = false): Hints {
    const isAbove = (path: string): boolean => catalog.startsWith(packageOf(path));
    const nearestFirst = (a: string, b: string): number =>
      Number(isAbove(b)) - Number(isAbove(a)) ||
      nearness(packageOf(b), catalog) - nearness(packageOf(a), catalog) ||
      // Of several apps that share a catalog, the largest speaks for it.
      countModules(b) - countModules(a) ||
      nearness(b, catalog) - nearness(a, catalog) ||
      a.length - b.length;
    const above = known.filter(({ path }) => isAbove(path));
    const siblings = hasSiblings || !above.some(namesLibrary) ? known.filter(namesLibrary) : [];
    const files = [...new Set([...above, ...siblings])]
      .sort((a, b) => nearestFirst(a.path, b.path))
      .slice(0, MOST_FILES);

    /** Only one package's count, since another may be another app. */
    function findSetups(setup: Setup | undefined): Written[] {
      const found = modules
        .filter((path) => isAbove(path) || withLibrary.has(packageOf(path)))
        .filter((path) => setup?.mentions.test(textOf(path)))
        .sort(nearestFirst)
        .slice(0, MOST_MODULES)
        .map((path) => ({ owner: packageOf(path), setups: setup ? readSetups(path, setup) : [] }))
        .filter(({ setups }) => setups.length > 0);
      return found.flatMap(({ owner, setups }) => (owner === found[0]?.owner ? setups : []));
    }

    const ask: App["ask"] = (question) => void questions.add(question);
    const setupOf = (syntax: string): Setup => libraryNamed(syntax)?.signs?.setup ?? GENERAL_SETUP;
    const setupsOf = memoize((syntax) => findSetups(setupOf(syntax)));
    const appFor = (syntax: string): App => ({
      files,
      versionOf: (name) => versionOf(root, name, files),
      setups: () => setupsOf(syntax),
      option: (...keys) =>
        setupsOf(syntax)
          .map((options) => memberAt(options, keys))
          .find(Boolean),
      ask,
    });
    const toldInCode = (syntax: string): string | undefined => {
      const { sourceKey } = setupOf(syntax);
      return sourceKey && firstText(appFor(syntax).option(sourceKey));
    };
    const found = files.map(hintsIn);
    const syntaxes = [...new Set(found.flatMap(({ syntaxes = [] }) => syntaxes))];
    const fallbacks = (): Written[] =>
      [...syntaxes, ""].flatMap((syntax) =>
        (setupOf(syntax).localeKeys ?? []).flatMap((key) => appFor(syntax).option(key) ?? []),
      );
    return {
      syntaxes,
      sourceLocale: [...found.map(({ sourceLocale }) => sourceLocale), ...syntaxes.map(toldInCode)].find(
        Boolean,
      ),
      catalogPath: found.map(({ catalogPath }) => catalogPath).find(Boolean),
      defaultLocale: () => fallbacks().map(firstText).find(Boolean),
      ownFallbacks: () => fallbacks().find((written) => new Set(textsIn(written)).size > 1),
      sources: sourcesOf(catalog),
      appFor,
      withSiblings: () => hintsFor(catalog, questions, true),
      ask,
    };
  }
  return { packageOf, hintsFor };
}

function memberAt(options: Written | undefined, [key, ...rest]: string[]): Written | undefined {
  return key === undefined ? options : memberAt(options?.members().get(key), rest);
}

/** The strings of a value, of a list, or of a table of lists. */
function textsIn(written: Written, depth = 2): string[] {
  if (typeof written.value === "string") return [written.value];
  return depth === 0 ? [] : [...written.members().values()].flatMap((member) => textsIn(member, depth - 1));
}

/** A locale to fall back on may be given as a list, or as the `default` of a table. */
function firstText(written: Written | undefined): string | undefined {
  const members = written?.members();
  const { value } =
    memberAt(members?.get("default"), ["0"]) ?? members?.get("default") ?? members?.get("0") ?? written ?? {};
  return typeof value === "string" ? value : undefined;
}
