/** i18next's own rules. They look at keys, since that is where it chooses. */

import { getInputs } from "../../../ast/inputs.ts";
import { selectionsOf } from "../../../meaning/declarations.ts";
import { parseMessage } from "../../../parser/parse.ts";
import { type Forms, ZERO_IS_EXACT } from "../../forms.ts";
import { TYPED_ARGUMENT } from "../../marks.ts";
import type { LibraryRules } from "../../rules.ts";
import { expectAfter } from "../expect.ts";
import { pluralsOf } from "../plurals.ts";
import { dialectOf, type I18nextSettings } from "../settings.ts";
import { belongsTo } from "./belongs-to.ts";
import { checkCalledContexts } from "./called-contexts.ts";
import {
  checkPassedContexts,
  checkUnlistedContexts,
  fewUnlistedContexts,
  isContextOfSource,
} from "./contexts.ts";
import { changedFormats, checkAssumedNamespaces, checkFormats } from "./formats.ts";
import { changedLookups, checkLookups, lookupsWithNoCount } from "./gaps.ts";
import { hints } from "./hints.ts";
import { checkAmbiguousKeys, renamedOrdinals, unreadSuffix } from "./keys.ts";
import { checkLessThan } from "./less-than.ts";
import { checkNestings } from "./nestings.ts";

export const rules: LibraryRules = {
  expectAfter,
  messageRules: [
    checkLookups,
    checkAmbiguousKeys,
    checkPassedContexts,
    checkFormats,
    checkNestings,
    checkLessThan,
  ],
  // A context is part of a key, which nobody translates, and each language may have its own.
  replaces: ["missing-plural-category", "mismatched-keys"],
  catalogRules: [checkUnlistedContexts, checkAssumedNamespaces],
  checkCalls: checkCalledContexts,
  fallsBackToOther: false,
  // A translation may choose by them, and i18next takes the key with no suffix where a call has neither.
  implicitVariables: ({ message }) => selectionsOf(message).map(({ arg }) => arg),
  belongsTo,
  explainExtra(context) {
    if (isContextOfSource(context)) return [];
    const finding = unreadSuffix(context);
    return finding && [finding];
  },
  *changesOnLeaving(context, target) {
    yield* changedLookups(context);
    yield* renamedOrdinals(context);
    yield* fewUnlistedContexts(context);
    yield* changedFormats(context);
    if (target !== "mf2") yield* lookupsWithNoCount(context);
  },
  hints,
  formsFor: ({ version }: I18nextSettings, locale) => (version === 3 ? v3Forms(locale) : ZERO_IS_EXACT),
  // Its settings may name any delimiters.
  readsUnmarked: (text, mark, syntax) =>
    mark !== TYPED_ARGUMENT && getInputs(parseMessage(text, { ...syntax, onError() {} })).length > 0,
};

function v3Forms(locale: string): Forms {
  const { branches } = pluralsOf(locale, "v3", dialectOf());
  return {
    keys: branches.flatMap(({ key }) => (key === "other" ? [] : key)),
    formOf: (key = "other") => branches.find((branch) => branch.key === key)?.suffix ?? key,
  };
}
