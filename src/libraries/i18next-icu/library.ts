import { calls } from "../i18next/calls.ts";
import { KEY_SETTING_KINDS } from "../i18next/settings.ts";
import type { Library } from "../library.ts";
import { SINGLE_BRACES, TYPED_ARGUMENT } from "../marks.ts";
import { signs } from "./signs.ts";

export const library: Library = {
  name: "i18next-icu",
  importSyntax: async () => (await import("./index.ts")).i18nextIcu,
  importRules: async () => (await import("./rules.ts")).rules,
  settings: KEY_SETTING_KINDS,
  marks: [SINGLE_BRACES, TYPED_ARGUMENT],
  signs,
  calls,
  hasOwnPlurals: true,
  needsPlainFiles: true,
};
