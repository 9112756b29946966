import type { Library } from "../library.ts";
import { DOLLAR_VARIABLE, markFor } from "../marks.ts";
import { calls } from "./calls.ts";

export const library: Library = {
  name: "mf2",
  importSyntax: async () => (await import("./index.ts")).mf2,
  importRules: async () => (await import("./rules.ts")).rules,
  marks: [DOLLAR_VARIABLE, markFor(90, /^\s*\.(input|local|match)\s*[{$]/)],
  calls,
  hasOwnPlurals: true,
};
