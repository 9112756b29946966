/**
 * Only the source message tells how the app calls a translation. A language with no plural needs no `|`, and its `{n}`
 * is the count all the same. One with forms where the source has none may get no count. In 8 the call also decides on
 * bars and braces, and the settings list the ids whose source misleads. So a string that depends on its call is read as a group of one, which knows its id.
 */
import { type Entry, type EntryGroups, idOf, type SourceStrings } from "../../ast/entries.ts";
import type { Syntax } from "../../ast/syntax.ts";
import { serializeMessage } from "../../serialize/serialize.ts";
import { findForms, namesIn } from "./forms.ts";
import { COUNT, COUNT_ALIAS } from "./names.ts";
import type { Call, VueSettings } from "./settings.ts";

const HAS_NAME = /\{\w/;
const SHOWS_ALIAS = /\{\s*n\s*\}/;
const SHOWS_COUNT = /\{\s*(n|count)\s*\}/;
/** The count, a bar, or a brace that begins no name or is not closed. */
const DEPENDS_IN_8 = /\{n\}|\||\{(?!\w[^{}]*\})/;

function callOf(source: string, settings: VueSettings): Call | undefined {
  const forms = findForms(source, settings);
  if (!Array.isArray(forms)) return undefined;
  if (forms.length > 1) return "plural";
  const names = forms.flatMap(namesIn);
  if (names.includes(COUNT) || names.includes(COUNT_ALIAS)) return undefined;
  return names.length > 0 ? "values" : "bare";
}

function listedCallOf(id: string, source: string, settings: VueSettings): Call | undefined {
  const { version, withCount, withoutCount } = settings;
  if (version !== 8) return undefined;
  if (withCount?.includes(id)) return "plural";
  if (withoutCount?.includes(id)) return HAS_NAME.test(source) ? "values" : "bare";
  return undefined;
}

/** @param syntaxFor Gives the syntax for the strings of one kind of call. */
export function stringsByCall(
  source: readonly SourceStrings[],
  settings: VueSettings,
  syntaxFor: (call: Call | undefined) => Syntax,
): EntryGroups {
  const sources = new Map<string, string>();
  const pathsWithBars = new Set<string>();
  const listedPaths = new Set<string>();
  for (const { namespace, entries } of source) {
    for (const { path, value } of entries) {
      const id = idOf(namespace, path);
      sources.set(id, value);
      if (listedCallOf(id, value, settings)) listedPaths.add(idOf(undefined, path));
      if (value.includes("|")) pathsWithBars.add(idOf(undefined, path));
    }
  }
  const callFor = (id: string): Call | undefined => {
    const text = sources.get(id) ?? "";
    return listedCallOf(id, text, settings) ?? callOf(text, settings);
  };
  const dependsOnCall = ({ path, value }: Entry): boolean => {
    if (settings.version === 8) return DEPENDS_IN_8.test(value);
    const isPlural = value.includes("|") && callOf(value, settings) === "plural";
    return isPlural
      ? !pathsWithBars.has(idOf(undefined, path)) && !SHOWS_COUNT.test(value)
      : SHOWS_ALIAS.test(value);
  };
  return {
    find: (entries, _locale, sourceKind) =>
      entries
        .filter(
          (entry) =>
            dependsOnCall(entry) && (sourceKind(entry.path) || listedPaths.has(idOf(undefined, entry.path))),
        )
        .map((entry) => ({ path: entry.path, entries: [entry] })),
    parse({ entries: [entry] }, { id, locale }, parse) {
      if (!entry) return undefined;
      // This reports the string's errors, at their places.
      const message = parse(entry);
      const call = callFor(id);
      return call ? syntaxFor(call).parseMessage(entry.value, { locale }) : message;
    },
    serialize(message, { id, locale, onError }, { path, entries: [entry] }) {
      if (!entry && !listedPaths.has(idOf(undefined, path))) return undefined;
      const options = { syntax: syntaxFor(callFor(id)), locale, onError, original: entry?.value };
      return [{ path, value: serializeMessage(message, options) }];
    },
  };
}
