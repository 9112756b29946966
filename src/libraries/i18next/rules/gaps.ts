/**
 * Calls for which i18next finds no key in a locale. It then shows the fallback language, or the key itself. A
 * partial message does so too. Any other has a catch-all, so mf2kit shows another form.
 */

import { isNumber } from "../../../meaning/matcher.ts";
import { list } from "../../../meaning/wording.ts";
import type { Finding, IdContext } from "../../rules.ts";
import { type Forms, indexVariants, lookUp, select, slotsOf } from "../forms.ts";
import { usesCount } from "../keys.ts";
import { isEverydayCount } from "../plurals.ts";
import { dialectIn, formsIn, inSource } from "./strings.ts";

export function* checkLookups(context: IdContext): Generator<Finding> {
  const forms = formsIn(context);
  if (!forms) return;
  const { locale } = context;
  const { stem, plurals } = forms;
  for (const row of rowsOf(forms)) {
    const unanswered = unansweredCounts(row, forms).filter(isEverydayCount);
    const counts = unanswered.length > 0 ? unanswered : countsSharingBase(row, forms);
    if (counts.length === 0) continue;
    const keys = [...new Set(counts.map((count) => stem + plurals.tailOf(row, plurals.suffixOf(count))))];
    const outcome =
      unanswered.length > 0 ? shownInstead(context) : `"${stem + plurals.tailOf(row)}" for all of them`;
    yield {
      rule: "missing-plural-category",
      message: `In ${locale}, "count" also needs ${list(keys)}, as for ${counts.join(", ")}. i18next shows ${outcome}. Add ${keys.length > 1 ? "them" : "it"}.`,
      about: keys,
      remedy: { type: "copies", of: stem + plurals.tailOf(row, plurals.branches.at(-1)?.suffix), keys },
    };
  }

  const source = inSource(context);
  const sourceForms = formsIn(source);
  const wanted = source.message && (sourceForms ? rowsOf(sourceForms) : [undefined]);
  const missing = (wanted ?? []).filter((row) => !rowsOf(forms).includes(row));
  if (missing.length > 0 && !rowsOf(forms).includes(undefined)) {
    yield {
      rule: "missing-context",
      message: `There is no ${list(missing.map((row) => stem + plurals.tailOf(row)))}, so i18next shows the fallback language. Translate ${missing.length > 1 ? "them" : "it"}.`,
      about: missing.map((row) => stem + plurals.tailOf(row)),
    };
  }

  const inexact = inexactCounts(forms, context).find(isEverydayCount);
  if (inexact !== undefined) yield olderRule(inexact, locale);
  if (forms.hasCount && sourceForms?.hasCount && sourceForms.plurals.kind !== plurals.kind) {
    yield {
      rule: "ambiguous-key",
      message: `These keys are ${plurals.kind}, and the source's are ${sourceForms.plurals.kind}. Name them as the source does.`,
    };
  }
}

/** This names the calls that few apps make too, of which `checkLookups` is silent. */
export function* changedLookups(context: IdContext): Generator<string> {
  const forms = formsIn(context);
  if (!forms) return;
  const counts = new Set(rowsOf(forms).flatMap((row) => unansweredCounts(row, forms)));
  const fallsBack = context.message?.partial && forms.contexts.length === 0;
  if (counts.size > 0 && !fallsBack)
    yield `For counts such as ${[...counts].join(", ")}, i18next showed ${shownInstead(context)}. Now another form shows.`;
  if (inexactCounts(forms, context).some((n) => !isEverydayCount(n)))
    yield "For some fractions or negative counts, v3 took another form than CLDR's rules do.";
  if (context.message?.partial && context.locale === context.catalog.sourceLocale)
    yield "For a context with no key, i18next showed the key. Now another context's text shows.";
}

/** A call with no count shows the key with no suffix. Only MF2 has a variant apart from `other` for that. */
export function* lookupsWithNoCount(context: IdContext): Generator<string> {
  const forms = formsIn(context);
  if (!forms?.hasCount) return;
  const { plurals, texts } = forms;
  const other = plurals.branches.find(({ key }) => key === "other")?.example;
  const differs = (row: string | undefined): boolean => {
    const [without, plural] = [undefined, other].map((count) =>
      lookUp({ context: row, count }, plurals, texts),
    );
    return (
      without !== undefined && without !== plural && !usesCount(texts.get(without) ?? "", dialectIn(context))
    );
  };
  if (rowsOf(forms).some(differs))
    yield "With no count, i18next showed the key with no suffix. Now it needs a count.";
}

/** The contexts that have keys. `undefined` stands for the keys with no context. */
function rowsOf({ contexts, plurals, texts, hasCount }: Forms): (string | undefined)[] {
  const hasGeneral = hasCount ? plurals.suffixes.some((suffix) => texts.has(suffix)) : texts.has("");
  return hasGeneral ? [undefined, ...contexts] : contexts;
}

/** One count for each missing key. A context is not blamed for what the keys with no context lack too. */
function unansweredCounts(context: string | undefined, forms: Forms): number[] {
  const { plurals, texts, hasCount } = forms;
  if (!hasCount || (context !== undefined && rowsOf(forms).includes(undefined))) return [];
  const counts = plurals.examples.filter((count) => lookUp({ context, count }, plurals, texts) === undefined);
  return oneForEachKey(counts, forms);
}

/** The key with no suffix can stand in for one form. A text that inflects can hardly suit several. */
function countsSharingBase(context: string | undefined, forms: Forms): number[] {
  const { plurals, texts } = forms;
  const inflects = plurals.branches.some(
    ({ key, suffix }) =>
      forms.hasCount && suffix !== "" && !isNumber(key) && texts.has(plurals.tailOf(context, suffix)),
  );
  const counts = plurals.examples.filter(
    (count) =>
      isEverydayCount(count) && lookUp({ context, count }, plurals, texts) === plurals.tailOf(context),
  );
  const sharing = oneForEachKey(counts, forms);
  return inflects && sharing.length > 1 ? sharing : [];
}

function oneForEachKey(counts: number[], { plurals: { suffixOf } }: Forms): number[] {
  return counts.filter((count) => counts.find((other) => suffixOf(other) === suffixOf(count)) === count);
}

/** The counts for which the message shows another text than the key that i18next finds. */
function inexactCounts(forms: Forms, context: IdContext): number[] {
  const { plurals, texts } = forms;
  if (plurals.kind !== "v3" || !forms.hasCount) return [];
  const slotAt = indexVariants(slotsOf(forms, dialectIn(context)));
  const isInexact = (row: string | undefined, count: number): boolean => {
    const found = lookUp({ context: row, count }, plurals, texts);
    const shown = select({ context: row, count }, plurals, slotAt)?.tail;
    return found !== undefined && shown !== undefined && texts.get(found) !== texts.get(shown);
  };
  return plurals.examples.filter((count) => rowsOf(forms).some((row) => isInexact(row, count)));
}

function olderRule(count: number, locale: string): Finding {
  return {
    rule: "older-plural-rule",
    message: `For counts such as ${count}, i18next's v3 rule for ${locale} takes another form than CLDR's, which mf2kit follows. Convert the catalog to version 4, and review this plural.`,
  };
}

function shownInstead({ locale, catalog }: IdContext): string {
  return locale === catalog.sourceLocale ? "the key" : "the fallback language";
}
