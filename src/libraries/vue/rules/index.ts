/** vue-i18n. A plural's forms have no keys, so what they are for depends on a rule that only the app knows. */
import { getInputs } from "../../../ast/inputs.ts";
import { PERCENT_BRACES } from "../../marks.ts";
import type { LibraryRules } from "../../rules.ts";
import { checkCalls } from "./calls.ts";
import { callsWithNoCount, checkCountNames, countVariables, renamedCount } from "./count.ts";
import { checkForms, checkRules, countsWithNoForm, formsFor } from "./forms.ts";
import { linksToNothing } from "./links.ts";

export const rules: LibraryRules = {
  messageRules: [checkForms, checkCountNames],
  replaces: ["missing-plural-category"],
  catalogRules: [checkRules],
  checkCalls,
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
  hints: [
    {
      concerns: (message) => getInputs(message).length > 0,
      text: `vue-i18n shows a missing argument as nothing, takes a missing count for 1, and leaves a count unformatted. Its own rule takes -1
for 1. It finds no form for 0.5 or 1.5 among three, nor for a category that the app's rule lacks, where the other syntaxes show one.`,
    },
  ],
  formsFor,
  // Its older versions read `%{name}`.
  readsUnmarked: (_, mark) => mark === PERCENT_BRACES || undefined,
};
