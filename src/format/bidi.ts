/** Right-to-left scripts and bidi controls. The surrogates begin the right-to-left ranges beyond the BMP. */
export const AFFECTS_BIDI =
  /[\u0590-\u08ff\u200e\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/;

export const POP_DIRECTIONAL_ISOLATE = "\u2069";

export const openingIsolate = (dir: string | undefined): string =>
  dir === "ltr" ? "\u2066" : dir === "rtl" ? "\u2067" : "\u2068";
