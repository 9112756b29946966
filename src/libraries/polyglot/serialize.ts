/** Finds the forms that show what a message's variants do, by trying counts under both rules. */
import { getInputs } from "../../ast/inputs.ts";
import { freshName } from "../../ast/names.ts";
import type { Message, MessageBundle, Variant } from "../../ast/nodes.ts";
import { fallbackPattern } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { matchingKeys } from "../../meaning/cases.ts";
import { possibleCategories, samplesOf, WHOLE_SAMPLES } from "../../meaning/categories.ts";
import { commonest } from "../../meaning/commonest.ts";
import {
  collapse,
  type Follow,
  isPlainNumber,
  type Selection,
  selectionsOf,
} from "../../meaning/declarations.ts";
import { isNumber, keysOf } from "../../meaning/matcher.ts";
import { swapNames } from "../../meaning/rename-arguments.ts";
import { createWriter, type Writer } from "../../meaning/writer.ts";
import { Notice, Renaming, reportUnrepresentable, reportVariants } from "../../serialize/unrepresentable.ts";
import { type Interpolator, writeInterpolated } from "../interpolation.ts";
import type { PluralRule } from "./plural-rule.ts";
import { BARS, COUNT } from "./settings.ts";

const LIBRARY = "Polyglot";

/** The selection on `smart_count`, or else the first one on a number. */
function pluralOf(message: Message): (Selection & { index: number }) | undefined {
  const numeric = selectionsOf(message).flatMap((selection, index) =>
    selection.kind === "string" ? [] : { ...selection, index },
  );
  return numeric.find(({ arg }) => arg === COUNT) ?? numeric[0];
}

/** Gives the count its name, and any other argument of that name another. In a bundle that is done in all locales. */
export function renameCount<Tree extends Message | MessageBundle>(
  tree: Tree,
  { onError }: SerializeContext,
): Tree {
  const messages: Message[] = "messages" in tree ? tree.messages : [tree];
  const arg = messages.map(pluralOf).find(Boolean)?.arg;
  if (arg === undefined || arg === COUNT) return tree;
  const taken = new Set(
    messages.flatMap((message) => [...getInputs(message), ...message.declarations]).map(({ name }) => name),
  );
  const other = taken.has(COUNT) ? freshName(taken, COUNT) : undefined;
  if (other) onError(new Renaming(LIBRARY, `"${COUNT}" beside a plural of "${arg}"`, COUNT, other));
  onError(new Renaming(LIBRARY, `a plural of "${arg}"`, arg, COUNT));
  return swapNames(other ? swapNames(tree, COUNT, other) : tree, arg, COUNT);
}

export function serializePolyglot(
  given: Message,
  context: SerializeContext,
  interpolator: Interpolator,
  rule: PluralRule,
): string {
  const message = renameCount(given, context);
  const general = createWriter(message, LIBRARY, context);
  const writer: Writer = { ...general, follow: withRawCount(general.follow) };
  const plural = pluralOf(message);
  const write = (pattern: Variant["pattern"]): string => {
    const form = writeInterpolated(pattern, interpolator, writer);
    const isTrimmed =
      !context.isFragment && (plural || form.includes(interpolator.prefix + COUNT + interpolator.suffix));
    if (form.includes(BARS)) reportUnrepresentable(context, LIBRARY, `${BARS} as text`);
    if (isTrimmed && form !== form.trim())
      reportUnrepresentable(context, LIBRARY, "white space at the edge of a text that has a count");
    return form;
  };
  if (!plural) {
    reportVariants(context, LIBRARY, message);
    return write(fallbackPattern(message));
  }
  for (const [index, selector] of message.selectors.entries())
    if (index !== plural.index || !plural.isFaithful)
      reportUnrepresentable(context, LIBRARY, `the selection on $${selector.name}`, selector);

  // Where there are other selectors too, these are the variants for their catch-all.
  const texts = new Map<string | undefined, string>();
  for (const variant of message.variants) {
    const keys = keysOf(variant);
    if (keys.every((key, index) => key === undefined || index === plural.index))
      texts.set(keys[plural.index], write(variant.pattern));
  }
  if (texts.size <= 1 && texts.has(undefined)) return texts.get(undefined) ?? "";
  return chooseForms(texts, plural, rule, context).join(` ${BARS} `);
}

/** A count has a number's function only because a selector needs one. */
function withRawCount(follow: Follow): Follow {
  return (expression) => {
    const chain = follow(expression);
    const { annotation, offset } = collapse(chain.steps) ?? {};
    const isCount = chain.arg?.type === "variable-reference" && chain.arg.name === COUNT && offset === 0;
    const isPlain = isPlainNumber(
      annotation?.name === "integer" ? { ...annotation, name: "number" } : annotation,
    );
    return isCount && isPlain ? { ...chain, steps: [] } : chain;
  };
}

/** @param texts By key. The catch-all has none. */
function chooseForms(
  texts: Map<string | undefined, string>,
  plural: Selection,
  rule: PluralRule,
  context: SerializeContext,
): string[] {
  const { locale = "en" } = context;
  const keys = new Set([...texts.keys()].flatMap((key) => key ?? []));
  const textAt = (count: number): string =>
    texts.get(matchingKeys(count, { ...plural, keys }, locale)[0]) ?? "";
  const exact = [...keys]
    .filter(isNumber)
    .map((key) => Number(key) + plural.offset)
    .filter(Number.isFinite);
  const counts = [...new Set([...WHOLE_SAMPLES, ...exact])];
  const forms = Array.from({ length: rule.count }, (_, form) => {
    const own = counts.filter((count) => rule.formOf(count) === form);
    return commonest(own.map(textAt)) ?? texts.get(undefined) ?? "";
  });

  const wrong = counts.filter((count) => forms[rule.formOf(count)] !== textAt(count));
  if (wrong.length > 0) {
    const examples = `${wrong.slice(0, 3).join(", ")}${wrong.length > 3 ? " and more" : ""}`;
    reportUnrepresentable(context, LIBRARY, `the variant for ${examples} by its plural rule for ${locale}`);
    return forms;
  }
  for (const [key = "other", text] of texts) {
    const needsLocale = context.locale === undefined && ["zero", "two", "few", "many"].includes(key);
    if (forms.includes(text) && !needsLocale) continue;
    const isForFractions =
      !needsLocale && possibleCategories(locale).includes(key) && samplesOf(locale).get(key)?.length === 0;
    if (isForFractions)
      context.onError(new Notice(`Polyglot has no form for fractions, so the variant ${key} is left out.`));
    else
      reportUnrepresentable(
        context,
        LIBRARY,
        `the variant ${key}, ${needsLocale ? "with no locale" : "which no form is for"}`,
      );
  }
  return forms;
}
