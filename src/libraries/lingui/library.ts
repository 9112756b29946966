import type { Library } from "../library.ts";
import { SINGLE_BRACES, TYPED_ARGUMENT } from "../marks.ts";
import { stringAt } from "../signs.ts";

export const library: Library = {
  name: "lingui",
  importSyntax: async () => (await import("./index.ts")).lingui,
  importRules: async () => (await import("./rules.ts")).rules,
  marks: [SINGLE_BRACES, TYPED_ARGUMENT],
  signs: {
    packages: ["@lingui/core", "@lingui/react", "@lingui/cli"],
    setup: { mentions: /\bsourceLocale\b/, keys: ["sourceLocale"], sourceKey: "sourceLocale" },
    needsNoTemplate: true,
    mergesFiles: () => true,
    settingsFile: /(^|\/)lingui\.config\.[^/]*$/,
    readSettingsFile: (text) => ({
      isInUse: true,
      sourceLocale: stringAt("sourceLocale", text),
      catalogPath: stringAt("path", text),
    }),
  },
  hidesIds: true,
  namesFilesByTag: true,
};
