/** A first catalog, for a project that has none. */
import { canonicalLocale, isLocale } from "../../files/locale-names.ts";
import type { Candidate } from "./index.ts";

const PATTERN = "messages/{locale}.mf2";
const FIRST_MESSAGE = "\n# Greets a person by name\nhello = Hello, {$name}!\n";

/** Gives the settings, and each file's text by its path. The first locale is the source. */
export function startCatalog(names: string[]): { candidate: Candidate; files: Map<string, string> } {
  const unknown = names.find((name) => !isLocale(name));
  if (unknown !== undefined)
    throw new Error(`"${unknown}" is no locale. Give language tags, as in --locales en,de,pt-BR.`);
  const locales = [...new Set(names.map(canonicalLocale))];
  const [sourceLocale = "en"] = locales;
  const textOf = (locale: string): string =>
    `@locale ${locale}\n---\n${locale === sourceLocale ? FIRST_MESSAGE : ""}`;
  return {
    candidate: {
      settings: { pathPattern: PATTERN, syntax: "mf2", sourceLocale },
      locales,
      questions: [],
      sources: ".",
      score: 0,
    },
    files: new Map(locales.map((locale) => [PATTERN.replace("{locale}", locale), textOf(locale)])),
  };
}
