import { BIDI, isIdentifier, isName, isUnquotedLiteral } from "../ast/names.ts";
import type * as Ast from "../ast/nodes.ts";
import { declaredExpression, fallbackPattern } from "../ast/pattern.ts";
import type { SerializeContext } from "../ast/syntax.ts";
import { createSpeller, type Speller } from "./nearest-name.ts";
import { describe, reportUnrepresentable, reportVariants } from "./unrepresentable.ts";

/** Gives the spelling that an unchanged node had in the original. */
export type Spelling = (node: Ast.PatternElement | Ast.Declaration | Ast.Variant) => string | undefined;

interface Writer {
  readonly tree: Ast.Message | Ast.Pattern;
  readonly context: SerializeContext;
  readonly spelling: Spelling | undefined;
  /** Set at the first name that MF2 cannot spell. */
  spell?: Speller;
}

/** What a parser would take for the start of a declaration. */
const LEADING_DOT = new RegExp(`^[ \\t\\r\\n\\u3000${BIDI}]*\\.`);

/** Writes MF2 with the fewest quotes and escapes, and one declaration or variant a line. */
export function serializeMf2Message(
  message: Ast.Message,
  context: SerializeContext,
  spelling?: Spelling,
): string {
  const writer: Writer = { tree: message, context, spelling };
  const { declarations, selectors, variants } = message;
  let source = "";
  for (const declaration of declarations) {
    source += `${spelling?.(declaration) ?? writeDeclaration(declaration, writer)}\n`;
  }
  if (selectors.length === 0 || variants.length === 0) {
    const only = variants.length === 1 ? variants[0] : undefined;
    if (!only) reportVariants(context, "MF2", message);
    else if (only.matches[0]) unrepresentable(writer, only.matches[0], "without its selector");
    const pattern = writePattern(only?.pattern ?? fallbackPattern(message), writer);
    return source !== "" || LEADING_DOT.test(pattern) ? `${source}{{${pattern}}}` : pattern;
  }
  source += ".match";
  for (const selector of selectors) source += ` ${writeOperand(selector, writer)}`;
  for (const variant of variants)
    source += `\n${spelling?.(variant) ?? writeVariant(variant, selectors, writer)}`;
  return source;
}

export function serializeMf2Pattern(pattern: Ast.Pattern, context: SerializeContext): string {
  return writePattern(pattern, { tree: pattern, context, spelling: undefined });
}

function writeDeclaration(declaration: Ast.Declaration, writer: Writer): string {
  const expression = writeExpression(declaredExpression(declaration), writer);
  if (declaration.type === "input-variable") return `.input ${expression}`;
  return `.local $${writeName(declaration.name, isName, writer)} = ${expression}`;
}

function writeVariant(
  { matches, pattern }: Ast.Variant,
  selectors: Ast.VariableReference[],
  writer: Writer,
): string {
  let keys = "";
  matches.forEach((match, index) => {
    const selector = selectors[index];
    if (selector && selector.name !== match.key)
      unrepresentable(writer, match, `in the place of $${selector.name}`);
    keys += match.type === "literal-match" ? `${writeLiteral(match, writer)} ` : "* ";
  });
  if (keys === "") {
    reportUnrepresentable(writer.context, "MF2", "a variant with no keys");
    keys = "* ".repeat(selectors.length);
  }
  return `${keys}{{${writePattern(pattern, writer)}}}`;
}

function writePattern(pattern: Ast.Pattern, writer: Writer): string {
  let source = "";
  for (const node of pattern) source += writer.spelling?.(node) ?? writeElement(node, writer);
  return source;
}

function writeElement(node: Ast.PatternElement, writer: Writer): string {
  switch (node.type) {
    case "text":
      if (!/[\\{}\0]/.test(node.value)) return node.value;
      if (node.value.includes("\0")) unrepresentable(writer, node, "with U+0000 in it");
      return node.value.replace(/[\\{}]/g, "\\$&");
    case "expression":
      return writeExpression(node, writer);
    case "markup-start":
      return `{#${writeCall(node, writer)}${writeAttributes(node.attributes, writer)}}`;
    case "markup-standalone":
      return `{#${writeCall(node, writer)}${writeAttributes(node.attributes, writer)}/}`;
    case "markup-end":
      return `{/${writeCall(node, writer)}${writeAttributes(node.attributes, writer)}}`;
    default:
      unrepresentable(writer, node satisfies never, "in a pattern");
      return "\ufffd";
  }
}

function writeExpression(expression: Ast.Expression, writer: Writer): string {
  const { arg, annotation, attributes } = expression;
  let inside = arg ? writeOperand(arg, writer) : "";
  if (annotation) inside += `${arg ? " :" : ":"}${writeCall(annotation, writer)}`;
  if (inside === "") {
    unrepresentable(writer, expression, "with no operand and no function");
    inside = "||";
  }
  return `{${inside}${writeAttributes(attributes, writer)}}`;
}

/** An identifier and its options. */
function writeCall({ name, options }: Ast.FunctionReference | Ast.Markup, writer: Writer): string {
  let source = writeName(name, isIdentifier, writer);
  if (!options) return source;
  for (const option of options) {
    source += ` ${writeName(option.name, isIdentifier, writer)}=${writeOperand(option.value, writer)}`;
  }
  return source;
}

function writeAttributes(attributes: Ast.Attribute[] | undefined, writer: Writer): string {
  if (!attributes) return "";
  let source = "";
  for (const { name, value } of attributes) {
    source += ` @${writeName(name, isIdentifier, writer)}${value === true ? "" : `=${writeLiteral(value, writer)}`}`;
  }
  return source;
}

function writeOperand(node: Ast.Literal | Ast.VariableReference, writer: Writer): string {
  return node.type === "literal" ? writeLiteral(node, writer) : `$${writeName(node.name, isName, writer)}`;
}

function writeLiteral(node: Ast.Literal | Ast.LiteralMatch, writer: Writer): string {
  if (node.value.includes("\0")) unrepresentable(writer, node, "with U+0000 in it");
  return quotedIfNeeded(node.value);
}

export function quotedIfNeeded(value: string): string {
  if (isUnquotedLiteral(value)) return value;
  return `|${value.replace(/[\\|]/g, "\\$&").replaceAll("\0", "\ufffd")}|`;
}

function writeName(name: string, isValid: (name: string) => boolean, writer: Writer): string {
  if (isValid(name)) return name;
  writer.spell ??= createSpeller(writer.tree, "MF2", writer.context);
  return writer.spell(name, nearestName);
}

function nearestName(name: string): string {
  const spelling = Array.from(name, (char) => (isUnquotedLiteral(char) ? char : "_")).join("");
  return isName(spelling) ? spelling : `_${spelling}`;
}

function unrepresentable(writer: Writer, node: Ast.Node, how: string): void {
  reportUnrepresentable(writer.context, "MF2", `${describe(node)} ${how}`, node);
}
