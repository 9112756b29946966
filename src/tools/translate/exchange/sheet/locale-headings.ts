/** Which locale a column's heading names. Many short words are language codes too, so some need more evidence. */
import { canonicalLocale, isLocale } from "../../../../files/locale-names.ts";

/** Each is the code of a language, and in a heading more often a number, a key, a note or a tool. */
const EVERYDAY_HEADINGS = new Set(
  "an as cc ch co cr id ie in io ln mt na no nr or os pi sc se sn so st to ts".split(" "),
);

/** A language, with a script or a region at most. `de_notes` is a well-formed tag too. */
const SIMPLE_TAG = /^(?<language>[a-z]{2,3})(?:-(?<script>[A-Z][a-z]{3}))?(?:-(?<region>[A-Z]{2}|\d{3}))?$/;

const WITH_BRACKETS = /^(?<outside>[^()[\]]+?) ?[([](?<inside>.+)[)\]]$/;

interface LocaleHeading {
  locale: string;
  /** Whether the heading may as well be a word, as `no` and `to` may. */
  isDoubtful: boolean;
}

/** Indonesian's tag is the heading of the ids. */
export function headingFor(locale: string): string {
  return locale === "id" ? withName(locale) : locale;
}

/** A heading that leaves no doubt: `no (Norwegian)`. */
export function withName(locale: string): string {
  const [language = ""] = locale.split("-");
  return `${locale} (${new Intl.DisplayNames("en", { type: "language" }).of(language)})`;
}

/** Takes `pt_BR`, `DE`, `de (German)`, `Deutsch (de)`, and for a known locale `German`. */
export function readLocaleHeading(heading: string, known: readonly string[]): LocaleHeading | undefined {
  const { outside = "", inside = "" } = WITH_BRACKETS.exec(heading)?.groups ?? {};
  const named = localeNamedBy(outside, inside) ?? localeNamedBy(inside, outside);
  const spelledOut = named ?? known.find((locale) => namesOf(locale).includes(heading.toLowerCase()));
  if (spelledOut) return { locale: spelledOut, isDoubtful: false };

  const locale = tagOf(heading, known);
  if (locale === undefined) return undefined;
  const [word = "", ...subtags] = heading.toLowerCase().split(/[-_]/);
  const isWord = EVERYDAY_HEADINGS.has(word) || (word.length === 3 && subtags.length === 0);
  return { locale, isDoubtful: isWord && !hasOwnRegionOrScript(locale) };
}

function tagOf(heading: string, known: readonly string[]): string | undefined {
  const spellings = [heading, heading.toLowerCase()].map(canonicalLocale);
  return spellings.find((tag) => known.includes(tag)) ?? spellings.find(isSimpleLocale);
}

function isSimpleLocale(tag: string): boolean {
  const { language, script, region } = SIMPLE_TAG.exec(tag)?.groups ?? {};
  const exists = (type: "script" | "region", code: string | undefined): boolean =>
    code === undefined || new Intl.DisplayNames("en", { type, fallback: "none" }).of(code) !== undefined;
  return language !== undefined && isLocale(language) && exists("script", script) && exists("region", region);
}

/** `no-NO` is Norwegian, while `to_do` is hardly the Tongan of the Dominican Republic. */
function hasOwnRegionOrScript(tag: string): boolean {
  const { language, script, region } = SIMPLE_TAG.exec(tag)?.groups ?? {};
  if (language === undefined) return false;
  return (
    script !== undefined || (region !== undefined && region === new Intl.Locale(language).maximize().region)
  );
}

function localeNamedBy(code: string, name: string): string | undefined {
  const locale = tagOf(code, []);
  if (locale === undefined) return undefined;
  const [language = ""] = locale.split("-");
  const names = [...namesOf(locale), ...namesOf(language)];
  return names.includes(name.toLowerCase()) ? locale : undefined;
}

/** In English and in the language itself, in lower case. */
function namesOf(locale: string): string[] {
  if (!SIMPLE_TAG.test(locale)) return [];
  return ["en", locale].flatMap(
    (reader) => new Intl.DisplayNames(reader, { type: "language" }).of(locale)?.toLowerCase() ?? [],
  );
}
