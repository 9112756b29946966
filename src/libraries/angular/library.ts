import type { Library } from "../library.ts";
import { DOLLAR_VARIABLE, TYPED_ARGUMENT } from "../marks.ts";

export const library: Library = {
  name: "angular",
  importSyntax: async () => (await import("./index.ts")).angular,
  importRules: async () => (await import("./rules.ts")).rules,
  marks: [DOLLAR_VARIABLE, TYPED_ARGUMENT],
  isNeverGuessed: true,
  signs: {
    settingsFile: /(^|\/)angular\.json$/,
    readSettingsFile: (text) => ({
      sourceLocale: /"sourceLocale"\s*:\s*(?:\{[^}]{0,200}?"code"\s*:\s*)?"([\w-]+)"/.exec(text)?.[1],
    }),
  },
  hidesIds: true,
  needsItsFormat: true,
  // It builds each locale from its own file alone.
  hasNoParentLocales: true,
};
