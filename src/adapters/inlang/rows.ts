/** The SDK's three tables, as a plugin gives and gets them. */
import type * as Ast from "../../ast/nodes.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import type { LoweredBundle } from "../../libraries/inlang/lower.ts";
import { groupBy } from "../../meaning/maps.ts";
import type { InlangBundle } from "./bundles.ts";

type VariantRow = Pick<InlangBundle["messages"][number]["variants"][number], "matches" | "pattern">;

export type Rows = {
  bundles: Pick<InlangBundle, "id" | "declarations">[];
  messages: { id: string; bundleId: string; locale: string; selectors: Ast.VariableReference[] }[];
  variants: (VariantRow & { id: string; messageId: string })[];
};

type NewRows = {
  bundles: Rows["bundles"];
  messages: Omit<Rows["messages"][number], "id">[];
  variants: (VariantRow & { messageBundleId: string; messageLocale: string })[];
};

/** @param spell Gives a locale as the project spells it. */
export function toRows(bundles: LoweredBundle[], spell: (locale: string) => string): NewRows {
  const rows: NewRows = { bundles: [], messages: [], variants: [] };
  for (const { id, declarations, messages } of bundles) {
    rows.bundles.push({ id, declarations: declarations as InlangBundle["declarations"] });
    for (const { locale: tag, message } of messages) {
      const locale = spell(tag);
      rows.messages.push({ bundleId: id, locale, selectors: message.selectors });
      for (const variant of [...message.variants].sort(bySpecificity))
        rows.variants.push({ messageBundleId: id, messageLocale: locale, ...(variant as VariantRow) });
    }
  }
  return rows;
}

/** Older versions of Paraglide take the first variant that fits. */
function bySpecificity(a: Ast.Variant, b: Ast.Variant): number {
  const column = a.matches.findIndex(({ type }, index) => type !== b.matches[index]?.type);
  if (column < 0) return 0;
  return a.matches[column]?.type === "literal-match" ? -1 : 1;
}

/** The project's bundles, still in its terms. Each message has all the declarations of its bundle. */
export function fromRows(rows: Rows): Ast.MessageBundle[] {
  const messages = groupBy(rows.messages, ({ bundleId }) => bundleId);
  const variants = groupBy(rows.variants, ({ messageId }) => messageId);
  return rows.bundles.map(({ id, declarations = [] }) => ({
    id,
    messages: (messages.get(id) ?? [])
      .filter((message) => variants.has(message.id))
      .map(({ id, locale, selectors = [] }) => ({
        locale: canonicalLocale(locale),
        declarations,
        selectors,
        variants: (variants.get(id) ?? []).map(({ matches = [], pattern = [] }) => ({ matches, pattern })),
      })),
  }));
}
