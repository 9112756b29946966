/** Writes a module of `locales/`. Its ids are nested as in a catalog's JSON, so that a prefix is written once. */

import type { BundleDefaults } from "../../../ast/nodes.ts";
import { commonest } from "../../../meaning/commonest.ts";
import { memoize } from "../../../meaning/memoize.ts";
import { HEADER } from "../../../project/generated.ts";
import { literal } from "../argument-types.ts";
import { type BuilderName, declareBuilders, droppable } from "./builders.ts";
import type { Content } from "./message-code.ts";
import { keepsOrder, keyCode } from "./object-code.ts";

/** Deeper groups save next to nothing, and an id may have any number of dots. */
const MAX_DEPTH = 8;
/** The keys by which the builder `entries` tells a message from a group. */
const MESSAGE_KEY = /^(concat|variants)(\.|$)/;

/** A line opens a group, closes one, or has the next message. */
interface Line {
  start: string;
  /** The message's key, as a literal. */
  key?: string;
}

/** Neighbours that begin with the same name and a dot. */
interface Run {
  name: string | undefined;
  keys: string[];
}

/** The modules of all locales have these ids, and so the same lines. One whose messages are as before is not made again. */
export function createMessagesModules(
  ids: string[],
  defaults: BundleDefaults,
): (locale: string, contents: Content[]) => string {
  const lines = linesOf(ids, 1);
  const lastIn = memoize((): { contents?: Content[]; code: string } => ({ code: "" }));
  return (locale, contents) => {
    const last = lastIn(locale);
    const isAsBefore = (content: Content, index: number): boolean => {
      const before = last.contents?.[index];
      return content === before || (content.code === before?.code && content.locale === before.locale);
    };
    if (!last.contents || !contents.every(isAsBefore)) last.code = messagesModule(lines, contents, defaults);
    last.contents = contents;
    return last.code;
  };
}

function messagesModule(lines: Line[], contents: Content[], defaults: BundleDefaults): string {
  const locale = commonestLocale(contents);
  const builders = new Set<BuilderName>(["entries"]);
  let next = 0;
  const fields = lines.map(({ start, key }) => {
    if (key === undefined) return start;
    const content = contents[next++] as Content;
    for (const name of content.builders) builders.add(name);
    if (content.locale !== locale) return `${start}message(${literal(content.locale)}, ${content.code}),\n`;
    return `${start}${content.code === key ? "null" : content.code},\n`;
  });
  const value = droppable(
    `Object.fromEntries(entries(${literal(locale)}, {\n${fields.join("")}}, ""))`,
    true,
  );
  return `${HEADER}${declareBuilders(builders, defaults)}\nexport default ${value};\n`;
}

/** That of the module, unless most of it is filled by fallback. Only the other messages name theirs. */
function commonestLocale(contents: Content[]): string {
  return commonest(contents.map(({ locale }) => locale)) ?? "";
}

function linesOf(all: string[], depth: number): Line[] {
  const indent = "  ".repeat(depth);
  const taken = new Set(all);
  const asMessages = (keys: string[]): Line[] =>
    keys.map((key) => ({ start: `${indent}${keyCode(key)}: `, key: literal(key) }));
  return runsOf(all).flatMap(({ name, keys }) => {
    if (name === undefined || keys.length < 2 || depth > MAX_DEPTH || taken.has(name))
      return asMessages(keys);
    const inner = keys.map((key) => key.slice(name.length + 1));
    if (inner.some((key) => MESSAGE_KEY.test(key)) || !keepsOrder(inner)) return asMessages(keys);
    taken.add(name);
    return [
      { start: `${indent}${keyCode(name)}: {\n` },
      ...linesOf(inner, depth + 1),
      { start: `${indent}},\n` },
    ];
  });
}

function runsOf(keys: string[]): Run[] {
  const runs: Run[] = [];
  for (const key of keys) {
    // A sentence is no path, and an object would move a group whose name is an integer.
    const name = /^(?!\d+\.)[^.\s]+(?=\.)/.exec(key)?.[0];
    const last = runs.at(-1);
    if (last && last.name === name) last.keys.push(key);
    else runs.push({ name, keys: [key] });
  }
  return runs;
}
