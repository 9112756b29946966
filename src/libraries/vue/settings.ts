import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { type SettingKind, stringList } from "../settings.ts";

/** What each form of a plural is for, in order: a whole number or a plural category. */
export type FormList = readonly string[];
/** Lists by the number of forms that they are for. */
export type ListsByLength = Readonly<Record<number, FormList>>;

/** What `vue.with` takes. */
export interface VueSettings {
  /** The app's major version of vue-i18n. The default is 11. Before 11.3 it reads strings as 10 does. */
  version?: 8 | 9 | 10 | 11;
  /**
   * The app's own plural rules, by locale. A list says what each form is for, in order: a whole number or a plural
   * category. `"cldr"` is the list of the locale's categories. `{ 3: ["one", "few", "many"] }` is for strings of three
   * forms alone. All other strings follow vue-i18n's own rule.
   */
  plurals?: Readonly<Record<string, "cldr" | FormList | ListsByLength>>;
  /** In version 8, the ids that the app shows with `tc`, though their source has no `|`. */
  withCount?: readonly string[];
  /** In version 8, the ids that the app shows with `t`, so that their `|` is text. */
  withoutCount?: readonly string[];
}

/** How the app asks for a message: with a count, with other values, or with nothing. */
export type Call = "plural" | "values" | "bare";

/** How one string is read. */
export interface Dialect extends VueSettings {
  /** Set where its source message tells. */
  call?: Call;
}

export const SETTING_KINDS: Record<keyof VueSettings, SettingKind> = {
  version: { expected: "8, 9, 10 or 11", accepts: (value) => [8, 9, 10, 11].some((one) => one === value) },
  plurals: {
    expected:
      'an object that gives each locale "cldr", a list of different plural categories and whole numbers, or such lists by their length, as in {"ar":"cldr","pl":["0","one","few","many"],"ru":{"3":["one","few","many"]}}',
    accepts: (value) => isRecord(value) && Object.values(value).every(isRule),
  },
  withCount: stringList(["cart.items"]),
  withoutCount: stringList(["home.title"]),
};

const isRecord = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function isRule(value: unknown): boolean {
  if (!isRecord(value)) return value === "cldr" || isList(value);
  const lists = Object.entries(value);
  return (
    lists.length > 0 &&
    lists.every(([length, list]) => isList(list) && list.length > 1 && `${list.length}` === length)
  );
}

function isList(value: unknown): value is FormList {
  return (
    Array.isArray(value) && value.length > 0 && value.every(isKey) && new Set(value).size === value.length
  );
}

function isKey(key: unknown): boolean {
  return typeof key === "string" && (PLURAL_CATEGORIES.includes(key) || /^(0|-?[1-9]\d{0,14})$/.test(key));
}
