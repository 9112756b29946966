/** Extractors write an object for each id, in the shape that a translation service wants. One field is the message. */
import type { Entry, EntryGroup, EntryGroups } from "../../ast/entries.ts";
import type { Syntax } from "../../ast/syntax.ts";
import { groupBy } from "../../meaning/maps.ts";

/** Beside a `translation` that is empty, this has the source text. */
const SOURCE_FIELD = "message";

const entryAt = ({ entries }: EntryGroup, field: string): Entry | undefined =>
  entries.find(({ path }) => path.length === 2 && path[1] === field);

export function recordsWith(field: string, serializeMessage: Syntax["serializeMessage"]): EntryGroups {
  // Translations may come back as plain strings, and then a new one has to be plain too. An empty file follows the others.
  const isPlain = new Map<string, boolean>();
  return {
    areRecords: true,
    find(entries, locale) {
      const inRecords = entries.filter(({ path }) => path.length > 1);
      if (entries.length > 0) isPlain.set(locale, inRecords.length === 0);
      const byId = groupBy(inRecords, ({ path }) => path[0] ?? "");
      return Array.from(byId, ([id, entries]) => ({ path: [id], entries }));
    },
    parse(group, { isSource }, parse) {
      const own = entryAt(group, field);
      if (own?.value) return parse(own);
      const original = isSource ? (entryAt(group, SOURCE_FIELD) ?? own) : undefined;
      return original && parse(original);
    },
    serialize(message, context, previous) {
      if (isPlain.get(context.locale) ?? [...isPlain.values()].includes(true)) return undefined;
      const written = { path: [previous.path.join("."), field], value: serializeMessage(message, context) };
      const own = entryAt(previous, field);
      return own
        ? previous.entries.map((entry) => (entry === own ? written : entry))
        : [...previous.entries, written];
    },
  };
}
