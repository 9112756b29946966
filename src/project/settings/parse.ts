/** Reads the text of a configuration. */
import { findNodeAtLocation, type Node } from "jsonc-parser";
import * as v from "valibot";
import { checkSyntaxSettings } from "../../libraries/by-name.ts";
import { UnknownSetting } from "../../libraries/settings.ts";
import { didYouMean } from "../../meaning/wording.ts";
import { parseJsonFile, type Report } from "./json.ts";
import { type Config, configShape, type ResolvePath, SYNTAX_KEYS } from "./keys.ts";
import { readShape, reportDoubleKeys } from "./read-shape.ts";

/** Throws a `ConfigError` that names each mistake, with its place in `file`. */
export function parseConfig(
  content: Uint8Array | string,
  file: string,
  resolvePath: ResolvePath = (path) => path,
): Config {
  return parseJsonFile(content, file, (root, report) => {
    // What lies within a syntax's setting is that syntax's to judge.
    const options = findNodeAtLocation(root, ["syntaxOptions"]);
    reportDoubleKeys(root, report, (node) => options !== undefined && node.parent?.parent === options);
    checkSyntax(root, report);
    return readShape(configShape(resolvePath), root, report);
  });
}

/** What holds between the keys `syntax`, `syntaxOptions` and `delimiters`. */
function checkSyntax(root: Node, report: Report): void {
  // A mistake in one of them is reported with the other keys' mistakes.
  const { syntax, syntaxOptions, delimiters } = readShape(v.object(SYNTAX_KEYS), root, () => {}) ?? {};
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
      checkSyntaxSettings(syntax, { ...sound, [name]: value });
      sound = { ...sound, [name]: value };
    } catch (error) {
      const hint = error instanceof UnknownSetting ? didYouMean(name, error.known) : "";
      report(keyAt("syntaxOptions", name), (error as Error).message + hint);
    }
  }
}
