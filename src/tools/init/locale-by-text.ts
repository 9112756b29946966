/** What a file's text says of its locale, where that is not what its name says. */
import { isLocale } from "../../files/locale-names.ts";
import { languageOfCountry } from "./locale-words.ts";
import { fitsScript, scriptOf } from "./scripts.ts";

/** Countries' codes that would be read as another language, with words by which the country's own is known. */
const LOOK_ALIKES = new Map([
  ["br", { locale: "pt-BR", words: /não|ção/i }],
  ["by", { locale: "be", words: /[ўі]/i }],
  ["ee", { locale: "et", words: /\b(või|kõik|tühista)/i }],
  ["si", { locale: "sl", words: /prekliči|shrani/i }],
  ["se", { locale: "sv", words: /\b(och|inte|för|avbryt)\b/i }],
]);
/** A script that tells its language. Japanese comes last, since it has Chinese characters too. */
const TOLD_BY_SCRIPT = "am bo el gu he hy ka km kn ko lo ml my or pa si ta te th zh-Hans zh-Hant ja".split(
  " ",
);
const LANGUAGES_BY_SCRIPT = {
  Latn: ["kk", "ku", "sr", "tt", "ug"],
  Cyrl: ["az", "bs", "tk", "uz"],
  Arab: ["az", "ku", "pa", "uz"],
  Hans: ["zh"],
  Hant: ["zh"],
};
/** Fewer Latin letters are no sign of a language. They may be names, or text that nobody has translated yet. */
const LEAST_LATIN = 200;

const ENGLISH_WORDS = /\b(the|you|your|this|and|with)\b/gi;

/** About one word in twenty of English is one of those, so one in several hundred characters is no chance. */
const isUntranslated = (text: string): boolean =>
  text.length < LEAST_LATIN || (text.match(ENGLISH_WORDS)?.length ?? 0) > text.length / 500;

/**
 * Gives nothing where the text fits no locale that the name could mean.
 *
 * @param given What the name alone says.
 * @param others The locales of the catalog's other names.
 */
export function localeByText(
  name: string,
  given: string,
  text: string,
  others: string[],
): string | undefined {
  const lookAlike = LOOK_ALIKES.get(name.toLowerCase());
  if (lookAlike?.words.test(text)) return lookAlike.locale;
  const isLatin = fitsScript(text, "en");
  if (fitsScript(text, given) || (isLatin && isUntranslated(text))) return given;
  const { language, region } = new Intl.Locale(given);
  const inOtherScripts = Object.entries(LANGUAGES_BY_SCRIPT).flatMap(([script, languages]) =>
    languages.includes(language) ? `${language}-${script}` : [],
  );
  // A tag with a region was chosen with care, so there the mistake is more likely in the text.
  if (region && isLocale(name))
    return inOtherScripts.some((locale) => fitsScript(text, locale)) ? given : undefined;
  // Latin letters tell no language from another.
  const country = isLatin ? undefined : languageOfCountry(name);
  const byName = [...inOtherScripts, ...(country ? [country] : [])].find((locale) =>
    fitsScript(text, locale),
  );
  return byName ?? languageByScript(text, others);
}

/** Where the catalog has that language already, the text is more likely a copy of it. */
export function languageByScript(text: string, others: string[]): string | undefined {
  if (fitsScript(text, "en")) return undefined;
  const locale = TOLD_BY_SCRIPT.find((locale) => fitsScript(text, locale));
  return locale && !others.some((other) => scriptOf(other) === scriptOf(locale)) ? locale : undefined;
}
