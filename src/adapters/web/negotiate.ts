import Negotiator from "negotiator";
import { remember } from "../../registry/cache.ts";
import { asRange, preferredLocale } from "./preferred-locale.ts";

/** A header is the client's to make as long as it likes. */
const MAX_RANGES = 64;
const MAX_RANGE_LENGTH = 128;
const MAX_CACHED_LENGTH = 512;

const answers = new Map<string, string>();

/**
 * Chooses a locale for an `Accept-Language` header or for `navigator.languages`. It never throws, and gives the
 * entry of `supported` as it is spelled there.
 *
 * @example
 * negotiateLocale("es-MX, en;q=0.8", ["en", "es"], "en"); // "es"
 */
export function negotiateLocale<Locale extends string>(
  requested: string | readonly string[] | null | undefined,
  supported: readonly Locale[],
  defaultLocale: Locale,
): Locale {
  const header = Array.isArray(requested)
    ? requested
        .slice(0, MAX_RANGES)
        .filter((range) => typeof range === "string")
        .join()
    : requested;
  if (typeof header !== "string") return defaultLocale;
  if (header.length > MAX_CACHED_LENGTH) return choose(header, supported, defaultLocale);
  const key = `${supported} ${defaultLocale}\n${header}`;
  return (answers.get(key) ?? remember(answers, key, choose(header, supported, defaultLocale))) as Locale;
}

function choose<Locale extends string>(
  header: string,
  supported: readonly Locale[],
  defaultLocale: Locale,
): Locale {
  const ranges = header
    .split(",", MAX_RANGES)
    .filter((range) => range.length <= MAX_RANGE_LENGTH)
    .map(asRange);
  const wanted = new Negotiator({ headers: { "accept-language": ranges.join() } }).languages();
  const refused = ranges.flatMap((range) => /^\s*([\w-]+)\s*;\s*q=0(\.0*)?\s*$/.exec(range)?.[1] ?? []);

  // The longest range that covers a locale decides: `fr-CA, fr;q=0` takes fr-CA and no other French.
  const longest = (list: string[], locale: string): number =>
    Math.max(
      0,
      ...list.filter((range) => `${asRange(locale)}-`.startsWith(`${range}-`)).map(({ length }) => length),
    );
  const acceptable = supported.filter((locale) => longest(refused, locale) <= longest(wanted, locale));

  // `*` stands for the languages that the header does not list.
  const unlisted = acceptable.filter((locale) => longest(wanted, locale) === 0);
  const forWildcard = unlisted.find((locale) => locale === defaultLocale) ?? unlisted[0];
  const wildcard = forWildcard === undefined ? -1 : wanted.indexOf("*");
  const found =
    wildcard < 0
      ? preferredLocale(wanted, acceptable)
      : (preferredLocale(wanted.slice(0, wildcard), acceptable) ?? forWildcard);
  if (found !== undefined) return found;
  return acceptable.includes(defaultLocale) || !supported.includes(defaultLocale)
    ? defaultLocale
    : (acceptable[0] ?? defaultLocale);
}
