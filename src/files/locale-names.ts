import { parseLocale } from "../registry/locale.ts";

let languages: Intl.DisplayNames | undefined;

/** `pt_BR`, `ptBR` and `pt-br` as `pt-BR`. What is no tag stays as it is. */
export function canonicalLocale(name: string): string {
  const hyphenated = name
    .replace(/^([a-z]{2,3})(?=[A-Z])/, "$1-")
    .replace(/^zh[-_]CH([ST])$/, (_, script) => (script === "S" ? "zh-Hans" : "zh-Hant"));
  return parseLocale(hyphenated)?.canonical.toString() ?? name;
}

/** Whether a name begins with a known language. `index` and `package` are well-formed tags too. */
export function isLocale(name: string): boolean {
  const language = parseLocale(canonicalLocale(name))?.canonical.language;
  languages ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  return (
    language !== undefined &&
    /^[a-z]{2,3}$/.test(language) &&
    (languages.of(language) !== undefined || /^q[a-t]/.test(language))
  );
}

/** The English among some locales, if there is one. */
export function guessSourceLocale(locales: readonly string[], otherwise = "en"): string {
  return (
    ["en", "en-US"].find((tag) => locales.includes(tag)) ??
    locales.find((tag) => tag.startsWith("en-")) ??
    otherwise
  );
}
