/**
 * A reference may name one string of a group, such as a single form of a plural. That string then has a bundle of
 * its own, an excerpt, so that the reference finds it in every locale. The string still belongs to its group: an
 * excerpt is not checked, and is saved only where the catalog is converted.
 */
import { idOf } from "../ast/entries.ts";
import { fingerprint } from "../ast/fingerprint.ts";
import type { LocalizedMessage } from "../ast/nodes.ts";
import { targetOf } from "../ast/references.ts";
import { hasMessage, messageOf, referencesIn } from "./entry.ts";
import type { OpenLocale } from "./open-locale.ts";

interface Excerpt {
  message: LocalizedMessage;
  /** The fingerprint of the message as it was read. */
  meaning: string;
  /** The id of the message that its string belongs to. */
  groupId: string;
}

/** By id and locale. */
export type Excerpts = ReadonlyMap<string, ReadonlyMap<string, Excerpt>>;

/** What references ask for that the source locale has no message for. */
interface Wanted {
  ids: Set<string>;
  /** The beginnings of ids that a variable completes. */
  prefixes: Set<string>;
}

/** @param locales All of a catalog's, the source locale first. */
export function findExcerpts(locales: readonly OpenLocale[]): Excerpts {
  const excerpts = new Map<string, Map<string, Excerpt>>();
  const wanted = findWanted(locales);
  if (wanted.ids.size + wanted.prefixes.size === 0) return excerpts;

  for (const { documents, stored } of locales) {
    for (const document of documents) {
      for (const group of document.items.filter(({ isGroup }) => isGroup)) {
        // Of a key that stands twice, the last counts.
        for (const leaf of group.entries.toReversed()) {
          const id = idOf(document.file.namespace, leaf.path);
          if (!isWanted(id, group.id, wanted) || hasMessage(stored.get(id))) continue;
          const message = messageOf({
            item: { id, path: leaf.path, entries: [leaf], isGroup: false },
            document,
          });
          const byLocale = excerpts.get(id) ?? new Map<string, Excerpt>();
          if (!message || byLocale.has(document.locale)) continue;
          const excerpt = { message, meaning: fingerprint(message), groupId: group.id };
          excerpts.set(id, byLocale.set(document.locale, excerpt));
        }
      }
    }
  }
  return excerpts;
}

function findWanted(locales: readonly OpenLocale[]): Wanted {
  const wanted: Wanted = { ids: new Set(), prefixes: new Set() };
  for (const reference of locales.flatMap(({ stored }) => [...stored.values()].flatMap(referencesIn))) {
    const { text, isPrefix } = targetOf(reference);
    if (isPrefix) wanted.prefixes.add(text);
    else if (!hasMessage(locales[0]?.stored.get(text))) wanted.ids.add(text);
  }
  return wanted;
}

/** A prefix counts only where it reaches into the group, as `file_` does. */
function isWanted(id: string, groupId: string, { ids, prefixes }: Wanted): boolean {
  if (id === groupId) return false;
  for (let end = groupId.length; end < id.length; end++) if (prefixes.has(id.slice(0, end))) return true;
  return ids.has(id);
}
