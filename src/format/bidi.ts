import type { Resolved, Scope } from "./scope.ts";

/** Right-to-left scripts and bidi controls. The surrogates begin the right-to-left ranges beyond the BMP. */
export const AFFECTS_BIDI =
  /[\u0590-\u08ff\u200e\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/;

export const POP_DIRECTIONAL_ISOLATE = "\u2069";

/**
 * The character that opens a placeholder's isolate, or "" if it needs none.
 *
 * @param dir The direction of the formatted value, if known.
 * @param isPlainPattern Whether the text around the placeholder is free of `AFFECTS_BIDI`.
 */
export function openingIsolate(
  scope: Scope,
  text: string,
  dir: Resolved["dir"],
  hasDirOption: boolean,
  isPlainPattern: boolean,
): string {
  const strategy = scope.options.bidiIsolation;
  if (strategy === "none") return "";
  if (!scope.rtl && !hasDirOption) {
    if (dir === "ltr" || (strategy !== "spec" && isPlainPattern && !AFFECTS_BIDI.test(text))) return "";
  }
  return dir === "ltr" ? "\u2066" : dir === "rtl" ? "\u2067" : "\u2068";
}
