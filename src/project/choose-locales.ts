/** Decides which of the files that fit are read, and which locale is the source. */
import {
  guessSourceLocale,
  isLocale,
  isLocaleShaped,
  type LocaleNames,
  localeOfName,
} from "../files/locale-names.ts";
import { declaredSourceLocale, isEmptyBase, isTemplate, translatesItsSource } from "./defaults.ts";
import { type CatalogFile, fileKey } from "./file.ts";
import type { ClosedFolder } from "./find-files.ts";
import { namesLocale } from "./path-pattern.ts";
import type { Location } from "./pattern-entry.ts";
import type { Diagnostic } from "./types.ts";

/** What the caller chose, as canonical tags. Any name will do for these. */
export interface Chosen {
  locales: string[] | undefined;
  sourceLocale: string | undefined;
}

/** They may stand among the catalog's files. */
const OWN_FILE = /(^|\/)mf2kit\.(config|baseline|lock)\.json$/;

const TOP = { line: 1, column: 1 };

/** Leaves out the strays, whose names are no locales, and a second file for one locale, such as `pt_BR` beside `pt-BR`. */
export function chooseLocations(
  locations: Location[],
  chosen: Chosen,
  diagnostics: Diagnostic[],
): { taken: Location[]; strays: Location[] } {
  const known = new Set([chosen.sourceLocale, ...(chosen.locales ?? [])]);
  for (const { entry } of locations) known.add(entry.fixed.locale);
  const taken = new Map<string, Location>();
  const strays: Location[] = [];
  // A list leaves out the other files on purpose, unless one of them may be that of a listed locale.
  const lacksFile = chosen.locales?.some((listed) => !locations.some(({ locale }) => locale === listed));
  for (const location of locations) {
    const { path: file, locale, localeName, namespace, entry } = location;
    const key = fileKey(locale, namespace, entry.key);
    const twin = taken.get(key);
    if (OWN_FILE.test(file)) continue;
    if (chosen.locales && !chosen.locales.includes(locale)) {
      if (lacksFile && !namesLocale(location) && isLocaleShaped(localeName)) strays.push(location);
    } else if (!known.has(locale) && !namesLocale(location)) {
      strays.push(location);
    } else if (twin) {
      const message = `${twin.path} holds ${locale} already, so this file is left alone. Join the two.`;
      diagnostics.push({ rule: "duplicate-file", severity: "error", message, locale, file, ...TOP });
    } else {
      taken.set(key, location);
      known.add(locale);
    }
  }
  return { taken: [...taken.values()], strays };
}

/** A locale's folder is an error. A namespace's is a warning, since it may hold no file of ours. */
export function explainClosed(
  { path, localeName }: ClosedFolder,
  chosen: Chosen,
  localeNames: LocaleNames,
): Diagnostic[] {
  const message = "The folder cannot be listed, so its files are not read. Check its permissions.";
  const found = { rule: "malformed-file", message, file: path.slice(0, -1), ...TOP };
  if (localeName === undefined) return [{ ...found, severity: "warning" }];
  const locale = localeOfName(localeName, localeNames);
  const isWanted = chosen.locales?.includes(locale) ?? (locale === chosen.sourceLocale || isLocale(locale));
  return isWanted ? [{ ...found, severity: "error", locale }] : [];
}

/** @param found The locales that are read. */
export function chooseSourceLocale(
  files: readonly CatalogFile[],
  found: string[],
  embedsSource: boolean,
): string {
  const bases = files.filter(
    ({ locale, entry }) =>
      entry.format.needsBaseLocale && found.some((other) => other.startsWith(`${locale}-`)),
  );
  const regional = found.includes("en") ? [] : files.filter(({ locale }) => /^en-(?!US$)/.test(locale));
  const unlikely = [...bases.filter(isEmptyBase), ...regional.filter(translatesItsSource)];
  const likely = found.filter((locale) => !unlikely.some((file) => file.locale === locale));
  // Where translations embed their source text, the first of them is no likely source.
  const otherwise = embedsSource ? "en" : likely[0];
  return (
    files.find(isTemplate)?.locale ?? declaredSourceLocale(files) ?? guessSourceLocale(likely, otherwise)
  );
}
