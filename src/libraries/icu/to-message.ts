/** From the tree of an ICU message to one with a flat matcher. Each dialect of ICU parses its own way, and ends here. */

import type {
  DateElement,
  Location,
  MessageFormatElement,
  NumberElement,
  PluralElement,
  TagElement,
  TimeElement,
} from "@formatjs/icu-messageformat-parser";
import { MAX_NESTING } from "../../ast/limits.ts";
import type {
  Expression,
  Located,
  Markup,
  Match,
  Message,
  Pattern,
  Range,
  VariableReference,
  Variant,
} from "../../ast/nodes.ts";
import { append, patternMessage, textNode } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { clone } from "../../ast/transform.ts";
import { isPlainNumber } from "../../meaning/declarations.ts";
import { MAX_FLATTENED_SIZE, NODE_SIZE, tooDeep, tooLarge } from "../../meaning/flatten.ts";
import { usedDeclarations } from "../../meaning/used-declarations.ts";
import { excerpt, syntaxError } from "../../parser/diagnostics.ts";
import { declare, type Names, type Uses } from "./declarations.ts";
import { TYPE } from "./element-types.ts";
import { rangeOf } from "./errors.ts";
import { type Dimension, type Flattened, flatten, isExact, isSelection, type Row } from "./flatten.ts";
import type { ArgumentType } from "./named-styles.ts";
import type { Styled } from "./styles.ts";
import { type KeyRanges, markElements } from "./tokens.ts";

/** A placeholder with a type, such as `{n, number, percent}`. */
type StyledElement = NumberElement | DateElement | TimeElement;

/** What a dialect decides. */
export interface Reader {
  /** Whether the name of a bare placeholder stands for a tag. */
  isTag?(name: string): boolean;
  /** The function for `{x, type, style}`. Throws for a skeleton that the dialect does not support. */
  readStyle(type: ArgumentType, style: string): Styled;
}

/** A message while it is built. */
interface Work extends Uses {
  source: string;
  ranges: boolean | undefined;
  /** Kept only for ranges. */
  keys: KeyRanges | undefined;
  reader: Reader;
  styles: Map<StyledElement, Styled> | undefined;
  size: number;
}

/** The row of the matcher whose pattern is being collected. */
interface RowAtHand {
  row: Row;
  keyOf: Flattened["keyOf"];
  names: Names;
  /** The written branches that it takes, outer ones first. Kept only for ranges. */
  taken: TakenBranch[] | undefined;
}

interface TakenBranch {
  arg: string;
  key: string;
  keyRange: Range;
  end: number;
}

/** Throws a `MessageError` for a tree that is past a limit, or has a style that cannot be read. */
export function toMessage(
  elements: MessageFormatElement[],
  source: string,
  { ranges, onToken }: ParseContext,
  reader: Reader,
): Message {
  const work: Work = {
    source,
    ranges,
    keys: undefined,
    reader,
    styles: undefined,
    size: 0,
    selections: [],
    args: [],
    styledArgs: [],
    rawArgs: [],
  };
  survey(elements, work, 0);
  if (ranges) {
    work.keys = new Map();
    markElements(elements, { source, onToken: onToken ?? (() => {}), isTag: reader.isTag, keys: work.keys });
  }
  return work.selections.length > 0 ? toMatcher(elements, work) : patternMessage(collect(elements, [], work));
}

function survey(elements: MessageFormatElement[], work: Work, depth: number): void {
  if (depth > MAX_NESTING) throw tooDeep();
  for (const element of elements) {
    if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
    if (element.type === TYPE.tag) {
      survey(element.children, work, depth + 1);
      continue;
    }
    work.args.push(element.value);
    if (isSelection(element)) {
      work.selections.push(element);
      for (const { value } of Object.values(element.options)) survey(value, work, depth + 1);
    } else if (element.type !== TYPE.argument) {
      const styled = styleOf(element, work.reader);
      work.styles ??= new Map();
      work.styles.set(element, styled);
      if (!isUnstyled(styled)) work.styledArgs.push(element.value);
    } else work.rawArgs.push(element.value);
  }
}

function isUnstyled({ annotation, attributes }: Styled): boolean {
  return isPlainNumber(annotation) && !attributes;
}

function styleOf({ type, style, location }: StyledElement, { readStyle }: Reader): Styled {
  let text = style ?? "";
  if (typeof text !== "string") {
    text = `::${"pattern" in text ? text.pattern : text.tokens.map(({ stem, options }) => [stem, ...options].join("/")).join(" ")}`;
  }
  try {
    return readStyle(type === TYPE.number ? "number" : type === TYPE.date ? "date" : "time", text);
  } catch (thrown) {
    throw syntaxError(
      `The skeleton ${excerpt(text)} is not supported: ${(thrown as Error).message}.`,
      rangeOf(location),
    );
  }
}

