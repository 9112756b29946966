/** Finds a layout's source locale, and the file that holds it where that has no locale in its path. */
import { canonicalLocale, guessSourceLocale } from "../../files/locale-names.ts";
import type { Hints } from "./hints.ts";
import type { Layout } from "./layouts.ts";
import { extensionOf, folderOf, nearness, stemOf, traitsOf } from "./paths.ts";
import type { LocaleFile } from "./series.ts";
import { sizeOf } from "./walk.ts";

/** A source with no locale in its path. */
export interface Template {
  /** It may have `{namespace}`. */
  pattern: string;
  paths: string[];
}

/** What projects call their source file, where they do not name it by its locale. */
const SOURCE_NAMES = ["base", "default", "source", "template", "messages", "strings"];

export function findTemplate(layout: Layout, paths: ReadonlySet<string>): Template | undefined {
  const { patterns, files } = layout;
  const [pattern] = patterns;
  const extension = extensionOf(pattern);
  const { templateExtension } = traitsOf(pattern);
  if (templateExtension) return findApart(layout, templateExtension, [...paths]);
  // `messages.xlf` beside `messages.de.xlf`
  const unmarked = pattern.replace(/[-_.]\{locale\}(?=\.\w+$)/, "");
  const hasEnglish = files.some(({ locale }) => isEnglish(locale));
  const beside = hasEnglish ? [] : SOURCE_NAMES.map((name) => folderOf(pattern) + name + extension);
  const path = [unmarked, ...beside].find((path) => paths.has(path));
  return path === undefined ? undefined : { pattern: path, paths: [path] };
}

/** A template with an extension of its own stands among its translations, or up to two folders above them. */
function findApart(
  { patterns: [pattern], files }: Layout,
  extension: string,
  paths: string[],
): Template | undefined {
  const home = folderOf(pattern.slice(0, pattern.indexOf("{")));
  const depth = home.split("/").length - 1;
  const near = paths
    .filter((path) => path.endsWith(extension) && nearness(path, home) >= depth - 2)
    .sort((a, b) => nearness(b, home) - nearness(a, home));
  const domains = new Set(files.map(({ path }) => stemOf(path)));
  const namesakes = near.filter((path) => domains.has(stemOf(path)));
  const [first = near.find((path) => nearness(path, home) >= Math.max(depth - 1, Math.min(depth, 1)))] =
    namesakes;
  if (first === undefined) return undefined;
  if (!pattern.includes("{namespace}")) return { pattern: first, paths: [first] };
  const folder = folderOf(first);
  const together = namesakes.filter((path) => folderOf(path) === folder);
  return together.length > 0 ? { pattern: `${folder}{namespace}${extension}`, paths: together } : undefined;
}

export function isEnglish(locale: string): boolean {
  return locale === "en" || locale.startsWith("en-");
}

/** For files that hold only their own locale: the one that a tool is told, else English, else the fullest. */
export function chooseAmong(root: string, files: readonly LocaleFile[], hints: Hints): string {
  const locales = [...new Set(files.map(({ locale }) => locale))];
  const among = (name: string | undefined): string | undefined =>
    locales.find((locale) => name !== undefined && locale === canonicalLocale(name));
  const english = locales.filter(isEnglish);
  const told = among(hints.sourceLocale) ?? (english.length === 0 ? among(hints.defaultLocale()) : undefined);
  if (told !== undefined) return told;

  const sizes = new Map((english.length > 0 ? english : locales).map((locale) => [locale, 0]));
  for (const { locale, path } of files) {
    const size = sizes.get(locale);
    if (size !== undefined) sizes.set(locale, size + sizeOf(root, path));
  }
  const largest = Math.max(...sizes.values());
  // One English often has only what differs from another.
  const least = english.length > 0 ? largest / 2 : largest;
  const full = [...sizes].filter(([, size]) => size >= least).map(([locale]) => locale);
  return guessSourceLocale(full, full[0]);
}
