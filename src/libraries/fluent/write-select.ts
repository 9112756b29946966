/** Writes the branches of one selector as a select. */
import { MAX_SOURCE_LENGTH } from "../../ast/limits.ts";
import { possibleCategories } from "../../meaning/categories.ts";
import type { Branches } from "../../meaning/nest.ts";
import { isPastLimit, type Writer } from "../../meaning/writer.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { isCategory } from "./columns.ts";
import type { Selector } from "./write-expression.ts";
import { indent } from "./write-text.ts";

export function writeBranches(
  { catchAll, words, numbers }: Branches<string>,
  selector: Selector,
  writer: Writer,
): string {
  const write = (branches: Map<string, string>): string => {
    if (branches.size === 0 || isPastLimit(writer)) return catchAll;
    const source = writeSelect(selector, branches, catchAll, writer.context.locale);
    // Each level repeats the text of those inside it, so only its share counts.
    writer.written = Math.max(writer.written + 8, source.length);
    return source;
  };
  // A number that has no variant for the later selectors takes that of its category.
  const exact = numbers?.(selector.kind === "plural" ? write(words) : catchAll) ?? [];
  // Fluent takes the first key that matches, so the numbers go first.
  return write(new Map([...exact, ...words]));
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
    const used = possibleCategories(locale ?? "en");
    return [...used, ...PLURAL_CATEGORIES].find((category) => !branches.has(category)) ?? "other";
  }
  let key = "default";
  while (branches.has(key)) key += "_";
  return key;
}
