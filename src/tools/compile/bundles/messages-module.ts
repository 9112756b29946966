/** Writes a module of `locales/`. Its ids are nested as in a catalog's JSON, so that a prefix is written once. */
import type { LocalizedMessage } from "../../../ast/nodes.ts";
import { literal } from "../argument-types.ts";
import type { BundleDefaults } from "../references.ts";
import { type Builders, createBuilders, droppable } from "./builders.ts";
import { contentCode, isBuildable } from "./message-code.ts";
import { keepsOrder, keyCode } from "./object-code.ts";

/** Deeper groups save next to nothing, and an id may have any number of dots. */
const MAX_DEPTH = 8;
/** The keys by which the builder `entries` tells a message from a group. */
const MESSAGE_KEY = /^(concat|variants)(\.|$)/;

interface Field {
  key: string;
  code: string;
}

/** Neighbours whose keys begin with the same name and a dot. */
interface Run {
  name: string | undefined;
  fields: Field[];
}

/** @param messages By id. */
export function messagesModule(
  messages: ReadonlyMap<string, LocalizedMessage>,
  defaults: BundleDefaults = {},
): string {
  const builders = createBuilders(defaults);
  const locale = commonestLocale(messages.values());
  const fields = Array.from(messages, ([key, message]) => ({
    key,
    code: messageCode(message, locale, builders),
  }));
  const entries = builders.call("entries", literal(locale), groupCode(fields, 0), '""');
  return `${builders.declarations()}\nexport default ${droppable(`Object.fromEntries(${entries})`, true)};\n`;
}

/** That of the module, unless most of it is filled by fallback. Only the other messages name theirs. */
function commonestLocale(messages: Iterable<LocalizedMessage>): string {
  const counts = new Map<string, number>();
  for (const { locale } of messages) counts.set(locale, (counts.get(locale) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? "";
}

function messageCode(message: LocalizedMessage, locale: string, builders: Builders): string {
  if (!isBuildable(message)) return literal(message);
  const content = contentCode(message, builders);
  return message.locale === locale ? content : builders.call("message", literal(message.locale), content);
}

function groupCode(fields: Field[], depth: number): string {
  const taken = new Set(fields.map(({ key }) => key));
  const nested = runsOf(fields).flatMap(({ name, fields: members }) => {
    if (name === undefined || members.length < 2 || depth === MAX_DEPTH || taken.has(name)) return members;
    const inner = members.map(({ key, code }) => ({ key: key.slice(name.length + 1), code }));
    const looksLikeMessage = inner.some(({ key }) => MESSAGE_KEY.test(key));
    if (looksLikeMessage || !keepsOrder(inner.map(({ key }) => key))) return members;
    taken.add(name);
    return { key: name, code: groupCode(inner, depth + 1) };
  });
  const indent = "  ".repeat(depth);
  const lines = nested.map(
    ({ key, code }) => `${indent}  ${keyCode(key)}: ${code === literal(key) ? "null" : code},\n`,
  );
  return `{\n${lines.join("")}${indent}}`;
}

function runsOf(fields: Field[]): Run[] {
  const runs: Run[] = [];
  for (const field of fields) {
    // A sentence is no path, and an object would move a group whose name is an integer.
    const name = /^(?!\d+\.)[^.\s]+(?=\.)/.exec(field.key)?.[0];
    const last = runs.at(-1);
    if (last && last.name === name) last.fields.push(field);
    else runs.push({ name, fields: [field] });
  }
  return runs;
}
