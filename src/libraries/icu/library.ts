import type { Library } from "../library.ts";
import { SINGLE_BRACES, TYPED_ARGUMENT } from "../marks.ts";
import { calls } from "./calls.ts";

export const library: Library = {
  name: "icu",
  importSyntax: async () => (await import("./index.ts")).icu,
  importRules: async () => (await import("./rules.ts")).rules,
  marks: [SINGLE_BRACES, TYPED_ARGUMENT],
  // The brace format of Python and C# has none of ICU's quoting.
  bareDelimiters: ["{", "}"],
  signs: {
    packages: [
      ...["next-intl", "use-intl", "react-intl", "@formatjs/intl", "intl-messageformat", "svelte-i18n"],
      ...["ember-intl", "@messageformat/core", "ngx-translate-messageformat-compiler"],
    ],
  },
  calls,
  hasOwnPlurals: true,
  namesFilesByTag: true,
};
