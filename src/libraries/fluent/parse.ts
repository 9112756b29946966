import type * as Ftl from "@fluent/syntax";
import { MessageError } from "../../ast/errors.ts";
import type { InputVariable, Located, Match, Message, Pattern, Text, Variant } from "../../ast/nodes.ts";
import { mergeText, patternMessage, textNode, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { clone } from "../../ast/transform.ts";
import { walk } from "../../ast/walk.ts";
import { MAX_FLATTENED_SIZE, NODE_SIZE, tooLarge } from "../../meaning/flatten.ts";
import { usedDeclarations } from "../../meaning/used-declarations.ts";
import { assignColumns, type Column, keyOf } from "./columns.ts";
import { CATCH_ALL, flatten, type Row, selectsIn, unwrap, variableOf } from "./flatten.ts";
import { type Homes, idOfName } from "./ids.ts";
import { declare, readExpression, type Scope, stringOf } from "./read-expression.ts";
import { parseSource } from "./source.ts";
import { findTags, splitAtTags } from "./tags.ts";
import { markPattern } from "./tokens.ts";

export const NEEDS_PARSER = /[{}<\r\n]|^ | $/;

export function parseFluent(source: string, context: ParseContext, findHomes: () => Homes): Message {
  if (!NEEDS_PARSER.test(source)) return patternMessage(textPattern(source, context.ranges));
  try {
    return toMessage(source, context, findHomes);
  } catch (thrown) {
    if (!(thrown instanceof MessageError)) throw thrown;
    const range = thrown.type === "syntax-error" ? thrown.range : undefined;
    context.onError?.(new MessageError(thrown.type, thrown.message, { range: range ?? [0, source.length] }));
    return patternMessage(textPattern(source, context.ranges));
  }
}

function toMessage(
  source: string,
  { ranges, onToken, locale, namespace }: ParseContext,
  findHomes: () => Homes,
): Message {
  const { pattern: whole, rangeOf } = parseSource(source);
  const taken = new Set(source.match(/(?<=\$)[\w-]+/g));
  const scope: Scope = { idOf: (name) => idOfName(name, namespace, findHomes()), locals: new Map(), taken };
  const selects = selectsIn(whole);
  const questions = assignColumns(selects, scope, locale);
  const { columns, rows, choose } = flatten(whole, questions);
  const at = <Node extends object>(node: Node, place: Ftl.SyntaxNode): Node & Located =>
    ranges ? { ...node, range: rangeOf(place) } : node;
  const quoted = new Set<Text>();
  let size = 0;

  /** @param chosen Takes the variant that each column has led to, which is where its key stands. */
  const collect = ({ elements }: Ftl.Pattern, row: Row, chosen: Map<Column, Ftl.Variant>): Pattern =>
    elements.flatMap((element): Pattern => {
      const node = unwrap(element);
      if (node.type === "SelectExpression") {
        const variant = choose(node, row);
        for (const { column } of questions.get(node) ?? []) chosen.set(column, variant);
        return collect(variant.value, row, chosen);
      }
      size += NODE_SIZE + (element.span?.end ?? 0) - (element.span?.start ?? 0);
      if (size > MAX_FLATTENED_SIZE) throw tooLarge();
      if (node.type === "TextElement") return [at(textNode(node.value), node)];
      if (node.type === "StringLiteral") {
        const text = at(textNode(stringOf(node)), element);
        quoted.add(text);
        return [text];
      }
      return [at(readExpression(node, scope), element)];
    });

  const filled = rows.map((row) => {
    const chosen = new Map<Column, Ftl.Variant>();
    const nodes = collect(whole, row, chosen);
    const tags = findTags(nodes, (text) => !quoted.has(text));
    const split = nodes.flatMap((node) =>
      node.type === "text" && tags.has(node) ? splitAtTags(node, tags.get(node) ?? [], source) : node,
    );
    return { row, chosen, pattern: mergeText(split) };
  });

  const { inputs, names } = declareSelectors(
    columns,
    scope,
    filled.map(({ pattern }) => pattern),
  );
  const variants = filled.map(({ row, chosen, pattern }): Variant => {
    const matches = columns.map((column, index): Match => {
      const [key, value] = [names[index] as string, row.get(column) as string];
      const match: Match =
        value === CATCH_ALL ? { type: "catchall-match", key } : { type: "literal-match", key, value };
      const variant = chosen.get(column);
      const isWritten = variant && (value === CATCH_ALL ? variant.default : keyOf(variant) === value);
      return isWritten ? at(match, variant.key) : match;
    });
    const last = [...chosen.values()].at(-1);
    return last ? at({ matches, pattern }, last) : { matches, pattern };
  });
  const selectors = names.map((name) => ({ type: "variable-reference", name }) as const);
  const declarations = [...inputs, ...scope.locals.values()].map((declaration) => clone(declaration));
  if (onToken) markPattern(whole, rangeOf, onToken);
  if (declarations.length === 0) return { declarations, selectors, variants };
  return { declarations: usedDeclarations({ declarations, selectors, variants }), selectors, variants };
}

/** A variable is declared as `.input` where that changes nothing for its other uses. Any other selector is a local. */
function declareSelectors(
  columns: Column[],
  scope: Scope,
  patterns: Pattern[],
): { inputs: InputVariable[]; names: string[] } {
  const inputs: InputVariable[] = [];
  if (columns.length === 0) return { inputs, names: [] };
  const used = new Set<string>();
  for (const tree of [...patterns, ...scope.locals.values()])
    walk(tree, (node) => node.type === "variable-reference" && used.add(node.name));

  const names = columns.map((column) => {
    const { kind, value } = column;
    const name = variableOf(column);
    if (name === undefined) return declare(scope, "_selector", value).name;
    const isAlone = columns.every(
      (other) =>
        other === column || other.value.arg?.type !== "variable-reference" || other.value.arg.name !== name,
    );
    // `:string` would take a number's format from it.
    const changesNothing = value.annotation?.options.length === 0 && (kind === "number" || !used.has(name));
    if (!isAlone || !changesNothing) return declare(scope, `${name}_${kind}`, value).name;
    inputs.push({ type: "input-variable", name, annotation: value.annotation });
    return name;
  });
  return { inputs, names };
}
