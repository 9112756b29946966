/** From a message to a plural's numbered forms. What the file's formula cannot tell apart is reported. */

import type { GroupContext } from "../../ast/entries.ts";
import { fingerprint } from "../../ast/fingerprint.ts";
import type { InputVariable, Message, Pattern, PatternElement } from "../../ast/nodes.ts";
import { fallbackPattern, patternMessage } from "../../ast/pattern.ts";
import { printf } from "../../libraries/printf/index.ts";
import { isBare, showsBare } from "../../meaning/bare-placeholders.ts";
import { matchingKeys } from "../../meaning/cases.ts";
import { type Selection, selectionsOf } from "../../meaning/declarations.ts";
import { type Column, isNumber } from "../../meaning/matcher.ts";
import { isWhole } from "../../meaning/numbered-forms.ts";
import { asPosition } from "../../meaning/positions.ts";
import { usedDeclarations } from "../../meaning/used-declarations.ts";
import { Notice, reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import type { PluralRule } from "./plural-rule.ts";

interface Options {
  rule: PluralRule;
  argument: string;
  /** The forms that the entry has now. */
  previous: string[];
  isPrintf: boolean;
  context: GroupContext;
}

/** The variant that some numbers take, and the form that they take. */
interface Claim {
  form: number;
  key: string;
  pattern: Pattern;
  isForFractions: boolean;
}

/** A claim on a form that another variant has, with another text. */
interface Loser extends Claim {
  winner: string;
}

const CATCH_ALL = "*";

const isCount = ({ kind, offset }: Selection): boolean =>
  (kind === "cardinal" || kind === "exact") && offset === 0;

/** The first argument by whose number a message selects. */
export function pluralArgumentOf(message: Message): string | undefined {
  const selection = selectionsOf(message).find(isCount);
  return selection && asPosition(selection.arg);
}

export function writePlural(
  message: Message,
  write: (form: Message, index: number) => string,
  options: Options,
): string[] {
  const { rule, previous, context } = options;
  const byKey = patternsByKey(message, options);
  const claims = claimsOf(byKey, rule, context.locale);
  const toForm = createFormMaker(message, options);

  const losers: Loser[] = [];
  const forms = Array.from({ length: rule.count }, (_, index) => {
    const own = claims.filter(({ form }) => form === index);
    const [winner] = own;
    // No number takes this form.
    if (!winner) return previous[index] ?? write(toForm(byKey.get(CATCH_ALL) ?? []), index);
    const staysEmpty = previous[index] === "" && previous.some(Boolean) && index !== rule.formOfCatchAll;
    if (staysEmpty && winner.key === CATCH_ALL) return "";
    const text = fingerprint(winner.pattern);
    for (const claim of own)
      if (fingerprint(claim.pattern) !== text) losers.push({ ...claim, winner: winner.key });
    const form = write(toForm(winner.pattern), index);
    const isTakenForUntranslated =
      winner.pattern.length === 0 && claims.some(({ pattern }) => pattern.length > 0);
    if (isTakenForUntranslated && !context.isSource)
      reportUnrepresentable(context, "PO", `the empty variant ${winner.key}, which counts as untranslated`);
    return form;
  });
  // No number takes a form that the header does not count, but a text that only stands there is somebody's work.
  const surplus = previous.slice(rule.count);
  if (surplus.some((form) => form !== "" && previous.indexOf(form) >= rule.count)) forms.push(...surplus);
  const changesNothing = forms.every((form, index) => form === previous[index]);
  for (const { key, winner, isForFractions } of losers) {
    // Where the variant for fractions is all that was edited, a notice would let the edit get lost.
    if (isForFractions && !changesNothing) {
      context.onError(
        new Notice(`gettext counts in whole numbers, so the variant ${key} for fractions is left out.`),
      );
    } else {
      const what = `the variant ${key} apart from ${winner}, since they have one form in "${rule.pluralForms}"`;
      reportUnrepresentable(context, "PO", what, message.selectors[0]);
    }
  }
  return forms;
}

/** A plural has one number, so only the variants in which every other selector has the catch-all can stay. */
function patternsByKey(message: Message, { argument, context }: Options): Map<string, Pattern> {
  const selections = selectionsOf(message);
  const column = selections.findIndex(
    (selection) => isCount(selection) && asPosition(selection.arg) === argument,
  );
  for (const [index, { arg, isFaithful }] of selections.entries()) {
    if (index !== column || !isFaithful)
      reportUnrepresentable(
        context,
        "PO",
        `this selection on $${arg}, since the entry selects by the plain number $${argument}`,
        message.selectors[index],
      );
  }
  const byKey = new Map([[CATCH_ALL, fallbackPattern(message)]]);
  for (const { matches, pattern } of message.variants) {
    const match = matches[column];
    const isReachable = matches.every((other) => other === match || other.type === "catchall-match");
    if (!isReachable || match?.type !== "literal-match" || byKey.has(match.value)) continue;
    if (selections[column]?.kind !== "exact" || isNumber(match.value)) byKey.set(match.value, pattern);
  }
  return byKey;
}

/** The claims of most numbers come first. */
function claimsOf(byKey: Map<string, Pattern>, rule: PluralRule, locale: string): Claim[] {
  const { formByKey, formOfCatchAll, numbersByCategory } = rule;
  const column: Column = {
    arg: "",
    kind: "cardinal",
    offset: 0,
    isFaithful: true,
    keys: new Set(byKey.keys()),
  };
  const exact = new Set([...byKey.keys(), ...formByKey.keys()].filter(isNumber).map(Number));
  const counted = new Map<string, Claim & { numbers: number }>();
  const unclaimed = new Set([...byKey.keys()].filter(isNumber));
  for (const [category, numbers] of numbersByCategory) {
    const isForFractions = !isWhole(numbers);
    // One number stands for all of its category that have no key of their own.
    const general = numbers.find((number) => !exact.has(number));
    const tried = numbers.filter((number) => number === general || exact.has(number));
    for (const number of tried) {
      const form = formByKey.get(`${number}`) ?? formByKey.get(category) ?? formOfCatchAll;
      const [key = CATCH_ALL] = matchingKeys(number, column, locale);
      unclaimed.delete(key);
      const name = `${form} ${key} ${isForFractions}`;
      const claim = counted.get(name) ?? {
        form,
        key,
        pattern: byKey.get(key) ?? [],
        isForFractions,
        numbers: 0,
      };
      if (!isForFractions) claim.numbers += number === general ? numbers.length - tried.length + 1 : 1;
      counted.set(name, claim);
    }
  }
  const unsampled = [...unclaimed].map((key) => ({
    form: formOfCatchAll,
    key,
    pattern: byKey.get(key) ?? [],
    isForFractions: false,
  }));
  return [...[...counted.values()].sort((a, b) => b.numbers - a.numbers), ...unsampled];
}

/** An input that is declared only so that it can select. */
function isPlainCount({ annotation, attributes }: InputVariable): boolean {
  const isCounting = annotation?.name === "number" || annotation?.name === "integer";
  const saysNoMore = annotation?.options.every(
    ({ name, value }) =>
      name === "select" || (name === "useGrouping" && value.type === "literal" && value.value === "never"),
  );
  return isCounting && saysNoMore === true && !attributes;
}

/** Makes a message of one variant's pattern. In printf, the number is `%s`, or `%d` if it is an integer. */
function createFormMaker(message: Message, { isPrintf, context }: Options): (pattern: Pattern) => Message {
  const selected = selectionsOf(message).find(isCount)?.arg;
  const count = message.declarations.find(
    (one): one is InputVariable =>
      one.type === "input-variable" && one.name === selected && isPlainCount(one),
  );
  const isShown = count !== undefined && showsBare(message.variants, count.name);
  const dropsCount = count !== undefined && (isPrintf || count.annotation?.name === "number");
  const isGrouped = !count?.annotation?.options.some(({ name }) => name === "useGrouping");
  if (isShown && isPrintf && isGrouped)
    context.onError(new Notice(`printf shows $${count.name} with no grouping, as 1200.`));

  const [directive] = fallbackPattern(printf.parseMessage("%d", context));
  const annotation =
    isPrintf &&
    count?.annotation?.name === "integer" &&
    directive?.type === "expression" &&
    directive.annotation;
  const declarations = message.declarations.filter((one) => !dropsCount || one !== count);
  return (pattern) => {
    const asInteger = (node: PatternElement): PatternElement =>
      annotation && node.type === "expression" && isBare(node, count.name) ? { ...node, annotation } : node;
    const form = patternMessage(pattern.map(asInteger), declarations);
    return { ...form, declarations: usedDeclarations(form) };
  };
}
