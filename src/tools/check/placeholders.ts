import { isName } from "../../ast/names.ts";
import { elementsOf } from "../../ast/pattern.ts";
import type { MessageContext } from "./context.ts";
import type { Finding } from "./finding.ts";

/** In MF2, `{name}` shows the word "name". `{|name|}` says that this is meant. */
export function* checkLiterals({ message, stored, explained }: MessageContext): Generator<Finding> {
  const strings = stored?.item.entries ?? [];
  for (const node of elementsOf(message)) {
    if (node.type !== "expression" || node.arg?.type !== "literal" || node.attributes) continue;
    const { value } = node.arg;
    const takesText =
      node.annotation &&
      !/^(number|integer|percent|currency|unit|date|time|datetime|offset|plural)$/.test(node.annotation.name);
    if (
      takesText ||
      !isName(value) ||
      !/^\p{L}/u.test(value) ||
      strings.some((leaf) => leaf.value.includes(`|${value}|`))
    )
      continue;
    explained.add(value);
    const message = `{${value}} is the word "${value}", and no variable. Write {$${value}}.`;
    yield {
      rule: "literal-placeholder",
      message,
      about: [value],
      node: (node) => node.type === "literal" && node.value === value,
    };
  }
}
