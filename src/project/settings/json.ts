/** Reads one of the project's own JSON files, and names each mistake in it with its place. */

import { createScanner, type Node, parseTree } from "jsonc-parser";
import { decode } from "../../files/encoding.ts";
import { FileFault } from "../../files/fault.ts";
import { readJson } from "../../files/json/read.ts";
import { createLocator } from "../../files/position.ts";
import { ConfigError } from "./config-error.ts";

export type Report = (node: Node, sentence: string) => void;

const MOST_MISTAKES = 20;
const MERGE_MARKER = /^(<{7}|={7}|>{7})/m;

/**
 * @param file For the errors.
 * @param read Makes a value of the top-level object. It counts only if nothing is reported.
 */
export function parseJsonFile<Value>(
  content: Uint8Array | string,
  file: string,
  read: (root: Node, report: Report) => Value | undefined,
): Value {
  const faults: FileFault[] = [];
  let text = "";
  try {
    text = decode(content).text;
    const value = read(treeOf(text), ({ offset }, sentence) => faults.push(new FileFault(sentence, offset)));
    if (faults.length === 0 && value !== undefined) return value;
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    faults.push(error);
    text = error.text ?? text;
  }
  faults.sort((a, b) => a.offset - b.offset);
  const locate = createLocator(text);
  throw new ConfigError(
    faults.slice(0, MOST_MISTAKES).map(({ offset, message }) => {
      const { line, column } = locate(offset);
      return `${file}:${line}:${column}: ${message}`;
    }),
  );
}

function treeOf(text: string): Node {
  const scanner = createScanner(text, true);
  scanner.scan();
  const start = scanner.getTokenOffset();
  try {
    if (text[start] !== "{") throw new FileFault('Expected "{" to begin an object.', start);
    // The catalogs' reader has the limits, and explains a fault.
    readJson(text);
  } catch (error) {
    const marker = text.search(MERGE_MARKER);
    throw marker < 0 ? error : new FileFault("A merge conflict is not resolved here.", marker);
  }
  return parseTree(text) as Node;
}
