/**
 * ICU as `@messageformat/core` reads it, for the libraries that have a plugin for that. It has no tags. A library may
 * fill in its own placeholders first, so those are masked while the grammar runs.
 */
import type { LiteralElement, MessageFormatElement } from "@formatjs/icu-messageformat-parser";
import type { Message } from "../../ast/nodes.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import type { TokenHandler } from "../../ast/token.ts";
import { clone } from "../../ast/transform.ts";
import { hasPluralRules, possibleCategories } from "../../meaning/categories.ts";
import { list } from "../../meaning/wording.ts";
import { syntaxError } from "../../parser/diagnostics.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { TYPE } from "../icu/element-types.ts";
import { rangeOf, readOrKeepAsText, SENTENCES } from "../icu/errors.ts";
import { isExact, isSelection, type Selection } from "../icu/flatten.ts";
import { locationOf } from "../icu/scanner.ts";
import { type Reader, toMessage } from "../icu/to-message.ts";
import { markPlaceholder, type Placeholder } from "../interpolation.ts";
import { parseElements } from "../lingui/grammar.ts";
import type { PluginOptions } from "./settings.ts";
import { readStyle } from "./styles.ts";

/** Noncharacters, which the grammar takes for letters. A mask is as long as its placeholder. */
const MASK_START = "\ufdd0";
const MASK_FILL = "\ufdd1";
const MASK = /\ufdd0\ufdd1*/g;

interface Reading {
  masked: string;
  /** By their starts. */
  placeholders: Map<number, Placeholder>;
  locale: string | undefined;
  settings: PluginOptions;
}

/** The plural keys that the plugin compiles in a locale. */
export function categoriesIn(
  locale: string | undefined,
  type: string,
  settings: PluginOptions,
): readonly string[] {
  const isChecked = locale !== undefined && settings.strictPluralKeys !== false && hasPluralRules(locale);
  return isChecked ? possibleCategories(locale, type) : PLURAL_CATEGORIES;
}

export function parsePluginIcu(
  source: string,
  context: ParseContext,
  settings: PluginOptions,
  own: Placeholder[] = [],
): Message {
  return readOrKeepAsText(source, context, own.length > 0 ? /^/ : /[{']/, () => {
    const placeholders = new Map(own.map((placeholder) => [placeholder.range[0], placeholder]));
    const masked = mask(source, own);
    const elements = unmask(parseElements(masked, "plain"), {
      masked,
      placeholders,
      locale: context.locale,
      settings,
    });
    const reader: Reader = {
      readStyle: (type, style) => readStyle(type, style, settings.currency),
    };
    const onToken: TokenHandler = (type, range) => {
      // The library's own placeholders are marked below.
      const first = masked[range[0]] ?? MASK_FILL;
      if (first !== MASK_FILL && first !== MASK_START) context.onToken?.(type, range);
    };
    const message = toMessage(elements, source, { ...context, onToken }, reader);
    if (context.onToken) for (const placeholder of own) markPlaceholder(placeholder, context.onToken);
    for (const variant of message.variants) {
      variant.pattern = variant.pattern.map((node) => {
        const name =
          node.type === "expression" && node.arg?.type === "variable-reference" ? node.arg.name : "";
        const reference = name.startsWith(MASK_START) && placeholders.get(Number(name.slice(1)))?.node;
        return reference ? { ...clone(reference), ...(node.range && { range: node.range }) } : node;
      });
    }
    return message;
  });
}

function mask(source: string, placeholders: Placeholder[]): string {
  let masked = "";
  for (const { range } of placeholders)
    masked += source.slice(masked.length, range[0]) + MASK_START.padEnd(range[1] - range[0], MASK_FILL);
  return masked + source.slice(masked.length);
}

/** Puts the library's own placeholders back, and throws for what the plugin would not compile. */
function unmask(elements: MessageFormatElement[], reading: Reading): MessageFormatElement[] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal) return splitText(element, reading);
    const keys = isSelection(element) ? Object.keys(element.options) : [];
    const words = ["value" in element && element.value, "style" in element && element.style, ...keys];
    if (reading.placeholders.size > 0 && words.join().includes(MASK_START))
      throw syntaxError(
        "A placeholder cannot be part of a name, a key or a style.",
        rangeOf(element.location),
      );
    if (!isSelection(element)) return element;
    checkKeys(element, reading);
    for (const option of Object.values(element.options)) option.value = unmask(option.value, reading);
    return element;
  });
}

function splitText(element: LiteralElement, { masked, placeholders }: Reading): MessageFormatElement[] {
  if (placeholders.size === 0) return [element];
  const [start, end] = rangeOf(element.location);
  const texts = element.value.split(MASK);
  const elements: MessageFormatElement[] = [];
  let at = start;
  const takeText = (index: number, until: number): void => {
    const value = texts[index];
    if (value) elements.push({ type: TYPE.literal, value, location: locationOf(at, until) });
  };
  for (const [index, match] of [...masked.slice(start, end).matchAll(MASK)].entries()) {
    const offset = start + match.index;
    const placeholder = placeholders.get(offset);
    if (!placeholder) throw syntaxError("U+FDD0 is no character. Remove it.", [offset, offset + 1]);
    const { range, node } = placeholder;
    takeText(index, offset);
    // Until the tree is made, a reference is a variable that bears its offset.
    const value =
      node?.arg?.type === "variable-reference" && !node.annotation ? node.arg.name : MASK_START + offset;
    if (node) elements.push({ type: TYPE.argument, value, location: locationOf(...range) });
    at = range[1];
  }
  takeText(texts.length - 1, end);
  return elements;
}

function checkKeys(selection: Selection, { locale, settings }: Reading): void {
  const range = rangeOf(selection.location);
  const [start, end] = rangeOf(selection.options.other?.location);
  if (start === end) throw syntaxError(SENTENCES.MISSING_OTHER_CLAUSE, range);
  if (selection.type !== TYPE.plural) return;
  const allowed = categoriesIn(locale, selection.pluralType ?? "cardinal", settings);
  const key = Object.keys(selection.options).find((key) => !isExact(key) && !allowed.includes(key));
  if (key === undefined) return;
  const sentence = `The messageformat plugin refuses "${key}" in ${locale}, which has ${list(allowed)}. Remove it, or write a number as in =1.`;
  throw syntaxError(sentence, range);
}
