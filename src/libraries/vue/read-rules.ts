/** From an app's plural rules to the setting `plurals`: each is tried on sample counts, and the lists are held against it. */
import { categoryOf, WHOLE_SAMPLES } from "../../meaning/categories.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import type { App, Computed, Written } from "../signs.ts";
import { ruleOf } from "./plural-rule.ts";
import type { FormList, VueSettings } from "./settings.ts";

type Plurals = NonNullable<VueSettings["plurals"]>;

/** For one number of forms, the form of each count that has one. */
interface Table {
  length: number;
  formOf: Map<number, number>;
}

const LENGTHS = [2, 3, 4, 5, 6];
/** Apps mean their rules for the usual counts, and forget the category that some languages have for millions. */
const COUNTS = WHOLE_SAMPLES.filter((count) => count < 1000);

const ownRule = (count: Computed, length: Computed): Computed =>
  ruleOf({}, undefined, Number(length)).formOf(Number(count), Number(length));

export function readRules(
  rules: Map<string, Written>,
  app: App,
  names: ReadonlyMap<string, string>,
): Plurals {
  const settings = [...rules].flatMap(([name, rule]) => {
    const locale = [...names].find(([, spelled]) => spelled === name)?.[0] ?? name.replaceAll("_", "-");
    const tables = LENGTHS.map((length) => tableOf(rule, length));
    const known = tables.every((table) => table !== undefined) ? tables : undefined;
    const exact = known && settingOf(known, locale);
    const setting = exact ?? (known && nearestSettingOf(known, locale)) ?? {};
    const isOwn = Object.keys(setting).length > 0;
    const subject = `The plural rule for ${name} in ${rule.path}`;
    if (!exact) {
      const counts = new Set(known?.flatMap((table) => misfitsOf(setting, table, locale).slice(0, 1)));
      app.ask(
        isOwn
          ? `${subject} takes another form than "plurals" of "syntaxOptions" for some counts, such as ${[...counts].join(", ")}. That is the nearest setting, so see that it suits the language.`
          : `${subject} could not be worked out, so vue-i18n's own is taken. Give it in "plurals" of "syntaxOptions".`,
      );
    }
    return isOwn ? [[locale, setting] as const] : [];
  });
  return Object.fromEntries(settings);
}

function tableOf(rule: Written, length: number): Table | undefined {
  const formOf = new Map<number, number>();
  for (const count of COUNTS) {
    const result = rule.resultFor(count, length, ownRule);
    if (!result) return undefined;
    const form = Number(result.value);
    if (Number.isInteger(form) && form >= 0 && form < length) formOf.set(count, form);
  }
  return { length, formOf };
}

/** The counts for which a setting takes another form than the app's rule. */
function misfitsOf(setting: Plurals[string], { length, formOf }: Table, locale: string): number[] {
  const rule = ruleOf({ plurals: { [locale]: setting } }, locale, length);
  const reached = Math.min(length, rule.reach);
  return [...formOf.keys()].filter(
    (count) => formOf.get(count) !== (rule.formOf(count, reached) ?? rule.catchAllOf(reached)),
  );
}

/** Many rules forget that 111 goes as 11 does. This fits the counts up to 100, at the lengths where a list can. */
function nearestSettingOf(tables: Table[], locale: string): Plurals[string] {
  const usable = tables
    .map(({ length, formOf }) => ({ length, formOf: new Map([...formOf].filter(([count]) => count <= 100)) }))
    .filter((table) => settingOf([table], locale));
  const own = usable.filter((table) => misfitsOf({}, table, locale).length > 0);
  return Object.fromEntries(own.map((table) => [table.length, listOf(table, locale)]));
}

/** One list for all strings if that will do, and otherwise one for each length at which the rule is not vue-i18n's. */
function settingOf(tables: Table[], locale: string): Plurals[string] | undefined {
  const fits = (setting: Plurals[string], table: Table): boolean =>
    misfitsOf(setting, table, locale).length === 0;
  const own = tables.filter((table) => !fits({}, table));
  const byLength = Object.fromEntries(own.map((table) => [table.length, listOf(table, locale)]));
  const candidates = [...(own.length > 0 ? tables.map((table) => listOf(table, locale)) : []), byLength];
  return candidates.find((setting) => tables.every((table) => fits(setting, table)));
}

function listOf({ length, formOf }: Table, locale: string): FormList {
  const keys = Array.from({ length }, (_, form) => {
    const counts = [...formOf.keys()].filter((count) => formOf.get(count) === form);
    const [category, ...others] = new Set(counts.map((count) => categoryOf(count, locale)));
    const isWhole = COUNTS.every((count) => counts.includes(count) || categoryOf(count, locale) !== category);
    if (counts.length === 1 && !isWhole) return `${counts[0]}`;
    return others.length > 0 ? "other" : category;
  });
  // A form that no count takes gets a category that none has.
  const unused = PLURAL_CATEGORIES.filter(
    (key) => !keys.includes(key) && COUNTS.every((count) => categoryOf(count, locale) !== key),
  );
  return keys.map((key, form) =>
    key !== undefined && keys.indexOf(key) === form ? key : (unused.shift() ?? `${-1 - form}`),
  );
}
