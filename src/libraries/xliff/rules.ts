import type { Hint, LibraryRules } from "../rules.ts";

/** An attribute or content that says what an inline element stands for in the original document. */
const NATIVE_CODE =
  /\s(?:equiv-text|disp|dispStart|dataRef|dataRefStart)\s*=|<(?:[\w.-]+:)?(?:ph|bpt|it)\s[^<>]*[^/<>]>[^<]/;

export const INLINE_ELEMENTS: Hint = {
  when: "leaving",
  concernsFile: (text) => NATIVE_CODE.test(text),
  text: `XLIFF's inline elements keep only their names. The code that they stand for, such as an equiv-text, stays behind.`,
};

export const rules: LibraryRules = {
  fallsBackToOther: true,
  hints: [INLINE_ELEMENTS],
};
