import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  parseDocument,
  visit as visitNodes,
} from "yaml";
import type { Path } from "../../ast/entries.ts";
import { MAX_NESTING } from "../../ast/limits.ts";
import { duplicateKey, FileFault, tooDeep } from "../fault.ts";
import { canonicalLocale } from "../locale-names.ts";
import type { Leaf, Scalar } from "../types.ts";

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

export function parseYaml(text: string, locale: string): YamlFile {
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
    canonicalLocale(keyText(first.key)) === locale &&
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

export function readYaml(text: string, locale: string, report: (fault: FileFault) => void): Leaf[] {
  const { document, messages } = parseYaml(text, locale);
  const leaves: Leaf[] = [];
  let anchors: Map<Node, Node | undefined> | undefined;
  let aliased = 0;

  /** @param via The alias through which the node is reached. Its leaves stand there. */
  const visit = (
    node: unknown,
    path: Path,
    keyStart: number,
    via?: Node,
    skipped = new Set<string>(),
  ): void => {
    if (path.length > MAX_NESTING) throw tooDeep(keyStart);
    if (via && ++aliased > MAX_ALIASED)
      throw new FileFault("The file's aliases stand for too many values.", keyStart, "limit-exceeded");
    if (isAlias(node)) {
      anchors ??= resolveAliases(document);
      if (!anchors.get(node))
        throw new FileFault(
          `The alias *${node.source} has no anchor. Put text that begins with * in quotes.`,
          spanOf(text, node).start,
        );
      visit(anchors.get(node), path, keyStart, via ?? node, skipped);
    } else if (isSeq(node)) {
      for (const [index, item] of node.items.entries())
        visit(item, [...path, index], via || !isNode(item) ? keyStart : spanOf(text, item).start, via);
    } else if (isMap(node)) {
      const seen = new Map<string, unknown>();
      const merged: unknown[] = [];
      for (const { key, value } of node.items) {
        const name = keyText(key);
        const start = via || !isNode(key) ? keyStart : spanOf(text, key).start;
        if (!isScalar(key))
          throw new FileFault("A key must be text. Put a message that begins with { in quotes.", start);
        const isMerge = name === "<<" && key.type === "PLAIN" && isNode(value) && !isScalar(value);
        if (isMerge) merged.push(...(isSeq(value) ? value.items : [value]));
        else if (!skipped.has(name)) {
          if (seen.has(name) && !(isScalar(value) && typeof value.value === "string"))
            report(duplicateKey(name, start));
          seen.set(name, value);
          visit(value, [...path, name], start, via);
        }
      }
      for (const name of seen.keys()) skipped.add(name);
      for (const source of merged) visit(source, path, keyStart, via, skipped);
    } else if (path.length > 0) {
      if (!isScalar(node))
        throw new FileFault("This key has no value. Put a message that begins with { in quotes.", keyStart);
      const value = typeof node.value === "object" && node.value ? `${node.source}` : (node.value as Scalar);
      const escapes = !via && node.type === "QUOTE_DOUBLE" ? "all" : undefined;
      leaves.push({ path, value, keyStart, ...spanOf(text, via ?? node), escapes });
    }
  };
  try {
    visit(messages, [], 0);
  } catch (error) {
    // A map that is merged into itself.
    throw error instanceof RangeError ? tooDeep(0) : error;
  }
  return leaves;
}
