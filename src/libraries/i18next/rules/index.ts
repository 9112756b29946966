/** i18next's own rules. They look at keys, since that is where it chooses. */

import type { LibraryRules } from "../../rules.ts";
import {
  checkPassedContexts,
  checkUnlistedContexts,
  fewUnlistedContexts,
  isContextOfSource,
} from "./contexts.ts";
import { changedFormats, checkAssumedNamespaces, checkFormats } from "./formats.ts";
import { changedLookups, checkLookups, lookupsWithNoCount } from "./gaps.ts";
import { checkAmbiguousKeys, renamedOrdinals, unreadSuffix } from "./keys.ts";
import { checkNestings } from "./nestings.ts";

export const rules: LibraryRules = {
  messageRules: [checkLookups, checkAmbiguousKeys, checkPassedContexts, checkFormats, checkNestings],
  // A context is part of a key, which nobody translates, and each language may have its own.
  replaces: ["missing-plural-category", "mismatched-keys"],
  catalogRules: [checkUnlistedContexts, checkAssumedNamespaces],
  fallsBackToOther: false,
  // A translation may choose by them, and i18next takes the key with no suffix where a call has neither.
  implicitVariables: ({ message }) => message.selectors.map(({ name }) => name),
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
};
