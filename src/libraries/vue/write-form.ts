/** Writes one pattern. Text is escaped with literals such as `{'@'}`, which every vue-i18n since 9 reads. 8 has no escapes. */

import type { Expression, FunctionReference, Node, Pattern } from "../../ast/nodes.ts";
import { mergeText, textNode } from "../../ast/pattern.ts";
import { CASE_OPTION, INHERIT_OPTION, PREFIX_OPTION, REFERENCE } from "../../ast/references.ts";
import { attributeValue } from "../../meaning/annotations.ts";
import { collapse, type Follow, isPlainNumber } from "../../meaning/declarations.ts";
import { tagText } from "../../serialize/delimiters.ts";
import type { Speller } from "../../serialize/nearest-name.ts";
import { unicodeEscape } from "../../serialize/unicode-escape.ts";
import { LONG_RUN } from "./compiler-forms.ts";
import { CASE_MODIFIERS, COUNT, functionOfModifier, idOfKey, MF2_POSITION, NAMED } from "./names.ts";
import type { Dialect } from "./settings.ts";
import { findFormsOf8 } from "./version-8.ts";

/** One message's writing. */
export interface Writing {
  dialect: Dialect;
  follow: Follow;
  spell: Speller;
  report(node: Node): void;
}

interface Written {
  text: string;
  isFaithful: boolean;
}

/** A backslash escapes only punctuation. The parser turns other line breaks into a line feed. */
const SPECIAL = /[{}@|\r\u2028\u2029]|\\(?!\w)/g;
/** So is a `%` that a placeholder or a literal may follow. */
const SPECIAL_IN_9 = new RegExp(`${SPECIAL.source}|%(?![^\\s{}@|\\\\%]| [^\\s%])`, "g");
/** A literal breaks up a run that would count against the parser's limit. */
const LONG_SPACES = new RegExp(`([ \\n]{${LONG_RUN - 1}})([ \\n])`, "g");
const POSITION = /^(0|-?[1-9]\d{0,14})$/;
const NAME_IN_8 = /^(0|[1-9]\d{0,14}|[A-Za-z_][^}]*)$/;
/** A key with no quotes runs on to the next space, and the parser reads it recursively. */
const QUOTED_PLAIN_KEY = /\{'([\w-][\w.-]{0,200})'\}$/;

/** @param isPlural Whether it stands beside a `|`, which takes the spaces around it. */
export function writeForm(pattern: Pattern, writing: Writing, isPlural: boolean): string {
  const nodes = mergeText(
    pattern.map((node) => {
      if (node.type === "text" || (node.type === "expression" && isWritable(node, writing))) return node;
      writing.report(node);
      if (node.type !== "expression") return textNode(tagText(node));
      const { arg } = writing.follow(node);
      return textNode(arg?.type === "literal" ? arg.value : "");
    }),
  );
  return writing.dialect.version === 8
    ? writeFor8(nodes, writing, isPlural)
    : writeWithLiterals(nodes, writing, isPlural);
}

function writeWithLiterals(nodes: Pattern, writing: Writing, isPlural: boolean): string {
  const pieces = nodes.map((node, index) => {
    if (node.type !== "expression")
      return node.type === "text" ? escapeText(node.value, writing.dialect) : "";
    const { text, isFaithful } = writeExpression(node, writing);
    if (!isFaithful) writing.report(node);
    const next = nodes[index + 1];
    const endsWord = !next || (next.type === "text" && next.value.startsWith(" "));
    return endsWord ? text.replace(QUOTED_PLAIN_KEY, "$1") : text;
  });
  const source = pieces.join("");
  return isPlural ? source.replace(/^[ \n]|[ \n]$/g, quote) || quote("") : source;
}

/** Whether a text stays text depends on all that stands around it, so the form is read back. */
function writeFor8(nodes: Pattern, writing: Writing, isPlural: boolean): string {
  const pieces = nodes.map((node, index) => {
    if (node.type !== "expression") return node.type === "text" ? node.value : "";
    const { text, isFaithful } = writeExpression(node, writing);
    if (!isFaithful) writing.report(node);
    const [previous, next] = [nodes[index - 1], nodes[index + 1]];
    // One `%` before a `{` is dropped.
    if (text.startsWith("{"))
      return previous?.type === "text" && previous.value.endsWith("%") ? `%${text}` : text;
    const endsWord = next ? next.type === "text" && next.value.startsWith(" ") : true;
    return endsWord ? text.replace(/\(([\w./-]+)\)$/, "$1") : text;
  });
  const source = pieces.join("");
  const forms = findFormsOf8(isPlural ? ` ${source}| ` : source, writing.dialect.call);
  const readBack = forms.flatMap(({ items }) => items);
  const textIn = (parts: { type: string; value?: string }[]): string =>
    parts.map(({ type, value }) => (type === "text" ? value : "\0")).join("");
  if (forms.length !== (isPlural ? 2 : 1) || textIn(readBack) !== textIn(nodes))
    writing.report(textNode(source));
  return source;
}