function toMatcher(elements: MessageFormatElement[], work: Work): Message {
  const { dimensions, rows, keyOf } = flatten(elements, work.selections);
  const names = declare(dimensions, work);
  const nameOf = (dimension: Dimension): string => names.selectors.get(dimension) as string;

  const variants = rows.map((row): Variant => {
    const taken: RowAtHand["taken"] = work.ranges ? [] : undefined;
    const pattern = collect(elements, [], work, { row, keyOf, names, taken });
    const matches = dimensions.map((dimension) => {
      const match = matchOf(dimension, nameOf(dimension), row);
      const own = taken?.find(
        ({ arg, key }) => arg === dimension.arg && key === (row.get(dimension) ?? "other"),
      );
      if (own) match.range = [...own.keyRange];
      return match;
    });
    const last = taken?.at(-1);
    return last ? { matches, pattern, range: [last.keyRange[0], last.end] } : { matches, pattern };
  });
  const selectors = dimensions.map((dimension) => variable(nameOf(dimension)));
  const { declarations } = names;
  const message = { declarations, selectors, variants };
  // Each selector has its own declaration, so only further ones can be unused.
  if (declarations.length > selectors.length) message.declarations = usedDeclarations(message);
  return message;
}

function matchOf(dimension: Dimension, key: string, row: Row): Match {
  const value = row.get(dimension) ?? "other";
  if (value === "other") return { type: "catchall-match", key };
  if (dimension.kind === "string") return { type: "literal-match", key, value };
  // A bare number is no exact key in ICU, and never matches. It must not begin to in MF2.
  const word = /^\d/.test(value) ? `_${value}` : value;
  return { type: "literal-match", key, value: isExact(value) ? value.slice(1) : word };
}

/** @param plural The one whose number `#` is. */
function collect(
  elements: MessageFormatElement[],
  pattern: Pattern,
  work: Work,
  atHand?: RowAtHand,
  plural?: PluralElement,
): Pattern {
  for (const element of elements) {
    const { type, location } = element;
    work.size += type === TYPE.literal ? element.value.length + NODE_SIZE : NODE_SIZE;
    if (work.size > MAX_FLATTENED_SIZE) throw tooLarge();
    if (type === TYPE.literal) append(pattern, placed(textNode(element.value), location, work));
    else if (type === TYPE.argument) pattern.push(placeholder(element.value, location, work));
    else if (type === TYPE.pound) {
      const name = plural && atHand?.names.numbers.get(plural.value)?.get(plural.offset);
      pattern.push(placeholder(name as string, location, work));
    } else if (type === TYPE.tag) {
      pattern.push(markup("markup-start", element, work));
      collect(element.children, pattern, work, atHand, plural);
      pattern.push(markup("markup-end", element, work));
    } else if (isSelection(element)) {
      const key = atHand?.keyOf(element, atHand.row) ?? "other";
      const branch = element.options[key];
      const keyRange = branch && work.keys?.get(branch);
      if (keyRange)
        atHand?.taken?.push({ arg: element.value, key, keyRange, end: rangeOf(branch?.location)[1] });
      collect(branch?.value ?? [], pattern, work, atHand, element.type === TYPE.plural ? element : plural);
    } else pattern.push(styledPlaceholder(element, work, atHand?.names));
  }
  return pattern;
}

function placed<Node extends Located>(node: Node, location: Location | undefined, { ranges }: Work): Node {
  if (ranges) node.range = rangeOf(location);
  return node;
}

function variable(name: string): VariableReference {
  return { type: "variable-reference", name };
}

function placeholder(name: string, location: Location | undefined, work: Work): Expression {
  return placed<Expression>({ type: "expression", arg: variable(name) }, location, work);
}

function styledPlaceholder(element: StyledElement, work: Work, names: Names | undefined): Expression {
  const { value: name, location } = element;
  const styled = work.styles?.get(element) as Styled;
  const declared = isUnstyled(styled) && names?.numbers.get(name)?.get(0);
  if (declared) return placeholder(declared, location, work);
  const expression: Expression = { type: "expression", arg: variable(name), ...styled };
  // In a matcher, each variant needs nodes of its own.
  return placed(names ? clone(expression) : expression, location, work);
}

function markup(
  type: Markup["type"],
  { value: name, location }: TagElement,
  { source, ranges }: Work,
): Markup {
  if (!ranges) return { type, name };
  const [start, end] = rangeOf(location);
  if (type === "markup-start") return { type, name, range: [start, source.indexOf(">", start) + 1] };
  return { type, name, range: [source.lastIndexOf("</", end - 1), end] };
}
