/** Spells a draft: as a new entry, or as the least changes to an entry that is there. */
import { insertion, type Splice } from "../splice.ts";
import { argumentToNote, type Draft, draftOf } from "./draft.ts";
import {
  argumentLine,
  descriptionLines,
  EXTRACTED,
  FLAGS,
  FUZZY,
  flagsIn,
  isFuzzy,
  kindOf,
  type NoteKind,
  sourceLines,
} from "./notes.ts";
import { type CommentLine, commentsIn, type Field, type PoEntry } from "./scan.ts";
import { fieldLines } from "./wrapping.ts";

export interface Style {
  width: number;
  newline: string;
}

const NOTE_KINDS = ["description", "source", "argument"] as const;

function noteLines(kind: Exclude<NoteKind, "other">, draft: Draft): string[] {
  if (kind === "description") return descriptionLines(draft.description);
  if (kind === "source") return draft.source ? sourceLines(draft.source.values, draft.source.isPlural) : [];
  const argument = argumentToNote(draft);
  return argument === undefined ? [] : [argumentLine(argument)];
}

const keywordOfForm = ({ msgidPlural }: Draft, index: number): string =>
  msgidPlural === undefined ? "msgstr" : `msgstr[${index}]`;

export function keyLines({ msgctxt, msgid }: Draft, width: number): string[] {
  return [
    ...(msgctxt === undefined ? [] : fieldLines("msgctxt", msgctxt, width)),
    ...fieldLines("msgid", msgid, width),
  ];
}

/** All that follows the `msgid`. */
function tailLines(draft: Draft, width: number): string[] {
  return [
    ...(draft.msgidPlural === undefined ? [] : fieldLines("msgid_plural", draft.msgidPlural, width)),
    ...draft.msgstr.flatMap((value, index) => fieldLines(keywordOfForm(draft, index), value, width)),
  ];
}

function withFuzzyFlag(comments: string[]): string[] {
  const flags = comments.find((line) => line.startsWith(FLAGS));
  const others = comments.filter((line) => line !== flags);
  return [...others, `${FLAGS} ${FUZZY}${flags ? `,${flags.slice(FLAGS.length)}` : ""}`];
}

/** @param comments Further lines, such as references and flags. */
export function writeEntry(draft: Draft, comments: string[], { width, newline }: Style): string {
  return [
    ...NOTE_KINDS.flatMap((kind) => noteLines(kind, draft)),
    ...(draft.isFuzzy ? withFuzzyFlag(comments) : comments),
    ...keyLines(draft, width),
    ...tailLines(draft, width),
  ].join(newline);
}

export function changeEntry(text: string, entry: PoEntry, draft: Draft, style: Style): Splice[] {
  const before = draftOf(entry);
  const notes = NOTE_KINDS.filter(
    (kind) => noteLines(kind, before).join("\n") !== noteLines(kind, draft).join("\n"),
  );
  return [
    ...notes.flatMap((kind) => replaceNotes(text, entry, kind, noteLines(kind, draft), style)),
    ...(before.isFuzzy && !draft.isFuzzy ? entry.notes.flatMap((line) => withoutFuzzy(text, line)) : []),
    ...changeFields(entry, before, draft, style),
  ];
}

export function replaceField(
  field: Field,
  keyword: string,
  value: string,
  { width, newline }: Style,
): Splice[] {
  const text = fieldLines(keyword, value, width).join(newline);
  return field.value === value ? [] : [{ start: field.keywordStart, end: field.end, text }];
}

function changeFields(entry: PoEntry, before: Draft, draft: Draft, style: Style): Splice[] {
  const { msgidPlural, msgstr } = entry;
  const keepsShape =
    (before.msgidPlural === undefined) === (draft.msgidPlural === undefined) &&
    msgstr.length === draft.msgstr.length;
  if (!keepsShape) {
    const keepsPluralId = msgidPlural !== undefined && msgidPlural.value === draft.msgidPlural;
    const lines = tailLines(draft, style.width);
    const from = keepsPluralId ? lines.findIndex((line) => line.startsWith("msgstr")) : 0;
    const first = keepsPluralId ? msgstr[0] : (msgidPlural ?? msgstr[0]);
    return [{ start: first.keywordStart, end: entry.end, text: lines.slice(from).join(style.newline) }];
  }
  return [
    ...(msgidPlural ? replaceField(msgidPlural, "msgid_plural", draft.msgidPlural ?? "", style) : []),
    ...msgstr.flatMap((field, index) =>
      replaceField(field, keywordOfForm(draft, index), draft.msgstr[index] ?? "", style),
    ),
  ];
}

/** New extracted comments go after the translator's and the extracted ones, and before references and flags. */
function replaceNotes(
  text: string,
  entry: PoEntry,
  kind: NoteKind,
  lines: string[],
  { newline }: Style,
): Splice[] {
  const old = entry.notes.filter((line) => kindOf(line) === kind);
  const next = old[0] ?? commentsIn(text, entry).find(({ mark }) => mark !== "#" && mark !== EXTRACTED);
  const at = next?.start ?? (entry.msgctxt ?? entry.msgid).keywordStart;
  return [
    insertion(at, lines.map((line) => line + newline).join("")),
    ...old.map((line) => removeLine(text, line)),
  ];
}

export function withFuzzy(text: string, entry: PoEntry, newline: string): Splice[] {
  if (isFuzzy(entry)) return [];
  const flags = entry.notes.find(({ mark }) => mark === FLAGS);
  if (flags) return [insertion(flags.start + FLAGS.length, ` ${FUZZY},`)];
  const at =
    commentsIn(text, entry).find(({ mark }) => mark === "#|")?.start ??
    (entry.msgctxt ?? entry.msgid).keywordStart;
  return [insertion(at, `${FLAGS} ${FUZZY}${newline}`)];
}

function withoutFuzzy(text: string, line: CommentLine): Splice[] {
  if (!flagsIn(line).includes(FUZZY)) return [];
  const others = flagsIn(line).filter((flag) => flag !== FUZZY);
  return [others.length === 0 ? removeLine(text, line) : { ...line, text: `${FLAGS} ${others.join(", ")}` }];
}

function removeLine(text: string, { start, end }: CommentLine): Splice {
  return { start, end: end + (text.startsWith("\r\n", end) ? 2 : 1), text: "" };
}
