/** A bundle that comes back under another id, with the messages that it was read with, is a rename. */

import type { Message } from "../../ast/nodes.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import { groupBy } from "../../meaning/maps.ts";
import { isFallback, messageOf } from "../entry.ts";
import type { Origin } from "../origin.ts";
import { meaningOf, storedDescription, storedMeaning } from "./edits.ts";
import type { Save } from "./types.ts";

/** Gives the new ids by the old. Bundles with the same messages are paired by their descriptions, and then in order. */
export function findRenames(
  { catalog, locales, disk, isInPlace }: Save,
  origin: Origin,
): Map<string, string> {
  const renames = new Map<string, string>();
  const asRead = locales.map((locale) => origin.open(locale).stored);
  const isNew = (id: string): boolean =>
    !asRead.some((stored) => stored.has(id)) && !origin.excerpts().has(id);
  const fresh = new Set(catalog.bundles.filter(({ id, messages }) => messages.length > 0 && isNew(id)));
  if (fresh.size === 0) return renames;
  const gone = new Set(asRead.flatMap((stored) => [...stored.keys()]));
  for (const { id } of catalog.bundles) gone.delete(id);

  /** Where someone else has changed its text or taken the new id, a removal and an addition find the conflict. */
  const isContested = (from: string, to: string): boolean =>
    isInPlace &&
    locales.some((locale, index) => {
      const [was, now] = [storedMeaning(asRead[index]?.get(from)), disk.open(locale).stored];
      return now.has(to) || (was !== undefined && was !== storedMeaning(now.get(from)));
    });
  for (const byDescription of gone.size > 0 ? [true, false] : []) {
    const keyOf = (messages: (Message | undefined)[], description = ""): string =>
      JSON.stringify([
        messages.map((message) => message && [meaningOf(message), isFallback(message)]),
        byDescription && description,
      ]);
    const candidates = groupBy([...gone].reverse(), (id) =>
      keyOf(
        asRead.map((stored) => messageOf(stored.get(id))),
        storedDescription(asRead[0]?.get(id)),
      ),
    );
    for (const bundle of fresh) {
      const byLocale = new Map(bundle.messages.map((message) => [canonicalLocale(message.locale), message]));
      const from = candidates
        .get(
          keyOf(
            locales.map((locale) => byLocale.get(locale)),
            bundle.description,
          ),
        )
        ?.pop();
      if (from === undefined || isContested(from, bundle.id)) continue;
      renames.set(from, bundle.id);
      gone.delete(from);
      fresh.delete(bundle);
    }
  }
  return renames;
}
