import { patternMessage } from "../../ast/pattern.ts";
import type { Syntax } from "../../ast/syntax.ts";
import { parseInlangPattern } from "./parse.ts";
import { serializeInlang } from "./serialize.ts";
import { variantArrays } from "./variant-arrays.ts";

/**
 * inlang's message format, which Paraglide reads. In a catalog, its variant arrays too.
 *
 * @example
 * serializeMessage(parseMessage("{#b}{name}{/b}", { syntax: inlang })); // "{#b}{$name}{/b}"
 */
export const inlang: Syntax = {
  name: "inlang",
  bareNumbers: "raw",
  bareDates: "raw",
  parseMessage: (source, context) => patternMessage(parseInlangPattern(source, context)),
  serializeMessage: serializeInlang,
  simpleForms: { special: /[{}\\]/, parts: /\{[A-Za-z]\w*\}/g },
  groups: variantArrays,
};
