/**
 * A reference may name one string of a group, such as a single form of a plural. That string then has a bundle of
 * its own, an excerpt, so that the reference finds it in every locale. The string still belongs to its group: an
 * excerpt is not checked, and is saved only where the catalog is converted.
 */
import { idOf } from "../ast/entries.ts";
import { fingerprint } from "../ast/fingerprint.ts";
import type { LocalizedMessage, MessageBundle } from "../ast/nodes.ts";
import { literalIdOf, PREFIX_OPTION, type Reference } from "../ast/references.ts";
import { referencesOf } from "../meaning/references/find.ts";
import { documentsOf } from "./document.ts";
import type { CatalogFile } from "./file.ts";
import { parseItem, type Settings } from "./items.ts";

/** By id and locale, the fingerprint of each excerpt's message. */
export type Excerpts = ReadonlyMap<string, ReadonlyMap<string, string>>;

/** What references ask for that the source locale has no message for. */
interface Wanted {
  ids: Set<string>;
  /** The beginnings of ids that a variable completes. */
  prefixes: Set<string>;
}

export function addExcerpts(
  bundles: MessageBundle[],
  files: readonly CatalogFile[],
  settings: Settings,
): Excerpts {
  const excerpts = new Map<string, Map<string, string>>();
  const wanted = settings.syntax.syntax?.groups && findWanted(bundles, settings.sourceLocale);
  if (!wanted || wanted.ids.size + wanted.prefixes.size === 0) return excerpts;

  const byId = new Map(bundles.map((bundle) => [bundle.id, bundle]));
  const add = (id: string, message: LocalizedMessage): void => {
    const bundle = byId.get(id) ?? { id, messages: [] };
    if (bundle.messages.some(({ locale }) => locale === message.locale)) return;
    if (!byId.has(id)) bundles.push(bundle);
    byId.set(id, bundle);
    if (message.locale === settings.sourceLocale) bundle.messages.unshift(message);
    else bundle.messages.push(message);
    excerpts.set(id, (excerpts.get(id) ?? new Map()).set(message.locale, fingerprint(message)));
  };
  for (const document of documentsOf(files, settings)) {
    for (const group of document.items.filter(({ isGroup }) => isGroup)) {
      // Of a key that stands twice, the last counts.
      for (const leaf of group.entries.toReversed()) {
        const id = idOf(document.file.namespace, leaf.path);
        if (!isWanted(id, group.id, wanted)) continue;
        const message = parseItem({ id, path: leaf.path, entries: [leaf], isGroup: false }, document);
        if (message) add(id, { locale: document.locale, ...message });
      }
    }
  }
  return excerpts;
}

function findWanted(bundles: MessageBundle[], sourceLocale: string): Wanted {
  const wanted: Wanted = { ids: new Set(), prefixes: new Set() };
  const note = (node: Reference): void => {
    const id = literalIdOf(node);
    const prefix = node.annotation.options.find(({ name }) => name === PREFIX_OPTION)?.value;
    if (id !== undefined) wanted.ids.add(id);
    else if (prefix?.type === "literal") wanted.prefixes.add(prefix.value);
  };
  for (const { messages } of bundles) for (const message of messages) referencesOf(message).forEach(note);
  for (const { id, messages } of bundles) if (messages[0]?.locale === sourceLocale) wanted.ids.delete(id);
  return wanted;
}

/** A prefix counts only where it reaches into the group, as `file_` does. */
function isWanted(id: string, groupId: string, { ids, prefixes }: Wanted): boolean {
  if (id === groupId) return false;
  for (let end = groupId.length; end < id.length; end++) if (prefixes.has(id.slice(0, end))) return true;
  return ids.has(id);
}
