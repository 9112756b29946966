/** Runs the rules on a catalog's entries. Work follows what is hard: most translations need a look at one string. */

import type { Message } from "../../ast/nodes.ts";
import type { GeneralRuleName } from "../../libraries/rules.ts";
import { type Entry, errorsOf, hasMessage, messageOf, outlineOf, storedOf } from "../../project/entry.ts";
import { syntaxOfString } from "../../project/items.ts";
import { PLAIN } from "../../project/outline.ts";
import { type CatalogContext, idContextOf, type MessageContext, type MessageRule } from "./context.ts";
import { type Finding, type Found, foundIn } from "./finding.ts";
import { checkFunctions } from "./functions.ts";
import { checkBalance, checkMarkup } from "./markup.ts";
import { checkLiterals } from "./placeholders.ts";
import { checkKeys, checkMissingCategories, checkUnusedCategories } from "./plurals.ts";
import { withReferencedParts } from "./referenced-parts.ts";
import { checkReferences } from "./references.ts";
import { checkSelectors } from "./selectors.ts";
import { checkOwnTypes, checkTypes } from "./types.ts";
import { checkUnknownVariables, checkVariables } from "./variables.ts";

/** With "errors", what can only give warnings may be left out. With "conversion", what shows the same in any syntax. */
export type Extent = "all" | "errors" | "conversion";

const RULES: Record<Extent, MessageRule[]> = {
  all: [
    checkLiterals,
    withReferencedParts(checkVariables),
    withReferencedParts(checkTypes),
    checkOwnTypes,
    checkBalance,
    withReferencedParts(checkMarkup),
    checkKeys,
    checkUnusedCategories,
    checkMissingCategories,
    checkFunctions,
    checkSelectors,
    checkReferences,
  ],
  errors: [withReferencedParts(checkUnknownVariables), checkFunctions, checkSelectors, checkReferences],
  conversion: [checkReferences],
};

const BY_NAME: Record<GeneralRuleName, MessageRule> = {
  "mismatched-keys": checkKeys,
  "missing-plural-category": checkMissingCategories,
  "unknown-variable": checkUnknownVariables,
};

/** From one rule, in one message. Placing a finding takes time in step with the message. */
const MAX_FINDINGS = 20;

/** Whether a translation has just the placeholders and tags of its source, and nothing else that a rule looks at. */
export function mirrorsSource(entry: Entry, source: Entry): boolean {
  const outline = outlineOf(entry);
  if (outline === undefined || outline !== outlineOf(source)) return false;
  return hasMessage(entry) && (outline === PLAIN || syntaxOf(entry) === syntaxOf(source));
}

function syntaxOf(entry: Entry): unknown {
  const stored = storedOf(entry);
  return stored && syntaxOfString(stored.document, stored.item.entries[0].syntax).syntax?.name;
}

/** The errors of one entry's syntax, or else what the rules find in its message. */
export function checkEntry(outer: CatalogContext, id: string, locale: string, extent: Extent): Found[] {
  const { catalog, sources } = outer;
  const entry = catalog.entriesIn(locale).get(id);
  if (!entry || !hasMessage(entry) || (extent === "errors" && outlineOf(entry) === PLAIN)) return [];
  // What a broken message lacks says nothing new, and neither does a comparison with one.
  const errors = errorsOf(entry);
  if (errors.length > 0)
    return errors.map(({ error: { type, message }, span }) => ({
      rule: type,
      severity: "error",
      message,
      id,
      locale,
      span,
    }));

  const source = catalog.entriesIn(catalog.sourceLocale).get(id);
  const isCompared = locale !== catalog.sourceLocale && !(source && errorsOf(source).length > 0);
  const context: MessageContext = Object.assign(idContextOf(outer, id, locale), {
    message: messageOf(entry) as Message,
    sourceMessages: isCompared ? sources.of(id) : [],
    explained: new Set<string>(),
    ask: (name: GeneralRuleName) => BY_NAME[name](context),
  });
  // With nothing to compare it with, the general rules find nothing in a simple string.
  const general = isCompared || outlineOf(entry) === undefined ? RULES[extent] : [];
  return runRules(general, context).map((finding) => foundIn(id, locale, finding));
}

/** What is found several times in one message is said once. */
function runRules(general: MessageRule[], context: MessageContext): Finding[] {
  const bySentence = new Map<string, Finding>();
  const run = (rule: MessageRule): void => {
    const most = bySentence.size + MAX_FINDINGS;
    for (const finding of rule(context)) {
      if (!bySentence.has(finding.message)) bySentence.set(finding.message, finding);
      if (bySentence.size === most) break;
    }
  };
  const { messageRules, replaces } = context.library;
  messageRules?.forEach(run);
  for (const rule of general) if (!replaces?.some((name) => BY_NAME[name] === rule)) run(rule);
  return [...bySentence.values()];
}
