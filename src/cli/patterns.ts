/** Path patterns as the commands take them. */
import type { PathPatternEntry } from "../project/types.ts";

export const PATTERN_HELP =
  "the files, with {locale} and perhaps {namespace}; en=app.pot fixes a locale (default: those of mf2kit.config.json)";

const JSON_START = /^\[?\s*\{\s*"|^\[\s*"/;
const FIXED_LOCALE = /^(?<locale>[\w@-]+)=(?<path>.+)$/s;

/** For an option that may be given several times. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** For an option whose value is a list with commas. It may be given several times too. */
export function collectNames(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(",").map((name) => name.trim())];
}

/** Each operand is a pattern, `locale=path` for a path with no locale in it, or entries as JSON. */
export function patternOf(operands: string[]): PathPatternEntry[] {
  return operands.flatMap(entriesOf);
}

function entriesOf(operand: string): PathPatternEntry | PathPatternEntry[] {
  if (JSON_START.test(operand)) {
    try {
      return JSON.parse(operand);
    } catch {
      throw new Error(
        `${operand} is no valid JSON. An entry looks like {"path":"home/{locale}.json","namespace":"home"}.`,
      );
    }
  }
  const { locale, path } = FIXED_LOCALE.exec(operand)?.groups ?? {};
  return path === undefined || /\{(locale|languageTag)\}/.test(path) ? operand : { path, locale };
}
