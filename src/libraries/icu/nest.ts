/** The inverse of flattening: a matcher as nested selections that choose the same variant. */
import { fingerprint } from "../../ast/fingerprint.ts";
import type { Match, Message, Pattern, Variant } from "../../ast/nodes.ts";
import type { Selection } from "../../meaning/declarations.ts";
import { parseLocale } from "../../registry/locale.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { getIntl } from "../../registry/shared-intl.ts";

export interface Branching extends Selection {
  /** By ICU's key. An exact one is `=1`, and is compared with the argument before any offset. */
  branches: Map<string, Tree>;
  other: Tree;
}

export type Tree = Branching | Pattern;

/** Gives ICU's key for a match, or nothing for one that no value can match. */
export type KeyOf = (match: Match & { type: "literal-match" }, selection: Selection) => string | undefined;

/** @param locale The message's, if it is known. */
export function nest(
  { variants }: Message,
  selections: Selection[],
  keyOf: KeyOf,
  lastResort: Pattern,
  locale?: string,
): Tree {
  const hasKeys = selections.map((_, level) =>
    variants.some(({ matches }) => matches[level]?.type === "literal-match"),
  );

  /** @param fallback What MF2 falls back to when none of these variants fits the later selectors. */
  const build = (candidates: Variant[], level: number, fallback: Tree): Tree => {
    const selection = selections[level];
    if (candidates.length === 0) return fallback;
    if (!selection) return (candidates[0] as Variant).pattern;

    const groups = new Map<string, Variant[]>([["*", []]]);
    for (const variant of candidates) {
      const match = variant.matches[level];
      const key = match?.type === "literal-match" ? keyOf(match, selection) : "*";
      if (key === undefined) continue;
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)?.push(variant);
    }
    const catchall = build(groups.get("*") ?? [], level + 1, fallback);
    groups.delete("*");
    const branch = (keys: string[], fallback: Tree): [string, Tree][] =>
      keys.map((key) => [key, build(groups.get(key) ?? [], level + 1, fallback)]);

    const keys = [...groups.keys()];
    const categories = new Map(
      branch(
        keys.filter((key) => !key.startsWith("=")),
        catchall,
      ),
    );
    const other = categories.get("other") ?? catchall;
    categories.delete("other");
    // In MF2 `other` is one category among six, and the rest fall to the catch-all.
    if (
      other !== catchall &&
      !(Array.isArray(other) && Array.isArray(catchall) && fingerprint(other) === fingerprint(catchall))
    ) {
      for (const key of categoriesOf(selection, locale))
        if (key !== "other" && !categories.has(key)) categories.set(key, catchall);
    }
    const byCategory: Branching = { ...selection, branches: categories, other };
    const exact = branch(
      keys.filter((key) => key.startsWith("=")),
      categories.size > 0 ? byCategory : other,
    );
    if (exact.length === 0) return categories.size > 0 || !hasKeys[level] ? byCategory : other;
    // Exact keys alone join the plural that follows them, as those before an offset do.
    const joins =
      categories.size === 0 &&
      !Array.isArray(other) &&
      other.arg === selection.arg &&
      other.kind !== "string";
    const rest = joins ? other : byCategory;
    const own = new Map(exact);
    return { ...rest, branches: new Map([...exact, ...[...rest.branches].filter(([key]) => !own.has(key))]) };
  };

  return build(variants, 0, lastResort);
}

function categoriesOf({ kind }: Selection, locale: string | undefined): readonly string[] {
  if (locale === undefined || !parseLocale(locale)) return PLURAL_CATEGORIES;
  const rules = getIntl("PluralRules", locale, { type: kind === "ordinal" ? kind : "cardinal" });
  const used: string[] = rules.resolvedOptions().pluralCategories;
  return PLURAL_CATEGORIES.filter((category) => used.includes(category));
}
