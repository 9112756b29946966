/** Angular. A plural or a select falls back to `other`, and the template fills in only the names that it made up. */

import { getInputs } from "../../ast/inputs.ts";
import type { Message } from "../../ast/nodes.ts";
import { declaredExpression } from "../../ast/pattern.ts";
import { selectionsOf } from "../../meaning/declarations.ts";
import { expectAfter } from "../icu/expect.ts";
import type { Finding, IdContext, LibraryRules, MessageContext } from "../rules.ts";

export const rules: LibraryRules = {
  expectAfter,
  messageRules: [checkNames],
  fallsBackToOther: true,
  changesOnLeaving,
  hints: [
    {
      when: "leaving",
      concernsFile: (text) => /\s(?:equiv-text|disp|dispStart)\s*=/.test(text),
      text: `XLIFF's inline elements keep only their names. The code that they stand for, such as an equiv-text, stays behind.`,
    },
    {
      when: "arriving",
      concerns: (message) => unfilledNames(message).length > 0,
      text: `In a plural or select, Angular fills in only the names that ng extract-i18n gives, such as VAR_PLURAL and INTERPOLATION.
Some messages have other names. Run check on the new files to list them.`,
    },
  ],
};

const SELECTOR = /^VAR_(PLURAL|SELECT)(_\d+)?$/;
const SUB_MESSAGE = /^ICU(_\d+)?$/;

/** The variables of a plural or select that no template gives a value. */
function unfilledNames(message: Message): string[] {
  if (message.selectors.length === 0) return [];
  const selected = selectionsOf(message).map(({ arg }) => arg);
  const isFilled = (name: string): boolean =>
    (selected.includes(name) ? SELECTOR : /^[A-Z0-9_]+$/).test(name);
  return getInputs(message).flatMap(({ name }) => (isFilled(name) ? [] : name));
}

/** A translation's names are held against its source's, so only the source needs this. */
function* checkNames({ message, locale, catalog }: MessageContext): Generator<Finding> {
  if (locale !== catalog.sourceLocale) return;
  const advice = "Use the names that ng extract-i18n gives, such as VAR_PLURAL and INTERPOLATION.";
  for (const name of unfilledNames(message))
    yield {
      rule: "literal-placeholder",
      message: `In a plural or select, Angular does not fill in "${name}". ${advice}`,
    };
}

/** Only the selector of a plural with categories has options. */
function hasCategories({ declarations }: Message): boolean {
  return declarations.some((one) => declaredExpression(one).annotation?.options.length);
}

function* changesOnLeaving({ message, locale, catalog }: IdContext, target: string): Generator<string> {
  if (!message) return;
  if (target !== "mf2" && hasCategories(message))
    yield "Angular cuts off a number's fraction before it chooses a plural category. Now 1.5 has its own category.";
  if (locale === catalog.sourceLocale && getInputs(message).some(({ name }) => SUB_MESSAGE.test(name)))
    yield "The variable ICU stands for a plural or select that has an id of its own. Format that, and pass its text.";
}
