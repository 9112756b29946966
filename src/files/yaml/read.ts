import {
  type Alias,
  CST,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  type Node,
  type Scalar as ScalarNode,
  visit as visitNodes,
  type YAMLMap,
} from "yaml";
import type { Path } from "../../ast/entries.ts";
import { MAX_NESTING } from "../../ast/limits.ts";
import { rails } from "../../libraries/rails/index.ts";
import { FileFault, tooDeep } from "../fault.ts";
import { faultsOfRepeats, type Repeat } from "../tree/repeats.ts";
import {
  type Comment,
  EMPTY_LIST,
  EMPTY_MAP,
  type FileContents,
  type FileContext,
  isSymbol,
  type Leaf,
  type Scalar,
} from "../types.ts";
import {
  isLocaleKey,
  isOpenBlock,
  keyText,
  otherRootKeys,
  parseYaml,
  spanOf,
  type YamlFile,
} from "./parse.ts";
import { warningOf } from "./warnings.ts";

/** Values reached through aliases. A small file can otherwise stand for billions. */
const MAX_ALIASED = 100_000;

/** Such as `:day` in the order of a date, or `:errors.messages.blank`, which leads to another key. */
const RUBY_SYMBOL = /^:[\w.-]+$/;

/** One file's reading. */
interface Reader extends YamlFile, Required<Pick<FileContents, "leaves" | "warnings">> {
  repeats: Repeat[];
  text: string;
  /** What each alias stands for. It is worked out at the first. */
  anchors?: Map<Node, Node | undefined>;
  aliased: number;
}

/** Where the reader is in the document. */
interface Position {
  path: Path;
  keyStart: number;
  keyEnd: number;
  /** The alias through which the node is reached. Its leaves stand there, and not at the anchor. */
  via?: Node;
  /** Set while a map is merged into another: the keys that are taken already. */
  overridden?: Set<string>;
}

export function readYaml(text: string, context: FileContext): FileContents {
  const reader: Reader = {
    ...parseYaml(text, context),
    text,
    leaves: [],
    repeats: [],
    warnings: [],
    aliased: 0,
  };
  if (context.syntaxName === rails.name) refuseOtherLocales(otherRootKeys(reader), context);
  try {
    readNode(reader.messages, { path: [], keyStart: 0, keyEnd: 0 }, reader);
  } catch (error) {
    // A map that is merged into itself.
    throw error instanceof RangeError ? tooDeep(0) : error;
  }
  const { leaves, repeats, warnings } = reader;
  return { leaves, faults: faultsOfRepeats(repeats, leaves), warnings };
}

/** Rails goes by the root key, whatever the file's name. Taken for parts of ids, the keys would mix up languages. */
function refuseOtherLocales(keys: string[], context: FileContext): void {
  if (!keys.some((key) => isLocaleKey(key, context) || key === context.sourceLocale)) return;
  const sentence = `The file has messages for ${keys.join(", ")}, and its name says ${context.locale}.`;
  throw new FileFault(
    `${sentence} Give each locale a file of its own, with that locale as its only root key.`,
    0,
  );
}

function readNode(node: unknown, position: Position, reader: Reader): void {
  const { path, keyStart, via } = position;
  if (path.length > MAX_NESTING) throw tooDeep(keyStart);
  if (via && ++reader.aliased > MAX_ALIASED)
    throw new FileFault("The file's aliases stand for too many values.", keyStart, "limit-exceeded");
  if (isAlias(node)) readNode(targetOf(node, reader), { ...position, via: via ?? node }, reader);
  else if (isScalar(node) && hasOwnTag(node)) leaveAlone(node, position, reader);
  else if (isScalar(node)) addLeaf(scalarOf(node, reader), node, position, reader);
  else if (isMap(node)) readMap(node, position, reader);
  else if (isSeq(node)) {
    if (node.items.length === 0) addLeaf(EMPTY_LIST, node, position, reader);
    for (const [index, item] of node.items.entries())
      readNode(item, childOf(position, index, item, reader), reader);
  } else if (path.length > 0) {
    throw new FileFault("This key has no value. Put a message that begins with { in quotes.", keyStart);
  }
}

