/** The inverse of flattening: a matcher as nested selects that choose the same variant. */

import { MAX_SOURCE_LENGTH } from "../../ast/limits.ts";
import type { Match, Variant } from "../../ast/nodes.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { tryIntl } from "../../registry/shared-intl.ts";
import { isCategory } from "./columns.ts";
import { isNumberLiteral } from "./names.ts";
import type { Selector, Writer } from "./write-expression.ts";
import { indent } from "./write-text.ts";

export interface Nesting {
  selectors: Selector[];
  /** Gives Fluent's key for a match, or nothing for one that no value can match. */
  keyOf(match: Match & { type: "literal-match" }, selector: Selector): string | undefined;
  writeVariant(variant: Variant): string;
  writer: Writer;
  locale: string | undefined;
}

/** @param fallback What MF2 falls back to when none of these variants fits the later selectors. */
export function nest(variants: Variant[], fallback: string, nesting: Nesting, level = 0): string {
  const { selectors, keyOf, writeVariant, writer, locale } = nesting;
  const selector = selectors[level];
  const [first] = variants;
  if (!first || writer.written > MAX_SOURCE_LENGTH) return fallback;
  if (!selector) return writeVariant(first);

  const groups = new Map<string, Variant[]>();
  for (const variant of variants) {
    const match = variant.matches[level];
    const key = match?.type === "literal-match" ? keyOf(match, selector) : "*";
    if (key === undefined) continue;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(variant);
  }
  const branch = (key: string, fallback: string): string =>
    nest(groups.get(key) ?? [], fallback, nesting, level + 1);
  const catchAll = branch("*", fallback);
  const keys = [...groups.keys()].filter((key) => key !== "*");
  const words = new Map(
    keys.filter((key) => !isNumberLiteral(key)).map((key) => [key, branch(key, catchAll)]),
  );
  const write = (branches: Map<string, string>): string => {
    if (branches.size === 0) return catchAll;
    const source = writeSelect(selector, branches, catchAll, locale);
    // Each level repeats the text of those inside it, so only its share counts.
    writer.written = Math.max(writer.written + 8, source.length);
    return source;
  };
  const numbers = keys.filter(isNumberLiteral);
  if (numbers.length === 0) return write(words);
  // A number that has no variant for the later selectors takes that of its category.
  const byCategory = selector.kind === "plural" ? write(words) : catchAll;
  // Fluent takes the first key that matches, so the numbers go first.
  return write(new Map([...numbers.map((key) => [key, branch(key, byCategory)] as const), ...words]));
}

function writeSelect(
  selector: Selector,
  branches: Map<string, string>,
  catchAll: string,
  locale?: string,
): string {
  const star = defaultKey(selector, branches, catchAll, locale);
  const all = branches.has(star) ? branches : new Map([...branches, [star, catchAll]]);
  let size = 0;
  const lines: string[] = [];
  for (const [key, source] of all) {
    const value = source.includes("\n") ? indent(`\n${source}`, "        ") : ` ${source}`;
    lines.push(`   ${key === star ? "*" : " "}[${key}]${value}`);
    size += value.length;
    if (size > MAX_SOURCE_LENGTH) break;
  }
  return [`{ ${selector.source} ->`, ...lines, "}"].join("\n");
}

/** A variant that says what the catch-all says is the default. Otherwise the catch-all needs a key that changes nothing. */
function defaultKey(
  { kind }: Selector,
  branches: Map<string, string>,
  catchAll: string,
  locale?: string,
): string {
  const keys = [...branches.keys()];
  const same = keys.findLast((key) => branches.get(key) === catchAll);
  // With categories alone, the select would be read as a plural.
  const looksPlural = kind === "string" && keys.every(isCategory);
  if (same !== undefined && !looksPlural) return same;
  if (!branches.has("other") && !looksPlural) return "other";
  if (kind === "plural") {
    const used: string[] =
      tryIntl("PluralRules", locale ?? "en", {})?.resolvedOptions().pluralCategories ?? [];
    return [...used, ...PLURAL_CATEGORIES].find((category) => !branches.has(category)) ?? "other";
  }
  let key = "default";
  while (branches.has(key)) key += "_";
  return key;
}
