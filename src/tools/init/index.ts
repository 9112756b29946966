/**
 * Finds a project's catalogs with no help. Paths suggest the candidates, and a sample of each one's files confirms it
 * and shows its syntax. Nothing in the project is run or changed.
 */

import { FORMATS, foreignFormatOf } from "../../files/formats.ts";
import { canonicalLocale, type LocaleNames } from "../../files/locale-names.ts";
import { libraryNamed } from "../../libraries/by-name.ts";
import { compilePattern } from "../../project/path-pattern.ts";
import type { PathPatternEntry } from "../../project/types.ts";
import { findEnglishPart, findUnnamedSource } from "./elsewhere.ts";
import { type Hints, type Survey, surveyProject } from "./hints.ts";
import { layOutImports } from "./imported.ts";
import { findLayouts, type Layout } from "./layouts.ts";
import { localeNamesIn, withNamespaces } from "./library-names.ts";
import { isPlausible, looksTranslated, scoreOfContents, scoreOfPaths } from "./likelihood.ts";
import { nameLocales } from "./name-locales.ts";
import { extensionOf, speaksOfTranslations, traitsOf } from "./paths.ts";
import { type Sample, sampleFiles } from "./sample.ts";
import { fitsScript } from "./scripts.ts";
import { findSeries, type LocaleFile } from "./series.ts";
import { chooseAmong, findTemplate, type Template } from "./source.ts";
import { chooseSyntax, type DetectedSyntax } from "./syntax.ts";
import { findTextInKeys } from "./text-in-keys.ts";
import { listFiles } from "./walk.ts";

export interface Candidate {
  /** As the configuration has them. Paths are from the project's root. */
  settings: {
    pathPattern: string | PathPatternEntry[];
    sourceLocale: string;
    localeNames?: LocaleNames;
  } & DetectedSyntax;
  locales: string[];
  /** What could not be told, and is for the user to decide. */
  questions: string[];
  /** The folder of the code that may use it. */
  sources: string;
  score: number;
}

export interface Detection {
  /** The likeliest first. Only that one has its `localeNames` worked out, which takes a look at every locale. */
  candidates: Candidate[];
  /** The first file of translations in a format that cannot be read. */
  foreignFile?: string;
}

interface Search {
  root: string;
  paths: string[];
  /** Also those that are no catalog by themselves. */
  layouts: Layout[];
  hintsFor: Survey["hintsFor"];
}

/** How many layouts are opened, in the order of what their paths promise. */
const MOST_OPENED = 40;
const MOST_CANDIDATES = 8;
/** A module that gathers others goes before them. */
const POINTS_FOR_INDEX = 1;

export async function detectCatalogs(root: string): Promise<Detection> {
  const paths = listFiles(root);
  const { packageOf, hintsFor } = surveyProject(root, paths);
  const search = { root, paths, hintsFor, layouts: findLayouts(findSeries(paths), packageOf) };
  const layouts = search.layouts.filter(isPlausible).sort((a, b) => scoreOfPaths(b) - scoreOfPaths(a));
  const found = new Map<Layout, Candidate>();
  const joined = new Set<Layout | undefined>();
  for (const layout of layouts.slice(0, MOST_OPENED)) {
    const englishPart = await findEnglishPart(root, layout, search.layouts);
    const candidate = await examine(search, layout, englishPart);
    if (!candidate) continue;
    found.set(layout, candidate);
    joined.add(englishPart);
    if (found.size === MOST_CANDIDATES) break;
  }
  const [best, ...others] = [...found]
    .filter(([layout]) => !joined.has(layout))
    .sort((a, b) => b[1].score - a[1].score);
  const entries = best ? compilePattern(best[0].patterns).entries : [];
  const isApart = ({ files }: Layout): boolean =>
    files.some(({ path }) => !entries.some((entry) => entry.match(path)));
  return {
    candidates: best
      ? [
          await withNames(search, ...best),
          ...others.flatMap(([layout, other]) => (isApart(layout) ? other : [])),
        ]
      : await loneTemplates(search),
    foreignFile: findForeignFile(paths, best !== undefined),
  };
}

/** Code has the same extension, and an app for phones has a string file for its name alone. */
function findForeignFile(paths: string[], hasCatalog: boolean): string | undefined {
  const foreign = paths.filter((path) => foreignFormatOf(path) !== undefined);
  const translated = findSeries(foreign, () => true).filter(({ template }) => speaksOfTranslations(template));
  const [longest] = translated.sort((a, b) => b.files.length - a.files.length);
  return longest?.files[0]?.path ?? (hasCatalog ? undefined : foreign.find((path) => !isCode(path)));
}

const isCode = (path: string): boolean => extensionOf(path).toLowerCase() === ".php";

/** The names may change which locale is the source, so the layout is examined again. */
async function withNames(search: Search, layout: Layout, candidate: Candidate): Promise<Candidate> {
  const { root, paths, layouts } = search;
  const { files, localeNames, questions } = await nameLocales(root, layout, paths);
  const named = { ...layout, files };
  const again = (await examine(search, named, await findEnglishPart(root, named, layouts))) ?? candidate;
  return {
    ...again,
    settings: { ...again.settings, ...(Object.keys(localeNames).length > 0 && { localeNames }) },
    questions: [...again.questions, ...questions],
  };
}

