/** Messages with markup. Their entries give a list of pieces, from which both the string and the parts are made. */
import type { ExpressionPart, MarkupPart, MessagePart } from "../../../format/types.ts";
import type { MessageValue } from "../../../registry/types.ts";
import { read } from "./arguments.ts";
import { message } from "./message.ts";
import { chooseIsolate, defaultValue, show, tryFormat } from "./placeholder.ts";
import type { Call, CallOptions, Entry, Value } from "./types.ts";

export type Piece = string | { text(): string; parts(): MessagePart[] };

/** Makes the function of a message with markup, and its `parts`. */
export function richMessage(entries: (Entry<Piece[]> | undefined)[]) {
  const choose = message(entries);
  const piecesOf = (locale: string, args?: unknown, options?: CallOptions): Piece[] =>
    [choose(locale, args, options) || []].flat();
  const text = (...call: Parameters<typeof piecesOf>): string =>
    piecesOf(...call)
      .map((piece) => (typeof piece === "string" ? piece : piece.text()))
      .join("");
  text.parts = (...call: Parameters<typeof piecesOf>): MessagePart[] =>
    piecesOf(...call).flatMap((piece) =>
      typeof piece === "string" ? { type: "text", value: piece } : piece.parts(),
    );
  return text;
}

export const markup = (kind: MarkupPart["kind"], name: string): Piece => ({
  text: () => "",
  parts: () => [{ type: "markup", kind, name }],
});

/** An option whose argument is missing is left out. */
export function markupWithOptions(
  kind: MarkupPart["kind"],
  name: string,
  all: Record<string, unknown>,
): Piece {
  const given = Object.entries(all).filter(([, value]) => value !== undefined && value !== null);
  if (given.length === 0) return markup(kind, name);
  return {
    text: () => "",
    parts: () => [{ type: "markup", kind, name, options: Object.fromEntries(given) }],
  };
}

/** As `bare`. */
export const barePiece = (call: Call, name: string, hasBidiText?: boolean): Piece =>
  piece(call, name, defaultValue(call, read(call, name)), hasBidiText, true);

/** As `show`. */
export function piece(
  call: Call,
  name: string,
  value: Value,
  hasBidiText?: boolean,
  isBare?: boolean,
): Piece {
  return {
    text: () => show(call, name, value, hasBidiText),
    parts() {
      const text = tryFormat(value);
      const part = value && text !== undefined ? toPart(call, value, text, isBare) : undefined;
      const opening = chooseIsolate(call, text ?? name, part?.dir, hasBidiText);
      const shown: MessagePart = part ?? { type: "fallback", source: `$${name}` };
      const isolation = (value: string): MessagePart => ({ type: "bidiIsolation", value });
      return opening ? [isolation(opening), shown, isolation("\u2069")] : [shown];
    },
  };
}

function toPart(
  call: Call,
  resolved: MessageValue,
  text: string,
  isBare?: boolean,
): ExpressionPart | undefined {
  const { type = "string", value, dir } = resolved;
  const { locale } = call.rules;
  // An object with no function stays as it is, for a renderer that knows it.
  if (isBare && typeof value === "object") return { type: "unknown", locale, value };
  try {
    const parts = resolved.formatToParts?.();
    return { type, locale, ...(dir && { dir }), ...(parts ? { parts } : { value: text }) } as ExpressionPart;
  } catch {
    return undefined;
  }
}
