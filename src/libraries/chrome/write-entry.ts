/** Writes a message together with its `placeholders`. */
import { MessageError } from "../../ast/errors.ts";
import { MAX_SOURCE_LENGTH } from "../../ast/limits.ts";
import type { Message } from "../../ast/nodes.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { escapeDollars, partsOf } from "./parts.ts";
import { findUses, nearestChromeName, type Placeholders, POSITIONS, positionOf } from "./placeholders.ts";
import { beginsName, type Piece, splitAtDollars } from "./serialize.ts";

export interface ChromeEntry {
  message: string;
  placeholders: Placeholders;
}

/** Looking for a content takes time in step with the message. */
const MOST_CONTENTS_SOUGHT = 100;

/** @param previous Its placeholders all stay, and the message uses them wherever it still has their contents. */
export function writeEntry(message: Message, previous: ChromeEntry, context: SerializeContext): ChromeEntry {
  /** The variable that stands for each `$1`. */
  const names = new Map<string, string>();
  const filledIn = partsOf(message, context).map((part) => {
    if (typeof part === "string") return escapeDollars(part);
    if (part.position === undefined) {
      reportUnrepresentable(context, "Chrome", `more than ${POSITIONS} arguments`);
      return escapeDollars(`{${part.input}}`);
    }
    const content = `$${part.position + 1}`;
    if (positionOf(part.name) === undefined) names.set(content, nearestChromeName(part.name));
    return content;
  });

  const placeholders = new Map(previous.placeholders);
  const written = new Map<string, string>();
  const define = (content: string): string => {
    const wish = names.get(content) ?? (content.endsWith("$") ? "dollar" : `arg${content.slice(1)}`);
    const isFree = (name: string): boolean => (placeholders.get(name) ?? content) === content;
    let name = wish.toLowerCase();
    for (let count = 2; !isFree(name); count++) name = `${wish.toLowerCase()}_${count}`;
    placeholders.set(name, content);
    written.set(content, `$${name.toUpperCase()}$`);
    return `$${name.toUpperCase()}$`;
  };

  const pieces = reuseSpellings(filledIn.join(""), previous);
  const text = pieces
    .map((piece, index) => {
      const needsName = (piece.kind === "bare" && names.has(piece.text)) || beginsName(pieces, index);
      return needsName ? (written.get(piece.text) ?? define(piece.text)) : piece.text;
    })
    .join("");
  if (text.length > MAX_SOURCE_LENGTH) {
    const sentence = `The message has over ${MAX_SOURCE_LENGTH} characters, so it cannot be read back. Split it up.`;
    context.onError(new MessageError("limit-exceeded", sentence));
  }
  return { message: text, placeholders };
}

/** Undoes Chrome's first pass. Fixed text becomes a placeholder no more often than it was one. */
function reuseSpellings(filledIn: string, previous: ChromeEntry): Piece[] {
  const spellings = spellingsByContent(previous);
  if (spellings.size === 0) return splitAtDollars(filledIn);
  const contents = [...spellings.keys()].sort((a, b) => b.length - a.length);
  const pieces: Piece[] = [];
  let done = 0;
  const takeUpTo = (end: number): void => {
    for (const piece of splitAtDollars(filledIn.slice(done, end))) pieces.push(piece);
  };
  for (let at = 0; at < filledIn.length; ) {
    const content = contents.find((one) => spellings.get(one)?.length && filledIn.startsWith(one, at));
    if (content === undefined) {
      at += /^\$[$1-9]/.test(filledIn.slice(at, at + 2)) ? 2 : 1;
      continue;
    }
    const left = spellings.get(content) as string[];
    const isLasting = left.length === 1 && /\$[1-9]/.test(content);
    takeUpTo(at);
    pieces.push({ kind: "named", text: `$${isLasting ? left[0] : left.pop()}$` });
    at += content.length;
    done = at;
  }
  takeUpTo(filledIn.length);
  return pieces;
}

/** How the message spelled each content, the last use first. */
function spellingsByContent({ message, placeholders }: ChromeEntry): Map<string, string[]> {
  const spellings = new Map<string, string[]>();
  for (const { name } of findUses(message).toReversed()) {
    const content = placeholders.get(name.toLowerCase());
    if (!content) continue;
    if (!spellings.has(content) && spellings.size < MOST_CONTENTS_SOUGHT) spellings.set(content, []);
    spellings.get(content)?.push(name);
  }
  // An argument that the message did not show may have a placeholder waiting.
  for (const [name, content] of placeholders) {
    const isWaiting = /^\$[1-9]$/.test(content) && !spellings.has(content) && !message.includes(content);
    if (isWaiting) spellings.set(content, [name.toUpperCase()]);
  }
  return spellings;
}
