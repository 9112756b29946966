import type { Match, Message } from "../../ast/nodes.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { call } from "../../meaning/annotations.ts";
import { WHOLE_COUNT } from "../../meaning/declarations.ts";
import { readOrKeepAsText } from "../icu/errors.ts";
import { readStyle } from "../icu/styles.ts";
import { toMessage } from "../icu/to-message.ts";
import { parseElements } from "./grammar.ts";
import { withMarkup } from "./markup.ts";

export function parseAngular(source: string, context: ParseContext): Message {
  return readOrKeepAsText(source, context, /\{/, () => {
    const message = toMessage(parseElements(source), source, context.ranges, { readStyle });
    for (const variant of message.variants) variant.pattern = withMarkup(variant.pattern);
    cutFractions(message);
    return message;
  });
}

/** Angular compares a number with the exact keys as it is, and cuts off its fraction to find its category. */
function cutFractions({ declarations, variants }: Message): void {
  const matches = variants.flatMap((variant) => variant.matches);
  const isCategory = (match: Match): boolean => match.type === "literal-match" && /^[a-z]/.test(match.value);
  const names = new Set(matches.filter(isCategory).map(({ key }) => key));
  // The options would also cut a number that is shown. A template gives that one a name of its own.
  for (const node of variants.flatMap(({ pattern }) => pattern))
    if (node.type === "expression" && node.arg?.type === "variable-reference") names.delete(node.arg.name);
  for (const declaration of declarations) {
    if (declaration.type !== "input-variable" || declaration.annotation?.name !== "number") continue;
    if (names.has(declaration.name)) declaration.annotation = call("number", WHOLE_COUNT);
  }
}
