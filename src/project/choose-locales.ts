/** Decides which of the files that fit are read, and which locale is the source. */
import { canonicalLocale, guessSourceLocale, isLocale } from "../files/locale-names.ts";
import { declaredSourceLocale, isTemplate } from "./defaults.ts";
import { type CatalogFile, fileKey } from "./file.ts";
import type { ClosedFolder } from "./find-files.ts";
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

/** Leaves out a file whose name is no locale, and a second file for one locale, such as `pt_BR` beside `pt-BR`. */
export function chooseLocations(
  locations: Location[],
  chosen: Chosen,
  diagnostics: Diagnostic[],
): Location[] {
  const known = new Set([chosen.sourceLocale, ...(chosen.locales ?? [])]);
  for (const { entry } of locations) known.add(entry.fixed.locale);
  const taken = new Map<string, Location>();
  for (const location of locations) {
    const { path: file, localeName, namespace, entry } = location;
    const locale = canonicalLocale(localeName);
    const key = fileKey(locale, namespace, entry.key);
    const twin = taken.get(key);
    if (chosen.locales && !chosen.locales.includes(locale)) continue;
    if (OWN_FILE.test(file)) continue;
    if (!known.has(locale) && !isLocale(localeName)) {
      const message = `"${localeName}" is no locale, so the file is left alone.`;
      diagnostics.push({ rule: "unknown-locale", severity: "warning", message, file, ...TOP });
    } else if (twin) {
      const message = `${twin.path} holds ${locale} already, so this file is left alone. Join the two.`;
      diagnostics.push({ rule: "duplicate-file", severity: "error", message, locale, file, ...TOP });
    } else {
      taken.set(key, location);
      known.add(locale);
    }
  }
  return [...taken.values()];
}

/** A locale's folder is an error. A namespace's is a warning, since it may hold no file of ours. */
export function explainClosed({ path, localeName }: ClosedFolder, chosen: Chosen): Diagnostic[] {
  const message = "The folder cannot be listed, so its files are not read. Check its permissions.";
  const found = { rule: "malformed-file", message, file: path.slice(0, -1), ...TOP };
  if (localeName === undefined) return [{ ...found, severity: "warning" }];
  const locale = canonicalLocale(localeName);
  const isWanted =
    chosen.locales?.includes(locale) ?? (locale === chosen.sourceLocale || isLocale(localeName));
  return isWanted ? [{ ...found, severity: "error", locale }] : [];
}

/** @param found The locales that are read. */
export function chooseSourceLocale(
  files: readonly CatalogFile[],
  found: string[],
  embedsSource: boolean,
): string {
  // Where translations embed their source text, the first of them is no likely source.
  const otherwise = embedsSource ? "en" : found[0];
  return files.find(isTemplate)?.locale ?? declaredSourceLocale(files) ?? guessSourceLocale(found, otherwise);
}
