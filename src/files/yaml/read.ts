import {
  CST,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  type Node,
  parseDocument,
  visit as visitNodes,
  type YAMLMap,
} from "yaml";
import type { Path } from "../../ast/entries.ts";
import { MAX_NESTING } from "../../ast/limits.ts";
import { duplicateKey, FileFault, tooDeep } from "../fault.ts";
import { canonicalLocale } from "../locale-names.ts";
import {
  type Comment,
  EMPTY_LIST,
  EMPTY_MAP,
  type FileContents,
  type FileContext,
  type FileWarning,
  type Leaf,
  type Scalar,
} from "../types.ts";
import { warningOf } from "./warnings.ts";

/** Values reached through aliases. A small file can otherwise stand for billions. */
const MAX_ALIASED = 100_000;

export interface YamlFile {
  document: Document;
  /** What holds the messages: the top level, or the value of a root key that is the locale. */
  messages: unknown;
  hasRootKey: boolean;
}

/** A key as it is written: `503` and `no` are names here. */
export function keyText(key: unknown): string {
  return isScalar(key)
    ? `${typeof key.value === "string" ? key.value : (key.source ?? key.value)}`
    : `${key}`;
}

export type FileLocale = Pick<FileContext, "locale" | "localeName">;

export function isLocaleKey(key: string, { locale, localeName }: FileLocale): boolean {
  return key === localeName || canonicalLocale(key) === locale;
}

export function parseYaml(text: string, fileLocale: FileLocale): YamlFile {
  // The library's own search for duplicate keys takes quadratic time. A lone CR is a line break too.
  const document = parseDocument(text.replace(/\r(?!\n)/g, "\n"), { uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors;
  if (error?.code === "RESOURCE_EXHAUSTION") throw tooDeep(error.pos[0]);
  if (error) {
    const sentence =
      error.code === "MULTIPLE_DOCS" ? "The file holds more than one YAML document" : error.message;
    throw new FileFault(`${sentence}.`, error.pos[0]);
  }
  const { contents } = document;
  if (!isMap(contents) && !isBlank(contents))
    throw new FileFault("Expected keys with messages.", contents?.range[0] ?? 0);
  const [first, second] = isMap(contents) ? contents.items : [];
  const hasRootKey =
    first !== undefined &&
    !second &&
    isLocaleKey(keyText(first.key), fileLocale) &&
    (isMap(first.value) || isBlank(first.value));
  return { document, messages: hasRootKey ? first.value : contents, hasRootKey };
}

function isBlank(node: unknown): boolean {
  return node === null || (isScalar(node) && node.value === null);
}

/** A block scalar's range, or a collection's, takes in the line breaks after it. */
export function spanOf(text: string, node: Node): { start: number; end: number } {
  const [start = 0, rangeEnd = 0] = node.range ?? [];
  let end = rangeEnd;
  while (end > start && /[\r\n]/.test(text[end - 1] as string)) end--;
  return { start, end };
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
  const { document, messages } = parseYaml(text, context);
  const leaves: Leaf[] = [];
  const faults: FileFault[] = [];
  const warnings: FileWarning[] = [];
  let anchors: Map<Node, Node | undefined> | undefined;
  let aliased = 0;

  const addLeaf = (
    value: Scalar,
    node: Node,
    { path, keyStart, keyEnd, via, overridden }: Position,
  ): void => {
    if (path.length === 0 || overridden) return;
    const leaf: Leaf = { path, value, keyStart, keyEnd, ...spanOf(text, via ?? node) };
    leaves.push(leaf);
    const isBare = isScalar(node) && node.type === "PLAIN" && !node.tag && !via;
    const warning = isBare && warningOf(text, leaf);
    if (warning) warnings.push(warning);
  };
  /** @param keyNode What marks the child in the file: its key or, in a list, the item itself. */
  const childOf = (parent: Position, key: string | number, keyNode: unknown): Position => {
    const path = [...parent.path, key];
    if (parent.via || !isNode(keyNode)) return { ...parent, path, overridden: undefined };
    const { start, end } = spanOf(text, keyNode);
    return { path, keyStart: start, keyEnd: typeof key === "number" ? start : end };
  };

  const visitMap = (map: YAMLMap, position: Position): void => {
    const overridden = position.overridden ?? new Set<string>();
    const holdsMessage = new Map<string, boolean>();
    const merged: unknown[] = [];
    for (const { key, value } of map.items) {
      const name = keyText(key);
      const child = childOf(position, name, key);
      if (!isScalar(key))
        throw new FileFault(
          "A key must be text. Put a message that begins with { in quotes.",
          child.keyStart,
        );
      const isMerge = name === "<<" && key.type === "PLAIN" && isNode(value) && !isScalar(value);
      if (isMerge) merged.push(...(isSeq(value) ? value.items : [value]));
      else if (!overridden.has(name)) {
        // A key that stands twice for messages shows as one id twice.
        const isMessage = isScalar(value) && typeof value.value === "string";
        if (holdsMessage.has(name) && !(isMessage && holdsMessage.get(name)))
          faults.push(duplicateKey(name, child.keyStart));
        holdsMessage.set(name, isMessage);
        visit(value, child);
      }
    }
    for (const name of holdsMessage.keys()) overridden.add(name);
    for (const source of merged) visit(source, { ...position, overridden });
  };

  const visit = (node: unknown, position: Position): void => {
    const { path, keyStart, via } = position;
    if (path.length > MAX_NESTING) throw tooDeep(keyStart);
    if (via && ++aliased > MAX_ALIASED)
      throw new FileFault("The file's aliases stand for too many values.", keyStart, "limit-exceeded");
    if (isAlias(node)) {
      anchors ??= resolveAliases(document);
      const sentence = `The alias *${node.source} has no anchor. Put text that begins with * in quotes.`;
      if (!anchors.get(node)) throw new FileFault(sentence, spanOf(text, node).start);
      visit(anchors.get(node), { ...position, via: via ?? node });
    } else if (isSeq(node)) {
      if (node.items.length === 0) addLeaf(EMPTY_LIST, node, position);
      for (const [index, item] of node.items.entries()) visit(item, childOf(position, index, item));
    } else if (isMap(node)) {
      if (node.items.length === 0) addLeaf(EMPTY_MAP, node, position);
      visitMap(node, position);
    } else if (isScalar(node)) {
      // A tag can make a date or bytes of a scalar, whose text is what a catalog means.
      const isTagged = typeof node.value === "object" && node.value !== null;
      addLeaf(isTagged ? `${node.source}` : (node.value as Scalar), node, position);
    } else if (path.length > 0) {
      throw new FileFault("This key has no value. Put a message that begins with { in quotes.", keyStart);
    }
  };

  try {
    visit(messages, { path: [], keyStart: 0, keyEnd: 0 });
  } catch (error) {
    // A map that is merged into itself.
    throw error instanceof RangeError ? tooDeep(0) : error;
  }
  return { leaves, faults, warnings };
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
