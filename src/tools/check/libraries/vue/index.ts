/** vue-i18n. A plural's forms have no keys, so what they are for depends on a rule that only the app knows. */
import type { Library } from "../../context.ts";
import { checkMissingCategories } from "../../plurals.ts";
import { callsWithNoCount, checkCountNames, countVariables, renamedCount } from "./count.ts";
import { checkForms, checkRules, countsWithNoForm } from "./forms.ts";
import { linksToNothing } from "./links.ts";

export const vue: Library = {
  messageRules: [checkForms, checkCountNames],
  replaces: [checkMissingCategories],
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