function readMap(map: YAMLMap, position: Position, reader: Reader): void {
  if (map.items.length === 0) addLeaf(EMPTY_MAP, map, position, reader);
  const overridden = position.overridden ?? new Set<string>();
  const holdsMessage = new Map<string, boolean>();
  const merged: unknown[] = [];
  for (const { key, value } of map.items) {
    const name = keyText(key);
    const child = childOf(position, name, key, reader);
    if (!isScalar(key))
      throw new FileFault("A key must be text. Put a message that begins with { in quotes.", child.keyStart);
    const isMerge = name === "<<" && key.type === "PLAIN" && isNode(value) && !isScalar(value);
    if (isMerge) merged.push(...(isSeq(value) ? value.items : [value]));
    else if (!overridden.has(name)) {
      // A key that stands twice for messages shows as one id twice.
      const isMessage = isScalar(value) && typeof value.value === "string";
      if (holdsMessage.has(name) && !(isMessage && holdsMessage.get(name)))
        reader.repeats.push({ path: child.path, keyStart: child.keyStart });
      holdsMessage.set(name, isMessage);
      readNode(value, child, reader);
    }
  }
  for (const name of holdsMessage.keys()) overridden.add(name);
  for (const source of merged) readNode(source, { ...position, overridden }, reader);
}

/** Such as Ruby's `!binary`. What is written after it is not the value, and a new text there would be misread. */
const hasOwnTag = ({ tag = "" }: Node): boolean => /^!.|:binary$/.test(tag);

function leaveAlone(node: Node, { path, keyStart, keyEnd, via }: Position, { text, warnings }: Reader): void {
  const span = spanOf(text, via ?? node);
  const message = `The value of "${path.join(".")}" has a tag, so it is left alone and is no message.`;
  warnings.push({
    rule: "unread-value",
    message,
    leaf: { path, value: null, keyStart, keyEnd, ...span },
    ...span,
  });
}

const isBare = (node: Node): boolean => isScalar(node) && node.type === "PLAIN" && !node.tag;

/** A root key marks a file as Rails', where a word after a colon is a symbol. */
function scalarOf(node: ScalarNode, { hasRootKey, text }: Reader): Scalar {
  const { value, source = "" } = node;
  if (hasRootKey && isBare(node) && RUBY_SYMBOL.test(source)) return { symbol: source };
  // Ruby gives a block no line break that the file lacks.
  if (hasRootKey && typeof value === "string" && isOpenBlock(text, spanOf(text, node)))
    return value.replace(/\n$/, "");
  // A tag can make a date of a scalar, whose text is what a catalog means.
  return value === null ||
    typeof value === "string" ||
    typeof value === "number" ||
    typeof value === "boolean"
    ? value
    : source;
}

function addLeaf(value: Scalar, node: Node, position: Position, { text, leaves, warnings }: Reader): void {
  const { path, keyStart, keyEnd, via, overridden } = position;
  if (path.length === 0 || overridden) return;
  const leaf: Leaf = { path, value, keyStart, keyEnd, ...spanOf(text, via ?? node) };
  leaves.push(leaf);
  const warning = isBare(node) && !via && !isSymbol(value) && warningOf(text, leaf);
  if (warning) warnings.push(warning);
}

/** @param keyNode What marks the child in the file: its key or, in a list, the item itself. */
function childOf(parent: Position, key: string | number, keyNode: unknown, { text }: Reader): Position {
  const path = [...parent.path, key];
  if (parent.via || !isNode(keyNode)) return { ...parent, path, overridden: undefined };
  const { start, end } = spanOf(text, keyNode);
  return { path, keyStart: start, keyEnd: typeof key === "number" ? start : end };
}

function targetOf(alias: Alias, reader: Reader): Node {
  reader.anchors ??= resolveAliases(reader.document);
  const target = reader.anchors.get(alias);
  if (target) return target;
  const sentence = `The alias *${alias.source} has no anchor. Put text that begins with * in quotes.`;
  throw new FileFault(sentence, spanOf(reader.text, alias).start);
}

/** In one pass. The library's own `resolve` searches the document for each alias. */
function resolveAliases(document: Document): Map<Node, Node | undefined> {
  const byName = new Map<string, Node>();
  const targets = new Map<Node, Node | undefined>();
  visitNodes(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, byName.get(node.source));
      else if (node.anchor) byName.set(node.anchor, node);
    },
  });
  return targets;
}

export function findYamlComments(text: string): Comment[] {
  const comments: Comment[] = [];
  const markers: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];
  let start = 0;
  let previous = "";
  for (const token of new Lexer().lex(text)) {
    // A scalar's text comes after a marker, and may begin with # too.
    if (token.startsWith("#") && previous !== CST.SCALAR)
      comments.push({ start, text: token.slice(1).trim() });
    if (!markers.includes(token)) start += token.length;
    previous = token;
  }
  return comments;
}
