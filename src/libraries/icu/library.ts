import type { Library } from "../library.ts";
import { SINGLE_BRACES, TYPED_ARGUMENT } from "../marks.ts";
import { calls } from "./calls.ts";
import { SETTING_KINDS } from "./settings.ts";
import { signs } from "./signs.ts";

export const library: Library = {
  name: "icu",
  importSyntax: async () => (await import("./index.ts")).icu,
  importRules: async () => (await import("./rules.ts")).rules,
  settings: SETTING_KINDS,
  marks: [SINGLE_BRACES, TYPED_ARGUMENT],
  // The brace format of Python and C# has none of ICU's quoting.
  bareDelimiters: ["{", "}"],
  signs,
  calls,
  hasOwnPlurals: true,
  namesFilesByTag: true,
};
