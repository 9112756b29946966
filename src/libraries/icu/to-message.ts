/** From the tree of an ICU message to one with a flat matcher. Each dialect of ICU parses its own way, and ends here. */
import type {
  DateElement,
  MessageFormatElement,
  NumberElement,
  PluralElement,
  TimeElement,
} from "@formatjs/icu-messageformat-parser";
import { MAX_NESTING, MAX_SOURCE_LENGTH } from "../../ast/limits.ts";
import type { Expression, Located, Match, Message, Pattern, Range } from "../../ast/nodes.ts";
import { append, patternMessage } from "../../ast/pattern.ts";
import { clone } from "../../ast/transform.ts";
import { isPlainNumber } from "../../meaning/declarations.ts";
import { usedDeclarations } from "../../meaning/used-declarations.ts";
import { excerpt, syntaxError } from "../../parser/diagnostics.ts";
import { declare } from "./declarations.ts";
import { TYPE } from "./element-types.ts";
import { pastLimit, rangeOf } from "./errors.ts";
import { flatten, isSelection, type Row, type Selection } from "./flatten.ts";
import type { ArgumentType, Styled } from "./styles.ts";

/** Characters in all variants together, with a node counted as 32. Flattening repeats what branches share. */
const MAX_FLATTENED_SIZE = 32 * MAX_SOURCE_LENGTH;

/** A placeholder with a type, such as `{n, number, percent}`. */
type StyledElement = NumberElement | DateElement | TimeElement;

/** The function for `{x, type, style}`. Throws for a skeleton that the dialect does not support. */
export type ReadStyle = (type: ArgumentType, style: string) => Styled;

/** What a dialect decides. */
export interface Reader {
  readStyle: ReadStyle;
  /** Whether `{n}` stays a bare placeholder where a plural selects on `n`. Otherwise it is the same as `#`. */
  keepsBareCounts?: boolean;
}

/** What one pass over the tree finds. */
interface Survey {
  selections: Selection[];
  styles: Map<MessageFormatElement, Expression>;
  args: Set<string>;
  styledArgs: Set<string>;
  bareArgs: Set<string>;
}

function survey(
  elements: MessageFormatElement[],
  found: Survey,
  readStyle: ReadStyle,
  depth: number,
): Survey {
  if (depth > MAX_NESTING) throw pastLimit(`is nested over ${MAX_NESTING} levels deep`);
  for (const element of elements) {
    if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
    if (element.type === TYPE.tag) {
      survey(element.children, found, readStyle, depth + 1);
      continue;
    }
    found.args.add(element.value);
    if (isSelection(element)) {
      found.selections.push(element);
      for (const { value } of Object.values(element.options)) survey(value, found, readStyle, depth + 1);
    } else if (element.type === TYPE.argument) found.bareArgs.add(element.value);
    else {
      const expression = styledExpression(element, readStyle);
      found.styles.set(element, expression);
      if (!isUnstyled(expression)) found.styledArgs.add(element.value);
    }
  }
  return found;
}

function isUnstyled({ annotation, attributes }: Expression): boolean {
  return isPlainNumber(annotation) && !attributes;
}

function styledExpression(
  { type, value: name, style, location }: StyledElement,
  readStyle: ReadStyle,
): Expression {
  let text = style ?? "";
  if (typeof text !== "string") {
    text = `::${"pattern" in text ? text.pattern : text.tokens.map(({ stem, options }) => [stem, ...options].join("/")).join(" ")}`;
  }
  try {
    const styled = readStyle(type === TYPE.number ? "number" : type === TYPE.date ? "date" : "time", text);
    return { type: "expression", arg: { type: "variable-reference", name }, ...styled };
  } catch (thrown) {
    throw syntaxError(
      `The skeleton ${excerpt(text)} is not supported: ${(thrown as Error).message}.`,
      rangeOf(location),
    );
  }
}

function rangesOfBranches(selections: Selection[]): Map<MessageFormatElement[], Range> {
  const options = selections.flatMap((selection) => Object.values(selection.options));
  return new Map(options.map(({ value, location }) => [value, rangeOf(location)]));
}

