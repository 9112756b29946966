import { isName } from "../../ast/names.ts";
import { elementsOf } from "../../ast/pattern.ts";
import type { MessageContext } from "./context.ts";
import type { Finding } from "./finding.ts";

export const looksLikeVariable = (literal: string): boolean => isName(literal) && /^\p{L}/u.test(literal);

/** In MF2, `{name}` shows the word "name". `{|name|}` says that this is meant. */
export function* checkLiterals({ message, stored, explained, known }: MessageContext): Generator<Finding> {
  const strings = stored?.item.entries ?? [];
  for (const node of elementsOf(message)) {
    if (node.type !== "expression" || node.arg?.type !== "literal" || !looksLikeVariable(node.arg.value))
      continue;
    const { value } = node.arg;
    if (node.annotation) {
      // `bad-operand` reports a word that its function cannot take.
      const { operand = "string" } = known.signatures.get(node.annotation.name) ?? {};
      if (operand !== "string" && operand !== "unknown") explained.add(value);
      continue;
    }
    if (node.attributes || strings.some((leaf) => leaf.value.includes(`|${value}|`))) continue;
    explained.add(value);
    yield {
      rule: "literal-placeholder",
      message: `{${value}} is the word "${value}", and no variable. Write {$${value}}.`,
      about: [value],
      node: (node) => node.type === "literal" && node.value === value,
      remedy: { type: "dollar", name: value },
    };
  }
}
