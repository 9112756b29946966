/** Which of a string's forms a count takes: by vue-i18n's own rule, or by one that the app brings. */
import {
  categoryOf,
  FRACTIONS,
  hasPluralRules,
  possibleCategories,
  samplesOf,
} from "../../meaning/categories.ts";
import type { FormList, ListsByLength, VueSettings } from "./settings.ts";

export interface PluralRule {
  /** The app's list. Absent for vue-i18n's own rule. */
  list?: readonly string[];
  /** The most forms that it can choose from. */
  reach: number;
  /** The index of a count's form. Gives nothing where vue-i18n finds no form. */
  formOf(count: number, forms: number): number | undefined;
  /** The form that serves every count which has no other. */
  catchAllOf(forms: number): number;
  /** The keys of the variants for any other form. */
  keysOf(form: number, forms: number): string[];
}

/** The rule for a string of that many forms. */
export function ruleOf({ plurals = {} }: VueSettings, locale: string | undefined, forms: number): PluralRule {
  if (locale === undefined) return builtInRule(false);
  const setting: "cldr" | FormList | ListsByLength = settingFor(locale, plurals) ?? {};
  if (setting === "cldr") return listedRule(possibleCategories(locale), locale);
  if (isFormList(setting)) return listedRule(setting, locale);
  const list = setting[forms];
  if (!list) return builtInRule(hasPlainOne(locale));
  // A list for just these forms cannot point past the last.
  const rule = listedRule(list, locale);
  return { ...rule, formOf: (count) => rule.formOf(count, forms) ?? rule.catchAllOf(forms) };
}

/** The numbers of forms that have a list of their own, from the least. */
export function listedLengths({ plurals = {} }: VueSettings, locale: string | undefined): number[] {
  const setting = (locale !== undefined && settingFor(locale, plurals)) || {};
  return setting === "cldr" || isFormList(setting) ? [] : Object.keys(setting).map(Number);
}

const isFormList = (setting: FormList | ListsByLength): setting is FormList => Array.isArray(setting);

/** Whether the category `one` holds 1 and -1, and nothing else. */
function hasPlainOne(locale: string): boolean {
  const ones = samplesOf(locale).get("one");
  if (!hasPluralRules(locale) || ones?.length !== 1 || ones[0] !== 1) return false;
  return FRACTIONS.every((fraction) => categoryOf(fraction, locale) !== "one");
}

/** The rule for `pl` serves `pl-PL` too, unless that has its own. */
function settingFor<Setting>(locale: string, settings: Record<string, Setting>): Setting | undefined {
  const plain = (tag: string): string => `${tag.toLowerCase().replaceAll("_", "-")}-`;
  const fitting = Object.entries(settings).filter(([tag]) => plain(locale).startsWith(plain(tag)));
  return fitting.sort(([a], [b]) => b.length - a.length)[0]?.[1];
}

/** Two forms are for 1 and the rest, and three for 0, 1 and the rest. The sign is ignored. */
function builtInRule(isOneKey: boolean): PluralRule {
  return {
    reach: 3,
    formOf(count, forms) {
      const size = Math.abs(count);
      if (forms === 2) return size === 1 ? 0 : 1;
      const form = Math.min(size, 2);
      return Number.isInteger(form) ? form : undefined;
    },
    catchAllOf: (forms) => forms - 1,
    keysOf(form, forms) {
      if (forms > 2 && form === 0) return ["0"];
      return isOneKey ? ["one"] : ["1", "-1"];
    },
  };
}

function listedRule(list: readonly string[], locale: string): PluralRule {
  const indexOf = (key: string, forms: number): number | undefined => {
    const index = list.indexOf(key);
    return index >= 0 && index < forms ? index : undefined;
  };
  return {
    list,
    reach: list.length,
    formOf: (count, forms) => indexOf(`${count}`, forms) ?? indexOf(categoryOf(count, locale), forms),
    catchAllOf: (forms) => indexOf("other", forms) ?? forms - 1,
    keysOf: (form) => list.slice(form, form + 1),
  };
}
