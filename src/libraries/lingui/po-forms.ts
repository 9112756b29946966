/**
 * `po-gettext` keeps the cases of a plural as an entry's numbered forms. Lingui names each form after a plural
 * category, and joins them to an ICU message. So a formula only orders the forms, and never chooses one for a number.
 */

import type { MessageFormatElement } from "@formatjs/icu-messageformat-parser";
import { type ErrorHandler, MessageError } from "../../ast/errors.ts";
import { categoryOf, MILLION, WHOLE_SAMPLES } from "../../meaning/categories.ts";
import { parseLocale } from "../../registry/locale.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { Notice } from "../../serialize/unrepresentable.ts";
import { TYPE } from "../icu/element-types.ts";
import { rangeOf } from "../icu/errors.ts";
import type { PoFile } from "../po-dialect.ts";
import { parseElements } from "./grammar.ts";

/** With no `Plural-Forms`, Lingui 6 orders the forms as CLDR does. Lingui 5 has a table, which agrees for these. */
const AGREED_LANGUAGES =
  `af ak am an ar ast az be bg bo brx bs ca cs da de dz el en eo es et eu fi fil fo fr fur fy gd gl
  ha hr hu id is it ja jbo jv km ko ku lb ln lo lt mg mk ml mn mr ms my nah nb ne nl nn no or pap pl ps rm ro ru sah
  sd sk sl so sq sr su sv sw ta te th ti tk uk ur vi wa wo zh`.split(/\s+/);

/** Lingui 4 has only its table, with no form for millions. It agrees with CLDR for these. */
const LANGUAGES_OF_4 = [
  ...AGREED_LANGUAGES.filter((language) => language !== "fil" && language !== "jv"),
  ..."bn doi ff ga gu hi hy kn lv nso pa pt si tr uz".split(" "),
];

interface Case {
  key: string;
  source: string;
  /** As Lingui writes it into a form: with no quoting, and with only bare placeholders. */
  plain: string;
}

/** Gives nothing for a text that does not begin with a plural. */
export function readCases(text: string): { name: string; isAll: boolean; cases: Case[] } | undefined {
  const [plural, ...rest] = tryParsing(text);
  if (plural?.type !== TYPE.plural) return undefined;
  const cases = Object.entries(plural.options).flatMap(([key, { value, location }]) => {
    const [start, end] = rangeOf(location);
    return start === end
      ? []
      : { key, source: text.slice(start + 1, end - 1), plain: value.map(plainOf).join("") };
  });
  const isAll = rest.length === 0 && plural.offset === 0 && plural.pluralType === "cardinal";
  return { name: plural.value, isAll, cases };
}

function tryParsing(text: string): MessageFormatElement[] {
  try {
    return parseElements(text);
  } catch (error) {
    if (error instanceof MessageError) return [];
    throw error;
  }
}

function plainOf(element: MessageFormatElement): string {
  if (element.type === TYPE.argument) return `{${element.value}}`;
  if (element.type === TYPE.pound) return "#";
  return element.type === TYPE.literal ? element.value : "";
}

interface FormRules {
  /** How many forms a new plural has. */
  count: number;
  needsHeader: boolean;
  /** The message that Lingui makes of the forms. */
  join(forms: string[], name: string): string;
  spread(text: string, name: string, previous: string[], onError: ErrorHandler): string[];
  explain(forms: string[]): string | undefined;
}

