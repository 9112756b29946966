/**
 * Gives the parts of placeholders their ranges, in one way for all syntaxes but MF2, whose grammar does it. A parser
 * says where each placeholder stands. Its parts are then the tokens in it, or else are looked for by their names.
 */
import type * as Ast from "../ast/nodes.ts";
import { firstIndex } from "../ast/search.ts";
import type { Token, TokenType } from "../ast/token.ts";

type Placeholder = Ast.Expression | Ast.Markup;
type Operand = Ast.Literal | Ast.VariableReference;

interface Placing {
  source: string;
  /** The locals that the source does not have. A parser made them up, so their names stand nowhere. */
  implied: Set<string>;
  /** Those that a node has been given. */
  used: Set<Token>;
}

/** @param tokens What the parser has reported. It gains those of the placeholders in which it reported none. */
export function placeParts(message: Ast.Message, source: string, tokens: Token[]): Ast.Message {
  const named = tokens.filter(isNamed).sort((a, b) => a.range[0] - b.range[0]);
  const locals = message.declarations.filter(({ type, range }) => type === "local-variable" && !range);
  const placing: Placing = { source, implied: new Set(locals.map(({ name }) => name)), used: new Set() };
  // Variants can share a placeholder of the source.
  const partsByStart = new Map<number, Token[]>();

  const placeElement = (node: Ast.PatternElement): Ast.PatternElement => {
    const { range } = node;
    if (node.type === "text" || !range) return node;
    let parts = partsByStart.get(range[0]) ?? tokensWithin(named, range);
    if (parts.length === 0) {
      parts = searchParts(node, range, source);
      tokens.push({ type: "punctuation", range });
      for (const part of parts) tokens.push(part);
    }
    partsByStart.set(range[0], parts);
    return placePlaceholder(node, parts, placing);
  };
  const variants = message.variants.map((variant) => ({
    ...variant,
    pattern: variant.pattern.map(placeElement),
  }));
  return { ...message, ...placeOutsidePatterns(message, named, placing), variants };
}

const isNamed = ({ type, range }: Token): boolean =>
  type !== "text" && type !== "punctuation" && range[0] < range[1];

