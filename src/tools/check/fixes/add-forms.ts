import type { Message, Variant } from "../../../ast/nodes.ts";
import { isPlural, keysOf, matcherOf } from "../../../meaning/matcher.ts";

/**
 * Gives a plural more categories, each with the text of `other` or of the catch-all, for a translator to correct.
 *
 * @param arg The plural's argument. The default is each.
 */
export function addForms(
  message: Message,
  locale: string,
  categories: readonly string[],
  arg?: string,
): Message {
  let { variants } = message;
  const { columns } = matcherOf(message, locale);
  const plurals = columns.filter((column) => isPlural(column) && column.arg === (arg ?? column.arg));
  // With an offset, one column has an argument's exact numbers and a later one its categories.
  for (const column of plurals.filter((one) => plurals.findLast((other) => other.arg === one.arg) === one)) {
    const index = columns.indexOf(column);
    const nameWith = (variant: Variant, key: string | undefined): string =>
      JSON.stringify(keysOf(variant).with(index, key));
    const present = new Set(variants.map((variant) => JSON.stringify(keysOf(variant))));
    const keyed = variants.filter((variant) => keysOf(variant)[index] !== undefined);
    const inflecting = new Set(keyed.map((variant) => nameWith(variant, undefined)));
    variants = variants.flatMap((variant) => {
      const own = keysOf(variant)[index];
      // The copies stand before `other`, which is where a reader looks for them.
      if (own !== undefined && own !== "other") return variant;
      // A text for every count, as under an exact number, stays one. Only a later column's key could be overtaken.
      const isSettled =
        keysOf(variant).slice(0, index).some(Boolean) && !inflecting.has(nameWith(variant, undefined));
      if (isSettled) return variant;
      const missing = categories.filter((category) => !present.has(nameWith(variant, category)));
      const copies = missing.map((value): Variant => {
        present.add(nameWith(variant, value));
        const key = message.selectors[index]?.name ?? "";
        return {
          matches: variant.matches.with(index, { type: "literal-match", key, value }),
          pattern: variant.pattern,
        };
      });
      return [...copies, variant];
    });
  }
  return { ...message, variants };
}
