/** One string: its nestings, its placeholders and its tags. */

import { freshName } from "../../ast/names.ts";
import type {
  Attribute,
  Expression,
  LocalVariable,
  Markup,
  Message,
  Pattern,
  PatternElement,
  Range,
} from "../../ast/nodes.ts";
import { append, patternMessage, textNode, textPattern } from "../../ast/pattern.ts";
import { isReference } from "../../ast/references.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { attribute, attributeValue } from "../../meaning/annotations.ts";
import { variablesIn } from "../../meaning/bare-placeholders.ts";
import { settleHtmlTags } from "../../meaning/tags.ts";
import { findBetween } from "../../parser/delimiters.ts";
import { excerpt, MAX_ERRORS, syntaxError } from "../../parser/diagnostics.ts";
import { comesBack, readFormat, splitFormats } from "./formats.ts";
import { findNestings, readNesting } from "./read-nesting.ts";
import type { Dialect } from "./settings.ts";
import { markExpression } from "./tokens.ts";

/** On `{{- name}}`, which i18next does not escape for HTML. */
export const UNESCAPED = "i18next:unescaped";
/** Keeps formats that the functions alone would not bring back. */
export const FORMAT = "i18next:format";

const BLANK = "\0";
const LINE_BREAK = /[\n\r\u2028\u2029]/;
const TAG = /<(\/?)(\w[\w.:-]*)((?:\s+[A-Za-z_][\w:.-]*="[^"<>{}]*")*)\s*(\/?)>/g;

export function parseI18nextPattern(source: string, context: ParseContext, dialect: Dialect): Pattern {
  const { ranges, onToken } = context;
  const { prefix, suffix } = dialect;
  const nestings = findNestings(source);
  if (nestings.length === 0 && !source.includes(prefix) && !source.includes("<"))
    return textPattern(source, ranges);
  // What is found is blanked out for the next search, which keeps every offset.
  let rest = blank(source, nestings);
  const placeholders = findPlaceholders(rest, context, dialect);
  rest = blank(rest, placeholders);

  const found = readNestings(source, nestings, context, dialect);
  for (const range of placeholders) {
    const expression = readPlaceholder(source.slice(range[0] + prefix.length, range[1] - suffix.length));
    if (expression) found.set(expression, range);
  }
  const tags = findTags(rest);
  const settled = settleHtmlTags([...tags.keys()]);
  for (const [tag, range] of tags) if (settled.has(tag)) found.set(tag, range);

  const pattern: Pattern = [];
  let at = 0;
  const addText = (end: number): void =>
    append(pattern, textNode(source.slice(at, end), ranges ? [at, end] : undefined));
  for (const [node, range] of [...found].sort((a, b) => a[1][0] - b[1][0])) {
    addText(range[0]);
    if (ranges) node.range = range;
    if (onToken && node.type === "expression") markExpression(source, range, dialect, onToken);
    pattern.push(node);
    at = range[1];
  }
  addText(source.length);
  return pattern;
}

/** i18next reads from an opening delimiter to the next closing one. Where that holds another opening one, it is text. */
function findPlaceholders(source: string, context: ParseContext, { prefix, suffix }: Dialect): Range[] {
  const pairs = findPairs(source, prefix, suffix).filter((range) => !source.slice(...range).includes(BLANK));
  if (prefix === suffix) return pairs;
  const starts = new Map(pairs.map(([start, end]) => [end, start]));
  let errors = 0;
  return findBetween(source, prefix, suffix, context).filter(([start, end]) => {
    const opening = starts.get(end);
    // Any other that comes before it is reported as unclosed or empty.
    if (opening === start - 1 && errors++ < MAX_ERRORS) {
      const fault = `i18next takes the "${prefix[0]}" before ${excerpt(source.slice(start, end))} for its start, and shows it as text.`;
      context.onError?.(syntaxError(`${fault} Put a space between them.`, [opening, end]));
    }
    return opening === start;
  });
}

/** Each opening delimiter with the next closing one in its line. */
function findPairs(source: string, prefix: string, suffix: string): Range[] {
  const pairs: Range[] = [];
  let offset = 0;
  for (const line of source.split(LINE_BREAK)) {
    for (let start = line.indexOf(prefix); start >= 0; ) {
      const close = line.indexOf(suffix, start + prefix.length + 1);
      if (close < 0) break;
      pairs.push([offset + start, offset + close + suffix.length]);
      start = line.indexOf(prefix, close + suffix.length);
    }
    offset += line.length + 1;
  }
  return pairs;
}

/** A nesting that no reference can stand for stays text, and is reported. */
function readNestings(
  source: string,
  nestings: Range[],
  { namespace, onError }: ParseContext,
  dialect: Dialect,
): Map<PatternElement, Range> {
  const found = new Map<PatternElement, Range>();
  let errors = 0;
  for (const range of nestings) {
    const text = source.slice(...range);
    const nesting = readNesting(text, { namespace, dialect });
    if ("reference" in nesting) {
      const { reference, formats } = nesting;
      found.set(
        formats === "" ? reference : { ...reference, attributes: [attribute(FORMAT, formats)] },
        range,
      );
    } else if (errors++ < MAX_ERRORS) {
      onError?.(syntaxError(`The nesting ${excerpt(text)} is kept as text: ${nesting.fault}.`, range));
    }
  }
  return found;
}

export function parseI18nextMessage(source: string, context: ParseContext, dialect: Dialect): Message {
  const pattern = parseI18nextPattern(source, context, dialect);
  return patternMessage(pattern, declareChains([pattern]));
}

/**
 * A message can run a chain of formats, through a local for each step but the last. This changes the patterns to
 * use those, and returns them.
 */
export function declareChains(patterns: Pattern[]): LocalVariable[] {
  const locals: LocalVariable[] = [];
  let taken: Set<string> | undefined;
  for (const node of patterns.flat()) {
    if (node.type !== "expression" || !node.attributes) continue;
    const formats = splitFormats(attributeValue(node.attributes, FORMAT) ?? "");
    // The first format of a placeholder is its function already.
    const later = formats.slice(isReference(node) ? 0 : 1).map(readFormat);
    if (!node.annotation || later.length === 0 || !later.every((step) => step !== undefined)) continue;
    taken ??= variablesIn(patterns);
    for (const step of later) {
      const name = freshName(taken, `step${locals.length + 1}`);
      const value: Expression = { type: "expression", arg: node.arg, annotation: node.annotation };
      locals.push({ type: "local-variable", name, value });
      node.arg = { type: "variable-reference", name };
      node.annotation = step;
    }
    if (formats.every(comesBack)) node.attributes = node.attributes.filter(({ name }) => name !== FORMAT);
    if (node.attributes.length === 0) delete node.attributes;
  }
  return locals;
}

function readPlaceholder(inside: string): Expression | undefined {
  const isUnescaped = inside.startsWith("-");
  const [head = "", ...tail] = inside.slice(isUnescaped ? 1 : 0).split(",");
  const name = head.trim();
  if (name === "") return undefined;
  const node: Expression = { type: "expression", arg: { type: "variable-reference", name } };
  const attributes: Attribute[] = isUnescaped ? [attribute(UNESCAPED)] : [];
  const chain = tail.join(",").trim();
  if (chain !== "") {
    const [first = "", ...later] = splitFormats(chain);
    const annotation = readFormat(first);
    if (annotation) node.annotation = annotation;
    if (later.length > 0 || !comesBack(first)) attributes.push(attribute(FORMAT, chain));
  }
  return attributes.length > 0 ? { ...node, attributes } : node;
}

function blank(source: string, ranges: Range[]): string {
  let text = "";
  for (const [start, end] of ranges) text += source.slice(text.length, start) + BLANK.repeat(end - start);
  return text + source.slice(text.length);
}

export function findTags(source: string): Map<Markup, Range> {
  const tags = new Map<Markup, Range>();
  for (const { 0: tag, 1: closes, 2: name = "", 3: list = "", 4: standsAlone, index } of source.matchAll(
    TAG,
  )) {
    if (tag.includes(BLANK) || (closes && (standsAlone || list))) continue;
    const node: Markup = {
      type: closes ? "markup-end" : standsAlone ? "markup-standalone" : "markup-start",
      name,
    };
    const options = Array.from(list.matchAll(/\s([^\s=]+)="([^"]*)"/g), ([, name = "", value = ""]) => ({
      name,
      value: { type: "literal" as const, value },
    }));
    tags.set(options.length > 0 ? { ...node, options } : node, [index, index + tag.length]);
  }
  return tags;
}
