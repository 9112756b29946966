/** Holds selectors and their keys to the signatures of their functions. */
import type { Node } from "../../ast/nodes.ts";
import { hasPluralRules } from "../../meaning/categories.ts";
import { followQuietly, selectionOf } from "../../meaning/declarations.ts";
import { isNumber, keysOf } from "../../meaning/matcher.ts";
import { list, nearestNames, suggestion } from "../../meaning/wording.ts";
import { allDigits, NUMBER_LITERAL, toNumeric } from "../../registry/numeric.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import type { MessageContext } from "./context.ts";
import type { Finding } from "./finding.ts";

export function* checkSelectors({ message, locale, known }: MessageContext): Generator<Finding> {
  if (message.selectors.length === 0) return;
  const follow = followQuietly(message);
  for (const [index, selector] of message.selectors.entries()) {
    const name = follow({ arg: selector }).steps.at(-1)?.name ?? "";
    const signature = known.signatures.get(name.normalize());
    if (!signature || signature.keys === "any") continue;
    if (!signature.keys) {
      yield badSelector(name, selector.name, known.ownNames.includes(name.normalize()));
      continue;
    }
    for (const key of new Set(message.variants.flatMap((variant) => keysOf(variant)[index] ?? []))) {
      const badKey = (advice: string, guesses: string[]): Finding => ({
        rule: "bad-variant-key",
        message: `:${name} never gives the key "${key}".${suggestion(guesses) || advice}`,
        about: [key],
        node: (node) => node.type === "literal-match" && node.key === selector.name && node.value === key,
        remedy: { type: "key", from: key, guesses },
      });
      if (signature.keys !== "number") {
        if (!signature.keys.some((given) => given.normalize() === key.normalize()))
          yield badKey(` Its keys are ${list(signature.keys)}.`, nearestNames(key, signature.keys));
      } else if (isNumber(key)) {
        const exact = exactKeyFor(key, name);
        if (exact !== key) yield badKey(" Correct or remove it.", exact ? [exact] : []);
      } else if (!PLURAL_CATEGORIES.includes(key)) {
        // `unused-plural-category` has more to say, where it knows the selector and the locale.
        if (selectionOf(selector, follow).kind !== "string" && hasPluralRules(locale)) continue;
        yield badKey(" Use a number or a plural category.", nearestNames(key, PLURAL_CATEGORIES, 2));
      }
    }
  }
}

function badSelector(name: string, variable: string, isOwn: boolean): Finding {
  const advice = isOwn
    ? 'If it can, give its signature "keys".'
    : "Select on a .local with :number or :string.";
  return {
    rule: "bad-selector",
    message: `:${name} cannot select, so "${variable}" matches no key. ${advice}`,
    about: [variable],
    node: (node: Node) => node.type === "function-reference" && node.name === name,
  };
}

/** The one spelling in which a number matches, such as `1` for `1.0` and for `01`. */
function exactKeyFor(key: string, functionName: string): string | undefined {
  if (/^[1-9]?\d$/.test(key)) return key;
  const literal = key.replace(/(?<=^-?)0+(?=\d)/, "");
  const exact = NUMBER_LITERAL.test(literal) ? allDigits(toNumeric(literal) || 0) : undefined;
  return functionName === "integer" && exact?.includes(".") ? undefined : exact;
}
