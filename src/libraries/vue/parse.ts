/**
 * Forms become the variants of a selection on `count`, links become references, and literals become text. HTML is
 * text, as it is to vue-i18n. A string that vue-i18n refuses is text as a whole.
 */
import type {
  LinkedNode,
  ListNode,
  MessageNode,
  NamedNode,
  Node as VueNode,
} from "@intlify/message-compiler";
import { MessageError } from "../../ast/errors.ts";
import type { Expression, LocalVariable, Match, Message, Pattern, Range, Variant } from "../../ast/nodes.ts";
import { append, patternMessage, textNode, textPattern } from "../../ast/pattern.ts";
import { CASE_OPTION, REFERENCE } from "../../ast/references.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { attribute, call, local } from "../../meaning/annotations.ts";
import { syntaxError } from "../../parser/diagnostics.ts";
import { findForms, namesIn } from "./forms.ts";
import {
  CASE_MODIFIERS,
  COUNT,
  COUNT_ALIAS,
  functionOfModifier,
  idOfKey,
  MF2_POSITION,
  NAMED,
  UNREACHED,
} from "./names.ts";
import { type PluralRule, ruleOf } from "./plural-rule.ts";
import type { VueSettings } from "./settings.ts";

const SPECIAL = /[{}@|\\\r\u2028\u2029]/;

/** One string's reading. */
interface Reading {
  ranges: boolean | undefined;
  /** Whether `{n}` is the count. */
  isCounted: boolean;
  /** The links that go through one of the app's own modifiers. */
  locals: LocalVariable[];
}

/** @param isCounted Whether the app passes a count even if this string has only one form. */
export function parseVue(
  source: string,
  context: ParseContext,
  settings: VueSettings,
  isCounted = false,
): Message {
  const { ranges, locale, onError } = context;
  if (!SPECIAL.test(source)) return patternMessage(textPattern(source, ranges));
  const keepAsText = (error: MessageError): Message => {
    onError?.(error);
    return patternMessage(textPattern(source, ranges));
  };
  const forms = findForms(source);
  if (forms instanceof MessageError) return keepAsText(forms);
  const keyless = forms.flatMap(({ items }) => items).find(isKeylessLink);
  if (keyless) {
    const sentence = "This link has no key. Since vue-i18n 9, @:(key) is written @:{'key'}.";
    return keepAsText(syntaxError(sentence, rangeOf(keyless)));
  }

  const reading: Reading = { ranges, isCounted: isCounted || forms.length > 1, locals: [] };
  if (forms.length > 1) return readPlural(source, forms, ruleOf(settings, locale), reading);
  return patternMessage(
    forms.flatMap((form) => readForm(form, reading)),
    reading.locals,
  );
}

type Item = MessageNode["items"][number];

const isLink = (item: Item): item is LinkedNode => "key" in item && typeof item.key === "object";
const isArgument = (item: Item | LinkedNode["key"]): item is NamedNode | ListNode =>
  "index" in item || ("key" in item && typeof item.key === "string");
const isKeylessLink = (item: Item): boolean => isLink(item) && !isArgument(item.key) && !item.key.value;
const rangeOf = ({ start = 0, end = start }: VueNode): Range => [start, end];

/** The selector is a local, so that the count itself stays a bare number, which vue-i18n does not format. */
function readPlural(source: string, forms: MessageNode[], rule: PluralRule, reading: Reading): Message {
  const reached = forms.slice(0, rule.reach);
  const name = selectorName(reached);
  const selector = local(name, COUNT, call("number"));
  const unreached = forms[rule.reach];
  if (unreached) selector.value.attributes = [attribute(UNREACHED, source.slice(unreached.start))];

  const variantOf = (form: MessageNode, match: Match): Variant => {
    const variant: Variant = { matches: [match], pattern: readForm(form, reading) };
    if (reading.ranges) variant.range = rangeOf({ ...form, end: form.items.at(-1)?.end });
    return variant;
  };
  const catchAll = rule.catchAllOf(reached.length);
  const variants = reached.flatMap((form, index) => {
    const keys = index === catchAll ? [] : rule.keysOf(index, reached.length);
    return keys.map((value) => variantOf(form, { type: "literal-match", key: name, value }));
  });
  variants.push(variantOf(reached[catchAll] as MessageNode, { type: "catchall-match", key: name }));
  return {
    declarations: [selector, ...reading.locals],
    selectors: [{ type: "variable-reference", name }],
    variants,
  };
}

/** No argument's name has a dot in it. */
function selectorName(forms: MessageNode[]): string {
  return forms.flatMap(namesIn).includes("form") ? "plural.form" : "form";
}

function readForm({ items }: MessageNode, reading: Reading): Pattern {
  const pattern: Pattern = [];
  for (const item of items) {
    const range = reading.ranges ? rangeOf(item) : undefined;
    if (!isLink(item) && !isArgument(item)) {
      append(pattern, textNode(item.value ?? "", range));
      continue;
    }
    const node = isLink(item) ? readLink(item, reading) : readArgument(item, reading);
    if (range) node.range = range;
    if (range && node.arg) node.arg.range = [...range];
    pattern.push(node);
  }
  return pattern;
}

function readArgument(item: NamedNode | ListNode, { isCounted }: Reading): Expression {
  const given = "index" in item ? `${item.index}` : item.key;
  const name = isCounted && given === COUNT_ALIAS ? COUNT : given;
  const node: Expression = { type: "expression", arg: { type: "variable-reference", name } };
  return MF2_POSITION.test(name) ? { ...node, attributes: [attribute(NAMED)] } : node;
}

function readLink({ key, modifier }: LinkedNode, reading: Reading): Expression {
  const operand: Expression = isArgument(key)
    ? readArgument(key, reading)
    : { type: "expression", arg: { type: "literal", value: idOfKey(key.value ?? "") } };
  if (!modifier) return { ...operand, annotation: call(REFERENCE) };
  if (CASE_MODIFIERS.includes(modifier.value)) {
    return { ...operand, annotation: call(REFERENCE, { [CASE_OPTION]: modifier.value }) };
  }
  const name = `link.${reading.locals.length + 1}`;
  const value: Expression = { type: "expression", arg: operand.arg, annotation: call(REFERENCE) };
  reading.locals.push({ type: "local-variable", name, value });
  return {
    ...operand,
    arg: { type: "variable-reference", name },
    annotation: call(functionOfModifier(modifier.value)),
  };
}
