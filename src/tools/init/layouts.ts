/** Joins series of files into what could be catalogs, by their paths alone. */
import { groupBy } from "../../meaning/maps.ts";
import { extensionOf, folderOf, nameOf, sharedStart, speaksOfTranslations, stemOf } from "./paths.ts";
import type { LocaleFile, Series } from "./series.ts";

export interface Layout {
  /** One path pattern, or several. */
  patterns: [string, ...string[]];
  files: LocaleFile[];
}

/** @param packageOf The folder of the package that a path belongs to. Two packages share no catalog. */
export function findLayouts(series: readonly Series[], packageOf: (path: string) => string): Layout[] {
  const single = series.map(({ template, files }): Layout => ({ patterns: [template], files }));
  const byFolder = joinBy(single, folderKey, joinInFolder);
  const byFeature = joinBy(byFolder, (layout) => featureKey(layout, packageOf), joinFeatures);
  return joinBy(byFeature, homeKey, (kin) => kin.flatMap(({ patterns }) => patterns).sort());
}

function joinBy(
  layouts: Layout[],
  keyOf: (layout: Layout) => string,
  join: (kin: Layout[]) => string[],
): Layout[] {
  const groups = groupBy(layouts, keyOf);
  return [...groups.values()].flatMap((kin): Layout[] => {
    const [first, ...others] = kin.length > 1 ? join(kin) : [];
    return first ? [{ patterns: [first, ...others], files: kin.flatMap(({ files }) => files) }] : kin;
  });
}

/** Equal for all that is below one folder of locales, and for all that has its locale in the names of one folder. */
function folderKey({ patterns: [template] }: Layout): string {
  const end = template.indexOf("{locale}/");
  return `${end < 0 ? folderOf(template) : `${template.slice(0, end)}{locale}/`}*${extensionOf(template)}`;
}

function joinInFolder(kin: Layout[]): string[] {
  const templates = kin.map(({ patterns: [template] }) => template);
  if (templates[0]?.includes("{locale}/")) {
    const folder = sharedStart(templates.map((template) => template.split("/").slice(0, -1))).join("/");
    const names = templates.map((template) => template.slice(folder.length + 1));
    return patternsIn(`${folder}/`, names);
  }
  // A word such as `it` or `to` in one file's name is no locale, beside a series that has many.
  const longest = Math.max(...kin.map(({ files }) => files.length));
  const hasPlain = templates.some((template) => stemOf(template) === "{locale}");
  const real = kin.filter(({ patterns: [template], files }) => {
    const hasEnglish = files.some(({ locale }) => locale.startsWith("en"));
    // Beside `de.json`, `de-formal.json` and `en_pirate.json` are locales of their own.
    if (hasPlain && /^\{locale\}[-_]/.test(nameOf(template))) return hasEnglish && files.length > 1;
    return files.length > 1 || longest === 1 || hasEnglish;
  });
  return patternsIn(
    folderOf(templates[0] ?? ""),
    real.map(({ patterns: [template] }) => nameOf(template)),
  );
}

/** Names of one shape, such as `a.{locale}.yml` and `b.{locale}.yml`, become one pattern with a namespace. */
function patternsIn(folder: string, names: string[]): string[] {
  const patterns = names.length > 1 ? new Set(names.map(shapeOf)) : names;
  return [...patterns].sort().map((pattern) => folder + pattern);
}

function shapeOf(name: string): string {
  const extension = extensionOf(name);
  const [before = "", after] = name.slice(0, -extension.length).split("{locale}");
  if (after === undefined) return `{namespace}${extension}`;
  if (before !== "") return `{namespace}${before.at(-1)}{locale}${after}${extension}`;
  return after === "" ? name : `{locale}${after[0]}{namespace}${extension}`;
}

/** Equal for `cart/i18n/{locale}.json` and `user/i18n/{locale}.json`, or `i18n/cart/…` and `i18n/user/…`. */
function featureKey({ patterns }: Layout, packageOf: (path: string) => string): string {
  const [pattern] = patterns;
  if (patterns.length > 1 || pattern.includes("{namespace}")) return pattern;
  const folders = folderOf(pattern.slice(0, pattern.indexOf("{locale}")))
    .split("/")
    .slice(0, -1);
  const rest = pattern.slice(folders.join("/").length);
  const home = folders.findLastIndex(speaksOfTranslations);
  if (home < 0) return pattern;
  if (home < folders.length - 1) return `${folders.slice(0, home + 1).join("/")}/*${rest}`;
  // Features stand side by side, below the same first folder of their package.
  const top = packageOf(pattern).split("/").length;
  return home > top ? `${folders.slice(0, top).join("/")}/*/${folders[home]}${rest}` : pattern;
}

function joinFeatures(kin: Layout[]): string[] {
  const paths = kin.map(({ patterns: [pattern] }) => pattern.split("/"));
  const start = sharedStart(paths);
  const end = sharedStart(paths.map((names) => names.slice(start.length).reverse())).toReversed();
  const isBare = (names: string[]): boolean => names.length === start.length + end.length;
  const bare = paths.filter(isBare).map((names) => names.join("/"));
  return [...bare, [...start, "{namespace}", ...end].join("/")];
}

/** Equal for `locales/{locale}.yml` and `locales/{namespace}/{locale}.yml`, as a Rails app has them. */
function homeKey({ patterns: [pattern] }: Layout): string {
  const folder = folderOf(pattern.slice(0, pattern.indexOf("{")));
  return speaksOfTranslations(nameOf(folder.slice(0, -1))) ? `${folder}*${extensionOf(pattern)}` : pattern;
}
