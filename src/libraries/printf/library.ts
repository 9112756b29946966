import type { Library } from "../library.ts";

const DIRECTIVE = /(?<![%\d])%(\d\$|\(\w+\))?(\.\d)?[sdif](?![a-z])/;
const STRFTIME_DIRECTIVE = /%-?[YymbBHM]/;

export const library: Library = {
  name: "printf",
  importSyntax: async () => (await import("./index.ts")).printf,
  importRules: async () => (await import("./rules.ts")).rules,
  marks: [{ weight: 5, isIn: (text) => DIRECTIVE.test(text) && !STRFTIME_DIRECTIVE.test(text) }],
  isMereDefault: true,
  survivesOtherSyntaxes: true,
};
