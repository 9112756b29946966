/** Finds a layout's source locale, and the file that holds it where that has no locale in its path. */
import { canonicalLocale, guessSourceLocale } from "../../files/locale-names.ts";
import { groupBy } from "../../meaning/maps.ts";
import type { Hints } from "./hints.ts";
import type { Layout } from "./layouts.ts";
import { extensionOf, folderOf, nearness, stemOf, traitsOf } from "./paths.ts";
import { keysOf, sampleFiles } from "./sample.ts";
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

/** The files of the locale that has most bytes. */
export function largestOf(root: string, files: readonly LocaleFile[]): LocaleFile[] {
  const bytesIn = (own: LocaleFile[]): number => own.reduce((sum, { path }) => sum + sizeOf(root, path), 0);
  const sized = Array.from(groupBy(files, ({ locale }) => locale).values(), (own) => ({
    own,
    bytes: bytesIn(own),
  }));
  return sized.sort((a, b) => b.bytes - a.bytes)[0]?.own ?? [];
}

/** A locale that the app falls back on is no source with less than this share of the messages that English has. */
const LEAST_COVERAGE = 0.9;

/**
 * For files that hold only their own locale: the one that a tool is told, else the one that the app falls back on if
 * it is full enough, else English, else the fullest.
 */
export async function chooseAmong(root: string, files: readonly LocaleFile[], hints: Hints): Promise<string> {
  const byLocale = groupBy(files, ({ locale }) => locale);
  const among = (name: string | undefined): string | undefined =>
    name &&
    [localeNamed(files, name), canonicalLocale(name)].find((locale) => locale && byLocale.has(locale));
  const [told, fallback] = [among(hints.sourceLocale), among(hints.defaultLocale())];
  const english = [...byLocale.keys()].filter(isEnglish);
  const settled = told ?? (english.length === 0 ? fallback : undefined);
  if (settled) return settled;

  // Bytes would favour Thai, and a pseudo-locale's accents.
  const counts = new Map<string, number>();
  const rivals = english.length > 0 ? english : [...byLocale.keys()];
  for (const locale of new Set([...rivals, ...(fallback ? [fallback] : [])]))
    counts.set(locale, keysOf(await sampleFiles(root, byLocale.get(locale) ?? [])).length);
  const countIn = (locale: string): number => counts.get(locale) ?? 0;
  // One English often has only what differs from another.
  const least = Math.max(...rivals.map(countIn)) / (english.length > 0 ? 2 : 1);
  const full = rivals.filter((locale) => countIn(locale) >= least);
  const likeliest = guessSourceLocale(full, full[0]);
  if (fallback && countIn(fallback) >= LEAST_COVERAGE * countIn(likeliest)) return fallback;
  if (fallback)
    hints.ask(
      `The app falls back on ${fallback}, which has fewer messages than ${likeliest}. So ${likeliest} is the source, and fills the gaps. Set "sourceLocale" if that is wrong.`,
    );
  else if (english.length === 0 && byLocale.size > 1)
    hints.ask(
      `No file is English, and the app names no default among them, so the fullest is taken for the source: ${likeliest}. Set "sourceLocale" if that is wrong. If the source text is in the code, extract it to a file first.`,
    );
  return likeliest;
}

/** An app calls a locale as its path does, such as `cn`. */
function localeNamed(files: readonly LocaleFile[], name: string): string | undefined {
  return files.find(({ path }) => stemOf(path) === name || path.includes(`/${name}/`))?.locale;
}
