import type { Match, Message } from "../../ast/nodes.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { call } from "../../meaning/annotations.ts";
import { showsBare } from "../../meaning/bare-placeholders.ts";
import { WHOLE_COUNT } from "../../meaning/declarations.ts";
import { readOrKeepAsText } from "../icu/errors.ts";
import { readStyle } from "../icu/styles.ts";
import { toMessage } from "../icu/to-message.ts";
import { parseElements } from "./grammar.ts";
import { tagOf, withMarkup } from "./markup.ts";

const isTag = (name: string): boolean => tagOf(name) !== undefined;

export function parseAngular(source: string, context: ParseContext): Message {
  return readOrKeepAsText(source, context, /\{/, () => {
    const message = toMessage(parseElements(source), source, context, { readStyle, isTag });
    for (const variant of message.variants) variant.pattern = withMarkup(variant.pattern);
    cutFractions(message);
    return message;
  });
}

/** Angular compares a number with the exact keys as it is, and cuts off its fraction to find its category. */
function cutFractions({ declarations, selectors, variants }: Message): void {
  for (const [column, selector] of selectors.entries()) {
    const { name } = selector;
    const input = declarations.find((declaration) => declaration.name === name);
    const matches = variants.flatMap((variant) => variant.matches[column] ?? []);
    if (input?.type !== "input-variable" || input.annotation?.name !== "number" || !matches.some(isCategory))
      continue;
    const annotation = call("number", WHOLE_COUNT);
    if (!showsBare(variants, name)) {
      input.annotation = annotation;
      continue;
    }
    // Where the number is shown too, it keeps its fraction.
    selector.name = `${name}.whole`;
    for (const match of matches) match.key = selector.name;
    const value = { type: "expression", arg: { type: "variable-reference", name }, annotation } as const;
    declarations.push({ type: "local-variable", name: selector.name, value });
  }
}

const isCategory = (match: Match): boolean => match.type === "literal-match" && /^[a-z]/.test(match.value);
