import type { Library } from "../library.ts";
import { PERCENT_BRACES } from "../marks.ts";

export const library: Library = {
  name: "rails",
  importRules: async () => (await import("./rules.ts")).rules,
  delimiters: ["%{", "}"],
  marks: [PERCENT_BRACES],
  signs: { packages: ["i18n-js"] },
};
