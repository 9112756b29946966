/** In a dialect each message is one string, as its library makes it of the entry. */
import { once } from "../../../meaning/memoize.ts";
import type { FileContents, FileContext, FileGroups, FileWarning, Leaf } from "../../types.ts";
import { descriptionOf, notedSourceOf } from "../notes.ts";
import { warningOn } from "../read.ts";
import { idOfEntry, type PoEntry } from "../scan.ts";
import { type DialectDocument, holdsSide, openInDialect } from "./open.ts";

export function readInDialect(document: DialectDocument, context: FileContext): FileContents {
  const { po, rules } = document;
  const leaves: Leaf[] = [];
  const warnings: FileWarning[] = [];
  for (const { entry, messages } of holdsSide(document) ? document.entries : []) {
    for (const { id, fields } of messages) {
      const leaf = leafOf(id, rules.textOf(fields), entry);
      if (fields === messages[0]?.fields && id !== idOfEntry(entry)) leaf.formerKey = idOfEntry(entry);
      if (po.side !== "translation") {
        leaf.description = descriptionOf(entry);
        leaf.metadata = rules.metadataOf?.(fields);
      }
      leaves.push(leaf);
      if (po.side === "embedded-source") continue;
      const warning = warningOn(
        entry,
        "and shows all the same",
        entry.msgidPlural && rules.explainForms?.(fields),
      );
      if (warning) warnings.push({ ...warning, leaf });
    }
  }
  return { leaves, faults: [], warnings, holdsDescriptions: true, groups: createGroups(po.text, context) };
}

function leafOf(id: string, value: string, entry: PoEntry): Leaf {
  const { msgid, msgidPlural, msgstr } = entry;
  const strings = msgstr[0].value === value ? msgstr : [...(notedSourceOf(entry)?.strings ?? []), msgid];
  const { start, end } = strings.find((string) => string.value === value) ?? { ...msgstr[0], end: entry.end };
  const leaf: Leaf = { path: [id], value, keyStart: msgid.start, keyEnd: msgid.end, start, end };
  if (msgidPlural) leaf.isJoined = true;
  return leaf;
}

/** There are no groups. But a new text has to be spelled as it will be read back, and may not fit its entry. */
function createGroups(fileText: string, context: FileContext): FileGroups {
  const open = once(() => {
    const { entries, rules } = openInDialect(fileText, context) as DialectDocument;
    return {
      rules,
      byId: new Map(entries.flatMap(({ messages }) => messages.map(({ id, fields }) => [id, fields]))),
    };
  });
  return {
    find: () => [],
    parse: () => undefined,
    serialize(message, { onError }, { path }, write) {
      const { rules, byId } = open();
      const id = path.join(".");
      const fields = byId.get(id);
      if (!fields) return undefined;
      const text = write(message, rules.textOf(fields));
      return [{ path: [id], value: rules.textOf(rules.withText(fields, text, onError)) }];
    },
  };
}
