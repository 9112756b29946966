import { type ParsedLocale, parseLocale } from "../registry/locale.ts";
import { fromPosixName } from "./posix-locale.ts";

/** Codes for groups of languages, into which software is translated all the same. */
const LANGUAGE_GROUPS = ["ber", "nah", "son"];

/** Each is the code of a small language, and far more often a file's name. The option `locales` makes one a locale. */
const EVERYDAY_NAMES = new Set(
  `abc act add age aid all amp and any api app ask aws bag baz big bio bit biz bot box btn bus buy cal cam
  cap cdn cfg cli cms col com cpu css csv cta dbg def dev dir dlg dms doc dto end env err esm fax fun git
  gui hid hot hub hud ide ids int job key kit kpi kyc lab law lbl lib lng loc log max med mfa mgr mid mix
  mod msg net not now num old one opt org pay pic pin pkg png pop pos pre pub pwa qux raw reg res sdk sec
  seo set sim srv ssl sso sub sum sys tab tag tax tip tmp toc top tos tpl try tsx tst two txt uri val var
  way www yml`.split(/\s+/),
);

let languages: Intl.DisplayNames | undefined;

/** Of a canonical tag. */
export const languageOf = (locale: string): string => locale.replace(/-.*/, "");

/** `pt_BR`, `ptBR` and `pt-br` as `pt-BR`, and `sr@latin` as `sr-Latn`. What is no tag stays as it is. */
export function canonicalLocale(name: string): string {
  const hyphenated = name
    .replace(/^([a-z]{2,3})(?=[A-Z])/, "$1-")
    .replace(/^zh[-_]CH([ST])$/, (_, script) => (script === "S" ? "zh-Hans" : "zh-Hant"));
  return parseName(hyphenated)?.canonical.toString() ?? name;
}

/** The runtime would take any ending for a codeset, and so `de.json` for German. */
function parseName(name: string): ParsedLocale | undefined {
  const tag = fromPosixName(name);
  return /[.@]/.test(tag) ? undefined : parseLocale(tag);
}

/** Whether a name begins with a known language. `index` and `package` are well-formed tags too. */
export function isLocale(name: string): boolean {
  const locale = parseName(canonicalLocale(name));
  const language = locale?.canonical.language ?? "";
  if (!/^[a-z]{2,3}$/.test(language)) return false;
  languages ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const isPrivateUse = /^q[a-t]/.test(language);
  if (languages.of(language) !== undefined || isPrivateUse || LANGUAGE_GROUPS.includes(language)) return true;
  // `Intl` has names for some hundreds of languages, and knows the scripts of thousands.
  const hasKnownScript = parseLocale(language)?.likely.script !== undefined;
  return hasKnownScript && !EVERYDAY_NAMES.has(name.slice(0, 3).toLowerCase());
}

/** Whether a name is written like a locale, as `jp` and `kab-KAB` are, and `index` is not. */
export function isLocaleShaped(name: string): boolean {
  return /^[a-z]{2}$|^[a-z]{2,3}[-_]/i.test(name);
}

/** For a name in a path, the locale that it stands for. */
export type LocaleNames = Readonly<Record<string, string>>;

export function localeOfName(name: string, localeNames: LocaleNames): string {
  return canonicalLocale((Object.hasOwn(localeNames, name) && localeNames[name]) || name);
}

export function checkLocaleNames(localeNames: LocaleNames): void {
  for (const [name, locale] of Object.entries(localeNames)) {
    if (typeof locale !== "string" || !parseName(canonicalLocale(locale)))
      throw new TypeError(`In localeNames, "${name}" must stand for a language tag, such as ja or pt-BR.`);
  }
}

/** The English among some locales, if there is one. */
export function guessSourceLocale(locales: readonly string[], otherwise = "en"): string {
  return (
    ["en", "en-US"].find((tag) => locales.includes(tag)) ??
    locales.find((tag) => tag.startsWith("en-")) ??
    otherwise
  );
}