/** It has to show an argument or a message. */
function isWritable(node: Expression, { follow }: Writing): boolean {
  const { arg, steps } = follow(node);
  return arg?.type === "variable-reference" || (Boolean(arg?.value) && steps[0]?.name === REFERENCE);
}

function escapeText(text: string, { version }: Dialect): string {
  const escaped = text.replace(version === 9 ? SPECIAL_IN_9 : SPECIAL, quote);
  return escaped.replace(LONG_SPACES, (_, kept, last) => kept + quote(last));
}

function quote(text: string): string {
  const escaped = text.replace(/['\\]/g, "\\$&").replace(/[\n\r\u2028\u2029]| (?= )/g, unicodeEscape);
  return `{'${escaped}'}`;
}

function writeExpression(node: Expression, writing: Writing): Written {
  const { arg, steps } = writing.follow(node);
  const hasKnownAttributes = (node.attributes ?? []).every(({ name }) => name === NAMED);
  const [first, ...later] = steps;
  const name = arg?.type === "variable-reference" ? arg.name : "";
  const isNamed = attributeValue(node.attributes, NAMED) !== undefined;
  const placeholder = name && `{${spellArgument(name, isNamed, writing)}}`;
  if (first?.name !== REFERENCE) {
    return { text: placeholder, isFaithful: hasKnownAttributes && showsAsItIs(name, steps) };
  }

  const { modifier, prefix, isFaithful } = partsOfLink(first, later, writing);
  const id = arg?.type === "literal" ? prefix + arg.value : undefined;
  const hasKey = id === undefined ? prefix === "" : idOfKey(id) === id;
  const key = id === undefined ? placeholder : writing.dialect.version === 8 ? `(${id})` : quote(id);
  return {
    text: `@${modifier && `.${modifier}`}:${key}`,
    isFaithful: isFaithful && hasKey && hasKnownAttributes,
  };
}

function spellArgument(name: string, isNamed: boolean, { spell, dialect }: Writing): string {
  if (MF2_POSITION.test(name) && !isNamed) return name.slice(1);
  if (dialect.version === 8 && NAME_IN_8.test(name)) return name;
  if (dialect.version !== 8 && POSITION.test(name)) return name;
  return spell(name, (name) => name.replace(/[^\w$-]/gu, "_").replace(/^(?![A-Za-z_])/, "_"));
}

/** vue-i18n formats nothing. A count has a number's function only because a selector needs one. */
function showsAsItIs(name: string, steps: FunctionReference[]): boolean {
  const collapsed = collapse(steps);
  if (collapsed?.offset !== 0) return false;
  const { annotation } = collapsed;
  if (!annotation || (annotation.name === "string" && annotation.options.length === 0)) return true;
  return (
    name === COUNT &&
    isPlainNumber(annotation.name === "integer" ? { ...annotation, name: "number" } : annotation)
  );
}

/** A link has one modifier at most, and passes on the caller's arguments as they are. */
function partsOfLink(
  { options }: FunctionReference,
  later: FunctionReference[],
  { follow }: Writing,
): { modifier: string; prefix: string; isFaithful: boolean } {
  const modifiers = later.map(modifierOfFunction);
  let prefix = "";
  let isFaithful = true;
  for (const { name, value } of options) {
    const { arg, steps } = follow({ arg: value });
    if (arg?.type !== "literal") isFaithful &&= arg?.name === name && showsAsItIs(name, steps);
    else if (name === CASE_OPTION && CASE_MODIFIERS.includes(arg.value)) modifiers.unshift(arg.value);
    else if (name === PREFIX_OPTION) prefix = arg.value;
    else isFaithful &&= name === INHERIT_OPTION && arg.value === "true";
  }
  const [modifier = ""] = modifiers;
  return {
    modifier,
    prefix,
    isFaithful: isFaithful && modifiers.length <= 1 && !modifiers.includes(undefined),
  };
}

function modifierOfFunction({ name, options }: FunctionReference): string | undefined {
  const modifier = name.replace(/^vue:/, "");
  const isOwn = functionOfModifier(modifier) === name && !CASE_MODIFIERS.includes(modifier);
  return isOwn && options.length === 0 && /^[A-Za-z_][\w$]*$/.test(modifier) ? modifier : undefined;
}
