/** Which entry of the destination's pattern a message belongs in. */
import { idOf } from "../../ast/entries.ts";
import { type Document, isEmbedded, type Stored } from "../document.ts";
import { fileKey } from "../file.ts";
import { entryBeside } from "../path-pattern.ts";
import { holdsLocale, holdsNamespace, type PatternEntry } from "../pattern-entry.ts";
import { adapt, type Place } from "./layout.ts";
import type { Save } from "./types.ts";

export interface Placement extends Place {
  entry: PatternEntry;
}

export interface Placer {
  /** Where a stored message belongs. It stays in its file, or goes to that file's counterpart. */
  keep(stored: Stored | undefined): Placement | undefined;
  /** The same for any value of a document. */
  move(document: Document, place: Place): Placement | undefined;
  /** In the first entry that fits. `isSettled` says that the place's namespace, or its lack of one, should stay. */
  first(place: Place, locale: string, isSettled: boolean): Placement | undefined;
  /** Where a locale's message goes, given where another locale has it. */
  beside(placement: Placement, locale: string): Placement;
}

export function createPlacer({ pattern, onDisk, counterparts }: Save): Placer {
  const existing = new Set(onDisk.map(({ locale, file }) => fileKey(locale, file.namespace, file.entry.key)));

  const first: Placer["first"] = (place, locale, isSettled) => {
    const all = pattern.entries.flatMap((entry) => fitInto(entry, place) ?? []);
    if (all.length <= 1) return all[0];
    const inLocale = narrow(all, ({ entry }) => holdsLocale(entry, locale));
    const fitting = narrow(inLocale, ({ namespace }) => isSettled && namespace === place.namespace);
    // A placeholder makes no new file for what a later entry names outright.
    const givesWay = (open: Placement): boolean =>
      !existing.has(fileKey(locale, open.namespace, open.entry.key)) &&
      fitting.some((other) => isNamedBy(other, open));
    return fitting.find((placement) => !givesWay(placement));
  };

  const beside: Placer["beside"] = (placement, locale) => {
    const entry = entryBeside(pattern, placement.entry, locale, placement.namespace);
    return entry === placement.entry ? placement : { ...placement, entry };
  };

  const move: Placer["move"] = (document, place) => {
    const { file, locale } = document;
    const counterpart = counterparts.get(file.entry);
    if (counterpart === file.entry && !isEmbedded(document))
      return { entry: counterpart, namespace: place.namespace, path: place.path };
    const placement = (counterpart && fitInto(counterpart, place)) ?? first(place, locale, false);
    if (!placement) return undefined;
    return isEmbedded(document) || !holdsLocale(placement.entry, locale)
      ? beside(placement, locale)
      : placement;
  };

  const keep: Placer["keep"] = (stored) =>
    stored && move(stored.document, { namespace: stored.document.file.namespace, path: stored.item.path });

  return { keep, move, first, beside };
}

/** Those that pass, or all if none does. */
function narrow(placements: Placement[], test: (placement: Placement) => boolean): Placement[] {
  return placements.some(test) ? placements.filter(test) : placements;
}

/** Whether one entry fixes the locale or the namespace for which another has a placeholder. */
function isNamedBy({ entry, namespace }: Placement, open: Placement): boolean {
  const { fixed, family } = open.entry;
  const fixesLocale =
    entry.fixed.locale !== undefined && fixed.locale === undefined && entry.family === family;
  const fixesNamespace = entry.fixed.namespace !== undefined && fixed.namespace === undefined;
  return namespace === open.namespace && (fixesLocale || fixesNamespace);
}

/** The id stays. Gives nothing if the entry cannot hold it. */
function fitInto(entry: PatternEntry, place: Place): Placement | undefined {
  const adapted = adapt(place, entry.hasNamespace);
  if (adapted && holdsNamespace(entry, adapted.namespace)) return { ...adapted, entry };
  // A fixed namespace may have dots of its own.
  const { namespace } = entry.fixed;
  const id = idOf(place.namespace, place.path);
  if (!namespace?.includes(".") || !id.startsWith(`${namespace}.`)) return undefined;
  return { entry, namespace, path: [id.slice(namespace.length + 1)] };
}
