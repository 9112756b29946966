/** Finds the text at a cursor: a string, a template literal, or what stands between two tags. */
import type { Range } from "../../../../ast/nodes.ts";
import { decodeReferences } from "../../../../files/xml/references.ts";
import { isCall, isMember, lastNameOf, unwrap } from "../../../check/usage/expressions.ts";
import type { SourceFile } from "../../../check/usage/kept-sources.ts";
import type { Node } from "../../../check/usage/nodes.ts";
import { findBinding, propertyNameOf, type Scope, type Visit } from "../../../check/usage/scopes.ts";
import type { Tree } from "../../../check/usage/trees.ts";
import { nodesOf, type Parsed, type Placed, rangeIn, stringValueOf } from "../trees.ts";

/** An expression within a text. */
export interface Insertion {
  code: string;
  /** What it suggests for its placeholder. */
  name: string | undefined;
}

export interface Passage {
  range: Range;
  parts: (string | Insertion)[];
  /** Where it stands: among code, as a JSX attribute's value, among JSX children, or in a component's markup. */
  setting: "code" | "attribute" | "children" | "markup";
  isInScript: boolean;
  scope: Scope;
  /** Absent in markup. */
  visit?: Visit;
}

/** Where a string is part of the syntax, and no call can stand. */
const FIXED_IN =
  /^(?:Import|Export(?:All|Named)|TS(?:Literal|Enum|Module|Import|External|Template)|TaggedTemplate)/;

/** What is likely to be an element, and so cannot go into a string. */
const ELEMENT_NAME = /children|icon|element|node|slot|^render|^map$/i;

const SPACE = /^[ \t\r\n]*/;

export function passageAt(parsed: Parsed, file: SourceFile, [start, end]: Range): Passage | undefined {
  const selected = file.text.slice(start, end);
  const from = selected.trim() ? start + selected.search(/\S/) : start;
  const to = Math.max(from, start + selected.trimEnd().length);
  const placed = nodesOf(parsed).findLast(({ visit: { node }, tree }) => {
    const [first, last] = rangeIn(tree, node);
    const isText = node.type === "StringLiteral" || node.type === "TemplateLiteral";
    return first <= from && (isText ? to <= last : node.type === "JSXText" && from <= last);
  });
  const found = placed
    ? passageOf(placed, file)
    : file.extension in INSERTIONS
      ? inMarkup(parsed, file, from)
      : undefined;
  if (!found || to > found.range[1] + 1 + (SPACE.exec(file.text.slice(found.range[1]))?.[0].length ?? 0))
    return undefined;
  const hasWords = found.parts.some((part) => typeof part === "string" && /\p{L}/u.test(part));
  const [first, last] = found.range;
  const isKey = file.read().sites.some(({ start, end, use, prefix, namespaces }) => {
    const spans = [use === "held" ? undefined : { start, end }, prefix, ...namespaces];
    return spans.some((span) => span && span.start <= first + 1 && last - 1 <= span.end);
  });
  return hasWords && !isKey && !isOwnText(found.visit) ? found : undefined;
}

/** Whether it is the text that a call or a component gives for its message. */
function isOwnText(visit: Visit | undefined): boolean {
  if (!visit) return false;
  const { node, parent } = visit;
  if (node.type === "JSXElement" && lastNameOf(node.openingElement.name) === "Trans") return true;
  const isOption = node.type === "ObjectProperty" && propertyNameOf(node) === "defaultMessage";
  return isOption || (node.type !== "JSXAttribute" && isOwnText(parent));
}

