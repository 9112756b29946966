/** Holds a message to the length that its source allows. */
import type { Variant } from "../../ast/nodes.ts";
import { errorsOf, messageOf, storedOf } from "../../project/entry.ts";
import type { CatalogContext } from "./context.ts";
import type { CatalogFinding } from "./finding.ts";

export function* checkMaxLength(
  { catalog }: CatalogContext,
  locales: readonly string[],
): Generator<CatalogFinding> {
  for (const [id, source] of catalog.entriesIn(catalog.sourceLocale)) {
    const most = storedOf(source)?.item.entries[0].maxLength;
    if (most === undefined) continue;
    for (const locale of locales) {
      const entry = catalog.entriesIn(locale).get(id);
      const message = entry && errorsOf(entry).length === 0 ? messageOf(entry) : undefined;
      const tooLong = message?.variants.filter((one) => textOf(one).length > most && lengthOf(one) > most);
      const [variant] = tooLong?.sort((a, b) => lengthOf(b) - lengthOf(a)) ?? [];
      if (!variant) continue;
      const besides = variant.pattern.some(({ type }) => type === "expression")
        ? " besides its placeholders"
        : "";
      yield {
        rule: "too-long",
        message: `This has ${lengthOf(variant)} characters${besides}, and @max-length allows ${most}. Shorten it.`,
        id,
        locale,
        variant: variant.matches.length > 0 ? variant : undefined,
      };
    }
  }
}

/** A placeholder may show nothing, so this is the least that the variant shows. */
const textOf = ({ pattern }: Variant): string =>
  pattern.map((node) => (node.type === "text" ? node.value : "")).join("");

/** In characters as a reader sees them. */
function lengthOf(variant: Variant): number {
  let length = 0;
  for (const _ of new Intl.Segmenter("en").segment(textOf(variant))) length++;
  return length;
}
