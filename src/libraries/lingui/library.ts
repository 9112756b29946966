import type { Library } from "../library.ts";
import { SINGLE_BRACES, TYPED_ARGUMENT } from "../marks.ts";
import { SETTING_KINDS } from "./settings.ts";
import { signs } from "./signs.ts";

export const library: Library = {
  name: "lingui",
  importSyntax: async () => (await import("./index.ts")).lingui,
  importRules: async () => (await import("./rules.ts")).rules,
  settings: SETTING_KINDS,
  marks: [SINGLE_BRACES, TYPED_ARGUMENT],
  signs,
  hidesIds: true,
  namesFilesByTag: true,
};
