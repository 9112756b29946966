import { MessageError } from "../../ast/errors.ts";
import type { Message, Node } from "../../ast/nodes.ts";
import { declaredExpression, fallbackPattern } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { attributeValue } from "../../meaning/annotations.ts";
import { followDeclarations } from "../../meaning/declarations.ts";
import { createSpeller } from "../../serialize/nearest-name.ts";
import { describe, reportUnrepresentable, reportVariants } from "../../serialize/unrepresentable.ts";
import { chooseForms } from "./choose-forms.ts";
import { pluralOf, renameCount } from "./count.ts";
import { findForms } from "./forms.ts";
import { LIBRARY, UNREACHED } from "./names.ts";
import { ruleOf } from "./plural-rule.ts";
import type { Dialect } from "./settings.ts";
import { type Writing, writeForm } from "./write-form.ts";

export function serializeVue(given: Message, context: SerializeContext, dialect: Dialect): string {
  const unreached = unreachedFormsOf(given, dialect);
  const message = renameCount(unreached === undefined ? given : withoutUnreachedForms(given), context);
  const library = dialect.version === 8 ? `${LIBRARY} 8` : LIBRARY;
  const writing: Writing = {
    dialect,
    follow: followDeclarations(message, LIBRARY, context),
    spell: createSpeller(message, LIBRARY, context),
    report: (node: Node) => reportUnrepresentable(context, library, describe(node), node),
  };
  const plural = pluralOf(message);
  // With no count passed, 8 shows the bars.
  if (!plural || (dialect.version === 8 && dialect.call !== undefined && dialect.call !== "plural")) {
    reportVariants(context, LIBRARY, message);
    return writeForm(fallbackPattern(message), writing, false);
  }

  for (const [index, selector] of message.selectors.entries()) {
    if (index === plural.index && plural.isFaithful) continue;
    reportUnrepresentable(context, LIBRARY, `the selection on $${selector.name}`, selector);
  }
  const needsAll = unreached !== undefined;
  if (!needsAll && message.variants.length === 1) {
    return writeForm(fallbackPattern(message), writing, false);
  }
  const isPlural = needsAll || ruleOf(dialect, context.locale, 2).reach > 1;
  const forms = chooseForms(
    message,
    plural,
    { settings: dialect, needsAll },
    ({ pattern }) => writeForm(pattern, writing, isPlural),
    context,
  );
  return [...forms, ...(needsAll ? [unreached] : [])].join(" | ");
}

/** The source of the forms that the message's rule did not reach, if it is still sound. */
export function unreachedFormsOf(message: Message, dialect: Dialect): string | undefined {
  const attributes = message.declarations.flatMap(
    (declaration) => declaredExpression(declaration).attributes ?? [],
  );
  const source = attributeValue(attributes, UNREACHED);
  if (source === undefined || !pluralOf(message)) return undefined;
  return findForms(`x | ${source}`, dialect) instanceof MessageError ? undefined : source;
}

function withoutUnreachedForms(message: Message): Message {
  const declarations = message.declarations.map((declaration) => {
    const attributes = declaredExpression(declaration).attributes?.filter(({ name }) => name !== UNREACHED);
    if (declaration.type === "input-variable") return { ...declaration, attributes };
    return { ...declaration, value: { ...declaration.value, attributes } };
  });
  return { ...message, declarations };
}
