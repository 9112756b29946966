import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import type { SettingKind } from "../settings.ts";

/** What `vue.with` takes. */
export interface VueSettings {
  /**
   * The app's own plural rules, by locale. A list says what each form is for, in order: a whole number or a plural
   * category. `"cldr"` is the list of the locale's categories. Other locales follow vue-i18n's own rule.
   */
  plurals?: Readonly<Record<string, "cldr" | readonly string[]>>;
}

export const SETTING_KINDS: Record<keyof VueSettings, SettingKind> = {
  plurals: {
    expected:
      'an object that gives each locale "cldr" or a list of different plural categories and whole numbers, such as {"pl":["0","one","few","many"],"ar":"cldr"}',
    accepts: (value) =>
      typeof value === "object" &&
      value !== null &&
      !Array.isArray(value) &&
      Object.values(value).every(isRule),
  },
};

function isRule(value: unknown): boolean {
  if (!Array.isArray(value)) return value === "cldr";
  return value.length > 0 && value.every(isKey) && new Set(value).size === value.length;
}

function isKey(key: unknown): boolean {
  return typeof key === "string" && (PLURAL_CATEGORIES.includes(key) || /^(0|-?[1-9]\d{0,14})$/.test(key));
}
