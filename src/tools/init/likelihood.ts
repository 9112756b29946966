/** Whether a layout is a catalog, and how likely it is the project's main one. A point is a doubling in size. */

import { LIBRARIES } from "../../libraries/table.ts";
import { markOf } from "../check/syntax-marks.ts";
import type { Hints } from "./hints.ts";
import type { Layout } from "./layouts.ts";
import { speaksOfTranslations, traitsOf } from "./paths.ts";
import { coversMost, type Sample, sampleFiles } from "./sample.ts";
import type { LocaleFile } from "./series.ts";
import { isEnglish } from "./source.ts";
import type { DetectedSyntax } from "./syntax.ts";

const POINTS = {
  home: 3,
  english: 2,
  named: 5,
  placeholders: 2,
  inUse: 5,
  sideline: -6,
  messageFiles: 3,
  compiled: -10,
};

const SIDELINES = ["example", "examples", "demo", "demos", "sample", "samples", "playground", "doc", "docs"];

/** How many translations are tried, since the first may be empty. */
const MOST_COMPARED = 3;

const localesOf = ({ files }: Layout): string[] => [...new Set(files.map(({ locale }) => locale))];

function isAtHome({ patterns: [pattern] }: Layout): boolean {
  return speaksOfTranslations(pattern) || traitsOf(pattern).isForMessages === true;
}

/** `is.js`, `id.ts` and `to.json` are named like locales by chance. */
export function isPlausible(layout: Layout): boolean {
  const locales = localesOf(layout);
  const hasEnglish = locales.some(isEnglish);
  if (locales.length > 1) return hasEnglish || isAtHome(layout) || locales.length > 2;
  const [pattern] = layout.patterns;
  if (traitsOf(pattern).isForMessages) return true;
  const [parent = ""] = pattern.split(/\/(?:messages\.)?\{locale\}[./]/).slice(0, -1);
  return hasEnglish
    ? isAtHome(layout) || !pattern.includes("/")
    : speaksOfTranslations(parent.replace(/.*\//, ""));
}

export function scoreOfPaths(layout: Layout): number {
  const locales = localesOf(layout);
  const folders = layout.patterns[0].toLowerCase().split("/");
  return (
    Math.log2(locales.length) +
    (isAtHome(layout) ? POINTS.home : 0) +
    // Where they stand beside JSON, that is made from them.
    (traitsOf(layout.patterns[0]).isForMessages ? POINTS.messageFiles : 0) +
    (locales.some(isEnglish) ? POINTS.english : 0) +
    (folders.some((name) => SIDELINES.includes(name)) ? POINTS.sideline : 0)
  );
}

/** Where the path does not say what the files are, two locales must have the same keys. */
export async function looksTranslated(
  root: string,
  layout: Layout,
  samples: Sample[],
  translations: LocaleFile[],
): Promise<boolean> {
  if (isAtHome(layout) || translations.length === 0) return true;
  const unread = translations.filter(({ locale }) => locale !== samples[0]?.locale);
  return coversMost(samples, await sampleFiles(root, unread.slice(0, MOST_COMPARED)));
}

/** Lists of countries and names of months come in many locales too, but have no placeholders. */
export function scoreOfContents(
  { patterns }: Layout,
  samples: Sample[],
  { catalogPath, syntaxes }: Hints,
  detected: DetectedSyntax,
): number {
  const entries = samples.flatMap(({ entries }) => entries);
  const hasPlaceholders = entries.some(markOf);
  // A server in another language may have a larger catalog than the app that can use the compiled modules.
  const isInUse = hasPlaceholders && "syntax" in detected && syntaxes.includes(detected.syntax);
  const isNamed = catalogPath && patterns.some((pattern) => pattern.startsWith(catalogPath));
  return (
    Math.log2(entries.length + 1) +
    (hasPlaceholders ? POINTS.placeholders : 0) +
    (isInUse ? POINTS.inUse : 0) +
    (isNamed ? POINTS.named : 0) +
    (LIBRARIES.some(({ signs }) => signs?.isCompiled?.(samples)) ? POINTS.compiled : 0)
  );
}
