/** Messages with markup. Their entries give a list of pieces, from which both the string and the parts are made. */
import type { BundleDefaults } from "../../../../ast/nodes.ts";
import { breaksLine } from "../../../../format/library-ways.ts";
import type { ExpressionPart, MarkupPart, MessagePart } from "../../../../format/types.ts";
import { dateParts } from "../../../../registry/shared-intl.ts";
import type { MessageValue } from "../../../../registry/types.ts";
import { read } from "./arguments.ts";
import { message } from "./message.ts";
import { bare, defaultValue, isolateFor, needsIsolation, show } from "./placeholder.ts";
import type { Call, CallOptions, Entry, IntlValue, Value } from "./types.ts";

// `compile` writes this above the helpers.
declare const BR_TAG: BundleDefaults["brTag"];

/** A value that is formatted only once it is known which of the two is wanted. */
interface LazyPiece {
  type: "lazy";
  text(): string;
  parts(): MessagePart[];
}

/** Text, or a part that needs no more work, or a value. */
export type Piece = string | MarkupPart | { type: "string"; locale: string; value: string } | LazyPiece;

/** Makes the function of a message with markup, and its `parts`. */
export function richMessage(entries: (Entry<Piece[]> | undefined)[]) {
  const choose = message(entries);
  const text = (locale: string, args?: unknown, options?: CallOptions): string => {
    const chosen = choose(locale, args, options) ?? "";
    return typeof chosen === "string" ? chosen : chosen.map(textOfPiece).join("");
  };
  text.parts = (locale: string, args?: unknown, options?: CallOptions): MessagePart[] => {
    const chosen = choose(locale, args, options) || [];
    const parts: MessagePart[] = [];
    for (const piece of typeof chosen === "string" ? [chosen] : chosen) {
      if (typeof piece === "string") parts.push({ type: "text", value: piece });
      else if (piece.type !== "lazy") parts.push(piece);
      else for (const part of piece.parts()) parts.push(part);
    }
    return parts;
  };
  return text;
}

function textOfPiece(piece: Piece): string {
  if (typeof piece === "string") return piece;
  if (piece.type === "markup") return BR_TAG && breaksLine(piece) ? "\n" : "";
  return piece.type === "lazy" ? piece.text() : piece.value;
}

export const markup = (kind: MarkupPart["kind"], name: string): MarkupPart => ({
  type: "markup",
  kind,
  name,
});

/** An option whose argument is missing is left out. */
export function markupWithOptions(
  kind: MarkupPart["kind"],
  name: string,
  all: Record<string, unknown>,
): Piece {
  const given = Object.entries(all).filter(([, value]) => value !== undefined && value !== null);
  if (given.length === 0) return markup(kind, name);
  return { type: "markup", kind, name, options: Object.fromEntries(given) };
}

/** As `bare`. */
export function barePiece(call: Call, name: string, hasBidiText?: boolean): Piece {
  const argument = read(call, name);
  if (typeof argument === "string" && !needsIsolation(call, argument, hasBidiText))
    return { type: "string", locale: call.rules.locale, value: argument };
  const value = defaultValue(argument, call, true);
  // An object with no function stays as it is, for a renderer that knows it.
  const isUnknown = argument !== null && typeof argument === "object" && !(value as IntlValue)?.intl;
  if (!isUnknown) return piece(call, name, value, hasBidiText, builtInPart);
  return {
    ...piece(call, name, value, hasBidiText, () => ({ type: "unknown", value: argument })),
    text: () => bare(call, name, hasBidiText),
  };
}

/** As `show`. */
export function piece(
  call: Call,
  name: string,
  value: Value,
  hasBidiText?: boolean,
  toPart = call.options?.registry ? ownPart : builtInPart,
): LazyPiece {
  const isolated = (part: MessagePart, text: string, dir?: string): MessagePart[] =>
    needsIsolation(call, text, hasBidiText, dir)
      ? [isolation(isolateFor(dir)), part, isolation("\u2069")]
      : [part];
  return {
    type: "lazy",
    text: () => show(call, name, value, hasBidiText),
    parts() {
      const { locale } = call.rules;
      try {
        const text = String((value as Required<MessageValue>).format());
        const part = toPart(value as MessageValue, text) as ExpressionPart;
        part.locale = locale;
        return isolated(part, text, value?.dir);
      } catch {
        return isolated({ type: "fallback", source: `$${name}` }, name);
      }
    },
  };
}

const isolation = (value: string): MessagePart => ({ type: "bidiIsolation", value });

function builtInPart(resolved: MessageValue, text: string): object {
  const { intl, dir, value } = resolved as Partial<IntlValue>;
  if (!intl) return { type: "string", value: text };
  return intl instanceof Intl.NumberFormat
    ? { type: "number", dir, parts: intl.formatToParts(value as number) }
    : { type: "datetime", dir, parts: dateParts(intl, value as number) };
}

/** A function from a registry gives its own type and parts. */
function ownPart(resolved: MessageValue, text: string): object {
  const { dir, type = "string" } = resolved;
  const parts = resolved.formatToParts?.();
  return { type, ...(dir && { dir }), ...(parts ? { parts } : { value: text }) };
}
