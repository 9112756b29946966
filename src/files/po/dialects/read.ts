/** In a dialect each message is one string, as its library makes it of the entry. */
import type { PoFields } from "../../../libraries/po-dialect.ts";
import type { FileContents, FileGroups, FileWarning, Leaf } from "../../types.ts";
import { isFilled } from "../document.ts";
import { descriptionOf, FUZZY, flagsIn, notedSourceOf } from "../notes.ts";
import { idOfEntry, type PoEntry } from "../scan.ts";
import { type DialectDocument, holdsSide } from "./open.ts";

export function readInDialect(document: DialectDocument): FileContents {
  const { po, rules } = document;
  const leaves: Leaf[] = [];
  const warnings: FileWarning[] = [];
  for (const { entry, messages } of holdsSide(document) ? document.entries : []) {
    for (const [index, { id, fields }] of messages.entries()) {
      const leaf = leafOf(id, rules.textOf(fields), entry);
      if (index === 0 && id !== idOfEntry(entry)) leaf.formerKey = idOfEntry(entry);
      if (po.side !== "translation") {
        leaf.description = descriptionOf(entry);
        leaf.metadata = rules.metadataOf?.(fields);
      }
      leaves.push(leaf);
      const warning = po.side === "embedded-source" ? undefined : warningOn(entry, fields, document);
      if (warning) warnings.push({ ...warning, leaf });
    }
  }
  return { leaves, faults: [], warnings, holdsDescriptions: true, groups: createGroups(document) };
}

function leafOf(id: string, value: string, entry: PoEntry): Leaf {
  const { msgid, msgidPlural, msgstr } = entry;
  const strings = [msgstr[0], ...(notedSourceOf(entry)?.strings ?? []), msgid];
  const { start, end } = strings.find((string) => string.value === value) ?? { ...msgstr[0], end: entry.end };
  const leaf: Leaf = { path: [id], value, keyStart: msgid.start, keyEnd: msgid.end, start, end };
  if (msgidPlural) leaf.isJoined = true;
  return leaf;
}

function warningOn(
  entry: PoEntry,
  fields: PoFields,
  { rules }: DialectDocument,
): Omit<FileWarning, "leaf"> | undefined {
  if (!isFilled(entry)) return undefined;
  const flag = entry.comments.find((line) => flagsIn(line).includes(FUZZY));
  if (flag) {
    const message =
      "This translation is marked fuzzy, and shows all the same. Review it, and remove the flag.";
    return { rule: "needs-review", message, start: flag.start, end: flag.end };
  }
  const message = entry.msgidPlural && rules.explainForms?.(fields);
  const { keywordStart, end } = entry.msgstr[0];
  return message ? { rule: "plural-forms", message, start: keywordStart, end } : undefined;
}

/** There are no groups. But a new text has to be spelled as it will be read back, and may not fit its entry. */
function createGroups({ entries, rules }: DialectDocument): FileGroups {
  let byId: Map<string, PoFields> | undefined;
  return {
    find: () => [],
    parse: () => undefined,
    serialize(message, { onError }, { path }, write) {
      byId ??= new Map(entries.flatMap(({ messages }) => messages.map(({ id, fields }) => [id, fields])));
      const id = path.join(".");
      const fields = byId.get(id);
      if (!fields) return undefined;
      const text = write(message, rules.textOf(fields));
      return [{ path: [id], value: rules.textOf(rules.withText(fields, text, onError)) }];
    },
  };
}
