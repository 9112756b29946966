/** For libraries that show a key where they have no text for it, so that an app may write its source text as keys. */
import { type Entry, type FileKeys, idOf, type SourceStrings } from "../ast/entries.ts";

export interface ShownKeysSettings {
  /** Whether keys are the source text, so that the source locale need not have them. */
  keysAsText?: boolean;
}

/**
 * @param source Absent until a catalog has been seen.
 * @param takesBlankAsMissing Whether the library shows the key for an empty string too.
 */
export function shownKeysOf(
  { keysAsText }: ShownKeysSettings,
  source: readonly SourceStrings[] = [],
  takesBlankAsMissing = false,
): FileKeys | undefined {
  const fillsBlanks = takesBlankAsMissing && source.some(({ entries }) => entries.some(isBlank));
  if (!keysAsText && !fillsBlanks) return undefined;
  const ids = new Set(
    source.flatMap(({ namespace, entries }) => entries.map(({ path }) => idOf(namespace, path))),
  );
  const readKeysAsText = ({ namespace, entries }: SourceStrings): Map<Entry, Entry> => {
    const lacking = entries.filter(({ path }) => !ids.has(idOf(namespace, path)));
    return new Map(lacking.map((entry) => [entry, { path: entry.path, value: keyOf(entry) }]));
  };
  return {
    read: (path) => ({ path }),
    write: (path) => path,
    fillBlanks: fillsBlanks
      ? (entries) => new Map(entries.filter(isBlank).map((entry) => [entry, keyOf(entry)]))
      : undefined,
    readKeysAsText: keysAsText ? readKeysAsText : undefined,
  };
}

const isBlank = ({ value }: Entry): boolean => value === "";
const keyOf = ({ path }: Entry): string => idOf(undefined, path);
