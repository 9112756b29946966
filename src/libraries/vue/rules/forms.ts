/** Rules on whether a locale's forms fit its plural rule. */

import type { Message } from "../../../ast/nodes.ts";
import { hasPluralRules, possibleCategories, samplesOf } from "../../../meaning/categories.ts";
import { keysOf } from "../../../meaning/matcher.ts";
import { list } from "../../../meaning/wording.ts";
import type { Forms } from "../../forms.ts";
import { type MissingCategory, missingCategories } from "../../missing-categories.ts";
import type { CatalogContext, CatalogFinding, Finding, IdContext, MessageContext } from "../../rules.ts";
import { listedLengths, ruleOf } from "../plural-rule.ts";
import { unreachedFormsOf } from "../serialize.ts";
import type { VueSettings } from "../settings.ts";
import { ruleIn, settingsIn, storedFormsOf } from "./strings.ts";

/** The cause is the locale's rule, and no one message, so each locale gets one finding at most. */
export function* checkRules(context: CatalogContext, locales: readonly string[]): Generator<CatalogFinding> {
  const { catalog, lookups } = context;
  const settings = settingsIn(context);
  for (const locale of locales) {
    const plurals = [...catalog.entriesIn(locale).keys()].flatMap((id) => {
      const message = lookups.isSimple(id, locale) ? undefined : catalog.messageOf(id, locale);
      return message?.selectors.length
        ? { id, hasUnreached: unreachedFormsOf(message, settings) !== undefined }
        : [];
    });
    const rule = ruleOf(settings, locale, Number.POSITIVE_INFINITY);
    const advice = `If the app has its own rule, give it in the setting "plurals", as in {"plurals":{"${locale}":"cldr"}}.`;
    const tooLong = plurals.filter(({ hasUnreached }) => hasUnreached);
    if (tooLong[0]) {
      const subject =
        tooLong.length === 1 ? "this plural has" : `this plural and ${tooLong.length - 1} more have`;
      const cause = rule.list
        ? `that the setting "plurals" lists, so the rest never show. Remove them, or correct the setting.`
        : `that vue-i18n's own rule can reach, so the rest never show. ${advice}`;
      const message = `In ${locale}, ${subject} more forms than the ${rule.reach} ${cause}`;
      const covers = tooLong.map(({ id }) => id);
      yield { rule: "unreachable-form", message, id: tooLong[0].id, locale, covers };
    } else if (plurals[0] && !rule.list && listedLengths(settings, locale).length === 0) {
      const needed = categoriesPastOne(locale);
      if (needed.length === 0) continue;
      const message = `In ${locale}, plurals also need ${list(needed)}, and vue-i18n's own rule tells only 0 and 1 from the rest. ${advice}`;
      yield { rule: "missing-plural-rule", message, id: plurals[0].id, locale, covers: "locale" };
    }
  }
}

/** Those that a form for all counts from 2 up cannot serve at once. */
function categoriesPastOne(locale: string): string[] {
  if (!hasPluralRules(locale)) return [];
  const past = [...samplesOf(locale)].flatMap(([category, counts]) =>
    counts.some((count) => count > 1) ? category : [],
  );
  return past.length > 1 ? past.filter((category) => category !== "other") : [];
}

export function* checkForms(context: MessageContext): Generator<Finding> {
  const missing = categoriesWithNoForm(context);
  if (missing.length === 0) return;
  yield missingCategories(missing, "this plural", context.locale, "vue-i18n finds no form there.");
}

export function* countsWithNoForm(context: IdContext): Generator<string> {
  const examples = categoriesWithNoForm(context).map(({ example }) => example);
  if (examples.length > 0)
    yield `For a count such as ${examples.join(" or ")} vue-i18n found no form. Now the last one shows.`;
}

/** vue-i18n's own rule has a form for each whole count, and an app's may point past the last. */
function categoriesWithNoForm(context: IdContext): MissingCategory[] {
  const forms = storedFormsOf(context);
  const rule = forms && ruleIn(context, context.locale, forms.length);
  if (!forms || !rule?.list) return [];
  return [...samplesOf(context.locale)].flatMap(([category, counts]) => {
    const example = counts.find((count) => rule.formOf(count, forms.length) === undefined);
    return example === undefined ? [] : { category, example };
  });
}

export function formsFor(settings: VueSettings, locale: string, source: Message): Forms {
  // vue-i18n's own rule has a form for 0 only in a string of three.
  const hasZero = source.variants.some((variant) => keysOf(variant).includes("0"));
  const rule = ruleOf(settings, locale, Math.max(hasZero ? 3 : 2, ...listedLengths(settings, locale)));
  const { list } = rule;
  if (list) {
    const catchAll = list[rule.catchAllOf(list.length)];
    return { keys: list.filter((key) => key !== "other"), formOf: (key) => key ?? catchAll };
  }
  const singular = possibleCategories(locale).length > 1 ? rule.keysOf(0, 2) : [];
  return { keys: hasZero ? ["0", ...singular] : singular, formOf: (key) => (key === "-1" ? "1" : key) };
}
