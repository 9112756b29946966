import type { Library } from "../library.ts";
import { DOUBLE_BRACES } from "../marks.ts";
import { calls } from "./calls.ts";
import { SETTING_KINDS } from "./settings.ts";
import { signs } from "./signs.ts";

export const library: Library = {
  name: "i18next",
  importSyntax: async () => (await import("./index.ts")).i18next,
  importRules: async () => (await import("./rules/index.ts")).rules,
  settings: SETTING_KINDS,
  marks: [DOUBLE_BRACES],
  signs,
  calls,
  needsPlainFiles: true,
};
