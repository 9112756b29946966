/** Everything else in code that may be an id, or a part of one. */

import type { Shape } from "../../../libraries/calls.ts";
import { collapseSpace, type Evidence } from "./evidence.ts";
import { type Call, isCall, isMember, lastNameOf, optionsOf, piecesOf, shapesOf } from "./expressions.ts";
import type { Node, NodeOf } from "./nodes.ts";
import { nameOf, propertyNameOf, type Scope, type Visit } from "./scopes.ts";
import { ANYTHING, concatenate, dotted, literalOf } from "./shapes.ts";

/** The names that apps give to their messages as one object, as next-intl's `useMessages` gives it. */
const MESSAGES_NAME = /messages|translations|dict/i;

const WRAPPER_NAME = /^(?:define|create|make)\w*Messages/;

const MAX_PATH = 10;

export function noteMentions(visit: Visit, evidence: Evidence): void {
  const { node, parent, scope } = visit;
  switch (node.type) {
    case "StringLiteral":
      (isWrapperPrefix(visit) ? evidence.prefixes : evidence.strings).add(node.value);
      return;
    case "JSXText":
      evidence.strings.add(collapseSpace(node.value));
      return;
    case "ImportSpecifier":
    case "ExportSpecifier":
      evidence.paths.add(nameOf(node.type === "ImportSpecifier" ? node.imported : node.local) ?? "");
      return;
    case "TSEnumMember":
      evidence.propertyNames.add(nameOf(node.id) ?? "");
      return;
    case "ObjectPattern":
      for (const property of node.properties) evidence.paths.add(propertyNameOf(property) ?? "");
      return;
    case "ObjectExpression":
    case "JSXOpeningElement":
      noteProperties(node, scope, evidence);
      return;
    case "JSXElement":
      if (lastNameOf(node.openingElement.name) === "Trans") noteChildren(node, evidence);
      return;
    case "AssignmentExpression":
      if (node.operator === "+=")
        for (const shape of shapesOf(node.right, scope))
          noteShape(concatenate([ANYTHING, shape, ANYTHING]), evidence);
      return;
  }
  if (isMember(node) && !(isMember(parent?.node) && parent.node.object === node)) notePath(node, evidence);
  if (isCall(node)) notePrefixedKeys(node, scope, evidence);
  const isInSum =
    node.type === "BinaryExpression" && parent?.node.type === node.type && parent.node.operator === "+";
  if (!isInSum && piecesOf(node)) for (const shape of shapesOf(node, scope)) noteShape(shape, evidence);
}

export function noteShape(shape: Shape, evidence: Evidence): void {
  const literal = literalOf(shape);
  if (literal !== undefined) evidence.strings.add(literal);
  else if (shape.some((part) => /[\p{L}\p{N}]{3}|\p{L}[._:-]|[._:-]\p{L}/u.test(part)))
    evidence.shapes.push(shape);
  else evidence.slightShapes.add(shape.join("*"));
}

function noteProperties(node: Node, scope: Scope, evidence: Evidence): void {
  const { values } = optionsOf(node);
  const literalsOf = (name: string): string[] => {
    const value = values.get(name);
    return value ? shapesOf(value, scope).flatMap((shape) => literalOf(shape) ?? []) : [];
  };
  if (node.type === "ObjectExpression") for (const name of values.keys()) evidence.propertyNames.add(name);
  if (!values.has("id"))
    for (const text of literalsOf("defaultMessage")) evidence.defaultTexts.add(collapseSpace(text));
  for (const separator of [...literalsOf("keySeparator"), ...literalsOf("nsSeparator")])
    if (![".", ":", ""].includes(separator)) evidence.separators.add(separator);
}

/** Projects wrap `defineMessages` so that it takes a prefix, and an object whose keys complete the ids. */
function notePrefixedKeys(call: Call, scope: Scope, evidence: Evidence): void {
  const [first, second] = call.arguments;
  if (!first || !second) return;
  const isWrapper = WRAPPER_NAME.test(lastNameOf(call.callee) ?? "");
  const { values, isOpen } = optionsOf(second);
  if (values.size === 0 && !isWrapper) return;
  for (const prefix of shapesOf(first, scope)) {
    if (literalOf(prefix) === undefined && !isWrapper) continue;
    for (const name of values.keys()) noteShape(dotted(prefix, [name]), evidence);
    if (isWrapper && isOpen) noteShape(dotted(prefix, ANYTHING), evidence);
  }
}

/** Such a prefix stands for the keys beside it, and not for all that is under it. */
function isWrapperPrefix({ node, parent }: Visit): boolean {
  const call = parent?.node;
  if (!isCall(call) || call.arguments[0] !== node || !WRAPPER_NAME.test(lastNameOf(call.callee) ?? ""))
    return false;
  const { values } = optionsOf(call.arguments[1]);
  return values.size > 0 && [...values.values()].every(({ type }) => type !== "ObjectExpression");
}

/** Code may read the catalog as an object, so any run of names in `a.b.c` may be an id, and its end may hold more. */
function notePath(outermost: Node, evidence: Evidence): void {
  const steps: (string | undefined)[] = [];
  let root = outermost;
  for (; isMember(root); root = root.object) steps.push(propertyNameOf(root));
  const names = [nameOf(root), ...steps.reverse()].slice(0, MAX_PATH);
  for (const start of names.keys()) {
    const rest = names.slice(start);
    const run = rest.includes(undefined) ? rest.slice(0, rest.indexOf(undefined)) : rest;
    // A variable's name alone says nothing.
    for (let length = start === 0 ? 2 : 1; length <= run.length; length++)
      evidence.paths.add(run.slice(0, length).join("."));
    const isInMessages = run.length > 0 && MESSAGES_NAME.test(names[start - 1] ?? "");
    const isIndexed = run.length > 1 && run.length < rest.length;
    if (isInMessages || isIndexed) evidence.shapes.push([`${run.join(".")}.`, ""]);
  }
}

/** With no `i18nKey`, the key of `Trans` is its children, with numbered tags and placeholders among their words. */
function noteChildren({ openingElement, children }: NodeOf<"JSXElement">, evidence: Evidence): void {
  if (optionsOf(openingElement).values.has("i18nKey")) return;
  const pending: Node[] = children.toReversed();
  const words: string[] = [];
  let isPlain = true;
  for (let child = pending.pop(); child; child = pending.pop()) {
    if (child.type === "JSXText")
      for (const [word] of child.value.matchAll(/[\p{L}\p{N}]+/gu)) words.push(word);
    else isPlain = false;
    const isNested = child.type === "JSXElement" && lastNameOf(child.openingElement.name) === "Trans";
    if ("children" in child && !isNested)
      for (const inner of child.children.toReversed()) pending.push(inner);
  }
  if (!isPlain) evidence.shapes.push(["", ...(words.length > 0 ? words : ["{{"]), ""]);
}
