import type { Match, Message, Range, Variant } from "../../ast/nodes.ts";
import { patternMessage } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { call } from "../../meaning/annotations.ts";
import { declareCount, isBare } from "../../meaning/bare-placeholders.ts";
import { type Interpolator, readInterpolated } from "../interpolation.ts";
import type { PluralRule } from "./plural-rule.ts";
import { BARS, COUNT } from "./settings.ts";

/** Where each form stands, without the white space around it. One with no character at all is absent. */
export function findForms(source: string): (Range | undefined)[] {
  let start = 0;
  return source.split(BARS).map((form): Range | undefined => {
    const from = start + form.length - form.trimStart().length;
    start += form.length + BARS.length;
    return form === "" ? undefined : [from, from + form.trim().length];
  });
}

export function parsePolyglot(
  source: string,
  context: ParseContext,
  interpolator: Interpolator,
  ruleOf: () => PluralRule,
): Message {
  if (!source.includes(BARS)) {
    const pattern = readInterpolated(source, interpolator, context);
    // Given a count, Polyglot trims a lone form too.
    if (source === source.trim() || !pattern.some((node) => isBare(node, COUNT)))
      return patternMessage(pattern);
  }
  const forms = findForms(source);
  const rule = ruleOf();
  const spanOf = (index: number): Range => forms[index] ?? forms[0] ?? [0, 0];
  const read = (index: number) => readInterpolated(source, interpolator, context, spanOf(index));
  if (context.onToken) {
    for (const { index } of source.matchAll(/\|{4}/g))
      context.onToken("punctuation", [index, index + BARS.length]);
    // A form that no count takes has tokens too.
    for (const index of forms.keys()) read(index);
  }
  if (forms.length === 1 || rule.count === 1) return patternMessage(read(0));

  const chosen = [...rule.formByKey, [undefined, rule.formOfCatchAll] as const].map(([key, index]) => ({
    key,
    index,
    pattern: read(index),
  }));
  const selector = declareCount(
    COUNT,
    // An option exempts a count from the bundle's default `counts`.
    call("number", rule.isCldr ? { select: "plural" } : {}),
    chosen.map(({ pattern }) => pattern),
  );
  const { name } = selector;
  const variants = chosen.map(({ key, index, pattern }): Variant => {
    const match: Match =
      key === undefined
        ? { type: "catchall-match", key: name }
        : { type: "literal-match", key: name, value: key };
    return { matches: [match], pattern, ...(context.ranges && { range: [...spanOf(index)] }) };
  });
  return {
    declarations: [selector],
    selectors: [{ type: "variable-reference", name }],
    variants,
  };
}
