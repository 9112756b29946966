/**
 * Makes a valid message of one in inlang's looser model. There, a selector needs no function, matches may be
 * missing or in any order, `other` often stands for the catch-all, and functions take `Intl`'s options.
 */

import { fingerprint } from "../../ast/fingerprint.ts";
import { inSelectorOrder } from "../../ast/matches.ts";
import type { Declaration, FunctionReference, Match, Message, Variant } from "../../ast/nodes.ts";
import { declaredExpression, textPattern } from "../../ast/pattern.ts";
import { transform } from "../../ast/transform.ts";
import { walk } from "../../ast/walk.ts";
import { call, literalsOf, local, MAX_OFFSET, offsetLocals } from "../../meaning/annotations.ts";
import { fromIntl } from "../../meaning/intl-options.ts";
import { usedDeclarations } from "../../meaning/used-declarations.ts";
import { POUND, ROUNDED } from "./paraglide-functions.ts";

/** @param id What Paraglide shows when no variant fits, and so the text of a catch-all that is missing. */
export function completeMessage(loose: Message, id: string): Message {
  const message = transform(withSelectingFunctions(loose), (node) =>
    node.type === "function-reference" ? toStandard(node) : node,
  );
  const selectors = orderSelectors(message).map((name) => ({ type: "variable-reference" as const, name }));
  let variants = message.variants.map(({ matches, pattern }) => ({
    matches: inSelectorOrder(matches, selectors),
    pattern,
  }));
  if (!variants.some(isFallback)) variants = withOtherAsCatchall(variants);
  if (!variants.some(isFallback))
    variants.push({ matches: inSelectorOrder([], selectors), pattern: textPattern(id) });

  const declared = new Map(message.declarations.map((declaration) => [declaration.name, declaration]));
  for (const { name } of selectors) annotate(name, declared);
  const declarations = expandOffsets(
    usedDeclarations({ declarations: [...declared.values()], selectors, variants }),
    message,
  );
  return { declarations, selectors, variants };
}

export function isFallback({ matches }: Variant): boolean {
  return matches.every(({ type }) => type === "catchall-match");
}

/** Paraglide selects on the text that a function gives. Two such texts stand for what MF2 selects on directly. */
function withSelectingFunctions(message: Message): Message {
  const selected = new Set(message.selectors.map(({ name }) => name));
  const shown = new Set<string>();
  for (const { pattern } of message.variants)
    walk(pattern, (node) => node.type === "variable-reference" && shown.add(node.name));
  const declarations = message.declarations.map((declaration) => {
    if (declaration.type !== "local-variable" || shown.has(declaration.name)) return declaration;
    const { value } = declaration;
    const given = value.annotation && fingerprint(value.annotation);
    const isRounded = given === fingerprint(ROUNDED);
    const isText = given === fingerprint(call(POUND)) && selected.has(declaration.name);
    if (!isRounded && !isText) return declaration;
    return { ...declaration, value: { ...value, annotation: call(isRounded ? "integer" : "string") } };
  });
  return { ...message, declarations };
}

/** Options that `Intl` has and MF2's function of that name lacks. */
const INTL_ONLY = {
  number: /^(style|currency.*|unit.*|notation|compactDisplay|numberingSystem|useGrouping=(true|false))(=|$)/,
  datetime:
    /^(dateStyle|timeStyle|weekday|era|year|month|day.*|hour|hourCycle|minute|second|fractionalSecondDigits|timeZoneName)=/,
  relativetime: /^unit=/,
};

/** Paraglide's `number`, `datetime` and `relativetime` pass their options to `Intl`. */
function toStandard(annotation: FunctionReference): FunctionReference {
  const { name: kind } = annotation;
  if (kind !== "number" && kind !== "datetime" && kind !== "relativetime") return annotation;
  const pairs = annotation.options.map(
    ({ name, value }) => `${name}=${value.type === "literal" ? value.value : ""}`,
  );
  if (!pairs.some((pair) => INTL_ONLY[kind].test(pair))) return annotation;
  const options = literalsOf(annotation);
  return options ? fromIntl({ kind, options }) : { ...annotation, name: `intl:${kind}` };
}

/** Where variants match on names that are no selectors, the order of the variants shows which comes first. */
function orderSelectors({ selectors, variants }: Message): string[] {
  const listed = selectors.map(({ name }) => name);
  const matches = variants.flatMap((variant) => variant.matches);
  const matched = matches.filter(({ type }) => type === "literal-match").map(({ key }) => key);
  if (matched.some((name) => !listed.includes(name))) return [...new Set([...matched, ...listed])];
  return listed.length === 0 && variants.length > 1 ? [...new Set(matches.map(({ key }) => key))] : listed;
}

/** `other` is the catch-all of a selector that has no other. Failing that, the most general variant is. */
function withOtherAsCatchall(given: Variant[]): Variant[] {
  const isOther = (match: Match): boolean => match.type === "literal-match" && match.value === "other";
  const open = ({ key }: Match): Match => ({ type: "catchall-match", key });
  const hasCatchall = new Set(
    given
      .flatMap(({ matches }) => matches)
      .flatMap(({ type, key }) => (type === "catchall-match" ? key : [])),
  );
  const variants = given.map(({ matches, pattern }) => ({
    matches: matches.map((match) => (isOther(match) && !hasCatchall.has(match.key) ? open(match) : match)),
    pattern,
  }));
  const generality = ({ matches }: Variant): string =>
    matches.map((match) => (isOther(match) ? 0 : 1)).join("");
  const general = variants
    .filter(({ matches }) => matches.every((match) => isOther(match) || match.type === "catchall-match"))
    .sort((a, b) => generality(a).localeCompare(generality(b)))
    .at(-1);
  if (general) general.matches = general.matches.map(open);
  return variants;
}

/** inlang compares a selector that has no function as a string. */
function annotate(name: string, declared: Map<string, Declaration>): void {
  const seen = new Set<string>();
  for (let current: string | undefined = name; current && !seen.has(current); ) {
    seen.add(current);
    const declaration = declared.get(current);
    const expression = declaration && declaredExpression(declaration);
    if (expression?.annotation) return;
    current = expression?.arg?.type === "variable-reference" ? expression.arg.name : undefined;
  }
  const own = declared.get(name);
  const annotation = call("string");
  declared.set(
    name,
    own?.type === "local-variable"
      ? { ...own, value: { ...own.value, annotation } }
      : { type: "input-variable", name, annotation },
  );
}

/** Paraglide's `plural` and `icu:pound` have an `offset` option, for which MF2 has a function. */
function expandOffsets(declarations: Declaration[], message: Message): Declaration[] {
  const taken = new Set<string>();
  walk(message, (node) => "name" in node && taken.add(node.name));
  return declarations.flatMap((declaration) => {
    const { arg, annotation } = declaredExpression(declaration);
    const hasOffset = annotation?.name === "plural" || annotation?.name === POUND;
    const { offset = "", ...options } = (hasOffset && literalsOf(annotation)) || {};
    const fits = /^-?\d+$/.test(offset) && Math.abs(Number(offset)) <= 10 * MAX_OFFSET;
    if (!fits || declaration.type !== "local-variable" || arg?.type !== "variable-reference")
      return [declaration];
    const locals = offsetLocals(arg.name, Number(offset), taken);
    const rest = call(annotation?.name === POUND ? "number" : "plural", options);
    return [...locals, local(declaration.name, locals.at(-1)?.name ?? arg.name, rest)];
  });
}
