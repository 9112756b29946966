/** Finds a source that stands apart from its translations, by the keys that it shares with them. */
import type { Layout } from "./layouts.ts";
import { guessLocale } from "./locale-words.ts";
import { extensionOf, folderOf, nearness, stemOf, traitsOf } from "./paths.ts";
import { coversMost, type Sample, sampleFiles } from "./sample.ts";
import { isEnglish, largestOf, type Template } from "./source.ts";

/** How many of the nearest places are opened. */
const MOST_TRIED = 20;

const nearestFirst = (home: string) => (a: string, b: string) =>
  nearness(b, home) - nearness(a, home) || a.length - b.length;

const sampleFullest = (root: string, { files }: Layout): Promise<Sample[]> =>
  sampleFiles(root, largestOf(root, files));

/** Another layout that has the English of this one, and none of its locales. */
export async function findEnglishPart(
  root: string,
  layout: Layout,
  all: Layout[],
): Promise<Layout | undefined> {
  const locales = new Set(layout.files.map(({ locale }) => locale));
  if (locales.has("en") || locales.has("en-US") || traitsOf(layout.patterns[0]).isBilingual) return undefined;
  const byNearness = nearestFirst(layout.patterns[0]);
  const others = all
    .filter(
      ({ files }) =>
        files.some(({ locale }) => isEnglish(locale)) && !files.some(({ locale }) => locales.has(locale)),
    )
    .sort((a, b) => byNearness(a.patterns[0], b.patterns[0]))
    .slice(0, MOST_TRIED);
  const translations = others.length > 0 ? await sampleFullest(root, layout) : [];
  for (const other of others) {
    const english = other.files.filter(({ locale }) => isEnglish(locale));
    if (coversMost(await sampleFiles(root, english), translations)) return other;
  }
  return undefined;
}

/** A file with no locale in its name. An extractor may put it anywhere, and a person puts it near the translations. */
export async function findUnnamedSource(
  root: string,
  layout: Layout,
  paths: readonly string[],
): Promise<Template | undefined> {
  const [pattern] = layout.patterns;
  const { isBilingual, templateExtension } = traitsOf(pattern);
  const hasEnglish = layout.files.some(({ locale }) => isEnglish(locale));
  if (templateExtension || pattern.includes("{namespace}") || (hasEnglish && !isBilingual)) return undefined;
  const home = folderOf(pattern.slice(0, pattern.indexOf("{")));
  const own = new Set(layout.files.map(({ path }) => path));
  const isNear = (path: string): boolean =>
    isBilingual || [home, folderOf(home.slice(0, -1))].includes(folderOf(path));
  const isUnnamed = (path: string): boolean =>
    !own.has(path) && guessLocale(stemOf(path).replace(/.*\./, "")) === undefined;
  const near = paths
    .filter((path) => extensionOf(path) === extensionOf(pattern) && isNear(path) && isUnnamed(path))
    .sort(nearestFirst(home))
    .slice(0, MOST_TRIED);
  const translations = near.length > 0 ? await sampleFullest(root, layout) : [];
  for (const path of near) {
    const file = [{ path, locale: "und" }];
    const texts = isBilingual
      ? (await sampleFiles(root, file, "translation")).flatMap(({ entries }) => entries)
      : [];
    const isTranslation = texts.some(({ value }) => value !== "");
    if (!isTranslation && coversMost(await sampleFiles(root, file), translations))
      return { pattern: path, paths: [path] };
  }
  return undefined;
}
