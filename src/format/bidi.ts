import type { Resolved, Scope } from "./scope.ts";

/** Right-to-left scripts and bidi controls. The surrogates begin the right-to-left ranges beyond the BMP. */
const AFFECTS_BIDI =
  /[\u0590-\u08ff\u200e\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/;

const LEFT_TO_RIGHT_ISOLATE = "\u2066";
const RIGHT_TO_LEFT_ISOLATE = "\u2067";
const FIRST_STRONG_ISOLATE = "\u2068";
export const POP_DIRECTIONAL_ISOLATE = "\u2069";

export const affectsBidi = (text: string): boolean => AFFECTS_BIDI.test(text);

/**
 * The character that opens a placeholder's isolation, if it needs one. This is the specification's Default Bidi
 * Strategy, with one more case in which `"auto"` leaves it out.
 *
 * @param text The formatted placeholder.
 * @param hasBidiText Whether the text around it affects bidi.
 */
export function chooseIsolate(
  scope: Scope,
  resolved: Resolved | null,
  text: string,
  hasBidiText: boolean,
): string | undefined {
  const strategy = scope.options.bidiIsolation;
  if (strategy === "none") return undefined;
  const dir = resolved?.dir ?? resolved?.result?.dir;
  // `u:dir` always asks for isolation.
  if (scope.dir === "ltr" && !resolved?.dir) {
    if (dir === "ltr") return undefined;
    if (strategy !== "spec" && !hasBidiText && !affectsBidi(text)) return undefined;
  }
  if (dir === "ltr") return LEFT_TO_RIGHT_ISOLATE;
  return dir === "rtl" ? RIGHT_TO_LEFT_ISOLATE : FIRST_STRONG_ISOLATE;
}
