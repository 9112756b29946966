/**
 * Tells which keys make one message. i18next itself decides at each call, by whether it is given a `count` or a
 * `context`. So `step_one` may be a plural form or a plain key, and only its neighbours and the source locale tell.
 */
import type { Entry, EntryGroup, EntryGroups, Path } from "../../ast/entries.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import { once } from "../../meaning/memoize.ts";
import {
  keyOf,
  ordinalMark,
  pluralSuffixOf,
  usesCount,
  withKey,
  withoutContext,
  withoutPluralSuffix,
} from "./keys.ts";
import { pluralsOf } from "./plurals.ts";
import type { Dialect } from "./settings.ts";

type SourceKind = Parameters<EntryGroups["find"]>[2];

/** A string whose key has a tail. */
interface Form {
  entry: Entry;
  /** The key without its plural suffix. */
  row: string;
  /** `""` if the tail is only a context. */
  suffix: string;
}

/** The keys that have one stem, and are all ordinal or all not. */
interface Family {
  path: Path;
  isOrdinal: boolean;
  forms: Form[];
}

interface Search {
  dialect: Dialect;
  locale: string;
  sourceKind: SourceKind;
  /** The string at a path, if there is one. */
  at(path: Path): Entry | undefined;
  /** The words that other keys add to a path's own, as `type_book` adds `book` to `type`. Plural suffixes are none. */
  wordsAfter(path: Path): ReadonlySet<string>;
}

export function findGroups(
  entries: readonly Entry[],
  locale: string,
  sourceKind: SourceKind,
  dialect: Dialect,
): EntryGroup[] {
  const families = findFamilies(entries, dialect);
  if (families.length === 0) return [];
  const keys = new Set(families.flatMap(({ path, forms }) => [keyOf(path), ...forms.map(({ row }) => row)]));
  const byPath = new Map(
    entries.filter(({ path }) => keys.has(keyOf(path))).map((entry) => [JSON.stringify(entry.path), entry]),
  );
  const words = once(() => indexWords(entries, dialect));
  const search: Search = {
    dialect,
    locale,
    sourceKind,
    at: (path) => byPath.get(JSON.stringify(path)),
    wordsAfter: (path) => words().get(JSON.stringify(path)) ?? new Set(),
  };

  const groups = families
    .filter(({ isOrdinal }) => !isOrdinal)
    .map((family) => ({ path: family.path, entries: membersOf(family, search) }))
    .filter((group) => group.entries.length > 0);
  const members = new Set(groups.flatMap((group) => group.entries));
  for (const group of groups) {
    const base = search.at(group.path);
    if (base && !members.has(base)) group.entries.push(base);
  }

  const cardinals = new Set(groups.map(({ path }) => JSON.stringify(path)));
  const ordinals = families
    .filter(({ isOrdinal }) => isOrdinal)
    .map(({ path, forms }) => {
      // An ordinal group has the short id, unless another message has it.
      const long = withKey(path, keyOf(path) + ordinalMark(dialect));
      const isTaken = cardinals.has(JSON.stringify(path)) || search.at(path) || sourceKind(long) === "group";
      return { path: isTaken ? long : path, entries: forms.map(({ entry }) => entry) };
    });
  return [...groups, ...ordinals];
}

function indexWords(entries: readonly Entry[], dialect: Dialect): Map<string, Set<string>> {
  const words = new Map<string, Set<string>>();
  for (const { path } of entries) {
    const key = withoutPluralSuffix(keyOf(path), dialect);
    const cut = key.lastIndexOf(dialect.pluralSeparator);
    if (cut < 1) continue;
    const stem = JSON.stringify(withKey(path, key.slice(0, cut)));
    getOrCreate(words, stem, () => new Set()).add(key.slice(cut + dialect.pluralSeparator.length));
  }
  return words;
}

function findFamilies(entries: readonly Entry[], dialect: Dialect): Family[] {
  const families = new Map<string, Family>();
  for (const entry of entries) {
    const key = keyOf(entry.path);
    if (!key.includes(dialect.pluralSeparator) && !key.includes(dialect.contextSeparator)) continue;
    const suffix = pluralSuffixOf(key, dialect);
    const row = key.slice(0, key.length - suffix.length);
    const stem = withoutContext(row, dialect);
    if (stem === key) continue;
    const path = withKey(entry.path, stem);
    const isOrdinal = suffix.startsWith(ordinalMark(dialect));
    const name = JSON.stringify([path, isOrdinal]);
    const family = families.get(name) ?? { path, isOrdinal, forms: [] };
    family.forms.push({ entry, row, suffix });
    families.set(name, family);
  }
  return [...families.values()];
}

