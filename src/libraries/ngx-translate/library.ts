import type { Library } from "../library.ts";
import { DOUBLE_BRACES } from "../marks.ts";
import { calls } from "./calls.ts";
import { SETTING_KINDS } from "./settings.ts";
import { signs } from "./signs.ts";

export const library: Library = {
  name: "ngx-translate",
  importSyntax: async () => (await import("./index.ts")).ngxTranslate,
  importRules: async () => (await import("./rules.ts")).rules,
  settings: SETTING_KINDS,
  marks: [DOUBLE_BRACES],
  signs,
  calls,
  needsPlainFiles: true,
  hasNoParentLocales: true,
};
