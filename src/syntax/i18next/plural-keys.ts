/** In a catalog, keys such as `file_one` and `file_other` are one message that selects on `count`. */
import type { Entry, EntryGroup, EntryGroups, GroupContext, Path } from "../../ast/entries.ts";
import { fingerprint } from "../../ast/fingerprint.ts";
import type { Declaration, Match, Message, MessageBundle, Pattern, Variant } from "../../ast/nodes.ts";
import { fallbackPattern } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { clone, transform } from "../../ast/transform.ts";
import { validateMessage } from "../../ast/validate.ts";
import { parseMessage } from "../../parser/parse.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { getIntl } from "../../registry/shared-intl.ts";
import { serializeMessage } from "../../serialize/serialize.ts";
import { describe, reportUnrepresentable, reportVariants } from "../../serialize/unrepresentable.ts";
import { call } from "../annotations.ts";
import { type Follow, followDeclarations, isPlainNumber, type Selection, selectionOf } from "../meaning.ts";
import { parseI18nextMessage, parseI18nextPattern } from "./parse.ts";
import { serializeI18next, writePattern } from "./serialize.ts";

const SUFFIX = /(_ordinal)?_(zero|one|two|few|many|other)$/;
const STRINGS = {
  syntax: { name: "i18next", parseMessage: parseI18nextMessage, serializeMessage: serializeI18next },
};

const keyOf = (path: Path): string => `${path.at(-1)}`;
const withKey = (path: Path, key: string): Path => [...path.slice(0, -1), key];
const rulesOf = (locale: string, isOrdinal: boolean) =>
  getIntl("PluralRules", locale, { type: isOrdinal ? "ordinal" : "cardinal" });
const categoriesOf = (locale: string, isOrdinal: boolean): string[] =>
  rulesOf(locale, isOrdinal).resolvedOptions().pluralCategories;

/** An entry's category. The key with no suffix, which i18next falls back to, has `""`. */
function categoryOf(entry: Entry, group: EntryGroup): string {
  return keyOf(entry.path) === keyOf(group.path) ? "" : (SUFFIX.exec(keyOf(entry.path))?.[2] ?? "");
}

function isOrdinalGroup({ entries }: EntryGroup): boolean {
  return entries.some(({ path }) => SUFFIX.exec(keyOf(path))?.[1]);
}

const find: EntryGroups["find"] = (entries, locale, sourceKind) => {
  const candidates = new Map<string, { path: Path; entries: Entry[]; isOrdinal: boolean }>();
  for (const entry of entries) {
    const key = keyOf(entry.path);
    const suffix = SUFFIX.exec(key);
    if (!suffix || suffix.index === 0) continue;
    const path = withKey(entry.path, key.slice(0, suffix.index) + (suffix[1] ?? ""));
    const id = JSON.stringify(path);
    if (!candidates.has(id)) candidates.set(id, { path, entries: [], isOrdinal: suffix[1] !== undefined });
    candidates.get(id)?.entries.push(entry);
  }
  if (candidates.size === 0) return [];

  const keys = new Set(
    Array.from(candidates.values(), ({ path }) => keyOf(path)).flatMap((key) => [
      key,
      key.replace(/_ordinal$/, ""),
    ]),
  );
  const plain = new Map(
    entries.filter(({ path }) => keys.has(keyOf(path))).map((entry) => [JSON.stringify(entry.path), entry]),
  );
  return [...candidates].flatMap(([id, { path, entries, isOrdinal }]): EntryGroup[] => {
    if (isOrdinal) {
      // An ordinal group has the short id, unless another message has it.
      const short = withKey(path, keyOf(path).replace(/_ordinal$/, ""));
      const isTaken =
        candidates.has(JSON.stringify(short)) ||
        plain.has(JSON.stringify(short)) ||
        sourceKind(path) === "group";
      return [{ path: isTaken ? path : short, entries }];
    }
    if (sourceKind(path) !== "group") {
      if (
        entries.every((entry) => sourceKind(entry.path) === "single") ||
        !looksPlural(entries, locale, sourceKind(path))
      )
        return [];
    }
    const base = plain.get(id);
    return [{ path, entries: base && !SUFFIX.test(keyOf(base.path)) ? [...entries, base] : entries }];
  });
};