function tokensWithin(sorted: Token[], [start, end]: Ast.Range): Token[] {
  const indexAt = (offset: number): number =>
    firstIndex(sorted.length, (index) => (sorted[index] as Token).range[0] >= offset);
  return sorted.slice(indexAt(start), indexAt(end));
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

function searchParts(node: Placeholder, [start, end]: Ast.Range, source: string): Token[] {
  const written = source.slice(start, end);
  const parts: Token[] = [];
  let at = 0;
  const standsAlone = (index: number, { length }: string): boolean =>
    !WORD_CHARACTER.test(written.charAt(index - 1) + written.charAt(index + length));
  const find = (type: TokenType, name: string, given?: Ast.Range): void => {
    let index = name ? written.indexOf(name, given ? given[0] - start : at) : -1;
    while (index >= 0 && !given && !standsAlone(index, name)) index = written.indexOf(name, index + 1);
    if (index < 0 && given) parts.push({ type, range: given });
    if (index < 0) return;
    at = index + name.length;
    const quotes = type === "literal" && written[index - 1] === '"' && written[at] === '"' ? 1 : 0;
    parts.push({ type, range: [start + index - quotes, start + at + quotes] });
  };
  const findOperand = (operand: Operand): void => {
    const type = operand.type === "literal" ? "literal" : "variable";
    const { range } = operand;
    if (range && range[0] < range[1] && range[1] - range[0] < written.length) {
      parts.push({ type, range });
      at = range[1] - start;
    } else find(type, operand.type === "literal" ? operand.value : operand.name);
  };

  if (node.type !== "expression") find("markup", node.name);
  else {
    const { arg, annotation } = node;
    if (arg) findOperand(arg);
    // One that does not name its operand, such as `%s`, is that operand as a whole.
    if (arg && parts.length === 0)
      return [{ type: arg.type === "literal" ? "literal" : "variable", range: [start, end] }];
    if (annotation) find("function", annotation.name, annotation.range);
  }
  const findPair = (type: TokenType, { name, value, range }: Ast.Option | Ast.Attribute): void => {
    const count = parts.length;
    find(type, name, range);
    if (parts.length > count && value !== true) findOperand(value);
  };
  for (const option of (node.type === "expression" ? node.annotation : node)?.options ?? [])
    findPair("option", option);
  for (const attribute of node.attributes ?? []) findPair("attribute", attribute);
  return parts;
}

function withRange<Node extends Ast.Located>(node: Node, first: Token | undefined, last = first): Node {
  const { range: _, ...rest } = node;
  return (first && last ? { ...rest, range: [first.range[0], last.range[1]] } : rest) as Node;
}

/** By their text, with any sigil and without. Each list has the last in the source first. */
function byName(tokens: Token[], source: string): (type: TokenType, name: string) => Token | undefined {
  const lists = new Map<string, Token[]>();
  for (const token of tokens.toReversed()) {
    const text = source.slice(...token.range);
    for (const name of new Set([text, text.replace(/^[$@]/, "")])) {
      const key = `${token.type} ${name}`;
      if (!lists.get(key)?.push(token)) lists.set(key, [token]);
    }
  }
  return (type, name) => {
    const list = lists.get(`${type} ${name}`) ?? [];
    return list.length > 1 ? list.pop() : list[0];
  };
}

function placePlaceholder(node: Placeholder, parts: Token[], placing: Placing): Placeholder {
  const { source, implied, used } = placing;
  const take = byName(parts, source);
  const following = new Map(parts.map((part, index) => [part, parts[index + 1]]));
  const lone = (type: TokenType): Token | undefined => {
    const all = parts.filter((part) => part.type === type);
    return all.length === 1 ? all[0] : undefined;
  };
  const placeVariable = (variable: Ast.VariableReference, otherwise?: Token): Ast.VariableReference => {
    const token = implied.has(variable.name) ? undefined : (take("variable", variable.name) ?? otherwise);
    if (token) used.add(token);
    return withRange(variable, token);
  };
  const placePair = <Pair extends Ast.Option | Ast.Attribute>(pair: Pair, type: TokenType): Pair => {
    const name = take(type, pair.name);
    const next = name && following.get(name);
    const given: Operand | true = pair.value;
    if (given === true) return withRange(pair, name);
    const value =
      given.type === "literal"
        ? withRange(given, next?.type === "literal" ? next : undefined)
        : placeVariable(given);
    const placed = withRange({ ...pair, value }, name);
    if (placed.range && value.range) placed.range[1] = Math.max(placed.range[1], value.range[1]);
    return placed;
  };

  const placed = { ...node };
  if (node.attributes) placed.attributes = node.attributes.map((pair) => placePair(pair, "attribute"));
  if (placed.type !== "expression") {
    if (placed.options) placed.options = placed.options.map((pair) => placePair(pair, "option"));
    return placed;
  }
  const { arg, annotation } = placed;
  const literal = arg?.type === "literal" ? parts.find(({ type }) => type === "literal") : undefined;
  if (arg)
    placed.arg = arg.type === "literal" ? withRange(arg, literal) : placeVariable(arg, lone("variable"));
  if (annotation) {
    const name = take("function", annotation.name) ?? lone("function");
    const options = annotation.options.map((pair) => placePair(pair, "option"));
    placed.annotation = withRange({ ...annotation, options }, name, name && lastOfCall(name, parts, placed));
  }
  return placed;
}

/** A function's last option, or else its name. Where the operand is the first argument of a call, that is no option. */
function lastOfCall(name: Token, parts: Token[], { arg }: Ast.Expression): Token {
  const after = parts.slice(parts.indexOf(name) + 1);
  const next = after.findIndex(({ type }) => type === "function");
  const own = next < 0 ? after : after.slice(0, next);
  const last = own.at(-1);
  return last && last.range[0] > (arg?.range?.[0] ?? -1) ? last : name;
}

/** An argument that a selector or a made-up local reads stands at a token that no placeholder has, if there is one. */
function placeOutsidePatterns(
  { declarations, selectors }: Ast.Message,
  named: Token[],
  { source, implied, used }: Placing,
): Pick<Ast.Message, "declarations" | "selectors"> {
  if (declarations.length + selectors.length === 0) return { declarations, selectors };
  const take = byName(
    named.filter((token) => !used.has(token)),
    source,
  );
  const place = (node: Ast.VariableReference): Ast.VariableReference =>
    node.range || implied.has(node.name) ? node : withRange(node, take("variable", node.name));
  return {
    selectors: selectors.map(place),
    declarations: declarations.map((declaration) =>
      declaration.type === "local-variable" && declaration.value.arg?.type === "variable-reference"
        ? { ...declaration, value: { ...declaration.value, arg: place(declaration.value.arg) } }
        : declaration,
    ),
  };
}
