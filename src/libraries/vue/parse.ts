/**
 * Forms become the variants of a selection on `count`, links become references, and literals become text. HTML is
 * text, as it is to vue-i18n. A string that vue-i18n refuses is text as a whole.
 */
import { MessageError } from "../../ast/errors.ts";
import { freshName } from "../../ast/names.ts";
import type { Expression, LocalVariable, Match, Message, Pattern, Variant } from "../../ast/nodes.ts";
import { append, patternMessage, textNode, textPattern } from "../../ast/pattern.ts";
import { CASE_OPTION, REFERENCE } from "../../ast/references.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { attribute, call, local } from "../../meaning/annotations.ts";
import { possibleCategories } from "../../meaning/categories.ts";
import type { ArgumentItem, Form, LinkItem } from "./form.ts";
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
import type { Dialect } from "./settings.ts";
import { markForms } from "./tokens.ts";

const SPECIAL = /[{}@|\\\r\u2028\u2029]/;

/** One string's reading. */
interface Reading {
  ranges: boolean | undefined;
  /** Whether `{n}` is the count. */
  isCounted: boolean;
  /** Set where the app may pass no count: the categories that then need keys, so that `*` is free for that call. */
  categories?: readonly string[];
  /** The links that go through one of the app's own modifiers. */
  locals: LocalVariable[];
}

export function parseVue(source: string, context: ParseContext, dialect: Dialect): Message {
  const { ranges, locale, onError, onToken } = context;
  if (!SPECIAL.test(source)) return patternMessage(textPattern(source, ranges));
  const forms = findForms(source, dialect);
  if (forms instanceof MessageError) {
    onError?.(forms);
    return patternMessage(textPattern(source, ranges));
  }
  if (onToken) markForms(source, forms, onToken);
  const reading: Reading = { ranges, isCounted: dialect.call === "plural" || forms.length > 1, locals: [] };
  if (dialect.call && dialect.call !== "plural") reading.categories = possibleCategories(locale ?? "en");
  if (forms.length > 1) return readPlural(source, forms, ruleOf(dialect, locale, forms.length), reading);
  return patternMessage(
    forms.flatMap((form) => readForm(form, reading)),
    reading.locals,
  );
}

/** The selector is a local, so that the count itself stays a bare number, which vue-i18n does not format. */
function readPlural(source: string, forms: Form[], rule: PluralRule, reading: Reading): Message {
  const reached = forms.slice(0, rule.reach);
  const name = selectorName(reached);
  const selector = local(name, COUNT, call("number"));
  const unreached = forms[rule.reach];
  if (unreached) selector.value.attributes = [attribute(UNREACHED, source.slice(unreached.range[0]))];

  const variantOf = (form: Form, match: Match): Variant => {
    const variant: Variant = { matches: [match], pattern: readForm(form, reading) };
    if (reading.ranges) variant.range = [...form.range];
    return variant;
  };
  const catchAll = rule.catchAllOf(reached.length);
  const variants = reached.flatMap((form, index) => {
    const keys = index === catchAll ? [] : rule.keysOf(index, reached.length);
    return keys.map((value) => variantOf(form, { type: "literal-match", key: name, value }));
  });
  const keys = new Set(
    reached.flatMap((_, form) => (form === catchAll ? [] : rule.keysOf(form, reached.length))),
  );
  for (const value of reading.categories?.filter((category) => !keys.has(category)) ?? [])
    variants.push(variantOf(reached[catchAll] as Form, { type: "literal-match", key: name, value }));
  // vue-i18n takes a missing count for -1.
  const last = (reading.categories && rule.formOf(-1, reached.length)) ?? catchAll;
  variants.push(variantOf(reached[last] as Form, { type: "catchall-match", key: name }));
  return {
    declarations: [selector, ...reading.locals],
    selectors: [{ type: "variable-reference", name }],
    variants,
  };
}

function selectorName(forms: Form[]): string {
  const names = new Set(forms.flatMap(namesIn));
  return names.has("form") ? freshName(names, "plural.form") : "form";
}

function readForm({ items }: Form, reading: Reading): Pattern {
  const pattern: Pattern = [];
  for (const item of items) {
    const range = reading.ranges ? item.range : undefined;
    if (item.type === "text") {
      append(pattern, textNode(item.value, range && [...range]));
      continue;
    }
    const node = item.type === "link" ? readLink(item, reading) : readArgument(item, reading);
    if (range) node.range = [...range];
    pattern.push(node);
  }
  return pattern;
}

function readArgument({ name: given }: ArgumentItem, { isCounted }: Reading): Expression {
  const name = isCounted && given === COUNT_ALIAS ? COUNT : given;
  const node: Expression = { type: "expression", arg: { type: "variable-reference", name } };
  return MF2_POSITION.test(name) ? { ...node, attributes: [attribute(NAMED)] } : node;
}

function readLink({ key, modifier }: LinkItem, reading: Reading): Expression {
  const operand: Expression =
    key.type === "argument"
      ? readArgument(key, reading)
      : { type: "expression", arg: { type: "literal", value: idOfKey(key.value) } };
  if (!modifier) return { ...operand, annotation: call(REFERENCE) };
  if (CASE_MODIFIERS.includes(modifier)) {
    return { ...operand, annotation: call(REFERENCE, { [CASE_OPTION]: modifier }) };
  }
  const name = `link.${reading.locals.length + 1}`;
  const value: Expression = { type: "expression", arg: operand.arg, annotation: call(REFERENCE) };
  reading.locals.push({ type: "local-variable", name, value });
  return {
    ...operand,
    arg: { type: "variable-reference", name },
    annotation: call(functionOfModifier(modifier)),
  };
}
