import type * as Ftl from "@fluent/syntax";
import type { Range } from "../../ast/nodes.ts";
import type { TokenHandler } from "../../ast/token.ts";

type Part = Ftl.Pattern | Ftl.PatternElement | Ftl.Expression | Ftl.NamedArgument | Ftl.Variant;

/** Reports the tokens of a pattern, also in the variants that are never shown. */
export function markPattern(
  pattern: Ftl.Pattern,
  rangeOf: (node: Ftl.SyntaxNode) => Range,
  onToken: TokenHandler,
): void {
  const argumentsOf = (list: Ftl.CallArguments | null): Part[] =>
    list ? [...list.positional, ...list.named] : [];

  /** Gives the parts in it. */
  const mark = (part: Part): Part[] => {
    switch (part.type) {
      case "Pattern":
        return part.elements;
      case "TextElement":
        onToken("text", rangeOf(part));
        return [];
      case "Placeable":
        onToken("punctuation", rangeOf(part));
        return [part.expression];
      case "SelectExpression":
        return [part.selector, ...part.variants];
      case "Variant":
        onToken("key", rangeOf(part.key));
        return [part.value];
      case "VariableReference":
        onToken("variable", rangeOf(part));
        return [];
      case "StringLiteral":
      case "NumberLiteral":
        onToken("literal", rangeOf(part));
        return [];
      case "FunctionReference":
        onToken("function", rangeOf(part.id));
        return argumentsOf(part.arguments);
      case "NamedArgument":
        onToken("option", rangeOf(part.name));
        return [part.value];
      case "MessageReference":
      case "TermReference":
        onToken("literal", [rangeOf(part)[0], rangeOf(part.attribute ?? part.id)[1]]);
        return part.type === "TermReference" ? argumentsOf(part.arguments) : [];
    }
  };
  const parts: Part[] = [pattern];
  for (const part of parts) for (const inner of mark(part)) parts.push(inner);
}
