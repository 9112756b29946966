import type { Library } from "../library.ts";
import { markFor, PERCENT_BRACES } from "../marks.ts";
import { calls } from "./calls.ts";
import { SETTING_KINDS } from "./settings.ts";
import { signs } from "./signs.ts";

export const library: Library = {
  name: "polyglot",
  importSyntax: async () => (await import("./index.ts")).polyglot,
  importRules: async () => (await import("./rules.ts")).rules,
  settings: SETTING_KINDS,
  marks: [PERCENT_BRACES, markFor(45, /\|{4}/)],
  signs,
  calls,
  hasOwnPlurals: true,
  needsPlainFiles: true,
  hasNoParentLocales: true,
};
