import type { Delimiters } from "../ast/syntax.ts";
import { compilePattern } from "../catalog/path-pattern.ts";
import type { BareNumbers } from "./lower.ts";

export const KEY = "plugin.mf2kit";

/** The part of `project.inlang/settings.json` that the plugin reads. */
export interface Settings {
  baseLocale: string;
  locales: string[];
  [KEY]?: {
    /** One pattern, or one for each namespace, since the SDK gives a plugin no way to search for files. */
    pathPattern: string | Record<string, string>;
    syntax?: string;
    /** What the syntax's `with` takes. */
    syntaxOptions?: object;
    variableReferencePattern?: Delimiters;
    /** As for `format`. The default is what the syntax's own library does. */
    bareNumbers?: BareNumbers;
    /** Makes the import fail where it would warn. */
    strict?: boolean;
  };
}

/** The path pattern of each namespace. With no namespaces, its key is `undefined`. */
export function patternsOf(settings: Settings): Map<string | undefined, string> {
  const pathPattern = settings[KEY]?.pathPattern;
  const patterns = new Map<string | undefined, string>(
    typeof pathPattern === "string" ? [[undefined, pathPattern]] : Object.entries(pathPattern ?? {}),
  );
  const compiled = Array.from(patterns.values(), (pattern) => compilePattern(pattern));
  if (compiled.length === 0 || compiled.some(({ hasNamespace }) => hasNamespace)) {
    throw new TypeError(
      `Set "${KEY}".pathPattern to a pattern with {locale}, or to an object with one for each namespace.`,
    );
  }
  if (new Set(compiled.map(({ format }) => format)).size > 1)
    throw new TypeError(`All of "${KEY}".pathPattern must have one file format.`);
  return patterns;
}

export const fill = (pattern: string, locale: string): string =>
  pattern.replace(/\{(locale|languageTag)\}/g, () => locale);

export function isMf2(settings: Settings): boolean {
  const { syntax = "mf2", variableReferencePattern } = settings[KEY] ?? {};
  return syntax === "mf2" && !variableReferencePattern;
}

export function bareNumbersOf(settings: Settings): BareNumbers {
  const value = settings[KEY]?.bareNumbers ?? (isMf2(settings) ? "localized" : "raw");
  if (value === "localized" || value === "raw") return value;
  throw new TypeError(`"${KEY}".bareNumbers must be "localized" or "raw".`);
}
