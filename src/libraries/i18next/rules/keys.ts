/** Keys that look like part of a plural, and are read as messages of their own. */

import { list } from "../../../meaning/wording.ts";
import type { Finding, IdContext } from "../../rules.ts";
import { keyOf, ordinalMark, pluralSuffixOf, usesCount } from "../keys.ts";
import { isEverydayCount, pluralsOf } from "../plurals.ts";
import { dialectIn, formsIn } from "./strings.ts";

/** What the postprocessor for intervals reads: `(1)[one];(2-7)[a few];`. */
const INTERVALS = /^\(\d+(?:-(?:\d+|inf))?\)[[{]/;

function isInSource(id: string, { catalog }: IdContext): boolean {
  return catalog.storedOf(id, catalog.sourceLocale) !== undefined;
}

/** For a key that the source locale lacks: a plural suffix of the other version, or of another language. */
export function unreadSuffix(context: IdContext): Finding | undefined {
  const { id, locale } = context;
  const dialect = dialectIn(context);
  const suffix = pluralSuffixOf(id, dialect, 3) || pluralSuffixOf(id, dialect, 4);
  if (suffix === "" || !isInSource(id.slice(0, -suffix.length), context)) return undefined;
  const { version } = dialect;
  const { examples, suffixOf, suffixes } = pluralsOf(locale, version === 3 ? "v3" : "cardinal", dialect);
  if (suffixes.includes(suffix) || suffix.startsWith(ordinalMark(dialect))) return undefined;
  const stem = keyOf(context.stored?.item.path ?? [id]).slice(0, -suffix.length);
  const keys = [...new Set(examples.filter(isEverydayCount).map((count) => stem + suffixOf(count)))];
  return {
    rule: "unused-plural-category",
    message: `With v${version} plurals, i18next never reads the suffix "${suffix}" in ${locale}. It reads ${list(keys)}. Move the text there.`,
  };
}

export function* checkAmbiguousKeys(context: IdContext): Generator<Finding> {
  const message = context.stored?.item.isGroup ? doubtOnGroup(context) : doubtOnKey(context);
  if (message) yield { rule: "ambiguous-key", message };
}

function doubtOnKey(context: IdContext): string | undefined {
  const { id, locale, catalog, stored } = context;
  if (!stored || locale !== catalog.sourceLocale) return undefined;
  const [{ value }] = stored.item.entries;
  if (id.endsWith("_interval") && INTERVALS.test(value))
    return "This is read as text, since mf2kit has no postprocessor for intervals. Write it as a plural.";

  const dialect = dialectIn(context);
  const version = pluralSuffixOf(id, dialect, 3) ? 3 : 4;
  const suffix = pluralSuffixOf(id, dialect, version);
  const word = suffix.slice(dialect.pluralSeparator.length);
  if (suffix === "" || !looksLikeForm(word, usesCount(value, dialect), context)) return undefined;

  const start = "This is read as a message of its own. If it is a plural form,";
  if (version !== dialect.version)
    return `${start} it is v${version}: rename it, or give the setting "version": ${version}.`;
  const lacking = dialect.pluralSeparator + (word === "other" ? "one" : "other");
  return version === 4 ? `${start} add the form "${lacking}".` : undefined;
}

/** @param word What follows the separator at the end of the id. */
function looksLikeForm(word: string, showsCount: boolean, context: IdContext): boolean {
  const start = context.id.slice(0, -word.length);
  const hasSibling = (other: string): boolean => isInSource(start + other, context);
  const hasBase = isInSource(start.slice(0, -dialectIn(context).pluralSeparator.length), context);
  if (word === "plural") return hasBase;
  // Numbered forms are named once, at the first.
  if (/^\d$/.test(word)) return word === "0" && showsCount && hasSibling("1");
  if (word === "other" && hasSibling("others")) return false;
  // With `step_two` beside it, `step_one` is one of a series.
  const isUsualPartner = word === "other" || (word === "one" && !hasSibling("two"));
  return showsCount || (isUsualPartner && hasBase);
}

/**
 * Before `_ordinal` there were only the plain suffixes, which i18next still tries. A translation may just repeat its
 * source's keys, and tools write `_one` in every language, so neither is a sign.
 */
function doubtOnGroup(context: IdContext): string | undefined {
  const forms = context.locale === context.catalog.sourceLocale ? formsIn(context) : undefined;
  if (forms?.plurals.kind !== "cardinal") return undefined;
  const dialect = dialectIn(context);
  const ordinal = pluralsOf(context.locale, "ordinal", dialect);
  const used = ordinal.branches.flatMap(({ key, example }) => (example === undefined ? [] : key));
  const isOnlyOrdinal = forms.plurals.branches.some(
    ({ key, suffix, example }) =>
      key !== "one" && forms.texts.has(suffix) && example === undefined && used.includes(key),
  );
  return isOnlyOrdinal && used.every((key) => forms.texts.has(dialect.pluralSeparator + key))
    ? `These look like ordinal forms, and are read as a plural. If they are, rename them, as in "${forms.stem}${ordinal.suffixes.at(-1)}".`
    : undefined;
}

/** An ordinal beside another message of the same key has an id of its own. */
export function* renamedOrdinals(context: IdContext): Generator<string> {
  const forms = context.id.endsWith(ordinalMark(dialectIn(context))) ? formsIn(context) : undefined;
  if (forms?.plurals.kind === "ordinal")
    yield `Call it by this id, and not as "${forms.stem}" with the option ordinal.`;
}
