import type { Delimiters } from "../../ast/syntax.ts";
import type { BareNumbers } from "../../libraries/inlang/lower.ts";
import { syntaxNameOf } from "../../project/defaults.ts";
import { originOf } from "../../project/origin.ts";
import { compileEntry } from "../../project/pattern-entry.ts";
import type { Catalog } from "../../project/types.ts";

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
  const compiled = Array.from(patterns.values(), (pattern) => compileEntry(pattern));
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

/** The syntax comes from the settings or from the files, so the catalog is asked. */
export function isMf2(catalog: Catalog): boolean {
  return syntaxNameOf(originOf(catalog)?.syntax ?? {}) === "mf2";
}

export function bareNumbersOf(settings: Settings, catalog: Catalog): BareNumbers {
  const own = catalog.bundles[0]?.bareNumbers ?? (isMf2(catalog) ? "localized" : "raw");
  const value = settings[KEY]?.bareNumbers ?? own;
  if (value === "localized" || value === "raw") return value;
  throw new TypeError(`"${KEY}".bareNumbers must be "localized" or "raw".`);
}
