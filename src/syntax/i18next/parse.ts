import type {
  Declaration,
  Expression,
  Markup,
  Message,
  Pattern,
  PatternElement,
  Range,
} from "../../ast/nodes.ts";
import { append, patternMessage, textNode, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { findBetween } from "../../parser/delimiters.ts";
import { attribute, attributeValue, freshName, local } from "../annotations.ts";
import { pairMarkup } from "../tags.ts";
import { readFormat, splitFormats, writeFormat } from "./formats.ts";

/** On `{{- name}}`, which i18next does not escape for HTML. */
export const UNESCAPED = "i18next:unescaped";
/** Keeps formats that the function alone would not bring back. */
export const FORMAT = "i18next:format";

const TAG = /<(\/?)(\w[\w.:-]*)((?:\s+[A-Za-z_][\w:.-]*="[^"<>{}]*")*)\s*(\/?)>/g;

export function parseI18nextPattern(source: string, context: ParseContext): Pattern {
  const { ranges } = context;
  if (!source.includes("{{") && !source.includes("<")) return textPattern(source, ranges);
  // What is found is blanked out for the next search, which keeps every offset.
  let rest = source.includes("$t(") ? blank(source, findNestings(source)) : source;
  const placeholders = findBetween(rest, "{{", "}}", context).filter(
    (range) => !/[\n\r\u2028\u2029]/.test(source.slice(...range)),
  );
  rest = blank(rest, placeholders);

  const found = new Map<PatternElement, Range>();
  for (const range of placeholders) {
    const expression = readPlaceholder(source.slice(range[0] + 2, range[1] - 2));
    if (expression) found.set(expression, range);
  }
  const tags = findTags(rest);
  const paired = pairMarkup([...tags.keys()]);
  for (const [tag, range] of tags)
    if (tag.type === "markup-standalone" || paired.has(tag)) found.set(tag, range);

  const pattern: Pattern = [];
  let at = 0;
  const addText = (end: number): void =>
    append(pattern, textNode(source.slice(at, end), ranges ? [at, end] : undefined));
  for (const [node, range] of [...found].sort((a, b) => a[1][0] - b[1][0])) {
    addText(range[0]);
    if (ranges) node.range = range;
    if (ranges && node.type === "expression" && node.arg) node.arg.range = [...range];
    pattern.push(node);
    at = range[1];
  }
  addText(source.length);
  return pattern;
}

/** A message can also run a chain of formats, through a local for each but the last. */
export function parseI18nextMessage(source: string, context: ParseContext): Message {
  const pattern = parseI18nextPattern(source, context);
  const declarations: Declaration[] = [];
  let taken: Set<string> | undefined;
  for (const node of pattern) {
    if (node.type !== "expression" || !node.attributes || node.arg?.type !== "variable-reference") continue;
    const steps = splitFormats(attributeValue(node.attributes, FORMAT) ?? "").map(readFormat);
    if (steps.length < 2 || !steps.every((step) => step !== undefined) || !steps.every(writeFormat)) continue;
    taken ??= new Set(
      pattern.flatMap((node) =>
        node.type === "expression" && node.arg && "name" in node.arg ? node.arg.name : [],
      ),
    );
    node.annotation = steps.pop();
    for (const step of steps) {
      const name = freshName(taken, `step${declarations.length + 1}`);
      declarations.push(local(name, node.arg.name, step));
      node.arg.name = name;
    }
    node.attributes = node.attributes.filter(({ name }) => name !== FORMAT);
    if (node.attributes.length === 0) delete node.attributes;
  }
  return patternMessage(pattern, declarations);
}

export function readPlaceholder(inside: string): Expression | undefined {
  const isUnescaped = inside.startsWith("-");
  const [head = "", ...tail] = inside.slice(isUnescaped ? 1 : 0).split(",");
  const name = head.trim();
  if (name === "") return undefined;
  const node: Expression = { type: "expression", arg: { type: "variable-reference", name } };
  const attributes = isUnescaped ? [attribute(UNESCAPED)] : [];
  const chain = tail.join(",").trim();
  if (chain !== "") {
    const formats = splitFormats(chain);
    const annotation = readFormat(formats[0] ?? "");
    if (annotation) node.annotation = annotation;
    const written = annotation && formats.length === 1 ? writeFormat(annotation) : undefined;
    // An app's own format may share its name with a standard function, which is written under another.
    const nameOf = (format: string): string | undefined => format.split("(", 1)[0]?.trim().toLowerCase();
    const comesBack =
      written !== undefined && (nameOf(written) === nameOf(chain) || nameOf(chain) === "number");
    if (!comesBack) attributes.push(attribute(FORMAT, chain));
  }
  return attributes.length > 0 ? { ...node, attributes } : node;
}

/** `$t(…)`, up to the first closing parenthesis. */
function findNestings(source: string): Range[] {
  const nestings: Range[] = [];
  for (let start = source.indexOf("$t("); start >= 0; ) {
    const end = source.indexOf(")", start) + 1;
    if (end === 0) break;
    nestings.push([start, end]);
    start = source.indexOf("$t(", end);
  }
  return nestings;
}

function blank(source: string, ranges: Range[]): string {
  let text = "";
  for (const [start, end] of ranges) text += source.slice(text.length, start) + "\0".repeat(end - start);
  return text + source.slice(text.length);
}

function findTags(source: string): Map<Markup, Range> {
  const tags = new Map<Markup, Range>();
  for (const { 0: tag, 1: closes, 2: name = "", 3: list = "", 4: standsAlone, index } of source.matchAll(
    TAG,
  )) {
    if (tag.includes("\0") || (closes && (standsAlone || list))) continue;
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
