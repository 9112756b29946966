/** A path pattern is a list of entries. A string is a list of one. */
import { canonicalLocale, checkLocaleNames, isLocale, type LocaleNames } from "../files/locale-names.ts";
import { plainSpelling } from "./disk/names.ts";
import {
  compileEntry,
  holdsLocale,
  holdsNamespace,
  type Location,
  type PatternEntry,
} from "./pattern-entry.ts";
import type { PathPatternEntry } from "./types.ts";

type GivenPattern = string | readonly PathPatternEntry[];

export interface PathPattern {
  /** For messages. */
  source: string;
  entries: [PatternEntry, ...PatternEntry[]];
  localeNames: LocaleNames;
}

export function compilePattern(given: GivenPattern, localeNames: LocaleNames = {}): PathPattern {
  checkLocaleNames(localeNames);
  const compiled: PatternEntry[] = (Array.isArray(given) ? given : [given]).map((entry) =>
    compileEntry(entry, localeNames),
  );
  const [first, ...others] = compiled.filter(
    (entry) => compiled.find(({ key }) => key === entry.key) === entry,
  );
  if (!first) throw new TypeError("The list of path patterns is empty.");
  const entries: PathPattern["entries"] = [first, ...others];
  for (const entry of entries) {
    if (entry.fixed.locale !== undefined) entry.family = headOf(entry, entries).key;
  }
  return { source: entries.map(({ source }) => source).join(", "), entries, localeNames };
}

/** The translations of a file with a fixed locale are in the nearest entry that takes any locale. */
function headOf(entry: PatternEntry, entries: PatternEntry[]): PatternEntry {
  const { namespace } = entry.fixed;
  const kin = entries.filter((other) =>
    namespace === undefined ? other.hasNamespace === entry.hasNamespace : holdsNamespace(other, namespace),
  );
  const byNearness = (a: PatternEntry, b: PatternEntry): number =>
    sharedFolders(b, entry) - sharedFolders(a, entry) || sharedWords(b, entry) - sharedWords(a, entry);
  const open = kin.filter(({ fixed }) => fixed.locale === undefined);
  return open.toSorted(byNearness)[0] ?? kin[0] ?? entry;
}

function sharedFolders(a: PatternEntry, b: PatternEntry): number {
  const others = plainSpelling(b.folder).split("/").slice(0, -1);
  return plainSpelling(a.folder)
    .split("/")
    .findIndex((name, index) => name !== others[index]);
}

/** How alike two paths are, as `app.pot` and `{locale}/app.po` are. */
function sharedWords(a: PatternEntry, b: PatternEntry): number {
  const wordsOf = ({ source }: PatternEntry): string[] => source.split(/[-_./]/);
  return wordsOf(a).filter((word) => wordsOf(b).includes(word)).length;
}

/**
 * Where a locale's file is, for messages that another locale has in `entry`. If no entry holds that locale, it is
 * `entry` itself, which then gives no path.
 */
export function entryBeside(
  { entries }: PathPattern,
  entry: PatternEntry,
  locale: string,
  namespace: string | undefined,
): PatternEntry {
  if (entry.fixed.locale === locale || entries.length === 1) return entry;
  const fitting = entries.filter((other) => holdsLocale(other, locale) && holdsNamespace(other, namespace));
  const family = fitting.filter((other) => other.family === entry.family);
  return family.find(({ fixed }) => fixed.locale === locale) ?? family[0] ?? fitting[0] ?? entry;
}

/** Whether a file's name is that of a known language, or the pattern says which locale it has. */
export function namesLocale({ entry, locale, localeName }: Location): boolean {
  return entry.fixed.locale !== undefined || isLocale(localeName) || locale !== canonicalLocale(localeName);
}

/** Of the ways to take one file, that of an entry with a fixed part counts, then one that finds a locale, then the first. */
export function bestReading(locations: Location[]): Location | undefined {
  if (locations.length <= 1) return locations[0];
  const fixesPart = ({ entry: { fixed } }: Location): boolean =>
    (fixed.locale ?? fixed.namespace) !== undefined;
  const withLocale = locations.filter(namesLocale);
  return withLocale.find(fixesPart) ?? withLocale[0] ?? locations[0];
}
