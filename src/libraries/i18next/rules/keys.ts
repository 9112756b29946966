/** Keys that look like part of a plural, and are read as messages of their own. */

import { list } from "../../../meaning/wording.ts";
import type { Finding, IdContext } from "../../rules.ts";
import { keyOf, ORDINAL, usesCount, V3_SUFFIX, V4_SUFFIX } from "../keys.ts";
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
  const [suffix] = V3_SUFFIX.exec(id) ?? V4_SUFFIX.exec(id) ?? [];
  if (suffix === undefined || !isInSource(id.slice(0, -suffix.length), context)) return undefined;
  const { version } = dialectIn(context);
  const { examples, suffixOf, suffixes } = pluralsOf(locale, version === 3 ? "v3" : "cardinal");
  if (suffixes.includes(suffix) || suffix.startsWith(ORDINAL)) return undefined;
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
  const [suffix] = V4_SUFFIX.exec(id) ?? V3_SUFFIX.exec(id) ?? [];
  if (suffix === undefined || !looksLikeForm(suffix, usesCount(value, dialect), context)) return undefined;

  const start = "This is read as a message of its own. If it is a plural form,";
  const version = V3_SUFFIX.test(id) ? 3 : 4;
  if (version !== dialect.version)
    return `${start} it is v${version}: rename it, or give the setting "version": ${version}.`;
  return version === 4 ? `${start} add the form "${suffix === "_other" ? "_one" : "_other"}".` : undefined;
}

function looksLikeForm(suffix: string, showsCount: boolean, context: IdContext): boolean {
  const hasSibling = (ending: string): boolean =>
    isInSource(context.id.slice(0, -suffix.length) + ending, context);
  if (suffix === "_plural") return hasSibling("");
  // Numbered forms are named once, at the first.
  if (/^_\d$/.test(suffix)) return suffix === "_0" && showsCount && hasSibling("_1");
  // With `step_two` beside it, `step_one` is one of a series.
  const isUsualPartner = suffix === "_other" || (suffix === "_one" && !hasSibling("_two"));
  return showsCount || (isUsualPartner && hasSibling(""));
}

/** Before `_ordinal` there were only the plain suffixes, which i18next still tries. */
function doubtOnGroup(context: IdContext): string | undefined {
  const forms = formsIn(context);
  if (forms?.plurals.kind !== "cardinal") return undefined;
  const ordinal = pluralsOf(context.locale, "ordinal").branches;
  const isOnlyOrdinal = forms.plurals.branches.some(
    ({ key, suffix, example }) =>
      forms.texts.has(suffix) &&
      example === undefined &&
      ordinal.some((branch) => branch.key === key && branch.example !== undefined),
  );
  const hasAllOrdinals = ordinal.every(
    ({ key, example }) => example === undefined || forms.texts.has(`_${key}`),
  );
  return isOnlyOrdinal && hasAllOrdinals
    ? `These look like ordinal forms, and are read as a plural. If they are, rename them, as in "${forms.stem}_ordinal_other".`
    : undefined;
}

/** An ordinal beside another message of the same key has an id of its own. */
export function* renamedOrdinals(context: IdContext): Generator<string> {
  const forms = context.id.endsWith(ORDINAL) ? formsIn(context) : undefined;
  if (forms?.plurals.kind === "ordinal")
    yield `Call it by this id, and not as "${forms.stem}" with the option ordinal.`;
}
