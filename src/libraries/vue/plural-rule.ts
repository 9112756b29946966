/** Which of a string's forms a count takes: by vue-i18n's own rule, or by one that the app brings. */
import { remember } from "../../registry/cache.ts";
import { parseLocale } from "../../registry/locale.ts";
import { PLURAL_CATEGORIES, rememberCategories } from "../../registry/plural-category.ts";
import { getIntl } from "../../registry/shared-intl.ts";
import type { VueSettings } from "./settings.ts";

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

/** Enough counts to meet each category of each language. */
export const WHOLE_COUNTS = [...Array.from({ length: 122 }, (_, count) => count), 1000, 1_000_000];
export const FRACTIONS = [0.1, 0.5, 1.1, 1.5, 2.1, 2.5, 3.5, 5.5, 11.5];

interface Language {
  categories: string[];
  categoryOf(count: number): string;
  /** Whether the category `one` holds 1 and -1, and nothing else. */
  hasPlainOne: boolean;
}

const languages = new Map<string, Language>();

/** With no locale, or one that has no rules, the categories are those of English. */
export function languageOf(locale: string | undefined, type = "cardinal"): Language {
  const key = `${type} ${locale}`;
  return languages.get(key) ?? remember(languages, key, askIntl(locale, type));
}

function askIntl(locale: string | undefined, type: string): Language {
  const tag = locale === undefined ? undefined : parseLocale(locale)?.canonical.toString();
  const isKnown = tag !== undefined && Intl.PluralRules.supportedLocalesOf(tag).length > 0;
  const rules = getIntl("PluralRules", isKnown ? tag : "en", { type });
  const categoryOf = rememberCategories((count) => rules.select(Number(count)));
  const possible: string[] = rules.resolvedOptions().pluralCategories;
  const ones = [...WHOLE_COUNTS, ...FRACTIONS].filter((count) => categoryOf(count) === "one");
  return {
    categories: PLURAL_CATEGORIES.filter((category) => possible.includes(category)),
    categoryOf,
    hasPlainOne: isKnown && ones.length === 1 && ones[0] === 1,
  };
}

export function ruleOf({ plurals = {} }: VueSettings, locale: string | undefined): PluralRule {
  const language = languageOf(locale);
  const setting = locale === undefined ? undefined : settingFor(locale, plurals);
  if (setting === undefined) return builtInRule(language);
  return listedRule(setting === "cldr" ? language.categories : setting, language);
}

/** The rule for `pl` serves `pl-PL` too, unless that has its own. */
function settingFor<Setting>(locale: string, settings: Record<string, Setting>): Setting | undefined {
  const plain = (tag: string): string => `${tag.toLowerCase().replaceAll("_", "-")}-`;
  const fitting = Object.entries(settings).filter(([tag]) => plain(locale).startsWith(plain(tag)));
  return fitting.sort(([a], [b]) => b.length - a.length)[0]?.[1];
}

/** Two forms are for 1 and the rest, and three for 0, 1 and the rest. The sign is ignored. */
function builtInRule({ hasPlainOne }: Language): PluralRule {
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
      return hasPlainOne ? ["one"] : ["1", "-1"];
    },
  };
}

function listedRule(list: readonly string[], { categoryOf }: Language): PluralRule {
  const indexOf = (key: string, forms: number): number | undefined => {
    const index = list.indexOf(key);
    return index >= 0 && index < forms ? index : undefined;
  };
  return {
    list,
    reach: list.length,
    formOf: (count, forms) => indexOf(`${count}`, forms) ?? indexOf(categoryOf(count), forms),
    catchAllOf: (forms) => indexOf("other", forms) ?? forms - 1,
    keysOf: (form) => list.slice(form, form + 1),
  };
}
