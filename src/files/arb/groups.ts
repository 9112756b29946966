/** A message and its placeholders as one group of strings. */
import type { Entry, EntryGroup } from "../../ast/entries.ts";
import { MessageError } from "../../ast/errors.ts";
import { explainInvalidId } from "../../libraries/flutter/names.ts";
import type { FileContext, FileGroups } from "../types.ts";
import { applyFormats } from "./apply-formats.ts";
import { extractFormats } from "./extract-formats.ts";
import { isPlaceholdersPath, parse, placeholdersPath, stringify } from "./placeholders.ts";
import { placeholdersOf, type Resource, templateOf } from "./read.ts";

export function createGroups(resources: Map<string, Resource>, file: FileContext): FileGroups {
  return {
    find: (entries) =>
      entries.flatMap((entry, index): EntryGroup[] => {
        const text = entries[index - 1];
        return text && isPlaceholdersPath(entry.path) ? [{ path: text.path, entries: [text, entry] }] : [];
      }),

    parse({ entries: [text, placeholders] }, { onError }, parseEntry) {
      return text && applyFormats(parseEntry(text), parse(placeholders?.value), onError);
    },

    serialize(message, context, { path, entries }, write): Entry[] | undefined {
      const key = path.join(".");
      if (context.syntaxName !== "flutter" || key === "$schema") return undefined;
      const isSource = file.side !== "translation";
      const own = resources.get(key)?.message;
      const problem = isSource && !own && explainInvalidId(key);
      if (problem) context.onError(new MessageError("unrepresentable", problem));

      const known = placeholdersOf(key, resources, file);
      const template = templateOf(key, file);
      const place = { known, isSource, isNew: !own, template: template && String(template.value) };
      const { bare, placeholders } = extractFormats(message, place, context);
      const text = write(bare, entries[0]?.value ?? (typeof own?.value === "string" ? own.value : undefined));
      const value = text === "" && !isSource ? undefined : stringify(placeholders, isSource);
      return [
        { path: [key], value: text },
        ...(value === undefined ? [] : [{ path: placeholdersPath(key), value }]),
      ];
    },
  };
}