/** The family's keys that belong to the message at its path. */
function membersOf(family: Family, search: Search): Entry[] {
  const { dialect, locale, sourceKind } = search;
  const inSource = sourceKind(family.path);
  const { suffixes } = pluralsOf(locale, dialect.version === 3 ? "v3" : "cardinal", dialect);
  const isPlainInSource = ({ entry }: Form): boolean => sourceKind(entry.path) === "single";

  const suffixed = family.forms.filter(({ suffix }) => suffix !== "");
  const isPlural =
    inSource === "group" ||
    (!suffixed.every(isPlainInSource) && (inSource === "single" || looksPlural(family, search)));
  // i18next never reads a suffix that the language lacks, such as `_plural` in Ukrainian. That is a plain key.
  const plurals = new Set(isPlural ? suffixed.filter(({ suffix }) => suffixes.includes(suffix)) : []);

  const contexts = family.forms.filter(
    (form) => isContextOnly(form, family, dialect) && !isPlainInSource(form),
  );
  const all = new Set([...plurals, ...contexts]);
  // `is_male` by itself is a plain key.
  const hasCompany = inSource !== undefined || all.size > 1 || search.at(family.path) !== undefined;
  return family.forms.filter((form) => (hasCompany ? all : plurals).has(form)).map(({ entry }) => entry);
}

/** A listed context may look like a plural suffix, as the gender `other` does. */
function isContextOnly({ row, suffix }: Form, { path }: Family, dialect: Dialect): boolean {
  const isListed = (context: string): boolean => suffix === dialect.contextSeparator + context;
  return suffix === "" || (row === keyOf(path) && dialect.contexts.some(isListed));
}

/** Whether the keys of any one context, or of none, look like the forms of a plural. */
function looksPlural({ path, forms }: Family, search: Search): boolean {
  const { dialect } = search;
  return [...new Set(forms.map(({ row }) => row))].some((row) => {
    const own = forms.filter((form) => form.row === row && form.suffix !== "");
    const base = search.at(withKey(path, row));
    const strings = [base ?? [], own.map(({ entry }) => entry)].flat();
    const showsCount = strings.some(({ value }) => usesCount(value, dialect));
    const judge = dialect.version === 3 ? looksLikeV3 : looksLikeV4;
    return own.length > 0 && judge({ forms: own, base, showsCount }, search);
  });
}

interface Evidence {
  forms: Form[];
  /** The key with no suffix. */
  base: Entry | undefined;
  showsCount: boolean;
}

/** `user_plural` alone is a plain key, and so are `step_0` to `step_3` in a language with three forms. */
function looksLikeV3({ forms, base, showsCount }: Evidence, { locale, dialect }: Search): boolean {
  const { suffixes } = pluralsOf(locale, "v3", dialect);
  const found = new Set(forms.map(({ suffix }) => suffix));
  const plural = `${dialect.pluralSeparator}plural`;
  if (suffixes.includes(plural)) return found.has(plural) && (base !== undefined || showsCount);
  const isWhole = found.size > 1 && found.size === suffixes.length - 1;
  return showsCount || (isWhole && [...found].every((suffix) => suffixes.includes(suffix)));
}

/** `step_one` alone is a plain key, and so are `step_one` and `step_two` in a language with no `two`. */
function looksLikeV4({ forms, base, showsCount }: Evidence, search: Search): boolean {
  const { locale, dialect } = search;
  const [first, second] = forms as [Form, Form?];
  const isForm = (word: string): boolean =>
    forms.some(({ suffix }) => suffix === dialect.pluralSeparator + word);
  const { branches } = pluralsOf(locale, "cardinal", dialect);
  const used = branches.filter(({ example }) => example !== undefined);
  const wordsBeside = (): ReadonlySet<string> => search.wordsAfter(withKey(first.entry.path, first.row));
  // The code chooses between `me_and_other` and `me_and_others`.
  if (!second && isForm("other") && wordsBeside().has("others")) return false;
  if (base && showsCount) return true;
  if (second)
    return isForm("other") || forms.every((form) => used.some(({ suffix }) => suffix === form.suffix));
  if (!isForm("other")) return isForm("zero") && base !== undefined;

  // Beside `type_book`, `type_other` is the last of a list, even in a language with that one form.
  const hasOneCategory = used.every(({ key }) => key === "0" || key === "other");
  const isListed = (): boolean => [...wordsBeside()].some((word) => !dialect.contexts.includes(word));
  return showsCount || (hasOneCategory && !isListed()) || (base !== undefined && isInflected(base, first));
}

/** Whether two texts differ only in an ending: `Category` and `Categories` do, and `Category` and `Other` do not. */
function isInflected({ value: singular }: Entry, { entry: { value: plural } }: Form): boolean {
  const LONGEST_ENDING = 3;
  const stem = singular.slice(0, -1);
  return stem.length > 1 && plural.startsWith(stem) && plural.length <= singular.length + LONGEST_ENDING;
}
