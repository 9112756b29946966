/** Our own translators. */
import type { Calls } from "../calls.ts";
import { useTranslations } from "../icu/calls.ts";

export const calls: Calls = {
  exports: {
    mf2kit: {
      createTranslator: {
        kind: "maker",
        gives: "translator",
        naming: "id",
        make: ([bundles, , options], isKnown) => ({
          prefixes: options.option("namespace").prefixes(),
          isKnown: isKnown && !bundles.followed().isInline(),
        }),
      },
      useTranslator: useTranslations,
    },
  },
  translatorMethods: { parts: "shows", has: "tests" },
};
