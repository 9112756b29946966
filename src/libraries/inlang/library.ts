import type { Library } from "../library.ts";
import { type Mark, SINGLE_BRACES } from "../marks.ts";
import { stringAt } from "../signs.ts";

const VARIANT: Mark = {
  weight: 100,
  isInPath: true,
  isIn: (_, path) => path.at(-2) === "match" && typeof path.at(-3) === "number",
};

export const library: Library = {
  name: "inlang",
  importSyntax: async () => (await import("./index.ts")).inlang,
  importRules: async () => (await import("./rules.ts")).rules,
  marks: [SINGLE_BRACES, VARIANT],
  signs: {
    packages: ["@inlang/paraglide-js", "@inlang/paraglide-sveltekit", "@inlang/paraglide-next"],
    settingsFile: /\.inlang\/settings\.json$/,
    readSettingsFile: (text) => ({
      isInUse: text.includes("plugin.inlang.messageFormat"),
      sourceLocale: stringAt("baseLocale|sourceLanguageTag", text),
      // It leads from the folder that holds the project's.
      catalogPath: stringAt("pathPattern", text)?.replace(/^(\.?\/)?/, "../"),
    }),
    schema: "inlang-message-format",
    outputFolder: "paraglide",
  },
  calls: {
    generated: {
      module: /paraglide\/messages(?:\/_index)?(?:\.js)?$/,
      folderHas: ["messages", "messages.js", "runtime.js"],
    },
  },
  hasVariantLists: true,
  needsPlainFiles: true,
};