/** Throws a `MessageError` for a tree that is past a limit, or has a style that cannot be read. */
export function toMessage(
  elements: MessageFormatElement[],
  source: string,
  ranges: boolean | undefined,
  { readStyle, keepsBareCounts }: Reader,
): Message {
  const found: Survey = {
    selections: [],
    styles: new Map(),
    args: new Set(),
    styledArgs: new Set(),
    bareArgs: new Set(),
  };
  const { selections, styles, args, styledArgs, bareArgs } = survey(elements, found, readStyle, 0);
  const flattened = selections.length > 0 ? flatten(elements, selections) : undefined;
  const names =
    flattened &&
    declare(flattened.dimensions, selections, styledArgs, args, keepsBareCounts ? bareArgs : undefined);
  const at = <Node extends object>(node: Node, range: Range): Node & Located =>
    ranges ? { ...node, range: [...range] } : node;
  const variable = (name: string, range: Range): Expression =>
    at({ type: "expression", arg: at({ type: "variable-reference" as const, name }, range) } as const, range);
  let size = 0;
  const branchRanges = rangesOfBranches(ranges ? selections : []);
  /** The branch that each argument takes in the row at hand, which is where its keys stand. */
  const taken = new Map<string, Range | undefined>();

  const collect = (
    elements: MessageFormatElement[],
    row: Row,
    pattern: Pattern,
    plural?: PluralElement,
  ): Pattern => {
    for (const element of elements) {
      const range = rangeOf(element.location);
      size += element.type === TYPE.literal ? element.value.length + 32 : 32;
      if (size > MAX_FLATTENED_SIZE) throw pastLimit("is too large to flatten");
      if (element.type === TYPE.literal)
        append(pattern, at({ type: "text", value: element.value } as const, range));
      else if (element.type === TYPE.argument) pattern.push(variable(element.value, range));
      else if (element.type === TYPE.pound) {
        pattern.push(
          variable(names?.number(plural?.value as string, plural?.offset as number) as string, range),
        );
      } else if (element.type === TYPE.tag) {
        const { value: name, children } = element;
        pattern.push(
          at({ type: "markup-start", name } as const, [range[0], source.indexOf(">", range[0]) + 1]),
        );
        collect(children, row, pattern, plural);
        pattern.push(
          at({ type: "markup-end", name } as const, [source.lastIndexOf("</", range[1] - 1), range[1]]),
        );
      } else if (isSelection(element)) {
        const branch = flattened?.branch(element, row) ?? [];
        taken.set(element.value, branchRanges.get(branch));
        collect(branch, row, pattern, element.type === TYPE.plural ? element : undefined);
      } else {
        const styled = styles.get(element) as Expression;
        const declared = isUnstyled(styled) && names?.number(element.value, 0);
        pattern.push(
          declared ? variable(declared, range) : { ...clone(styled), ...variable(element.value, range) },
        );
      }
    }
    return pattern;
  };

  if (!flattened || !names) return patternMessage(collect(elements, new Map(), []));
  const range = rangeOf(selections[0]?.location);
  const columns = flattened.dimensions.map((dimension) => ({
    dimension,
    key: names.selectors.get(dimension) as string,
  }));
  const variants = flattened.rows.map((row) => {
    taken.clear();
    const pattern = collect(elements, row, []);
    const matches = columns.map(({ dimension, key }): Match => {
      const value = row.get(dimension) as string;
      // A bare number is no exact key in ICU, and never matches. It must not begin to in MF2.
      const literal = dimension.kind === "string" ? value : value.replace(/^(?=\d)/, "_").replace(/^=/, "");
      const match: Match =
        value === "other" ? { type: "catchall-match", key } : { type: "literal-match", key, value: literal };
      return at(match, taken.get(dimension.arg) ?? range);
    });
    return at({ matches, pattern }, range);
  });
  const selectors = columns.map(({ key: name }) => at({ type: "variable-reference", name } as const, range));
  const declarations = names.declarations.map((declaration) => at(declaration, range));
  return { declarations: usedDeclarations({ declarations, selectors, variants }), selectors, variants };
}
