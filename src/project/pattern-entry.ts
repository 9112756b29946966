/** One entry of a path pattern: the paths that it fits, and the path that it gives a locale and a namespace. */
import { type FormatEntry, formatOf, refuseForeignFiles } from "../files/formats.ts";
import { canonicalLocale, type LocaleNames, localeOfName } from "../files/locale-names.ts";
import { plainSpelling } from "./disk/names.ts";
import type { PathPatternEntry } from "./types.ts";

/** A file that fits an entry. */
export interface Location {
  path: string;
  locale: string;
  /** The locale as the path spells it. */
  localeName: string;
  namespace: string | undefined;
  entry: PatternEntry;
}

export interface PatternEntry {
  source: string;
  /** Equal for two entries that name the same files in the same way. */
  key: string;
  /** The key of the entry that holds the other locales of its messages. That is its own, unless it fixes a locale. */
  family: string;
  format: FormatEntry;
  /** Whether its files have a namespace, be it in the path or fixed. */
  hasNamespace: boolean;
  fixed: { locale?: string; namespace?: string };
  /** The deepest folder that holds all the files. */
  folder: string;
  match(path: string): Location | undefined;
  /** Gives nothing for a locale or a namespace that the entry does not hold, or that would lead outside the folder. */
  fill(localeName: string, namespace: string | undefined): string | undefined;
}

export const PLACEHOLDER = /(\{locale\}|\{namespace\})/;

/** A language, perhaps with a script and a region. */
const USUAL_TAG = "[a-z]{2,3}(?:[-_][A-Z][a-z]{3})?(?:[-_](?:[A-Z]{2}|\\d{3}))?";
/** With what a POSIX name adds, as in `sr_RS.UTF-8@latin`. */
const USUAL_LOCALE = `${USUAL_TAG}(?:\\.(?:UTF|utf)-?8)?(?:@[A-Za-z]+)?`;
const ANY_LOCALE = `${USUAL_LOCALE}|[^/]+?`;

const PARTS = ["locale", "namespace"] as const;

export function compileEntry(given: PathPatternEntry, localeNames: LocaleNames = {}): PatternEntry {
  const { path, ...named } = typeof given === "object" && given !== null ? given : { path: given };
  const source =
    typeof path === "string" ? path.replaceAll("\\", "/").replaceAll("{languageTag}", "{locale}") : "";
  checkEntry(`${path}`, source, named);
  const fixed = { locale: named.locale && canonicalLocale(named.locale), namespace: named.namespace };
  const key = JSON.stringify([plainSpelling(source), fixed.locale, fixed.namespace]);
  const matchNames = createMatcher(source);
  const [start = ""] = source.split(PLACEHOLDER);
  const entry: PatternEntry = {
    source,
    key,
    family: key,
    format: formatOf(source),
    hasNamespace: source.includes("{namespace}") || fixed.namespace !== undefined,
    fixed,
    folder: start.slice(0, start.lastIndexOf("/") + 1),
    match(path) {
      const names = matchNames(path);
      if (!names) return undefined;
      const { locale: localeName = "", namespace } = { ...fixed, ...names };
      const locale = fixed.locale ?? localeOfName(localeName, localeNames);
      return { path, locale, localeName, namespace, entry };
    },
    fill(localeName, namespace = "") {
      if (!holdsLocale(entry, canonicalLocale(localeName))) return undefined;
      if ((fixed.namespace ?? namespace) !== namespace) return undefined;
      const names = source.includes("{namespace}") ? [localeName, ...namespace.split("/")] : [localeName];
      if (!names.every(isPlainName)) return undefined;
      return source.replace(/\{(locale|namespace)\}/g, (_, name) =>
        name === "locale" ? localeName : namespace,
      );
    },
  };
  return entry;
}

function checkEntry(path: string, source: string, fixed: Record<string, unknown>): void {
  const refusal = (sentence: string): TypeError => new TypeError(`The path pattern "${path}" ${sentence}`);
  refuseForeignFiles(source);
  const unknown = Object.keys(fixed).find((name) => !PARTS.some((part) => part === name));
  if (unknown !== undefined) throw refusal(`has "${unknown}". An entry has path, locale and namespace.`);
  for (const part of PARTS) {
    const value = fixed[part];
    if (value === undefined) continue;
    if (typeof value !== "string" || value === "") throw refusal(`needs a name for its ${part}.`);
    if (source.includes(`{${part}}`)) throw refusal(`has {${part}}, so it cannot fix the ${part} too.`);
  }
  if (!source.includes("{locale}") && fixed.locale === undefined)
    throw refusal("needs {locale}, as in messages/{locale}.json.");
}

export function holdsLocale({ fixed }: PatternEntry, locale: string): boolean {
  return (fixed.locale ?? locale) === locale;
}

export function holdsNamespace(
  { fixed, hasNamespace }: PatternEntry,
  namespace: string | undefined,
): boolean {
  return hasNamespace === (namespace !== undefined) && (fixed.namespace ?? namespace) === namespace;
}

/** Gives the values that a path has for the placeholders of `source`. */
export function createMatcher(source: string): (path: string) => Record<string, string> | undefined {
  // Where both share a file name, as in `{namespace}-{locale}`, a locale's usual shape tells them apart.
  const strict = toRegExp(source, USUAL_LOCALE);
  const loose = toRegExp(source, ANY_LOCALE);
  return (path) => {
    const match = strict.exec(path) ?? loose.exec(path);
    return match ? (match.groups ?? {}) : undefined;
  };
}

function toRegExp(source: string, locale: string): RegExp {
  const unused = new Map([
    ["{locale}", `(?<locale>${locale})`],
    ["{namespace}", "(?<namespace>.+?)"],
  ]);
  const pieces = source.split(PLACEHOLDER).map((piece) => {
    if (!PLACEHOLDER.test(piece)) return piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const group = unused.get(piece);
    unused.delete(piece);
    // A placeholder that stands again must repeat its first value.
    return group ?? `\\k<${piece.slice(1, -1)}>`;
  });
  return new RegExp(`^${pieces.join("")}$`, "s");
}

/** It has no separator and no drive, and is not `..`, which Windows also takes with more dots and spaces. */
function isPlainName(name: string): boolean {
  return /^[^\\/:\0]+$/.test(name) && !/^[. ]+$/.test(name);
}
