import type { Match, Message } from "../../ast/nodes.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { call } from "../../meaning/annotations.ts";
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
    const declaration = declarations.find(({ name }) => name === selector.name);
    const count = declaration?.type === "local-variable" ? declaration.value : declaration;
    const matches = variants.flatMap((variant) => variant.matches[column] ?? []);
    if (
      count?.annotation?.name === "number" &&
      count.annotation.options.length === 0 &&
      matches.some(isCategory)
    )
      count.annotation = call("number", WHOLE_COUNT);
  }
}

const isCategory = (match: Match): boolean => match.type === "literal-match" && /^[a-z]/.test(match.value);
