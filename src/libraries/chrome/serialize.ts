import type { Message } from "../../ast/nodes.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import { createSpeller } from "../../serialize/nearest-name.ts";
import { reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { escapeDollars, partsOf, WORD_JOINER } from "./parts.ts";
import { isChromeName, nearestChromeName } from "./placeholders.ts";

/** A piece of a message as it is written. Each that is not `text` begins with a dollar sign. */
export interface Piece {
  /** `bare` is `$1` or `$$`, and `named` is `$NAME$`. */
  kind: "text" | "bare" | "named";
  text: string;
}

/** Writes one string, which has no `placeholders`. In a catalog, `write-entry.ts` adds them. */
export function serializeChrome(message: Message, context: SerializeContext): string {
  const spell = createSpeller(message, "Chrome", context);
  const owners = new Map<string, string>();
  const nearest = (name: string): string => {
    const base = /^_?\d+$/.test(name) ? `n${name}` : nearestChromeName(name);
    const owner = getOrCreate(owners, base.toLowerCase(), () => name);
    return owner === name ? base : nearest(`${base}_`);
  };
  const pieces = partsOf(message, context).flatMap((part): Piece[] => {
    if (typeof part === "string") return splitAtDollars(escapeDollars(part));
    if (part.position !== undefined) return [{ kind: "bare", text: `$${part.position + 1}` }];
    return [{ kind: "named", text: `$${spell(part.input, nearest)}$` }];
  });
  const written = pieces.map(({ text }, index) => {
    if (!beginsName(pieces, index)) return text;
    reportUnrepresentable(context, "Chrome", `${text} so near to the next $ without "placeholders"`);
    return text + WORD_JOINER;
  });
  return written.join("");
}

export function splitAtDollars(text: string): Piece[] {
  return Array.from(text.matchAll(/\$[1-9]|\$+|[^$]+/g), ([text]) => ({
    kind: text.startsWith("$") ? "bare" : "text",
    text,
  }));
}

/** Whether Chrome would take a piece for the start of a `$NAME$`, as it does in `$1$2` and in `$$US$$`. */
export function beginsName(pieces: Piece[], index: number): boolean {
  const [piece, next, afterNext] = pieces.slice(index, index + 3);
  if (piece?.kind !== "bare" || !next) return false;
  if (next.kind !== "text") return !piece.text.endsWith("$");
  return afterNext !== undefined && isChromeName(next.text);
}
