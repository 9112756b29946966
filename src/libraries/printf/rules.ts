/** printf, as gettext's catalogs use it. */
import type { Expression } from "../../ast/nodes.ts";
import { elementsOf } from "../../ast/pattern.ts";
import { attributeValue } from "../../meaning/annotations.ts";
import { isFlagged } from "../gettext/index.ts";
import type { Finding, IdContext, LibraryRules, MessageContext } from "../rules.ts";
import {
  annotationOf,
  isDecimal,
  padsWithZeros,
  readSpecification,
  SPECIFICATION,
  signsOf,
  specificationOf,
} from "./directive.ts";

export const rules: LibraryRules = {
  messageRules: [checkFlag],
  fallsBackToOther: true,
  changesOnLeaving,
};

/** What `msgfmt` refuses under the entry's flag, and no general rule finds. */
function* checkFlag(context: MessageContext): Generator<Finding> {
  const { stored, sourceMessages } = context;
  const leaves = stored && sourceMessages.length > 0 ? stored.item.entries : [];
  const isPlural = leaves.length > 1;
  for (const leaf of leaves) {
    const misfit = leaf.value && isFlagged(leaf.syntax) && leaf.syntax.findMisfit(leaf.value, isPlural);
    if (!misfit || (misfit.type === "dropped" && !isPlural)) continue;
    if (!stored || !context.isAsStored || [...context.ask("unknown-variable")].length > 0) return;
    yield {
      rule: "mismatched-format",
      message: misfit.sentence,
      span: { leaf, range: [0, leaf.value.length] },
      about: [misfit.type],
    };
  }
}

/** The differences that only some numbers show. */
function* changesOnLeaving({ message, locale }: IdContext): Generator<string> {
  const expressions = message ? elementsOf(message).filter((node) => node.type === "expression") : [];
  for (const specification of new Set(expressions.map(specificationIn))) {
    const directive = readSpecification(specification);
    if (!directive || !annotationOf(directive, locale)) continue;
    const written = `%${specification}`;
    if (isDecimal(directive))
      yield `${written} rounds a number's binary value, so 1.005 gives 1.00. Now it gives 1.01.`;
    if (directive.width && padsWithZeros(directive) && !directive.flags.includes("+"))
      yield `${written} counts a minus sign in its width. Now a negative number has one more zero.`;
    if (!signsOf(locale).hasHyphenMinus)
      yield `${written} shows the signs of ASCII. Now a negative number has the sign of its locale.`;
  }
}

function specificationIn({ attributes, annotation }: Expression): string {
  return attributeValue(attributes, SPECIFICATION) ?? specificationOf(annotation);
}
