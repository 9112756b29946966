/** Messages with markup. Their entries give a list of pieces, from which both the string and the parts are made. */
import type { BundleDefaults } from "../../../../ast/nodes.ts";
import { breaksLine } from "../../../../format/library-ways.ts";
import type { ExpressionPart, MarkupPart, MessagePart } from "../../../../format/types.ts";
import { dateParts } from "../../../../registry/shared-intl.ts";
import type { MessageValue } from "../../../../registry/types.ts";
import { read } from "./arguments.ts";
import { message } from "./message.ts";
import { defaultValue, isolateFor, needsIsolation, show } from "./placeholder.ts";
import type { Call, CallOptions, Entry, IntlValue, Value } from "./types.ts";

// `compile` writes this above the helpers.
declare const BR_TAG: BundleDefaults["brTag"];

interface LazyPiece {
  text(): string;
  parts(): MessagePart[];
}

export type Piece = string | LazyPiece;

/** Makes the function of a message with markup, and its `parts`. */
export function richMessage(entries: (Entry<Piece[]> | undefined)[]) {
  const choose = message(entries);
  const piecesOf = (locale: string, args?: unknown, options?: CallOptions): Piece[] => {
    const chosen = choose(locale, args, options) || [];
    return typeof chosen === "string" ? [chosen] : chosen;
  };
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

export const markup = (kind: MarkupPart["kind"], name: string): LazyPiece => ({
  text: () => (BR_TAG && breaksLine({ kind, name }) ? "\n" : ""),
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
    ...markup(kind, name),
    parts: () => [{ type: "markup", kind, name, options: Object.fromEntries(given) }],
  };
}

/** As `bare`. */
export function barePiece(call: Call, name: string, hasBidiText?: boolean): Piece {
  const argument = read(call, name);
  const value = defaultValue(argument, call);
  // An object with no function stays as it is, for a renderer that knows it.
  const isUnknown = argument !== null && typeof argument === "object" && !(value as IntlValue)?.intl;
  return piece(
    call,
    name,
    value,
    hasBidiText,
    isUnknown ? () => ({ type: "unknown", value: argument }) : builtInPart,
  );
}

/** As `show`. */
export function piece(
  call: Call,
  name: string,
  value: Value,
  hasBidiText?: boolean,
  toPart = call.options?.registry ? ownPart : builtInPart,
): Piece {
  const isolated = (part: MessagePart, text: string, dir?: string): MessagePart[] =>
    needsIsolation(call, text, hasBidiText, dir)
      ? [isolation(isolateFor(dir)), part, isolation("\u2069")]
      : [part];
  return {
    text: () => show(call, name, value, hasBidiText),
    parts() {
      const { locale } = call.rules;
      try {
        const text = String((value as Required<MessageValue>).format());
        const part = toPart(value as MessageValue, text);
        return isolated({ ...part, locale } as ExpressionPart, text, value?.dir);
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