async function examine(
  search: Search,
  found: Layout,
  englishPart: Layout | undefined,
): Promise<Candidate | undefined> {
  const { root, paths } = search;
  const layout = { ...found, files: [...found.files, ...(englishPart?.files ?? [])] };
  const { patterns, files } = layout;
  const questions = new Set<string>();
  const hints = search.hintsFor(patterns[0], questions);
  const template = findTemplate(layout, new Set(paths)) ?? (await findUnnamedSource(root, layout, paths));
  const sourceLocale = await sourceLocaleOf(root, layout, template, hints);
  const ofSource = [...questions];
  const own = files.filter(({ locale }) => locale === sourceLocale);
  const translations = files.filter(({ locale }) => locale !== sourceLocale);
  // Two files for the source locale would clash, unless one is a translation of the other.
  const repeatsTemplate =
    traitsOf(patterns[0]).isBilingual &&
    !hints.syntaxes.some((name) => libraryNamed(name)?.signs?.needsNoTemplate);
  const used = own.length === 0 || repeatsTemplate ? template : undefined;
  const imported = await layOutImports(root, found, sourceLocale, paths);
  const sources = used?.paths.map((path) => ({ path, locale: sourceLocale })) ?? imported?.sources ?? own;
  let samples = await sampleFiles(root, sources);
  // A source that is empty or malformed is for `check` to report. A translation shows the syntax too.
  if (!hasStrings(samples)) samples = await sampleFiles(root, ofFirstLocale(translations));
  if (!hasStrings(samples) || !(await looksTranslated(root, layout, samples, translations))) return undefined;

  const chosen = await chooseSyntax(samples, hints, localeNamesIn(patterns, files));
  const syntax = "syntax" in chosen ? chosen.syntax : "";
  const namespaceOf = (name: string): string =>
    libraryNamed(syntax)?.signs?.namespaceOf?.(name, hints.appFor(syntax)) ?? name;
  const entries = [
    ...(imported?.entries ?? patterns.flatMap((pattern) => withNamespaces(pattern, files, namespaceOf))),
    ...(englishPart ? entriesOf(englishPart) : []),
    ...(used ? [{ path: used.pattern, locale: sourceLocale }] : []),
  ];
  const pathPattern = entries.length === 1 && entries[0] === patterns[0] ? patterns[0] : entries;
  const detected = { ...chosen, sourceLocale };
  const inKeys = used ? undefined : await findTextInKeys(root, files, detected, hints);
  if (inKeys) for (const question of ofSource) questions.delete(question);
  const settings = { pathPattern, ...detected, ...inKeys };
  const fallbacks = hints.ownFallbacks();
  if (fallbacks)
    hints.ask(
      `${fallbacks.path} falls back on ${fallbacks.code.replace(/\s+/g, " ")}. mf2kit does not follow that order, so a gap may show another locale's text than in the app. Fill the gaps where that matters.`,
    );
  return {
    settings,
    locales: [...new Set([settings.sourceLocale, ...files.map(({ locale }) => locale)])],
    questions: [...questions],
    sources: hints.sources,
    score:
      scoreOfPaths(layout) +
      scoreOfContents(layout, samples, hints, detected) +
      (imported ? POINTS_FOR_INDEX : 0),
  };
}

/** A lone file fixes its locale, so that a new translation is saved beside the others. */
function entriesOf({ patterns, files }: Layout): PathPatternEntry[] {
  return files.length === 1 ? files : patterns;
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
  const [sample] = await sampleFiles(root, first.slice(0, 1));
  const told = hints.sourceLocale ?? sample?.declaredSourceLocale;
  if (told !== undefined) return canonicalLocale(told);
  // Beside a source text, `en-GB` is a translation like any other.
  const english = template ? undefined : files.find(({ locale }) => ["en", "en-US"].includes(locale))?.locale;
  const text = sample?.entries.map(({ value }) => value).join(" ") ?? "";
  const hasOwnFile = files.some(({ locale }) => locale === "en");
  if (!fitsScript(text, "en") || (!isBilingual && !hasOwnFile))
    hints.ask(
      `Nothing says which language the source text in ${sample?.path} is, so it is taken for English. Set "sourceLocale" if that is wrong.`,
    );
  return english ?? "en";
}

function hasStrings(samples: Sample[]): boolean {
  return samples.some(({ entries }) => entries.length > 0);
}

function ofFirstLocale(files: LocaleFile[]): LocaleFile[] {
  return files.filter(({ locale }) => locale === files[0]?.locale);
}

/** A project that has extracted its messages, and has no translation yet. */
async function loneTemplates({ root, paths, hintsFor }: Search): Promise<Candidate[]> {
  const extensions = FORMATS.filter(({ isBilingual }) => isBilingual).flatMap(
    ({ templateExtension, extensions }) => templateExtension ?? extensions,
  );
  const templates = paths.filter((path) => extensions.includes(extensionOf(path)));
  const files = templates.slice(0, MOST_CANDIDATES).map((path) => ({ path, locale: "und" }));
  const samples = (await sampleFiles(root, files)).filter(({ entries }) => entries.length > 0);
  const candidates = samples.map(async (sample) => {
    const { path, declaredSourceLocale, entries } = sample;
    const questions = new Set<string>();
    const hints = hintsFor(path, questions);
    const locale = canonicalLocale(hints.sourceLocale ?? declaredSourceLocale ?? "en");
    const settings = {
      pathPattern: [{ path, locale }],
      ...(await chooseSyntax([sample], hints)),
      sourceLocale: locale,
    };
    return {
      settings,
      locales: [locale],
      questions: [...questions],
      sources: hints.sources,
      score: entries.length,
    };
  });
  return (await Promise.all(candidates)).sort((a, b) => b.score - a.score);
}
