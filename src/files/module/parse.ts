/** JavaScript and TypeScript as Babel's trees. Nothing is run. */
import { type ParserOptions, parse } from "@babel/parser";
import { FileFault, tooDeep } from "../fault.ts";

export type Language = "javascript" | "typescript";

// The nodes' types are another package's, which only the parser depends on.
export type SourceFile = ReturnType<typeof parse>;
export type Statement = SourceFile["program"]["body"][number];
export type Expression = Extract<Statement, { type: "ExpressionStatement" }>["expression"];
export type ObjectExpression = Extract<Expression, { type: "ObjectExpression" }>;
export type Property = ObjectExpression["properties"][number];

export interface Span {
  start: number;
  end: number;
}

const MAX_NESTED_CASTS = 8;

/** Parentheses, with a `>` before them. Strings, comments and arrows match too, so that they are passed over. */
const PARENTHESES = /(["'`])(?:\\.|(?!\1)[^\\])*\1?|\/\/[^\n]*|\/\*.*?(?:\*\/|$)|=>|(?:>\s*)?\(|\)/gs;

/** Throws a `FileFault` for a text that is no program. */
export function parseSource(text: string, language: Language, options?: ParserOptions): SourceFile {
  try {
    if (language === "typescript") refuseNestedCasts(text);
    return parse(text, {
      sourceType: "unambiguous",
      plugins: [language === "typescript" ? "typescript" : "jsx"],
      attachComment: false,
      createParenthesizedExpressions: true,
      ...options,
    });
  } catch (error) {
    if (error instanceof SyntaxError) {
      const offset = "pos" in error ? Number(error.pos) : 0;
      throw new FileFault(error.message.replace(/\.? \(\d+:\d+\)$/, "."), offset);
    }
    // The parser has no limit of its own. Firefox has another name for a full stack.
    if (error instanceof RangeError || (error as Error).name === "InternalError") throw tooDeep(0);
    throw error;
  }
}

/** The parser tries each `<T>(` as a function and then as a cast, so that its time doubles with every level. */
function refuseNestedCasts(text: string): void {
  if (!/[^=]>\s*\(/.test(text)) return;
  const depths = [0];
  for (const { 0: token, index } of text.matchAll(PARENTHESES)) {
    if (token === ")" && depths.length > 1) depths.pop();
    if (!/^(>\s*)?\($/.test(token)) continue;
    const depth = (depths.at(-1) ?? 0) + Number(token.startsWith(">"));
    if (depth > MAX_NESTED_CASTS) {
      const sentence = `Over ${MAX_NESTED_CASTS} casts or generic calls are nested here.`;
      throw new FileFault(sentence, index, "limit-exceeded");
    }
    depths.push(depth);
  }
}

export function spanOf({ start, end }: { start?: number | null; end?: number | null }): Span {
  return { start: start ?? 0, end: end ?? 0 };
}

/** An expression without the parentheses and the types around it. */
export function unwrap(node: Expression): Expression {
  let inner = node;
  while (
    inner.type === "ParenthesizedExpression" ||
    inner.type === "TSAsExpression" ||
    inner.type === "TSSatisfiesExpression" ||
    inner.type === "TSTypeAssertion" ||
    inner.type === "TSNonNullExpression"
  )
    inner = inner.expression;
  return inner;
}

/** The text of a string, or of a template with no substitutions. */
export function stringOf(node: Expression): string | undefined {
  if (node.type === "StringLiteral") return node.value;
  const isPlainTemplate = node.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlainTemplate ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** Gives nothing for a spread, and for a key that only running the module would tell. */
export function keyOf(property: Property): string | undefined {
  if (property.type === "SpreadElement") return undefined;
  const { key, computed } = property;
  if (key.type === "Identifier") return computed ? undefined : key.name;
  if (key.type === "NumericLiteral") return `${key.value}`;
  return key.type === "PrivateName" ? undefined : stringOf(key);
}
