import { isIdentifier } from "../ast/names.ts";
import type { FunctionReference, Located, Option, Range, Text, VariableReference } from "../ast/nodes.ts";
import { textNode } from "../ast/pattern.ts";
import type { Delimiters, ParseContext } from "../ast/syntax.ts";
import { excerpt, MAX_ERRORS, syntaxError } from "./diagnostics.ts";
import { findGroups, skipOverlap } from "./groups.ts";

/** The only placeholder that delimiters can hold. */
interface VariableExpression extends Located {
  type: "expression";
  arg: VariableReference;
  annotation?: FunctionReference;
}

/** What delimiters parse to. It assigns to `@inlang/sdk`'s `Pattern`. */
export type DelimitedPattern = (Text | VariableExpression)[];

/** A piece of source, and the offset at which it begins. */
interface Slice {
  text: string;
  start: number;
}

export function parseDelimited(
  source: string,
  [open, close]: Delimiters,
  context: ParseContext,
): DelimitedPattern {
  const { ranges } = context;
  const pattern: DelimitedPattern = [];
  let at = 0;
  const addTextUpTo = (end: number): void => {
    if (end > at) pattern.push(textNode(source.slice(at, end), ranges ? [at, end] : undefined));
  };
  if (source.includes(open)) {
    const placeholders =
      close === undefined
        ? findPrefixed(source, open)
        : close === open
          ? findBetweenEqual(source, open)
          : findBetween(source, open, close, context);
    for (const range of placeholders) {
      addTextUpTo(range[0]);
      const start = range[0] + open.length;
      const node = parseInside({ text: source.slice(start, range[1] - (close?.length ?? 0)), start }, ranges);
      pattern.push(ranges ? { ...node, range } : node);
      at = range[1];
    }
  }
  addTextUpTo(source.length);
  return pattern;
}

/** Finds the placeholders between two different delimiters, and reports the groups that are none. */
export function findBetween(source: string, open: string, close: string, { onError }: ParseContext): Range[] {
  const placeholders: Range[] = [];
  let errors = 0;
  for (const { range, fault } of findGroups(source, open, close)) {
    if (!fault && source.slice(range[0] + open.length, range[1] - close.length).trim())
      placeholders.push(range);
    else if (onError && errors++ < MAX_ERRORS) {
      const piece = excerpt(source.slice(...range));
      const sentences = {
        unclosed: `This ${piece} is never closed. Add the "${close}".`,
        nested: `${piece} holds another "${open}", so it is no placeholder.`,
        empty: `The placeholder ${piece} needs a name.`,
      };
      onError(syntaxError(sentences[fault ?? "empty"], range));
    }
  }
  return placeholders;
}

/** Such a delimiter is common in plain text (`50% off`), so one that makes no placeholder is no error. */
function findBetweenEqual(source: string, delimiter: string): Range[] {
  const { length } = delimiter;
  const groupAt = (index: number): { range: Range; isName: boolean; isPadded: boolean } | undefined => {
    const start = skipOverlap(source, delimiter, index);
    const end = index < 0 ? -1 : source.indexOf(delimiter, start + length);
    if (end < 0) return undefined;
    const text = source.slice(start + length, end);
    const isName = /^\S+$/.test(parseInside({ text, start }, false).arg.name);
    return { range: [start, end + length], isName, isPadded: text !== text.trim() };
  };
  const placeholders: Range[] = [];
  for (let group = groupAt(source.indexOf(delimiter)); group; ) {
    const next = groupAt(group.range[1] - length);
    // In `100% sure %name%`, the middle delimiter belongs to the name that it touches.
    if (!group.isName || (group.isPadded && next?.isName && !next.isPadded)) group = next;
    else {
      placeholders.push(group.range);
      group = groupAt(source.indexOf(delimiter, group.range[1]));
    }
  }
  return placeholders;
}

function findPrefixed(source: string, prefix: string): Range[] {
  const identifier = /[\p{ID_Start}_]\p{ID_Continue}*/uy;
  const placeholders: Range[] = [];
  for (let start = source.indexOf(prefix); start >= 0; ) {
    identifier.lastIndex = start + prefix.length;
    const end = identifier.test(source) ? identifier.lastIndex : 0;
    if (end > 0) placeholders.push([start, end]);
    start = source.indexOf(prefix, end || start + 1);
  }
  return placeholders;
}

/** Reads `name`, `name, fn` or `name, fn(a: 1; b: x)`, with `;` or `,` between options. Anything else is a name as a whole. */
function parseInside(inside: Slice, ranges: boolean | undefined): VariableExpression {
  const located = <Node extends Option | Option["value"] | FunctionReference>(
    node: Node,
    { text, start }: Slice,
  ): Node => (ranges ? { ...node, range: [start, start + text.length] } : node);
  const variable = (name: Slice) =>
    located<VariableReference>({ type: "variable-reference", name: name.text }, name);

  const parseAnnotation = (call: Slice): FunctionReference | undefined => {
    const [name, list] = cut(call, "(") ?? [call];
    if (!isIdentifier(name.text) || (list && !list.text.endsWith(")"))) return undefined;
    const options: Option[] = [];
    for (let rest = list && trim({ ...list, text: list.text.slice(0, -1) }); rest?.text; ) {
      const [option, next] = cutAt(rest, endOfOption(rest.text)) ?? [rest];
      const [key, value] = cut(option, ":") ?? [];
      if (!key || !value || !isIdentifier(key.text)) return undefined;
      options.push(
        located({ name: key.text, value: located({ type: "literal", value: value.text }, value) }, option),
      );
      rest = next;
    }
    return located({ type: "function-reference", name: name.text, options }, name);
  };

  const [name, call] = cut(inside, ",") ?? [];
  const annotation = name?.text && call && parseAnnotation(call);
  if (annotation) return { type: "expression", arg: variable(name), annotation };
  return { type: "expression", arg: variable(trim(inside)) };
}

function trim({ text, start }: Slice): Slice {
  return { text: text.trim(), start: start + text.length - text.trimStart().length };
}

/** A comma is also part of values such as `MMM d, HH:mm`, so it counts only before the next option's name. */
const SEPARATOR = /;|,(?=\s*(?![hH]{1,2}:mm)[\p{ID_Start}_][\p{ID_Continue}-]*\s*:(?!\/\/))/gu;

/** An option whose value is in quotes. */
const QUOTED = /^[^:]*:\s*('[^']*'|"[^"]*")(?=\s*([;,]|$))/;

/** Where the separator after a list's first option is, or -1. */
function endOfOption(list: string): number {
  SEPARATOR.lastIndex = QUOTED.exec(list)?.[0].length ?? 0;
  return SEPARATOR.exec(list)?.index ?? -1;
}

const cut = (slice: Slice, separator: string): [Slice, Slice] | undefined =>
  cutAt(slice, slice.text.indexOf(separator));

/** What stands before and after one character, each trimmed. */
function cutAt({ text, start }: Slice, index: number): [Slice, Slice] | undefined {
  if (index < 0) return undefined;
  return [
    trim({ text: text.slice(0, index), start }),
    trim({ text: text.slice(index + 1), start: start + index + 1 }),
  ];
}
