import { entryOf } from "../../libraries/fluent/ids.ts";
import { lineEnding, type Splice } from "../splice.ts";
import type { Keys } from "../types.ts";
import { writeComment } from "./descriptions.ts";
import { type Entry, parseFile } from "./read.ts";

export function fluentKeys(text: string): Keys {
  return {
    rename(changes) {
      const { entries } = parseFile(text);
      const wishes = new Map(changes.map(({ leaf, to }) => [leaf.keyStart, `${to[0]}`]));
      const names = new Set(entries.map(({ name }) => name));
      return entries.flatMap((entry) => renameEntry(text, entry, wishes, names));
    },
    // A comment is a description, and moves as such.
    belongingsOf: () => [],
  };
}

/** An entry gets a new name only if all its parts go there. A value cannot become an attribute, nor the reverse. */
function renameEntry(text: string, entry: Entry, wishes: Map<number, string>, names: Set<string>): Splice[] {
  const { name, start, keyStart, parts, comment } = entry;
  const [newName = name, ...others] = new Set(
    parts.map((part) => entryOf(wishes.get(part.keyStart) ?? name)),
  );
  const takesName = others.length === 0 && !names.has(newName);
  const splices: Splice[] = takesName
    ? [{ start: keyStart, end: keyStart + name.length, text: newName }]
    : [];
  const attributes = new Map<string | undefined, string>();
  for (const part of parts) {
    const [own, attribute] = wishes.get(part.keyStart)?.split(".") ?? [];
    if (own !== (takesName ? newName : name) || attribute === part.attribute) continue;
    if (attribute === undefined || part.attribute === undefined) return [];
    attributes.set(part.attribute, attribute);
    splices.push({ start: part.keyStart, end: part.keyEnd, text: `.${attribute}` });
  }
  if (takesName) names.add(newName);
  if (!comment.some(({ attribute }) => attributes.has(attribute))) return splices;
  const lines = comment.map((line) => ({
    ...line,
    attribute: attributes.get(line.attribute) ?? line.attribute,
  }));
  return [{ start, end: keyStart, text: writeComment(lines).replaceAll("\n", lineEnding(text)) }, ...splices];
}
