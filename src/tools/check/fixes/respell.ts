/** Gives a name in a message its right spelling, and changes nothing else in its strings. */
import { fingerprint } from "../../../ast/fingerprint.ts";
import { getInputs } from "../../../ast/inputs.ts";
import type { Message, Node } from "../../../ast/nodes.ts";
import { isReference, literalIdOf, PREFIX_OPTION } from "../../../ast/references.ts";
import { mapVariables } from "../../../ast/rename-variable.ts";
import type { TokenType } from "../../../ast/token.ts";
import { transform } from "../../../ast/transform.ts";
import { applySplices, type Splice } from "../../../files/splice.ts";
import type { Respelling } from "../../../libraries/rules.ts";
import { tokenize } from "../../../parser/tokenize.ts";
import type { Stored } from "../../../project/document.ts";
import { type Item, parseItem, type StringLeaf, stringOptionsOf } from "../../../project/items.ts";
import type { StringEdits } from "../../../project/save/edit-document.ts";

/** One name for another. With the type `dollar`, a literal becomes the variable of that name. */
export interface Replacement extends Pick<Respelling, "from" | "option"> {
  type: Respelling["type"] | "dollar";
  to: string;
}

const TOKEN_TYPES: Record<Replacement["type"], TokenType> = {
  variable: "variable",
  dollar: "literal",
  function: "function",
  option: "option",
  value: "literal",
  key: "key",
  reference: "literal",
};

/** @param isMarked Tells the nodes that the finding is about, where a name may be right elsewhere. */
export function respellTree(
  message: Message,
  { type, from, to, option }: Replacement,
  isMarked: (node: Node) => boolean = () => true,
): Message {
  if (type === "variable") return mapVariables(message, (name) => (name.normalize() === from ? to : name));
  return transform(message, (node) => {
    if (type === "key" && node.type === "literal-match" && node.value === from && isMarked(node))
      node.value = to;
    if (type === "function" && node.type === "function-reference" && node.name === from) node.name = to;
    if (
      type === "dollar" &&
      node.type === "expression" &&
      node.arg?.type === "literal" &&
      !isReference(node)
    ) {
      const isMeant = node.annotation ? isMarked(node) : isMarked(node.arg);
      if (isMeant) node.arg = { type: "variable-reference", name: to };
    }
    if (type === "reference" && isReference(node) && literalIdOf(node) === from) {
      node.arg = { type: "literal", value: to };
      node.annotation.options = node.annotation.options.filter(({ name }) => name !== PREFIX_OPTION);
    }
    const call = node.type === "expression" ? node.annotation : node;
    for (const one of call?.type === "function-reference" && isMarked(node) ? call.options : []) {
      if (type === "option" && one.name === from) one.name = to;
      if (type === "value" && one.name === option) one.value = { type: "literal", value: to };
    }
  });
}

/** The edits of the name's tokens, if the strings then read as the wanted tree. */
export function respellStrings(
  { item, document }: Stored,
  replacement: Replacement,
  wanted: Message,
): StringEdits | undefined {
  const edits: StringEdits = new Map();
  const entries = item.entries.map((leaf): StringLeaf => {
    const tokens = tokenize(leaf.value, stringOptionsOf(document, leaf.syntax));
    const splices = tokens.flatMap(({ type, range }) =>
      type === TOKEN_TYPES[replacement.type]
        ? spliceIn(leaf.value.slice(...range), range[0], replacement)
        : [],
    );
    if (splices.length > 0) edits.set(leaf, splices);
    return { ...leaf, value: applySplices(leaf.value, splices) };
  });
  let isSound = edits.size > 0;
  const read = parseItem({ ...item, entries: entries as Item["entries"] }, document, () => {
    isSound = false;
  });
  // A parser names its own locals after the variables, so there only the arguments can agree.
  const summary = (message: Message): string =>
    replacement.type === "variable" ? `${getInputs(message).map(({ name }) => name)}` : fingerprint(message);
  return isSound && read && summary(read) === summary(wanted) ? edits : undefined;
}

/** A token may have a mark before the name, as in `$n`. An id may have a colon for a dot, or leave its namespace out. */
function spliceIn(token: string, offset: number, { type, from, to }: Replacement): Splice[] {
  if (type === "dollar") return token === from ? [{ start: offset, end: offset, text: "$" }] : [];
  const shared = type === "reference" ? sharedNames(from, to) : 0;
  const name = from.slice(shared);
  const before = token.slice(0, -name.length);
  const isWhole = token.endsWith(name) && (shared > 0 ? /(^|[.:])$/ : /^[$:]?$/).test(before);
  return isWhole
    ? [{ start: offset + before.length, end: offset + token.length, text: to.slice(shared) }]
    : [];
}

/** The length of the names with which two ids both begin, with their dots. */
function sharedNames(a: string, b: string): number {
  let length = 0;
  for (let at = 0; at < a.length && a[at] === b[at]; at++) if (a[at] === ".") length = at + 1;
  return length;
}
