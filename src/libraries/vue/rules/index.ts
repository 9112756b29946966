/** vue-i18n. A plural's forms have no keys, so what they are for depends on a rule that only the app knows. */
import type { LibraryRules } from "../../rules.ts";
import { callsWithNoCount, checkCountNames, countVariables, renamedCount } from "./count.ts";
import { checkForms, checkRules, countsWithNoForm } from "./forms.ts";
import { linksToNothing } from "./links.ts";

export const rules: LibraryRules = {
  messageRules: [checkForms, checkCountNames],
  replaces: ["missing-plural-category"],
  catalogRules: [checkRules],
  fallsBackToOther: false,
  implicitVariables: countVariables,
  // vue-i18n formats no number, so apps pass the count a second time, as text.
  standsForCount: (name) => ["0", "v", "value", "num", "number", "amount"].includes(name),
  *changesOnLeaving(context) {
    yield* countsWithNoForm(context);
    yield* renamedCount(context);
    yield* callsWithNoCount(context);
    yield* linksToNothing(context);
  },
};
