/** What one run of `check` looks at. Of the rest it reports nothing, and calls nothing fixed. */

import type { Settings } from "../config/settings.ts";
import { marksUnread } from "../files/fault.ts";
import { canonicalLocale } from "../files/locale-names.ts";
import { originOf } from "../project/origin.ts";
import type { Catalog } from "../project/types.ts";
import type { Fault } from "../tools/check/identity.ts";
import type { SettingFlags } from "./settings.ts";

export interface Scope {
  hasLocale(locale: string | undefined): boolean;
  /** Whether a fault would have been found, if it were still there. */
  isChecked(fault: Fault): boolean;
}

const RULES_ON_CODE = ["unknown-id", "unused-message", "unread-source"];

export function scopeOf(catalog: Catalog, settings: Settings, flags: SettingFlags, hasLock: boolean): Scope {
  const named = flags.locales
    ? chosenLocales(flags.locales, catalog)
    : settings.locales?.map(canonicalLocale);
  const chosen = named && new Set([catalog.sourceLocale, ...named]);
  const hasLocale: Scope["hasLocale"] = (locale) => !chosen || locale === undefined || chosen.has(locale);

  // What the configuration turns off is off for good. What a flag turns off is only left out of this run.
  const skipped = new Set(
    Object.entries(flags.rule ?? {}).flatMap(([rule, level]) => (level === "off" ? rule : [])),
  );
  if (!settings.check?.sources?.length) for (const rule of RULES_ON_CODE) skipped.add(rule);
  if (!hasLock) skipped.add("outdated-translation");

  const unread = new Set(catalog.diagnostics.filter(marksUnread).map(({ locale }) => locale));
  const isHidden = ({ id, locale }: Fault): boolean =>
    id !== undefined && (unread.has(catalog.sourceLocale) || (locale !== undefined && unread.has(locale)));

  return {
    hasLocale,
    isChecked: (fault) => hasLocale(fault.locale) && !skipped.has(fault.rule) && !isHidden(fault),
  };
}

/** A misspelt locale would make for a run that checks nothing, and passes. */
export function chosenLocales(names: string[], catalog: Catalog): string[] {
  const known = [
    ...new Set([catalog.sourceLocale, ...(originOf(catalog)?.files ?? []).map(({ locale }) => locale)]),
  ];
  const unknown = names.find((name) => !known.includes(canonicalLocale(name)));
  if (unknown === undefined) return names.map(canonicalLocale);
  // Any two short names are a few edits apart, so only another region of the language is suggested.
  const kin = known.filter((locale) => locale.split("-")[0] === canonicalLocale(unknown).split("-")[0]);
  const advice = kin[0] ? `Did you mean "${kin[0]}"?` : `The catalog has ${known.join(", ")}.`;
  throw new Error(`There is no file for the locale "${unknown}". ${advice}`);
}
