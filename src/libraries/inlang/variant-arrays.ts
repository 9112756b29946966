/** In a catalog, `[{ declarations, selectors, match }]` is one message. */
import type { Entry, EntryGroup, EntryGroups, GroupContext, Path } from "../../ast/entries.ts";
import { MessageError } from "../../ast/errors.ts";
import { fingerprint } from "../../ast/fingerprint.ts";
import type { Declaration, Match, Message, Variant } from "../../ast/nodes.ts";
import { fallbackPattern, patternMessage, textPattern } from "../../ast/pattern.ts";
import { walk } from "../../ast/walk.ts";
import { local } from "../../meaning/annotations.ts";
import { parseMessage } from "../../parser/parse.ts";
import { serializeMessage } from "../../serialize/serialize.ts";
import { completeMessage, isFallback } from "./complete.ts";
import { withParaglideDefaults } from "./paraglide-functions.ts";
import { parseInlangPattern, readValue } from "./parse.ts";
import { serializeInlang } from "./serialize.ts";
import { writeArray } from "./write-array.ts";

const readString = (source: string): Message => patternMessage(parseInlangPattern(source, {}));
const STRINGS = {
  syntax: {
    name: "inlang",
    parseMessage: (source: string, context: object) => patternMessage(parseInlangPattern(source, context)),
    serializeMessage: serializeInlang,
  },
};

const fieldOf = ({ path }: Entry): unknown => (path.at(-3) === 0 ? path.at(-2) : undefined);
const entriesOf = ({ entries }: EntryGroup, field: string): Entry[] =>
  entries.filter((entry) => fieldOf(entry) === field);

const find: EntryGroups["find"] = (entries) => {
  const groups = new Map<string, { path: Path; entries: Entry[] }>();
  for (const entry of entries) {
    const field = fieldOf(entry);
    if (field !== "match" && field !== "declarations" && field !== "selectors") continue;
    const path = entry.path.slice(0, -3);
    const id = JSON.stringify(path);
    if (!groups.has(id)) groups.set(id, { path, entries: [] });
    groups.get(id)?.entries.push(entry);
  }
  return [...groups.values()].filter((group) => entriesOf(group, "match").length > 0);
};

const parse: EntryGroups["parse"] = (group, { id, onError }, parseEntry) => {
  const texts = entriesOf(group, "match");
  if (texts.every(({ value }) => value === "")) return undefined;
  const declarations = entriesOf(group, "declarations").flatMap(({ value }) => {
    const declaration = readDeclaration(value);
    const sentence = `"${value}" is no declaration. Write "input count" or "local countPlural = count: plural".`;
    if (!declaration) onError(new MessageError("syntax-error", sentence));
    return declaration ?? [];
  });
  const selectors = entriesOf(group, "selectors").map(({ value }) => ({
    type: "variable-reference" as const,
    name: value,
  }));
  const variants = texts.map((entry): Variant => {
    // With one variant there is nothing to select, whatever its key says.
    const matches = readMatches(`${entry.path.at(-1)}`).filter(
      ({ type }) => texts.length > 1 || selectors.length > 0 || type === "literal-match",
    );
    return { matches, pattern: fallbackPattern(parseEntry(entry)) };
  });
  return completeMessage({ declarations, selectors, variants }, id);
};

function readDeclaration(text: string): Declaration | undefined {
  const input = /^input\s+(\S.*)$/.exec(text.trim())?.[1];
  if (input) return { type: "input-variable", name: input };
  const [, name, operand, fn, list = ""] =
    /^local\s+(\w+)\s*=\s*(\w+)\s*:\s*(\w+)(.*)$/.exec(text.trim()) ?? [];
  if (!name || !operand || !fn) return undefined;
  const options = Array.from(list.matchAll(/\b(\w+)\s*=\s*(\S+)/g), ([, name = "", value = ""]) => ({
    name,
    value: readValue(value),
  }));
  return local(name, operand, withParaglideDefaults({ type: "function-reference", name: fn, options }));
}

export function readMatches(text: string): Match[] {
  return text.split(",").flatMap((pair): Match[] => {
    const [key, value] = pair.split("=").map((word) => word.trim());
    if (!key || !value) return [];
    return [value === "*" ? { type: "catchall-match", key } : { type: "literal-match", key, value }];
  });
}

const serialize: EntryGroups["serialize"] = (message, context, previous) => {
  let hasFunctions = message.selectors.length > 0;
  walk(message, (node) => {
    hasFunctions ||= node.type === "function-reference" && node.name !== "string";
  });
  if (!hasFunctions) return undefined;

  const old = previousKeys(previous, message, context);
  // The file's own selectors stay as they are, so nothing about them is lost.
  const { declarations, selectors, match } = writeArray(message, context, {
    keepsSelectors: old !== undefined,
  });
  const at = (...rest: Path): Path => [...previous.path, 0, ...rest];
  const head = old?.head ?? [
    ...declarations.map((value, index) => ({ path: at("declarations", index), value })),
    ...selectors.map((value, index) => ({ path: at("selectors", index), value })),
  ];
  // Older versions of Paraglide take the first variant that fits, so new keys go from specific to general.
  const generality = (key: string): string =>
    readMatches(key)
      .map(({ type }) => (type === "literal-match" ? 0 : 1))
      .join("");
  const texts = match.flatMap(([key, text], index) => {
    const variant = message.variants[index] as Variant;
    // Paraglide shows the id by itself when no variant fits.
    if (
      match.length > 1 &&
      isFallback(variant) &&
      fingerprint(variant.pattern) === fingerprint(textPattern(context.id))
    )
      return [];
    const entry = old?.entries.get(fingerprint({ ...variant, pattern: [] }));
    const value = entry
      ? serializeMessage(parseMessage(text, STRINGS), { ...STRINGS, original: entry.value, onError() {} })
      : text;
    return [
      {
        path: entry?.path ?? at("match", key || `${getKeyName(declarations)}=*`),
        value,
        rank: generality(key),
      },
    ];
  });
  const isUnmoved =
    old?.entries.size === texts.length &&
    texts.every(({ path }) => previous.entries.some((entry) => entry.path === path));
  if (!isUnmoved) texts.sort((a, b) => a.rank.localeCompare(b.rank));
  return [...head, ...texts.map(({ path, value }) => ({ path, value }))];
};

/** A lone variant still needs a key, for which any declared name serves. */
function getKeyName(declarations: string[]): string {
  return declarations.at(-1)?.split(" ")[1] ?? "_";
}

/** The file's own declarations and keys, as long as the message declares and selects as it did. */
function previousKeys(
  previous: EntryGroup,
  message: Message,
  context: GroupContext,
): { head: Entry[]; entries: Map<string, Entry> } | undefined {
  const before = parse(previous, { ...context, onError() {} }, ({ value }) => readString(value));
  const outline = (message: Message): string => {
    const annotations: string[] = [];
    for (const { pattern } of message.variants)
      walk(pattern, (node) => node.type === "function-reference" && annotations.push(node.name));
    return fingerprint({ ...message, variants: [] }) + annotations;
  };
  if (!before || outline(before) !== outline(message)) return undefined;
  const texts = entriesOf(previous, "match");
  return {
    head: previous.entries.filter((entry) => fieldOf(entry) !== "match"),
    entries: new Map(
      texts.map((entry, index) => [
        fingerprint({ ...(before.variants[index] as Variant), pattern: [] }),
        entry,
      ]),
    ),
  };
}

export const variantArrays: EntryGroups = { find, parse, serialize };
