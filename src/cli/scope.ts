/** What one run of `check` looks at. Of the rest it reports nothing, and calls nothing fixed. */

import { marksUnread } from "../files/fault.ts";
import { canonicalLocale } from "../files/locale-names.ts";
import type { Fault } from "../project/baseline.ts";
import type { CatalogIndex } from "../project/catalog-index.ts";
import type { Project } from "../project/index.ts";
import { pathFrom } from "../project/settings/find.ts";
import type { SettingFlags } from "./settings.ts";

interface Scope {
  /** Absent where none are named. */
  locales: string[] | undefined;
  /** Whether a fault would have been found, if it were still there. */
  isChecked(fault: Fault): boolean;
}

const RULES_ON_CODE = ["unknown-id", "unused-message", "unread-source", "wrong-setup"];

export function scopeOf({ catalog, settings, lock }: Project, flags: SettingFlags): Scope {
  const { sourceLocale } = catalog;
  const named = flags.locales
    ? chosenLocales(flags.locales, catalog)
    : settings.locales?.map(canonicalLocale);
  const hasLocale = (locale = sourceLocale): boolean =>
    !named || locale === sourceLocale || named.includes(locale);
  const locales = named && catalog.locales.filter(hasLocale);

  // What the configuration turns off is off for good. What a flag turns off is only left out of this run.
  const skipped = new Set(
    Object.entries(flags.rule ?? {}).flatMap(([rule, level]) => (level === "off" ? rule : [])),
  );
  if (!settings.check?.sources?.length) for (const rule of RULES_ON_CODE) skipped.add(rule);
  if (!lock) skipped.add("outdated-translation");

  const unread = new Set(
    catalog
      .diagnostics(locales)
      .filter(marksUnread)
      .map(({ locale }) => locale),
  );
  const isHidden = ({ id, locale }: Fault): boolean =>
    id !== undefined && (unread.has(catalog.sourceLocale) || (locale !== undefined && unread.has(locale)));

  // As with rules, the flag leaves the rest of the code out of this run only.
  const isInSources = ({ rule, file }: Fault): boolean =>
    !flags.sources ||
    !RULES_ON_CODE.includes(rule) ||
    file === undefined ||
    flags.sources.some((folder) => isWithin(file, folder));

  return {
    locales,
    isChecked: (fault) =>
      hasLocale(fault.locale) && !skipped.has(fault.rule) && !isHidden(fault) && isInSources(fault),
  };
}

const isWithin = (path: string, folder: string): boolean => pathFrom(folder, path).split("/")[0] !== "..";

/** A misspelt locale would make for a run that checks nothing, and passes. */
export function chosenLocales(
  names: string[],
  catalog: Pick<CatalogIndex, "sourceLocale" | "origin">,
): string[] {
  const known = [
    ...new Set([catalog.sourceLocale, ...(catalog.origin?.files ?? []).map(({ locale }) => locale)]),
  ];
  const unknown = names.find((name) => !known.includes(canonicalLocale(name)));
  if (unknown === undefined) return names.map(canonicalLocale);
  // Any two short names are a few edits apart, so only another region of the language is suggested.
  const kin = known.filter((locale) => locale.split("-")[0] === canonicalLocale(unknown).split("-")[0]);
  const advice = kin[0] ? `Did you mean "${kin[0]}"?` : `The catalog has ${known.join(", ")}.`;
  throw new Error(`There is no file for the locale "${unknown}". ${advice}`);
}
