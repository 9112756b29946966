import { insertion, lineEnding, type Splice } from "../splice.ts";
import type { FileContext, KeyChange, Keys } from "../types.ts";
import { removeObsoleteTwins } from "./blocks.ts";
import { type DialectDocument, openInDialect } from "./dialects/open.ts";
import { openPo } from "./document.ts";
import { blankDraft, draftOf } from "./draft.ts";
import { EXTRACTED } from "./notes.ts";
import type { PoEntry } from "./scan.ts";
import { NO_WRAPPING, SINGLE_LINE, widthOf } from "./wrapping.ts";
import { keyLines } from "./write-entry.ts";

/** An entry's new `msgctxt` and `msgid`, and the comments that its library then needs besides. */
interface Key {
  msgctxt?: string;
  msgid: string;
  notes?: string[];
}

const keyStartOf = ({ msgctxt, msgid }: PoEntry): number => (msgctxt ?? msgid).keywordStart;

export function poKeys(text: string, context: FileContext): Keys {
  const inDialect = openInDialect(text, context);
  const document = inDialect?.po ?? openPo(text, context);
  const { entries } = document;
  const byStart = new Map(entries.map((entry) => [entry.msgid.start, entry]));
  const width = inDialect?.dialect.needsSingleLines ? SINGLE_LINE : (widthOf(text, entries) ?? NO_WRAPPING);
  const newline = lineEnding(text);
  const findKey = inDialect && createKeyFinder(inDialect);
  return {
    rename(changes) {
      const keys: Key[] = [];
      const splices = changes.flatMap((change): Splice[] => {
        const entry = byStart.get(change.leaf.keyStart) as PoEntry;
        const key: Key | undefined = findKey
          ? findKey(change)
          : blankDraft(`${change.to[0]}`, entry.msgid.value, undefined);
        if (!key) return [];
        keys.push(key);
        const lines = keyLines({ ...draftOf(entry), msgctxt: key.msgctxt, msgid: key.msgid }, width);
        return [
          insertion(entry.start, (key.notes ?? []).map((note) => `${EXTRACTED} ${note}${newline}`).join("")),
          { start: keyStartOf(entry), end: entry.msgid.end, text: lines.join(newline) },
        ];
      });
      return [...splices, ...removeObsoleteTwins(keys, document)];
    },
    belongingsOf({ keyStart }) {
      const entry = byStart.get(keyStart) as PoEntry;
      return [
        { start: entry.start, end: keyStartOf(entry) },
        { start: entry.msgid.end, end: entry.end },
      ];
    },
  };
}

/** The least change by which the library takes an entry for the new id. One that holds several messages has none. */
function createKeyFinder({ entries, rules }: DialectDocument): (change: KeyChange) => Key | undefined {
  const byStart = new Map(entries.map((one) => [one.entry.msgid.start, one]));
  return ({ leaf, to }) => {
    const id = `${to[0]}`;
    const old = byStart.get(leaf.keyStart);
    // With no text to go by, every locale gets the same key.
    const fresh = rules.create(id, "", undefined);
    if (old?.messages.length !== 1 || typeof fresh === "string") return undefined;
    const { fields } = old;
    const notes = fresh.notes.filter((note) => !fields.notes.includes(note));
    return [fields.msgid, fresh.msgid]
      .map((msgid) => ({ msgctxt: fresh.msgctxt, msgid, notes }))
      .find((key) => rules.idOf({ ...fields, ...key, notes: [...notes, ...fields.notes] }) === id);
  };
}
