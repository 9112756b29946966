/**
 * Most messages are text, perhaps with bare placeholders and tags. The tree of an id's first message says what those
 * stand for, so its translations go from their strings to code with no tree of their own.
 */
import type { Message, PatternElement } from "../../ast/nodes.ts";
import { MARKUP_KINDS } from "../../ast/pattern.ts";
import { affectsBidi } from "../../format/bidi.ts";
import type { Stored } from "../../project/document.ts";
import { messageOf, outlineOf } from "../../project/entry.ts";
import { syntaxOfString } from "../../project/items.ts";
import { PLAIN, simpleFormsOf } from "../../project/outline.ts";
import { directionOf } from "../../registry/locale.ts";
import { literal } from "./argument-types.ts";
import { type Content, inlineForm, stringContentOf } from "./bundles/message-code.ts";
import { templateText } from "./functions/code.ts";
import { withArgumentNames } from "./functions/entry.ts";
import { type FunctionBody, functionBodyOf, gatherNeeds, hasMarkup } from "./functions/function.ts";
import type { Context } from "./functions/values.ts";

/** A placeholder or a tag. */
interface Part {
  inline: string;
  /** The argument that it shows. */
  name?: string;
  code(context: Context, bidi: string): string;
}

/** It has one more text than it has parts. A text may be empty. */
interface Split {
  texts: string[];
  parts: Part[];
}

interface Simple {
  first: Message;
  /** By locale. */
  contents: Map<string, Content>;
  body(locales: readonly string[]): FunctionBody;
}

const partsPatternOf = ({ item, document }: Stored): RegExp | undefined =>
  simpleFormsOf(syntaxOfString(document, item.entries[0].syntax))?.parts;

/**
 * Gives nothing unless each is simple, and has no part that the first lacks.
 *
 * @param entries An id's messages, in the order of the locales.
 */
export function compileSimple(entries: Stored[]): Simple | undefined {
  const [model] = entries;
  const first = entries.every((entry) => outlineOf(entry) !== undefined) && messageOf(model);
  if (!model || !first) return undefined;
  const isRich = hasMarkup(first);
  const pattern = partsPatternOf(model) as RegExp;
  const nodes = first.variants.flatMap((variant) => variant.pattern.filter(({ type }) => type !== "text"));
  const spellings = model.item.entries[0].value.match(pattern) ?? [];
  if (spellings.length !== nodes.length) return undefined;
  const known = new Map(nodes.map((node, index) => [spellings[index], partOf(node, isRich)]));

  const contents = new Map<string, Content>();
  const splits = new Map<string, Split>();
  for (const entry of entries) {
    const { locale } = entry.document;
    let { value } = entry.item.entries[0];
    if (value === "") return undefined;
    if (outlineOf(entry) !== PLAIN) {
      const split = partsPatternOf(entry) === pattern && splitString(value, pattern, known);
      if (!split) return undefined;
      splits.set(locale, split);
      value = split.texts.map((text, index) => text + (split.parts[index]?.inline ?? "")).join("");
    } else if (value.includes("{")) return undefined;
    contents.set(locale, stringContentOf(value, locale));
  }

  const body: Simple["body"] = (locales) => {
    const needs = gatherNeeds();
    const last = locales.findLastIndex((locale) => contents.has(locale));
    const codes = locales.slice(0, last + 1).map((locale) => {
      const split = splits.get(locale);
      return split ? entryOf(split, locale, isRich, needs) : contents.get(locale)?.code;
    });
    return functionBodyOf(codes, isRich, needs);
  };
  return { first, contents, body };
}

function partOf(node: PatternElement, isRich: boolean): Part | undefined {
  const inline = inlineForm(node);
  if (inline === undefined || node.type === "text") return undefined;
  if (node.type !== "expression") {
    const args = `${literal(MARKUP_KINDS[node.type])}, ${literal(node.name)}`;
    return { inline, code: ({ use }) => `${use("markup")}(${args})` };
  }
  const name = inline.slice(1, -1);
  return {
    inline,
    name,
    code: ({ use }, bidi) => `${use(isRich ? "barePiece" : "bare")}(call, ${literal(name)}${bidi})`,
  };
}

function splitString(
  value: string,
  pattern: RegExp,
  known: ReadonlyMap<string | undefined, Part | undefined>,
): Split | undefined {
  const parts: Part[] = [];
  const texts: string[] = [];
  let start = 0;
  for (const { 0: spelling, index } of value.matchAll(pattern)) {
    const part = known.get(spelling);
    if (!part) return undefined;
    parts.push(part);
    texts.push(value.slice(start, index));
    start = index + spelling.length;
  }
  texts.push(value.slice(start));
  return texts.some((text) => text.includes("{")) ? undefined : { texts, parts };
}

/** What `compileEntry` gives for its tree. */
function entryOf({ texts, parts }: Split, locale: string, isRich: boolean, context: Context): string {
  const bidi = directionOf(locale) !== "rtl" && texts.some(affectsBidi) ? ", true" : "";
  const pieces: string[] = [];
  const names = new Set<string>();
  texts.forEach((text, index) => {
    if (text) pieces.push(isRich ? literal(text) : templateText(text));
    const part = parts[index];
    if (part) pieces.push(isRich ? part.code(context, bidi) : `\${${part.code(context, bidi)}}`);
    if (part?.name !== undefined) names.add(part.name);
  });
  const result = isRich ? `[${pieces.join(", ")}]` : `\`${pieces.join("")}\``;
  return withArgumentNames([...names], `(call) => ${result}`, context);
}
