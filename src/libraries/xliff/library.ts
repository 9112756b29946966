import type { Library } from "../library.ts";

export const library: Library = {
  name: "xliff",
  importSyntax: async () => (await import("./index.ts")).xliff,
  importRules: async () => (await import("./rules.ts")).rules,
  needsItsFormat: true,
};
