/**
 * A language with no plural needs no `|`, and its `{n}` is the count all the same. Only the source message tells, so
 * such a string is read as a group of one, which knows its id.
 */
import { type EntryGroups, idOf, type SourceStrings } from "../../ast/entries.ts";
import type { Syntax } from "../../ast/syntax.ts";
import { serializeMessage } from "../../serialize/serialize.ts";
import { findForms } from "./forms.ts";

const SHOWS_ALIAS = /\{\s*n\s*\}/;

function isPlural(source: string): boolean {
  const forms = source.includes("|") && findForms(source);
  return Array.isArray(forms) && forms.length > 1;
}

export function pluralIdsOf(source: readonly SourceStrings[]): Set<string> {
  return new Set(
    source.flatMap(({ namespace, entries }) =>
      entries.filter(({ value }) => isPlural(value)).map(({ path }) => idOf(namespace, path)),
    ),
  );
}

/** @param counting The syntax in which `{n}` is always the count. */
export function countedStrings(pluralIds: ReadonlySet<string>, plain: Syntax, counting: Syntax): EntryGroups {
  return {
    find: (entries, _locale, sourceKind) =>
      entries
        .filter(({ path, value }) => SHOWS_ALIAS.test(value) && sourceKind(path) && !isPlural(value))
        .map((entry) => ({ path: entry.path, entries: [entry] })),
    parse({ entries: [entry] }, { id, locale }, parse) {
      if (!entry) return undefined;
      // This reports the string's errors, at their places.
      const message = parse(entry);
      return pluralIds.has(id) ? counting.parseMessage(entry.value, { locale }) : message;
    },
    serialize(message, { id, locale, onError }, { entries: [entry] }) {
      if (!entry) return undefined;
      const syntax = pluralIds.has(id) ? counting : plain;
      return [
        {
          path: entry.path,
          value: serializeMessage(message, { syntax, locale, onError, original: entry.value }),
        },
      ];
    },
  };
}
