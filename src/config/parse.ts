/** Reads the text of a configuration. */
import { findNodeAtLocation, type Node } from "jsonc-parser";
import { SYNTAX_NAMES, syntaxByName } from "../libraries/by-name.ts";
import { UnknownSetting } from "../libraries/settings.ts";
import { didYouMean } from "../tools/check/finding.ts";
import { parseJsonFile } from "./json.ts";
import { CONFIG, type Config } from "./keys.ts";
import type { Reading } from "./shapes.ts";

/** Throws a `ConfigError` that names each mistake, with its place in `file`. */
export function parseConfig(
  content: Uint8Array | string,
  file: string,
  resolvePath: Reading["resolvePath"] = (path) => path,
): Config {
  return parseJsonFile(content, file, (root, report) => {
    const config = CONFIG.read(root, { name: "", report, resolvePath });
    checkSyntax(config, root, report);
    return config;
  });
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
  // A wrong syntax is reported already, and has no settings to hold these to.
  const isWrong = findNodeAtLocation(root, ["syntax"]) && !SYNTAX_NAMES.includes(syntax ?? "");
  if (!syntaxOptions || isWrong) return;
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