function passageOf({ visit, tree }: Placed, { text }: SourceFile): Passage | undefined {
  const { node, scope } = visit;
  const parent = visit.parent?.node;
  const place = { visit, scope, isInScript: tree.kind === "script" };
  const insert = (inner: Node): Insertion => {
    const code = text.slice(...rangeIn(tree, inner));
    return { code: inner.type === "SequenceExpression" ? `(${code})` : code, name: nameFor(inner) };
  };
  if (node.type === "JSXText") {
    const run = runAround(
      node,
      parent && "children" in parent ? parent.children : [],
      (child) => isPartOfSentence(child) && !holdsElement(child, scope, tree, text),
    );
    const [first = node, last = node] = [run[0], run.at(-1)];
    const parts = run.map((child) =>
      child.type === "JSXText"
        ? child.value
            .replace(/^[ \t]*\r?\n[ \t\r\n]*|[ \t]*\r?\n[ \t\r\n]*$/g, "")
            .replace(/[ \t]*\r?\n[ \t\r\n]*/g, " ")
        : (stringValueOf(unwrap(child)) ??
          insert(
            "expression" in child && child.type === "JSXExpressionContainer" ? child.expression : child,
          )),
    );
    const range: Range = [rangeIn(tree, first)[0], rangeIn(tree, last)[1]];
    return { ...place, ...trimmed(range, parts, text), setting: "children" };
  }
  const range = rangeIn(tree, node);
  const isName = parent && "key" in parent && parent.key === node;
  const isModule =
    isCall(parent) && (parent.callee.type === "Import" || lastNameOf(parent.callee) === "require");
  // A character reference in a template moves all that follows it.
  const isInPlace = /^(["'`]).*\1$/s.test(text.slice(...range));
  if (!parent || FIXED_IN.test(parent.type) || isName || isModule || !isInPlace) return undefined;
  if (node.type === "StringLiteral" && parent.type === "JSXAttribute")
    return { ...place, range, parts: [node.value.replace(/\r?\n\s+/g, " ")], setting: "attribute" };
  const parts =
    node.type === "TemplateLiteral"
      ? node.quasis.flatMap(({ value }, index) => {
          const next = node.expressions[index];
          return [value.cooked ?? value.raw, ...(next ? [insert(next)] : [])];
        })
      : [stringValueOf(node) ?? ""];
  return { ...place, range, parts, setting: "code" };
}

/** The children around a text that make one sentence with it. */
function runAround(text: Node, children: Node[], belongs: (child: Node) => boolean): Node[] {
  const isBlank = (child: Node | undefined): boolean =>
    (child?.type === "JSXText" ? child.value : child && stringValueOf(unwrap(child)))?.trim() === "";
  const index = children.indexOf(text);
  let first = children.findLastIndex((child, at) => at < index && !belongs(child)) + 1;
  let end = children.findIndex((child, at) => at > index && !belongs(child));
  if (end < 0) end = children.length;
  while (first < end && isBlank(children[first])) first++;
  while (first < end && isBlank(children[end - 1])) end--;
  return first <= index && index < end ? children.slice(first, end) : [];
}

function isPartOfSentence(child: Node): boolean {
  if (child.type !== "JSXExpressionContainer") return child.type === "JSXText";
  const node = unwrap(child);
  if (isCall(node)) return !isElementLike(node.callee);
  if (node.type === "Identifier" || isMember(node)) return !isElementLike(node);
  return /^(?:String|Numeric|Template)Literal$|^BinaryExpression$/.test(node.type);
}

/** Whether a child has a tag or a function in it, or names what is declared with one or as an element. */
function holdsElement(child: Node, scope: Scope, tree: Tree, text: string): boolean {
  if (child.type === "JSXText") return false;
  const node = unwrap(child);
  const name = lastNameOf(isCall(node) ? node.callee : node)?.replace(/\W/g, ".");
  const binding = name === undefined ? undefined : findBinding(name, scope);
  const value = binding?.kind === "constant" || binding?.kind === "variable" ? binding.origin : undefined;
  const hasTag = (one: Node | undefined): boolean =>
    !!one && /<\/|\/>/.test(text.slice(...rangeIn(tree, one)));
  const typed = new RegExp(
    String.raw`\b${name}\??: *(?:\w+ \| )?(?:React\.)?(?:ReactNode|ReactElement|JSX\.Element)`,
  );
  const takesFunction = isCall(node) && node.arguments.some(({ type }) => type.includes("Function"));
  return takesFunction || hasTag(node) || hasTag(value) || typed.test(text);
}

const isElementLike = (node: Node): boolean => ELEMENT_NAME.test(lastNameOf(node) ?? "");

/** The space around a text stays where it is. */
function trimmed(
  [start, end]: Range,
  parts: Passage["parts"],
  text: string,
): Pick<Passage, "range" | "parts"> {
  const written = text.slice(start, end);
  const before = SPACE.exec(written)?.[0].length ?? 0;
  const after = written.search(/[^ \t\r\n][ \t\r\n]*$/) + 1;
  const inner = parts.map((part, index) => {
    if (typeof part !== "string") return part;
    const begun = index === 0 && before > 0 ? part.replace(SPACE, "") : part;
    return index === parts.length - 1 && after < written.length ? begun.replace(/[ \t\r\n]+$/, "") : begun;
  });
  return { range: [start + before, start + after], parts: inner };
}

/** `name` for `user.name`, and `total` for `format(total)` or `total.toFixed(2)`. */
function nameFor(given: Node): string | undefined {
  const node = unwrap(given);
  if (!isCall(node)) return lastNameOf(node) === "length" ? "count" : lastNameOf(node);
  const [first] = node.arguments;
  return (first && nameFor(first)) ?? nameFor(isMember(node.callee) ? node.callee.object : node.callee);
}

/** By extension, how markup shows an expression. One with braces or tags in it ends the text. */
const INSERTIONS: Record<string, RegExp> = {
  vue: /\{\{([^{}<>]*)\}\}/,
  svelte: /\{(?!\s*[#:/@])([^{}<>]*)\}/,
};

/** Where a call would be shown as it is, or where the text is no HTML, as in a template in Pug. */
const NO_TEXT_IN = [
  "<!--.*?-->",
  String.raw`<(?<raw>script|style|i18n|docs|pre|textarea)(?=[\s>]).*?</\k<raw>`,
  String.raw`<(?<verbatim>[\w-]+)(?=[^<>]*\sv-pre[\s>]).*?</\k<verbatim>`,
  String.raw`<template(?=[^<>]*\slang=["']?(?!html)\w).*?</template`,
].join("|");

/** We know only XML's references. A brace that is left over belongs to an expression with one in a string. */
const UNREAD_TEXT = /&(?!(?:amp|lt|gt|quot|apos);)(?:\w+;|amp|copy|nbsp)|&#1[2-5]\d;|\}/;
/** A filter is no expression. */
const UNREAD_CODE = /(?<!\|)\|(?!\|)/;

function inMarkup({ trees }: Parsed, { text, extension }: SourceFile, offset: number): Passage | undefined {
  const insertion = INSERTIONS[extension]?.source;
  const braces = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
  const tag = `<(?:"[^"]*"|'[^']*'|${braces}|[^"'{>])*>`;
  const tokens = new RegExp(`${NO_TEXT_IN}|${tag}|(?<run>(?:[^<{]|${insertion})+)|${braces}`, "gs");
  const match = [...text.matchAll(tokens)].find(
    ({ 0: { length }, index, groups }) => groups?.run && index <= offset && offset <= index + length,
  );
  const scope = trees.find(({ tree }) => tree.kind !== "script")?.scope ?? trees[0]?.scope;
  if (!match || !scope) return undefined;
  const pieces = match[0].split(new RegExp(insertion ?? ""));
  if (pieces.some((piece, index) => (index % 2 === 0 ? UNREAD_TEXT : UNREAD_CODE).test(piece)))
    return undefined;
  const parts = pieces.map((part, index) => {
    if (index % 2 === 0) return decodeReferences(part.replace(/[ \t\r\n]+/g, " "));
    return { code: part.trim(), name: /([A-Za-z_]\w*)\W*$/.exec(part)?.[1] };
  });
  const range: Range = [match.index, match.index + match[0].length];
  return { ...trimmed(range, parts, text), setting: "markup", isInScript: false, scope };
}
