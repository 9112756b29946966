/** The name that a locale gets in the path of a new file. */
import { canonicalLocale, isLocale, localeOfName } from "../../files/locale-names.ts";
import { libraryOf } from "../../libraries/by-name.ts";
import { readingFor } from "../items.ts";
import type { Location } from "../pattern-entry.ts";
import type { Save, Target } from "./types.ts";

const hasNameInPath = ({ entry }: Location): boolean => entry.fixed.locale === undefined;

/**
 * A locale keeps the name that it has at the destination, or else the one that it was read under. A new one is spelled
 * as its format's tools demand, or else like the others.
 */
export function createLocaleNamer(save: Save): (target: Target) => string {
  const { localeNames } = save.pattern;
  const present = save.locations.filter(hasNameInPath);
  const read = save.originals.map(({ file }) => file).filter(hasNameInPath);
  const hasHyphens = present.some(({ localeName }) => localeName.includes("-"));
  const hasUnderscores = [...present, ...read].some(({ localeName }) => localeName.includes("_"));

  return ({ locale, entry }) => {
    const isOwn = (location: Location): boolean => location.locale === locale;
    const settled = entry.fixed.locale ?? present.find(isOwn)?.localeName;
    if (settled !== undefined) return settled;

    const format = save.formatOf(entry);
    const library = libraryOf(readingFor(format, save.reading).syntax);
    const demandedFor = (tag: string): string | undefined => format.spellLocale?.(tag, library, hasHyphens);
    const demanded = demandedFor(locale);
    const isForSameTools = !save.changesSyntax && read.some((file) => file.entry.format === entry.format);
    const willBeFound = (name: string): boolean =>
      demanded === undefined ||
      isForSameTools ||
      (isLocale(name) && demandedFor(canonicalLocale(name)) === name);
    const known = [
      ...read.filter(isOwn).map(({ localeName }) => localeName),
      ...Object.keys(localeNames).filter((name) => localeOfName(name, localeNames) === locale),
    ];
    return known.find(willBeFound) ?? demanded ?? (hasUnderscores ? locale.replaceAll("-", "_") : locale);
  };
}
