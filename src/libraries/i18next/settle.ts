/** What a catalog's source locale says about all its files. */
import { idOf, type SourceStrings } from "../../ast/entries.ts";
import { findGroups } from "./find-groups.ts";
import { formsOf } from "./forms.ts";
import { keyOf, usesCount } from "./keys.ts";
import type { Dialect } from "./settings.ts";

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
  const plurals = entries.filter(({ path }) => keyOf(path).endsWith("_plural"));
  if (plurals.length === 0) return false;
  const texts = new Map(entries.map(({ path, value }) => [idOf(undefined, path), value]));
  return plurals.some(({ path, value }) => {
    const singular = texts.get(idOf(undefined, path).slice(0, -"_plural".length));
    return singular !== undefined && (usesCount(singular, dialect) || usesCount(value, dialect));
  });
}

/** The id of each string and each message. */
export function idsOf(source: readonly SourceStrings[], dialect: Dialect): Set<string> {
  const ids = new Set<string>();
  for (const file of source) {
    for (const { path } of [...file.entries, ...groupsIn(file, dialect)]) ids.add(idOf(file.namespace, path));
  }
  return ids;
}