/** `step_one` alone is a plain key, and so are `step_one` and `step_two` in a language with no `two`. */
function looksPlural(entries: Entry[], locale: string, inSource: "single" | "group" | undefined): boolean {
  const found = entries.map(({ path }) => SUFFIX.exec(keyOf(path))?.[2] as string);
  const categories = categoriesOf(locale, false);
  if (found.length > 1)
    return found.includes("other") || found.every((key) => key === "zero" || categories.includes(key));
  return (
    found[0] === "other" &&
    (categories.length === 1 || (!inSource && /\{\{\s*count\b/.test(entries[0]?.value ?? "")))
  );
}

const parse: EntryGroups["parse"] = (group, { locale }, parseEntry) => {
  const isOrdinal = isOrdinalGroup(group);
  const declarations: Declaration[] = [];
  const forms = new Map<string, Pattern>();
  for (const entry of group.entries) {
    if (entry.value === "") continue;
    const message = parseEntry(entry);
    // Variants share their declarations, so a chain of formats stays in its attribute.
    const pattern =
      message.declarations.length > 0 ? parseI18nextPattern(entry.value, {}) : fallbackPattern(message);
    forms.set(categoryOf(entry, group), pattern);
  }
  if (forms.size === 0) return undefined;

  const fallback = fallbackKey(forms);
  const variant = (value: string | undefined, pattern: Pattern): Variant => {
    const match: Match = value
      ? { type: "literal-match", key: "count", value }
      : { type: "catchall-match", key: "count" };
    return { matches: [match], pattern: clone(pattern) };
  };
  const variants = PLURAL_CATEGORIES.flatMap((category) => {
    const pattern = forms.get(category);
    if (!pattern || (category === "other" && fallback === category)) return [];
    return (category === "zero" && !isOrdinal ? zeroKeys(locale) : [category]).map((key) =>
      variant(key, pattern),
    );
  });
  variants.push(variant(undefined, forms.get(fallback) as Pattern));
  declarations.push({
    type: "input-variable",
    name: "count",
    annotation: call("number", isOrdinal ? { select: "ordinal" } : {}),
  });
  return { declarations, selectors: [{ type: "variable-reference", name: "count" }], variants };
};

/** The form that serves as the catch-all: the key with no suffix, else the last category that the group has. */
function fallbackKey(forms: ReadonlyMap<string, unknown>): string {
  return forms.has("") ? "" : (PLURAL_CATEGORIES.findLast((category) => forms.has(category)) ?? "other");
}

/** `_zero` is an exact 0, and also a category in the languages that have one. In Latvian that holds 10 too. */
function zeroKeys(locale: string): string[] {
  const rules = rulesOf(locale, false);
  if (rules.select(0) !== "zero") return ["0"];
  return rules.select(10) === "zero" ? ["0", "zero"] : ["zero"];
}

const serialize: EntryGroups["serialize"] = (given, context, previous) => {
  const selection = pluralOf(given);
  if (!selection) return undefined;
  if (!selection.isFaithful || validateMessage(given).length > 0) reportVariants(context, "i18next", given);

  const message = withCount(given, selection.arg, context);
  const isOrdinal = selection.kind === "ordinal";
  const before = new Map(previous.entries.map((entry) => [categoryOf(entry, previous), entry.value]));
  const forms = chooseForms(message, before, isOrdinal, context);

  const followAll = followDeclarations(message, "i18next", context);
  // i18next's own plurals show a bare `{{count}}`.
  const follow: Follow = (expression) => {
    const chain = followAll(expression);
    const isCount =
      chain.arg?.type === "variable-reference" && chain.arg.name === "count" && !expression.annotation;
    return isCount &&
      chain.steps.every((step) => isPlainNumber(step) || fingerprint(step) === fingerprint(call("integer")))
      ? { ...chain, steps: [] }
      : chain;
  };
  const stem = isOrdinal ? `${keyOf(previous.path).replace(/_ordinal$/, "")}_ordinal` : keyOf(previous.path);
  return ["", ...PLURAL_CATEGORIES].flatMap((category) => {
    const pattern = forms.get(category);
    const original = before.get(category);
    if (!pattern && original !== "") return [];
    let value = pattern ? writePattern(pattern, follow, context) : "";
    if (original)
      value = serializeMessage(parseMessage(value, STRINGS), { ...STRINGS, original, onError() {} });
    return [{ path: category ? withKey(previous.path, `${stem}_${category}`) : previous.path, value }];
  });
};

/** How a message selects, if plural keys can hold it. */
export function pluralOf(message: Message): Selection | undefined {
  const [selector, ...more] = message.selectors;
  const selection =
    selector && selectionOf(selector, followDeclarations(message, "i18next", { onError() {} }));
  return more.length === 0 && selection?.kind !== "string" && selection?.offset === 0 ? selection : undefined;
}

/** i18next selects on `count` alone, so another argument is renamed. */
export function withCount<Tree extends Message | MessageBundle>(
  message: Tree,
  arg: string,
  context: SerializeContext,
): Tree {
  if (arg === "count") return message;
  reportUnrepresentable(context, "i18next", `a plural of "${arg}", which is renamed to "count"`);
  const swap = (name: string): string => (name === arg ? "count" : name === "count" ? arg : name);
  return transform(message, (node) => {
    if (
      node.type === "variable-reference" ||
      node.type === "input-variable" ||
      node.type === "local-variable"
    )
      node.name = swap(node.name);
    if (node.type === "literal-match" || node.type === "catchall-match") node.key = swap(node.key);
  });
}

/** The pattern for each key, by category. */
function chooseForms(
  message: Message,
  before: Map<string, string>,
  isOrdinal: boolean,
  context: GroupContext,
): Map<string, Pattern> {
  const { locale } = context;
  const rules = rulesOf(locale, isOrdinal);
  const forms = new Map<string, Pattern>();
  const isSame = (a: Pattern | undefined, b: Pattern): boolean =>
    a !== undefined && fingerprint(a) === fingerprint(b);
  for (const {
    matches: [match],
    pattern,
  } of message.variants) {
    if (match?.type !== "literal-match") continue;
    let category = match.value === "0" && !isOrdinal ? "zero" : match.value;
    // An exact 1 can stand for `one` where no other whole number has that category.
    if (category === "1" && rules.select(1) === "one" && ![0, 21, 101].some((n) => rules.select(n) === "one"))
      category = "one";
    const isTaken = forms.has(category) && !isSame(forms.get(category), pattern);
    if (!PLURAL_CATEGORIES.includes(category) || isTaken)
      reportUnrepresentable(context, "i18next", describe(match), match);
    else forms.set(category, pattern);
  }

  const fallback = fallbackPattern(message);
  const filled = new Map([...before].filter(([, value]) => value !== ""));
  const old = filled.size > 0 ? fallbackKey(filled) : undefined;
  // A group with no `_other` had its catch-all made from its last form, which gets no key of its own.
  const wasMade =
    old &&
    old !== "other" &&
    (isSame(forms.get(old), fallback) || isSame(parseI18nextPattern(filled.get(old) ?? "", {}), fallback));
  if (wasMade) return forms;
  if (forms.has("other") || (old === "" && !before.has("other"))) return forms.set("", fallback);
  // i18next does not fall back to `_other`, so a new group has each category that the language needs.
  for (const category of old === undefined ? categoriesOf(locale, isOrdinal) : [])
    if (!forms.has(category)) forms.set(category, fallback);
  return forms.set("other", fallback);
}

export const pluralKeys: EntryGroups = { find, parse, serialize };
