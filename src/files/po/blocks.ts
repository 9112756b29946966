/** Adds and removes whole entries, and the header. */
import { createPredecessorFinder } from "../ranks.ts";
import { applySplices, insertion, removal, type Splice } from "../splice.ts";
import type { Changes } from "../types.ts";
import { type PoDocument, scanPo } from "./document.ts";
import type { Draft } from "./draft.ts";
import { obsoleteEntriesOf } from "./obsolete.ts";
import { type Block, domainLineOf, endOfDomain } from "./scan.ts";
import { skipSpace } from "./strings.ts";
import { fieldLines, wrap } from "./wrapping.ts";
import { replaceField, type Style, writeEntry } from "./write-entry.ts";

export interface NewEntry {
  draft: Draft;
  comments: string[];
  rank: number;
}

/** Each goes after the entry that comes before it in the source's order, or else before the first. */
export function insertEntries(
  added: NewEntry[],
  { ranks }: Changes,
  document: PoDocument,
  style: Style,
): Splice[] {
  const { text, header, entries } = document;
  const rankByKeyStart = new Map(Array.from(ranks, ([{ keyStart }, rank]) => [keyStart, rank]));
  const findPredecessor = createPredecessorFinder(entries, ({ msgid }) => rankByKeyStart.get(msgid.start));
  const gap = style.newline.repeat(2);
  const insertions = added.map(({ draft, comments, rank }, index) => {
    const written = writeEntry(draft, comments, style);
    const predecessor = findPredecessor(rank) ?? header;
    const end = predecessor?.end ?? endOfDomain(text);
    if (end > 0) return insertion(end, gap + written);
    const isLast = text === "" && index === added.length - 1;
    return insertion(0, written + (isLast ? style.newline : gap));
  });
  return [
    ...insertions,
    ...removeObsoleteTwins(
      added.map(({ draft }) => draft),
      document,
    ),
  ];
}

/** With the blank lines before it, or, at the top of a file, those after it. */
export function removeBlock(text: string, { start, end }: Block): Splice {
  let from = start;
  while (/\s/.test(text.charAt(from - 1))) from--;
  return from === 0 ? removal(0, skipSpace(text, end)) : removal(from, end);
}

/** `msgfmt` refuses an id that is also there as obsolete, so an entry that gets it takes the place of that. */
export function removeObsoleteTwins(
  added: { msgctxt?: string; msgid: string }[],
  document: PoDocument,
): Splice[] {
  if (added.length === 0) return [];
  const keys = new Set(added.map(({ msgctxt, msgid }) => JSON.stringify([msgctxt, msgid])));
  return obsoleteEntriesOf(document)
    .filter(({ msgctxt, msgid }) => keys.has(JSON.stringify([msgctxt?.value, msgid.value])))
    .map((entry) => removeBlock(document.text, entry));
}

/** Other lines of the header stay as they are spelled. */
export function setInHeader(text: string, name: string, value: string, style: Style): string {
  const field = scanPo(text).header?.msgstr[0];
  if (!field) return text;
  const setting = `${name}: ${value}\n`;
  const others = field.value.split(/(?<=\n)/).filter((line) => !new RegExp(`^${name}:`, "i").test(line));
  const settings = others.join("").replace(/[^\n]$/, "$&\n") + setting;
  const lines = wrap(setting, style.width).join(style.newline);
  if (settings === field.value + setting)
    return applySplices(text, [insertion(field.end, style.newline + lines)]);
  const old = new RegExp(String.raw`"${name}:[^"\\]*\\n"`, "i").exec(text.slice(field.start, field.end));
  if (!old) return applySplices(text, replaceField(field, "msgstr", settings, style));
  const start = field.start + old.index;
  return applySplices(text, [{ start, end: start + old[0].length, text: lines }]);
}

/** @param model For a new file, the one whose `domain` line it gets. */
export function withHeader(
  text: string,
  settings: string,
  model: PoDocument | undefined,
  style: Style,
): string {
  const gap = style.newline.repeat(2);
  const header = ['msgid ""', ...fieldLines("msgstr", settings, style.width)].join(style.newline);
  const end = endOfDomain(text);
  if (end > 0) return text.slice(0, end) + gap + header + text.slice(end);
  const domain = model && domainLineOf(model.text);
  return (domain ? domain + gap : "") + header + (text === "" ? style.newline : gap + text);
}
