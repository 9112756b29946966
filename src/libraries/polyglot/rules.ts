/** Polyglot. A plural's forms have no keys, so the rules count them. */
import type { Message, PatternElement } from "../../ast/nodes.ts";
import { elementsOf } from "../../ast/pattern.ts";
import { categoryOf, USUAL_SAMPLES } from "../../meaning/categories.ts";
import { followQuietly } from "../../meaning/declarations.ts";
import { numberedForms } from "../forms.ts";
import { findUnfilled, missingArgumentHint, TAGS_ARE_TEXT } from "../interpolation-rules.ts";
import { missingCategories } from "../missing-categories.ts";
import type { CatalogContext, Finding, IdContext, LibraryRules, MessageContext } from "../rules.ts";
import { findForms } from "./parse.ts";
import { interpolatorFor } from "./placeholders.ts";
import { ruleOf } from "./plural-rule.ts";
import { BARS, COUNT, type PolyglotSettings } from "./settings.ts";

export const rules: LibraryRules = {
  messageRules: [
    (context) => findUnfilled(context, interpolatorFor(settingsOf(context))),
    checkMissingForms,
    checkSpareForms,
  ],
  replaces: ["missing-plural-category"],
  fallsBackToOther: false,
  implicitVariables: ({ message, sourceMessages }) =>
    [message, ...sourceMessages].some(({ selectors }) => selectors.length > 0) ? [COUNT] : [],
  *changesOnLeaving(context) {
    for (const _ of checkSpareForms(context)) yield "The forms that Polyglot never showed are left out.";
  },
  hints: [
    missingArgumentHint("Polyglot leaves a placeholder that has no argument as it is written."),
    {
      concerns: ({ selectors }) => selectors.length > 0,
      text: `Polyglot takes a number alone for ${COUNT}, and shows all forms at once if a call has none.`,
    },
    {
      when: "arriving",
      concerns: formatsNumber,
      text: "The number that a plural selects on was 1,200, and is 1200 in Polyglot, which has no formats.",
    },
    TAGS_ARE_TEXT,
  ],
  formsFor: (settings, locale) => numberedForms(ruleOf(settings, locale)),
};

function formatsNumber(message: Message): boolean {
  const follow = followQuietly(message);
  const isFormatted = (node: PatternElement): boolean =>
    node.type === "expression" &&
    follow(node).steps.some(({ name }) => name === "number" || name === "integer");
  return message.selectors.length > 0 && elementsOf(message).some(isFormatted);
}

const settingsOf = ({ origin }: CatalogContext): PolyglotSettings => origin?.syntax.syntax?.settings ?? {};

/** The forms of a plural that is still as its file has it. */
function storedFormsOf({ stored, isAsStored }: IdContext): (string | undefined)[] {
  const source = stored?.item.entries[0].value;
  if (!isAsStored || !source?.includes(BARS)) return [];
  return findForms(source).map((span) => span && source.slice(...span));
}

function* checkMissingForms(context: MessageContext): Generator<Finding> {
  const { locale } = context;
  const forms = storedFormsOf(context);
  if (forms.length === 0) return;
  const rule = ruleOf(settingsOf(context), locale);
  const missing = Array.from({ length: rule.count }, (_, form) => form).flatMap((form) => {
    const example = USUAL_SAMPLES.find((count) => rule.formOf(count) === form);
    return forms[form] !== undefined || example === undefined
      ? []
      : { category: categoryOf(example, locale), example };
  });
  if (missing.length > 0)
    yield missingCategories(missing, "this plural", locale, "Polyglot shows the first form there.");
}

/** Translators often repeat a form, so only another text is a loss. */
function* checkSpareForms(context: IdContext): Generator<Finding> {
  const { locale } = context;
  const forms = storedFormsOf(context);
  if (forms.length === 0) return;
  const { count } = ruleOf(settingsOf(context), locale);
  const shown = forms.slice(0, count);
  if (forms.slice(count).every((form) => !form || shown.includes(form))) return;
  const chosen = count === 1 ? "the first form" : `the first ${count} forms`;
  const advice = `Remove the rest or, if the app has its own rule, give that in the setting "plurals".`;
  yield { rule: "unreachable-form", message: `In ${locale}, Polyglot shows only ${chosen}. ${advice}` };
}
