/** In a catalog, an entry's `message` and the `content`s of its `placeholders` make one message. */
import type { Entry, EntryGroup, EntryGroups, Path } from "../../ast/entries.ts";
import type { MessageError } from "../../ast/errors.ts";
import { patternMessage } from "../../ast/pattern.ts";
import { parseChrome } from "./parse.ts";
import { type ChromeEntry, writeEntry } from "./write-entry.ts";

/** These follow the entry's own path. */
const MESSAGE = ["message"];
const contentPath = (name: string): Path => ["placeholders", name, "content"];

const isMessage = ({ path }: Entry): boolean => path.length > 1 && path.at(-1) === "message";
const isContent = ({ path }: Entry): boolean => path.at(-3) === "placeholders" && path.at(-1) === "content";
const placeholderName = ({ path }: Entry): string => `${path.at(-2)}`.toLowerCase();

function entryOf({ entries }: EntryGroup): ChromeEntry {
  const contents = entries.filter((entry) => !isMessage(entry));
  return {
    message: entries.find(isMessage)?.value ?? "",
    placeholders: new Map(contents.map((entry) => [placeholderName(entry), entry.value])),
  };
}

export const chromeEntries: EntryGroups = {
  ignoresCase: true,
  find(strings) {
    const found = new Map<string, { path: Path; entries: Entry[] }>();
    for (const message of strings.filter(isMessage)) {
      const path = message.path.slice(0, -1);
      found.set(JSON.stringify(path), { path, entries: [message] });
    }
    for (const content of strings.filter(isContent))
      found.get(JSON.stringify(content.path.slice(0, -3)))?.entries.push(content);
    return [...found.values()];
  },
  parse(group, { isSource, onError }) {
    const { message, placeholders } = entryOf(group);
    if (message === "" && !isSource) return undefined;
    const context = { onError: (error: MessageError) => onError(error, group.entries[0]) };
    return patternMessage(parseChrome(message, context, placeholders));
  },
  serialize(message, context, previous) {
    const before = entryOf(previous);
    const after = writeEntry(message, before, context);
    // Chrome shows an empty translation as it is, and falls back only where there is no entry.
    if (after.message === "" && !context.isSource && previous.entries.length === 0) return [];
    const at = (path: Path, value: string): Entry => ({ path: [...previous.path, ...path], value });
    const added = [...after.placeholders].filter(([name]) => !before.placeholders.has(name));
    return [
      at(MESSAGE, after.message),
      ...previous.entries.filter((entry) => !isMessage(entry)),
      ...added.map(([name, content]) => at(contentPath(name), content)),
    ];
  },
};
