/** The plural forms that a syntax or a file has room for. Most have the language's own. */

import type { Message } from "../../../ast/nodes.ts";
import { openPo, ruleAt } from "../../../files/po/document.ts";
import type { PluralRule } from "../../../files/po/plural-rule.ts";
import { usualRuleOf } from "../../../files/po/usual-forms.ts";
import { NUMBERED_CASES } from "../../../libraries/flutter/plural-rules.ts";
import { pluralsOf } from "../../../libraries/i18next/plurals.ts";
import type { I18nextSettings } from "../../../libraries/i18next/settings.ts";
import { ruleOf } from "../../../libraries/vue/plural-rule.ts";
import type { VueSettings } from "../../../libraries/vue/settings.ts";
import { possibleCategories } from "../../../meaning/categories.ts";
import { keysOf } from "../../../meaning/matcher.ts";
import { contextOf, type Document, type Stored } from "../../../project/document.ts";
import type { CatalogContext } from "../../check/context.ts";
import type { Forms } from "../segments/types.ts";

/** One string serves the number 0 and the category `zero`, which in Latvian holds 10 as well. */
export const ZERO_IS_EXACT: Forms = { formOf: (key) => (key === "0" ? "zero" : key) };

const FLUTTER: Forms = { formOf: (key) => NUMBERED_CASES[Number(key)] ?? key };

export const isPo = ({ file }: Document): boolean => /\.pot?$/i.test(file.path);

export function formsFor(
  context: CatalogContext,
  id: string,
  locale: string,
  source: Message,
): Forms | undefined {
  const stored =
    context.catalog.storedOf(id, locale) ?? context.catalog.storedOf(id, context.catalog.sourceLocale);
  const leaf = stored && isPo(stored.document) ? stored.item.entries[0] : undefined;
  if (stored && leaf && (leaf.isJoined || leaf.path.length > 1))
    return poForms(poRuleFor(context, stored, locale));

  const { syntax } = stored?.document.reading.syntax ?? context.origin?.syntax ?? {};
  switch (syntax?.name) {
    case "vue":
      return vueForms(syntax.settings as VueSettings, locale, source);
    case "i18next":
      return (syntax.settings as I18nextSettings).version === 3 ? v3Forms(locale) : ZERO_IS_EXACT;
    case "flutter":
      return FLUTTER;
    default:
      return undefined;
  }
}

function poForms({ formByKey, formOfCatchAll }: PluralRule): Forms {
  return {
    keys: [...formByKey.keys()],
    formOf: (key) => (key === undefined ? undefined : formByKey.get(key)) ?? formOfCatchAll,
  };
}

const poRules = new WeakMap<object, PluralRule>();

/** Takes the id as the locale stores it, or else as the source does. */
function poRuleFor(
  { origin }: CatalogContext,
  { document: beside, item }: Stored,
  locale: string,
): PluralRule {
  const { namespace, entry } = beside.file;
  const file = origin?.files.find(
    (file) => file.locale === locale && file.namespace === namespace && file.entry.family === entry.family,
  );
  if (!file || file.fault) return usualRuleOf(locale);
  const known = poRules.get(file);
  if (known) return known;
  const po = openPo(file.text, contextOf({ ...beside, file, side: "translation" }));
  // A library that joins the forms follows the language where the header has no formula.
  const rule = item.entries[0].isJoined && !po.pluralForms ? usualRuleOf(locale) : ruleAt("msgstr", po);
  poRules.set(file, rule);
  return rule;
}

function v3Forms(locale: string): Forms {
  const { branches } = pluralsOf(locale, "v3");
  return {
    keys: branches.flatMap(({ key }) => (key === "other" ? [] : key)),
    formOf: (key = "other") => branches.find((branch) => branch.key === key)?.suffix ?? key,
  };
}

function vueForms(settings: VueSettings, locale: string, source: Message): Forms {
  const rule = ruleOf(settings, locale);
  const { list } = rule;
  if (list) {
    const catchAll = list[rule.catchAllOf(list.length)];
    return { keys: list.filter((key) => key !== "other"), formOf: (key) => key ?? catchAll };
  }
  // vue-i18n's own rule has a form for 0 only in a string of three.
  const hasZero = source.variants.some((variant) => keysOf(variant).includes("0"));
  const singular = possibleCategories(locale).length > 1 ? rule.keysOf(0, 2) : [];
  return { keys: hasZero ? ["0", ...singular] : singular, formOf: (key) => (key === "-1" ? "1" : key) };
}
