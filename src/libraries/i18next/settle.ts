/** What a catalog's source locale says about all its files. */
import { type Entry, idOf, type Path, type SourceStrings } from "../../ast/entries.ts";
import { findGroups } from "./find-groups.ts";
import { formsOf } from "./forms.ts";
import { keyOf, usesCount } from "./keys.ts";
import type { Address, Dialect } from "./settings.ts";

const groupsIn = ({ entries, locale }: SourceStrings, dialect: Dialect) =>
  findGroups(entries, locale, () => undefined, dialect);

/** A catalog is v3 only if it has no v4 plural, and has a pair `k` and `k_plural` that uses the count. */
export function detectVersion(source: readonly SourceStrings[], dialect: Dialect): 3 | 4 {
  const v4: Dialect = { ...dialect, version: 4 };
  const hasV4Plural = (file: SourceStrings): boolean =>
    groupsIn(file, v4).some((group) => formsOf(group, file, v4).hasCount);
  return source.some((file) => hasV3Pair(file, dialect)) && !source.some(hasV4Plural) ? 3 : 4;
}

function hasV3Pair({ entries }: SourceStrings, dialect: Dialect): boolean {
  const suffix = `${dialect.pluralSeparator}plural`;
  const plurals = entries.filter(({ path }) => keyOf(path).endsWith(suffix));
  if (plurals.length === 0) return false;
  const texts = new Map(entries.map(({ path, value }) => [idOf(undefined, path), value]));
  return plurals.some(({ path, value }) => {
    const singular = texts.get(idOf(undefined, path).slice(0, -suffix.length));
    return singular !== undefined && (usesCount(singular, dialect) || usesCount(value, dialect));
  });
}

/** Each string and each message, by id. */
export function idsOf(source: readonly SourceStrings[], dialect: Dialect): Map<string, Address> {
  const ids = new Map<string, Address>();
  for (const file of source) {
    const add = (path: Path, { namespace }: Partial<Entry> = {}): void => {
      const keys = namespace === undefined || namespace === dialect.defaultNS ? path : path.slice(1);
      ids.set(idOf(file.namespace, path), { namespace: namespace ?? file.namespace, keys });
    };
    for (const entry of file.entries) add(entry.path, entry);
    for (const { path, entries } of groupsIn(file, dialect)) add(path, entries[0]);
  }
  return ids;
}
