import { checkApostrophes, readsAsIcu } from "../icu-plugin/rules.ts";
import { findUnfilled, missingArgumentHint, TAGS_ARE_TEXT } from "../interpolation-rules.ts";
import type { Finding, LibraryRules, MessageContext } from "../rules.ts";
import { interpolatorFor, isIcu } from "./placeholders.ts";

export const rules: LibraryRules = {
  messageRules: [checkPlaceholders, checkApostrophes],
  fallsBackToOther: true,
  hints: [
    missingArgumentHint("ngx-translate leaves a placeholder that has no argument as it is written."),
    TAGS_ARE_TEXT,
  ],
  readsUnmarked: readsAsIcu,
};

function* checkPlaceholders(context: MessageContext): Generator<Finding> {
  const { origin, message, stored } = context;
  const settings = origin?.syntax.syntax?.settings ?? {};
  if (!isIcu(stored?.item.entries[0].value ?? "", settings)) {
    yield* findUnfilled(context, interpolatorFor(settings));
    return;
  }
  for (const { pattern } of message.variants) {
    for (const [index, node] of pattern.entries()) {
      const [before, after] = [pattern[index - 1], pattern[index + 1]];
      const isInBraces =
        before?.type === "text" &&
        before.value.endsWith("{") &&
        after?.type === "text" &&
        after.value.startsWith("}");
      if (!isInBraces || node.type !== "expression" || node.arg?.type !== "variable-reference") continue;
      const { name } = node.arg;
      yield {
        rule: "literal-placeholder",
        message: `With the messageformat plugin, the outer braces of {{${name}}} show. Write {${name}}.`,
        node: (other) => other.type === "variable-reference" && other.name === name,
      };
    }
  }
}
