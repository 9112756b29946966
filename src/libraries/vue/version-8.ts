/**
 * vue-i18n 8 has no parser, no escapes and no errors. It replaces links, then fills in braces if the call has values,
 * and then splits at each `|` if the call is `tc`. Where nothing tells of the call, the string itself does.
 */
import type { Range } from "../../ast/nodes.ts";
import type { Form, FormItem } from "./form.ts";
import type { Call } from "./settings.ts";

const LINK = String.raw`@(?:\.(?<modifier>[a-zA-Z]+))?:(?:(?<key>[\w|./-]+)|\((?<enclosedKey>[\w:|./-]+)\))`;
const BRACES = String.raw`%?\{(?<name>[^}]*)(?<closing>\})?`;

const WITH_VALUES = new RegExp(`${LINK}|${BRACES}|\\|`, "g");
const WITHOUT_VALUES = new RegExp(LINK, "g");

export function findFormsOf8(source: string, call: Call | undefined): Form[] {
  const items = itemsIn(source, WITH_VALUES);
  const whole: Form = { items, range: [0, source.length] };
  const forms = splitAtBars(whole);
  // For a form of no length `tc` shows the whole string. So `a || b` is hardly meant for it.
  const isPlural = forms.length > 1 && (call ? call === "plural" : forms.every(hasItems));
  if (isPlural) return forms.map((form) => (hasItems(form) ? trimmed(form) : { ...form, items }));
  const hasValues = call === "values" || call === "plural" || items.some(({ type }) => type === "argument");
  return [hasValues ? whole : { ...whole, items: itemsIn(source, WITHOUT_VALUES) }];
}

const hasItems = ({ items }: Form): boolean => items.length > 0;

/** Each `|` is a text of its own. */
function itemsIn(source: string, tokens: RegExp): FormItem[] {
  const items: FormItem[] = [];
  let at = 0;
  const addTextUpTo = (end: number): void => {
    if (end > at) items.push({ type: "text", value: source.slice(at, end), range: [at, end] });
  };
  for (const match of source.matchAll(tokens)) {
    addTextUpTo(match.index);
    at = match.index + match[0].length;
    const item = itemOfToken(match, [match.index, at]);
    if (item) items.push(item);
  }
  addTextUpTo(source.length);
  return items;
}

/** Braces that begin with no letter, digit or `_` show nothing. */
function itemOfToken({ 0: token, groups = {} }: RegExpExecArray, range: Range): FormItem | undefined {
  const { modifier, enclosedKey, key = enclosedKey, name, closing } = groups;
  if (key !== undefined) return { type: "link", key: { type: "text", value: key, range }, modifier, range };
  if (name === undefined) return { type: "text", value: token, range };
  if (/^\d/.test(name)) return { type: "argument", name: `${Number.parseInt(name, 10)}`, range };
  return closing && /^\w/.test(name) ? { type: "argument", name, range } : undefined;
}

function splitAtBars({ items, range: [, end] }: Form): Form[] {
  let form: Form = { items: [], range: [0, end] };
  const forms = [form];
  for (const item of items) {
    if (item.type === "text" && item.value === "|") {
      form.range[1] = item.range[0];
      form = { items: [], range: [item.range[1], end] };
      forms.push(form);
    } else form.items.push(item);
  }
  return forms;
}

function trimmed({ items, range }: Form): Form {
  const isShown = (item: FormItem): boolean => item.type !== "text" || item.value.trim() !== "";
  const shown = items.slice(items.findIndex(isShown), items.findLastIndex(isShown) + 1);
  const inner = shown.map((item, index): FormItem => {
    if (item.type !== "text") return item;
    const rest = index === 0 ? item.value.trimStart() : item.value;
    const value = index === shown.length - 1 ? rest.trimEnd() : rest;
    const start = item.range[1] - rest.length;
    return { type: "text", value, range: [start, start + value.length] };
  });
  return { items: inner, range: [inner[0]?.range[0] ?? range[1], inner.at(-1)?.range[1] ?? range[1]] };
}
