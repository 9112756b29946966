import type { Entry } from "../../ast/entries.ts";
import type { Library } from "../library.ts";
import { DOLLAR_VARIABLE, TYPED_ARGUMENT } from "../marks.ts";

/** As in its JSON files. */
const isInTranslations = ({ path }: Entry): boolean => path.length === 2 && path[0] === "translations";

export const library: Library = {
  name: "angular",
  importSyntax: async () => (await import("./index.ts")).angular,
  importRules: async () => (await import("./rules.ts")).rules,
  marks: [DOLLAR_VARIABLE, TYPED_ARGUMENT],
  isNeverGuessed: true,
  signs: {
    claims: (samples, app) =>
      app.versionOf("@angular/localize") !== undefined &&
      samples.every(
        ({ entries }) =>
          entries.some(isInTranslations) &&
          entries.every((entry) => isInTranslations(entry) || `${entry.path}` === "locale"),
      ),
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
