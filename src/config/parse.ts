/** Reads the text of a configuration, and names each mistake in it with its place. */
import { findNodeAtLocation, type Node, parseTree } from "jsonc-parser";
import { didYouMean } from "../check/finding.ts";
import { decode } from "../files/encoding.ts";
import { FileFault } from "../files/fault.ts";
import { readJson } from "../files/json/read.ts";
import { createLocator } from "../files/position.ts";
import { syntaxByName } from "../syntax/by-name.ts";
import { UnknownSetting } from "../syntax/settings.ts";
import { CONFIG, type Config } from "./keys.ts";
import { type Reading, readAs } from "./shapes.ts";

const MOST_MISTAKES = 20;

/** Its message has a line for each mistake. */
export class ConfigError extends Error {
  readonly lines: string[];

  constructor(file: string, text: string, faults: FileFault[]) {
    const locate = createLocator(text);
    const lines = faults.slice(0, MOST_MISTAKES).map(({ offset, message }) => {
      const { line, column } = locate(offset);
      return `${file}:${line}:${column}: ${message}`;
    });
    super(lines.join("\n"));
    this.lines = lines;
  }
}

/** @param file For the errors. */
export function parseConfig(
  content: Uint8Array | string,
  file: string,
  resolvePath: Reading["resolvePath"] = (path) => path,
): Config {
  const { text, root } = parseJson(content, file);
  const faults: FileFault[] = [];
  const report: Reading["report"] = ({ offset }, sentence) => faults.push(new FileFault(sentence, offset));
  const config = readAs(CONFIG, root, { name: "", report, resolvePath });
  if (config && faults.length === 0) checkSyntax(config, root, report);
  if (!config || faults.length > 0) throw new ConfigError(file, text, faults);
  return config;
}

function parseJson(content: Uint8Array | string, file: string): { text: string; root: Node } {
  let text = "";
  try {
    text = decode(content).text;
    // The catalogs' reader has the limits, and explains a fault. Its words for the top level are about messages.
    if (!/^\s*[[\d"]/.test(text)) readJson(text);
    const root = text.trimStart().startsWith("[") ? undefined : parseTree(text);
    if (root) return { text, root };
    throw new FileFault('Expected an object, such as { "pathPattern": "messages/{locale}.json" }.', 0);
  } catch (error) {
    throw error instanceof FileFault ? new ConfigError(file, error.text ?? text, [error]) : error;
  }
}

/** What holds between the keys `syntax`, `syntaxOptions` and `delimiters`. */
function checkSyntax(
  { syntax, syntaxOptions, delimiters }: Config,
  root: Node,
  report: Reading["report"],
): void {
  const keyAt = (...path: string[]): Node => findNodeAtLocation(root, path)?.parent ?? root;
  if (syntax !== undefined && delimiters)
    report(keyAt("delimiters"), '"delimiters" stands in place of "syntax". Remove one of the two.');
  if (!syntaxOptions) return;
  if (syntax === undefined) {
    report(keyAt("syntaxOptions"), 'Settings need a syntax. Name the one that they are for in "syntax".');
    return;
  }
  // Each is tried with those before it, so that a mistake has a place.
  let sound = {};
  for (const [name, value] of Object.entries(syntaxOptions)) {
    try {
      syntaxByName(syntax, { ...sound, [name]: value });
      sound = { ...sound, [name]: value };
    } catch (error) {
      const hint = error instanceof UnknownSetting ? didYouMean(name, error.known) : "";
      report(keyAt("syntaxOptions", name), (error as Error).message + hint);
    }
  }
}
