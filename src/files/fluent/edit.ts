import { entryOf, isTerm } from "../../libraries/fluent/ids.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import { type ChangesByStart, changesByStart } from "../by-start.ts";
import { RefusedEdit } from "../fault.ts";
import { createPredecessorFinder } from "../ranks.ts";
import {
  applySplices,
  indentAt,
  insertion,
  lineEnding,
  removal,
  removeLines,
  type Splice,
  withoutNewFirstLine,
} from "../splice.ts";
import type { Addition, FileFormat } from "../types.ts";
import { linesFor, writeComment } from "./descriptions.ts";
import { type Entry, parseFile, withinLimits } from "./read.ts";
import { writeValue } from "./values.ts";

/** A file that is being edited. Its splices are made with `\n`. */
interface Resource {
  text: string;
  changes: ChangesByStart;
  /** One level. */
  indent: string;
}

interface NewPart extends Addition {
  attribute: string | undefined;
}

export const editFluent: FileFormat["edit"] = (text, wished, { model }) => {
  const changes = changesByStart(wished);
  const file: Resource = { text, changes, indent: indentOf(text) ?? indentOf(model?.text ?? "") ?? "    " };
  const { entries } = parseFile(text);
  const added = groupByEntry(wished.add);
  const own = entries.filter(({ isRepeat }) => !isRepeat);
  const kept = own.filter(
    ({ name, parts }) => added.has(name) || parts.some(({ start }) => !changes.remove.has(start)),
  );
  const keptNames = new Set(kept.map(({ name }) => name));

  const splices = withinLimits(() => {
    const { above, below } = placeEntries(
      [...added].filter(([name]) => !keptNames.has(name)),
      kept,
      file,
    );
    return [
      ...above,
      // A repeat goes too, or it would take the place of the entry that hid it.
      ...entries
        .filter(({ name }) => !keptNames.has(name))
        .map(({ start, end }) => removeLines(text, start, end)),
      ...kept.flatMap((entry) => editEntry(entry, added.get(entry.name) ?? [], file)),
      ...below,
    ];
  });
  const newline = lineEnding(text, model?.text) === "\r\n" ? "\r\n" : "\n";
  const edited = applySplices(
    text,
    splices.map((splice) => ({ ...splice, text: splice.text.replaceAll("\n", newline) })),
  );
  return withoutNewFirstLine(text, edited);
};

function indentOf(text: string): string | undefined {
  return /^-?[a-zA-Z][\w-]* *=\r?\n( +)\S/m.exec(text)?.[1];
}

function groupByEntry(additions: Addition[]): Map<string, NewPart[]> {
  const groups = new Map<string, NewPart[]>();
  for (const addition of additions) {
    const name = addition.path[0] as string;
    getOrCreate(groups, entryOf(name), () => []).push({ ...addition, attribute: name.split(".")[1] });
  }
  return groups;
}

function writeOwnValue(parts: NewPart[], { indent }: Resource): string {
  const own = parts.find(({ attribute }) => attribute === undefined);
  return own ? writeValue(String(own.value), indent) : "";
}

function writeAttributes(parts: NewPart[], { indent }: Resource, margin = indent): string {
  return parts
    .filter(({ attribute }) => attribute !== undefined)
    .map(({ attribute, value }) => `\n${margin}.${attribute} =${writeValue(String(value), margin + indent)}`)
    .join("");
}

const commentFor = (parts: NewPart[]) =>
  parts.flatMap(({ description, attribute }) => linesFor(description, attribute));

/** Places each new entry after the one that precedes it in the source locale, or else above the first. */
function placeEntries(
  added: [string, NewPart[]][],
  kept: Entry[],
  file: Resource,
): Record<"above" | "below", Splice[]> {
  const { text, changes } = file;
  const rankOf = ({ parts }: Entry): number | undefined =>
    parts.map(({ start }) => changes.ranks.get(start)).find((rank) => rank !== undefined);
  const predecessorOf = createPredecessorFinder(kept, rankOf);
  const [first] = kept;
  const above: Splice[] = [];
  const below: Splice[] = [];
  let atEnd = "";
  for (const [name, parts] of added) {
    const source = `${writeComment(commentFor(parts))}${name} =${writeOwnValue(parts, file)}${writeAttributes(parts, file)}`;
    const predecessor = predecessorOf(parts[0]?.rank ?? 0);
    if (predecessor) below.push(insertion(predecessor.end, `\n${source}`));
    else if (first) above.push(insertion(first.start, `${source}\n`));
    else atEnd += `${source}\n`;
  }
  if (atEnd) below.push(insertion(text.length, gapAfter(text) + atEnd));
  return { above, below };
}

/** An empty line keeps a comment at the end from becoming the next entry's. */
function gapAfter(text: string): string {
  if (text === "" || /\n\r?\n$/.test(text)) return "";
  return text.endsWith("\n") ? "\n" : "\n\n";
}

function editEntry(entry: Entry, added: NewPart[], file: Resource): Splice[] {
  const { text, changes, indent } = file;
  const afterEquals = (keyStart: number): number => text.indexOf("=", keyStart) + 1;
  const splices = [...editComment(entry, added, changes)];
  const ownValue = writeOwnValue(added, file);
  if (ownValue) splices.push(insertion(afterEquals(entry.keyStart), ownValue));
  let margin = indent;
  let previousEnd = afterEquals(entry.keyStart);
  for (const part of entry.parts) {
    const isOwn = part.attribute === undefined;
    if (!isOwn) margin = indentAt(text, part.keyStart) ?? indent;
    const value = changes.replace.get(part.start);
    if (changes.remove.has(part.start)) {
      if (isOwn && !ownValue && isTerm(entry.name))
        throw new RefusedEdit(
          `The term ${entry.name} cannot lose its value while it has attributes.`,
          part.keyStart,
        );
      splices.push(removal(previousEnd, part.end));
    } else if (value !== undefined) {
      const written = writeValue(value, isOwn ? indent : margin + indent, part);
      // What stands between the `=` and a value on its line stays.
      const staysInline = !part.isBlock && written.startsWith(" ");
      const start = staysInline ? part.start : afterEquals(part.keyStart);
      splices.push({ start, end: part.end, text: staysInline ? written.slice(1) : written });
    }
    previousEnd = part.end;
  }
  const attributes = writeAttributes(added, file, margin);
  return attributes ? [...splices, insertion(entry.end, attributes)] : splices;
}

function editComment(
  { comment, parts, start, keyStart }: Entry,
  added: NewPart[],
  changes: ChangesByStart,
): Splice[] {
  const described = parts.filter((part) => changes.describe.has(part.start));
  const removed = parts.filter((part) => part.attribute !== undefined && changes.remove.has(part.start));
  const outdated = new Set([...described, ...removed].map(({ attribute }) => attribute));
  if (described[0] === parts[0]) outdated.add(undefined);
  const staying = comment.filter(({ attribute }) => !outdated.has(attribute));
  const fresh = [
    ...described.flatMap((part) => linesFor(changes.describe.get(part.start), part.attribute)),
    ...commentFor(added),
  ];
  if (fresh.length === 0 && staying.length === comment.length) return [];
  const lines = [...staying, ...fresh].toSorted(
    (a, b) => Number(a.attribute !== undefined) - Number(b.attribute !== undefined),
  );
  return [{ start, end: keyStart, text: writeComment(lines) }];
}
