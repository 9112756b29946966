/** What the names in a catalog's paths mean to its library. */

import { createMatcher } from "../../project/pattern-entry.ts";
import type { PathPatternEntry } from "../../project/types.ts";
import type { LocaleFile } from "./series.ts";

/** By locale, how the paths spell it. */
export function localeNamesIn(patterns: string[], files: LocaleFile[]): Map<string, string> {
  const matchers = patterns.map(createMatcher);
  return new Map(
    files.map(({ path, locale }) => [
      locale,
      matchers.map((match) => match(path)?.locale).find(Boolean) ?? locale,
    ]),
  );
}

/** Lists a pattern's files one by one, where the library puts another word than a file's name before its ids. */
export function withNamespaces(
  pattern: string,
  files: LocaleFile[],
  namespaceOf: (name: string) => string,
): PathPatternEntry[] {
  const match = createMatcher(pattern);
  const names = [...new Set(files.flatMap(({ path }) => match(path)?.namespace ?? []))].sort();
  if (names.every((name) => namespaceOf(name) === name)) return [pattern];
  return names.map((name) => ({
    path: pattern.replaceAll("{namespace}", () => name),
    namespace: namespaceOf(name),
  }));
}