export function createFormRules(file: PoFile): FormRules {
  const { locale, usualForms, entries } = file;
  const isVersion4 = "version" in file.settings && file.settings.version === 4;
  const declared = isVersion4 ? undefined : file.pluralForms;
  const tag = parseLocale(locale)?.canonical;
  const firstNumbers = new Map<string, number>(
    WHOLE_SAMPLES.filter((number) => !isVersion4 || number < MILLION)
      .toReversed()
      .map((number) => [categoryOf(number, locale), number]),
  );
  const categories = PLURAL_CATEGORIES.filter((category) => firstNumbers.has(category));
  // Polish has `other` for fractions alone, and Lingui gives that name to the form of `many`.
  const last = categories.at(-1);
  const nameOfForm = (category: string): string => (category === last ? "other" : category);
  const translated = entries.find(
    ({ msgidPlural, msgstr }) => msgidPlural !== undefined && msgstr.some(Boolean),
  );
  const isDisputed = !declared && !isVersion4 && !AGREED_LANGUAGES.includes(tag?.language ?? "");
  const needsHeader = isDisputed && !translated;
  const pluralForms = needsHeader ? usualForms() : declared;

  /** The category of each form. Of two with one form the later counts, and a form with none is not read. */
  const namesFor = (forms: string[]): (string | undefined)[] => {
    if (pluralForms) {
      const formOf = (category: string): number => pluralForms.formula(firstNumbers.get(category) ?? 0);
      return Array.from({ length: pluralForms.count }, (_, index) => {
        const category = categories.findLast((one) => formOf(one) === index);
        return category && nameOfForm(category);
      });
    }
    if (firstNumbers.get("many") !== MILLION || categories.length !== 3) return categories.map(nameOfForm);
    // French has a form for millions in Lingui 6, and none in 5. Both read three forms, if the last two are equal.
    const model = forms.some(Boolean) ? forms : translated?.msgstr;
    if (model?.length === 2) return ["one", "other"];
    return model?.[1] === model?.[2] ? ["one", "other", "other"] : categories;
  };

  const join: FormRules["join"] = (forms, name) => {
    if (!forms.some(Boolean)) return "";
    const names = namesFor(forms);
    const cases = categories.flatMap((category) => {
      const form = forms[names.indexOf(nameOfForm(category))];
      const keys = new Set([category, nameOfForm(category)]);
      return form === undefined ? [] : Array.from(keys, (key) => `${key} {${form}}`);
    });
    return `{${name}, plural, ${cases.join(" ")}}`;
  };

  const spread: FormRules["spread"] = (text, name, previous, onError) => {
    const refuse = (sentence: string): void => onError(new MessageError("unrepresentable", sentence));
    const cases = casesOn(name, text, refuse);
    const names = namesFor(previous);
    const exactNumbers = [...cases.keys()].filter((key) => key.startsWith("=")).map((key) => +key.slice(1));
    const keysByForm = new Map<string, Set<string>>();
    for (const number of [...WHOLE_SAMPLES, ...exactNumbers]) {
      const category = categoryOf(number, locale);
      const form = names.includes(category) ? category : "other";
      const key = [`=${number}`, category].find((one) => cases.has(one)) ?? "other";
      keysByForm.set(form, (keysByForm.get(form) ?? new Set()).add(key));
    }
    const textByForm = new Map<string | undefined, string | undefined>();
    for (const [form, keys] of keysByForm) {
      const winner =
        [form, ...keys].find((key) => keys.has(key) && !key.startsWith("=")) ?? [...keys][0] ?? "";
      textByForm.set(form, cases.get(winner));
      for (const key of [...keys].filter((one) => cases.get(one) !== cases.get(winner)))
        refuse(
          `Lingui's po-gettext cannot express the case ${key} apart from ${winner}, since they have one form.`,
        );
    }
    const other = textByForm.get("other") ?? "";
    const forms = names.map((form, index) =>
      form ? (textByForm.get(form) ?? other) : previous[index] || other,
    );

    const used = new Set([...keysByForm.values()].flatMap((keys) => [...keys]));
    for (const [key] of [...cases].filter(([key, source]) => !used.has(key) && source !== other)) {
      const sentence = `Lingui's po-gettext has forms for whole numbers only, so the case ${key} is left out.`;
      // Where that case is all that was edited, a notice would let the edit get lost.
      if (forms.every((form, index) => form === previous[index])) refuse(sentence);
      else onError(new Notice(sentence));
    }
    if (isVersion4 && !LANGUAGES_OF_4.includes(tag?.language ?? ""))
      refuse(
        `Lingui 4 misreads the plurals of ${locale} in po-gettext. Use the format po, or a later Lingui.`,
      );
    // Lingui 5 takes the form of 0 for `one` in all of Portuguese, and Lingui 6 takes it for `other` in Portugal.
    else if (
      !isVersion4 &&
      tag?.language === "pt" &&
      categoryOf(0, locale) === "other" &&
      new Set(forms).size > 1
    )
      refuse(
        `Lingui 5 and 6 order the forms of ${locale} differently. Put "Language: pt" and "Plural-Forms: nplurals=2; plural=(n > 1);" in the header.`,
      );
    else if (isDisputed && translated && new Set(forms).size > 1)
      refuse(
        `Lingui 5 and 6 order the forms of ${locale} differently. Put "Plural-Forms: ${usualForms().setting}" in the header, and see that the plurals follow it.`,
      );
    return forms;
  };

  const explain: FormRules["explain"] = (forms) => {
    const { length } = namesFor(forms);
    if (!forms.some(Boolean)) return undefined;
    if (forms.length !== length)
      return `This plural has ${forms.length} forms, and Lingui reads ${length} for ${locale}. Make them agree.`;
    return forms.includes("") ? "A form of this plural is empty, so Lingui shows nothing for it." : undefined;
  };

  return { count: namesFor([]).length, needsHeader, join, spread, explain };
}

/** The source of each case by its key. Any other message is one case for all numbers, if it means the same there. */
function casesOn(name: string, text: string, refuse: (sentence: string) => void): Map<string, string> {
  const plural = readCases(text);
  if (plural?.isAll && plural.name === name)
    return new Map(plural.cases.map(({ key, source }) => [key, source]));
  const wrapped = readCases(`{${name}, plural, one {${text}} other {${text}}}`);
  if (text.includes("#") || wrapped?.cases[0]?.source !== text)
    refuse(
      `The entry has the forms of a plural on $${name} with no offset, and they cannot hold this message.`,
    );
  return new Map([["other", text]]);
}
