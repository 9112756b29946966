/** What a name in a path may stand for, where it is not plainly a language tag. */
import { canonicalLocale, isLocale } from "../../files/locale-names.ts";
import { once } from "../../meaning/memoize.ts";
import { parseLocale } from "../../registry/locale.ts";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

const languagesByWord = once(() => {
  const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  return new Map(codes.map((code) => [names.of(code)?.toLowerCase(), canonicalLocale(code)]));
});
const regionNames = once(() => new Intl.DisplayNames("en", { type: "region", fallback: "none" }));

/** The main language of a country, as `ja` for `jp`. Chinese keeps the country, which tells its script. */
export function languageOfCountry(name: string): string | undefined {
  const region = name.toUpperCase();
  if (!/^[A-Z]{2}$/.test(region) || regionNames().of(region) === undefined) return undefined;
  const { language } = new Intl.Locale(`und-${region}`).maximize();
  if (language === "en") return ["US", "GB"].includes(region) ? `en-${region}` : undefined;
  return language === "zh" ? `zh-${region}` : language;
}

const SCRIPTS = new Map([
  ["cyr", "Cyrl"],
  ["cyrillic", "Cyrl"],
  ["lat", "Latn"],
  ["latin", "Latn"],
]);

/** For `jp`, `cz_CZ`, `zhtw`, `kab-KAB`, `sr-cyr`, `DE` or `german`. */
export function guessLocale(name: string): string | undefined {
  const glued = /^([a-z]{2})([a-z]{2}|hans|hant)$/i.exec(name)?.slice(1);
  const [first = "", ...rest] = name.toLowerCase().split(/[-_]/);
  const isCode = first.length <= 3 && isLocale(first);
  const language = isCode ? first : (languagesByWord().get(first) ?? languageOfCountry(first));
  if (language === undefined) return glued && guessGlued(glued.join("-"));
  // `kab-KAB` only says its language twice.
  const subtags = rest
    .filter((subtag) => subtag !== first || subtag.length === 2)
    .map((subtag) => SCRIPTS.get(subtag) ?? subtag);
  const tag = canonicalLocale(
    [subtags.length > 0 ? language.replace(/-.*/, "") : language, ...subtags].join("-"),
  );
  if (isLocale(tag)) return tag;
  return language === "zh" && rest.length === 1 ? language : undefined;
}

/** Most words of four letters fall into two codes, so the country must be one that speaks the language. */
function guessGlued(name: string): string | undefined {
  const { language, script, region = "" } = parseLocale(name)?.canonical ?? {};
  const isSpoken = script ? language === "zh" : languageOfCountry(region)?.split("-")[0] === language;
  return language !== undefined && isSpoken ? canonicalLocale(name) : undefined;
}
