import type { Library } from "../library.ts";
import { DOLLAR_VARIABLE, markFor } from "../marks.ts";

export const library: Library = {
  name: "fluent",
  importSyntax: async () => (await import("./index.ts")).fluent,
  importRules: async () => (await import("./rules.ts")).rules,
  marks: [DOLLAR_VARIABLE, markFor(70, /\{\s*(-[a-z][\w-]*\s*[(}]|\$[\w-]+\s*->|[A-Z]+\(\$)/)],
  isNeverGuessed: true,
  needsItsFormat: true,
};
