/**
 * Finds a project's catalogs with no help. Paths suggest the candidates, and a sample of each one's files confirms it
 * and shows its syntax. Nothing in the project is run or changed.
 */

import { FORMATS, mobilePlatformOf } from "../../files/formats.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import type { PathPatternEntry } from "../../project/types.ts";
import { type Hints, surveyProject } from "./hints.ts";
import { findLayouts, type Layout } from "./layouts.ts";
import { isPlausible, looksTranslated, scoreOfContents, scoreOfPaths } from "./likelihood.ts";
import { extensionOf, traitsOf } from "./paths.ts";
import { type Sample, sampleFiles } from "./sample.ts";
import { findSeries, type LocaleFile } from "./series.ts";
import { chooseAmong, findTemplate, type Template } from "./source.ts";
import { chooseSyntax, type DetectedSyntax } from "./syntax.ts";
import { listFiles } from "./walk.ts";

export interface Candidate {
  /** As the configuration has them. Paths are from the project's root. */
  settings: { pathPattern: string | PathPatternEntry[]; sourceLocale: string } & DetectedSyntax;
  locales: string[];
  /** What could not be told, and is for the user to decide. */
  questions: string[];
  score: number;
}

export interface Detection {
  /** The likeliest first. */
  candidates: Candidate[];
  /** The first of Android's or Apple's string files, which cannot be read. */
  mobileFile?: string;
}

/** How many layouts are opened, in the order of what their paths promise. */
const MOST_OPENED = 40;
const MOST_CANDIDATES = 8;

export async function detectCatalogs(root: string): Promise<Detection> {
  const paths = listFiles(root);
  const project = surveyProject(root, paths);
  const layouts = findLayouts(findSeries(paths), project.packageOf)
    .filter(isPlausible)
    .map((layout) => ({ layout, score: scoreOfPaths(layout) }))
    .sort((a, b) => b.score - a.score);
  const all = new Set(paths);
  const candidates: Candidate[] = [];
  for (const { layout, score } of layouts.slice(0, MOST_OPENED)) {
    const hints = project.hintsFor(layout.patterns[0]);
    const candidate = await examine(root, layout, findTemplate(layout, all), hints);
    if (candidate) candidates.push({ ...candidate, score: score + candidate.score });
    if (candidates.length === MOST_CANDIDATES) break;
  }
  if (candidates.length === 0) candidates.push(...(await loneTemplates(root, paths, project.hintsFor)));
  return {
    candidates: candidates.sort((a, b) => b.score - a.score),
    mobileFile: paths.find((path) => mobilePlatformOf(path) !== undefined),
  };
}

async function examine(
  root: string,
  layout: Layout,
  template: Template | undefined,
  hints: Hints,
): Promise<Candidate | undefined> {
  const { patterns, files } = layout;
  const sourceLocale = await sourceLocaleOf(root, layout, template, hints);
  const own = files.filter(({ locale }) => locale === sourceLocale);
  const translations = files.filter(({ locale }) => locale !== sourceLocale);
  // Two files for the source locale would clash, unless one is a translation of the other.
  const used = own.length === 0 || traitsOf(patterns[0]).isBilingual ? template : undefined;
  const sources = used?.paths.map((path) => ({ path, locale: sourceLocale })) ?? own;
  let samples = await sampleFiles(root, sources);
  // A source that is empty or malformed is for `check` to report. A translation shows the syntax too.
  if (!hasStrings(samples)) samples = await sampleFiles(root, ofFirstLocale(translations));
  if (!hasStrings(samples) || !(await looksTranslated(root, layout, samples, translations))) return undefined;

  const entries = [...patterns, ...(used ? [{ path: used.pattern, locale: sourceLocale }] : [])];
  const pathPattern = entries.length === 1 ? patterns[0] : entries;
  return {
    settings: { pathPattern, ...(await chooseSyntax(samples, hints)), sourceLocale },
    locales: [...new Set([sourceLocale, ...files.map(({ locale }) => locale)])],
    questions: hints.questions,
    score: scoreOfContents(layout, samples, hints),
  };
}

async function sourceLocaleOf(
  root: string,
  { patterns, files }: Layout,
  template: Template | undefined,
  hints: Hints,
): Promise<string> {
  const isBilingual = traitsOf(patterns[0]).isBilingual;
  if (!isBilingual && !template) return chooseAmong(root, files, hints);
  const first = template?.paths.map((path) => ({ path, locale: "und" })) ?? files;
  const [sample] = isBilingual ? await sampleFiles(root, first.slice(0, 1)) : [];
  // Beside a source text, `en-GB` is a translation like any other.
  const english = template ? undefined : files.find(({ locale }) => ["en", "en-US"].includes(locale))?.locale;
  return canonicalLocale(sample?.declaredSourceLocale ?? hints.sourceLocale ?? english ?? "en");
}

function hasStrings(samples: Sample[]): boolean {
  return samples.some(({ entries }) => entries.length > 0);
}

function ofFirstLocale(files: LocaleFile[]): LocaleFile[] {
  return files.filter(({ locale }) => locale === files[0]?.locale);
}

/** A project that has extracted its messages, and has no translation yet. */
async function loneTemplates(
  root: string,
  paths: string[],
  hintsFor: (path: string) => Hints,
): Promise<Candidate[]> {
  const extensions = FORMATS.filter(({ isBilingual }) => isBilingual).flatMap(
    ({ templateExtension, extensions }) => templateExtension ?? extensions,
  );
  const templates = paths.filter((path) => extensions.includes(extensionOf(path)));
  const files = templates.slice(0, MOST_CANDIDATES).map((path) => ({ path, locale: "und" }));
  const samples = (await sampleFiles(root, files)).filter(({ entries }) => entries.length > 0);
  const candidates = samples.map(async (sample) => {
    const { path, declaredSourceLocale, entries } = sample;
    const hints = hintsFor(path);
    const locale = canonicalLocale(declaredSourceLocale ?? hints.sourceLocale ?? "en");
    const settings = {
      pathPattern: [{ path, locale }],
      ...(await chooseSyntax([sample], hints)),
      sourceLocale: locale,
    };
    return { settings, locales: [locale], questions: hints.questions, score: entries.length };
  });
  return Promise.all(candidates);
}
