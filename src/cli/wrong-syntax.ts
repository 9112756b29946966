/** In the wrong syntax every other finding is noise, and whatever would be written is nonsense. */

import type { CatalogIndex } from "../project/catalog-index.ts";
import type { Settings } from "../project/settings/settings.ts";
import { diagnosticOf } from "../tools/check/diagnostics.ts";
import { createContext } from "../tools/check/index.ts";
import { findWrongSyntax } from "../tools/check/wrong-syntax.ts";
import { printDiagnostics } from "./report.ts";
import { stderr } from "./terminal.ts";

export const STOPPED_AT_SYNTAX = "Nothing is written. If the syntax is right, add --trust-syntax.";

/** For a command that writes. It prints the finding, and sets the exit code. */
export function stopsAtWrongSyntax(catalog: CatalogIndex, { check }: Settings): boolean {
  const level = check?.rules?.["wrong-syntax"];
  const found = level === "off" ? undefined : findWrongSyntax(catalog);
  if (!found) return false;
  const severity = level === "error" || level === "warning" ? level : found.severity;
  printDiagnostics([diagnosticOf({ ...found, severity }, createContext(catalog))], catalog.origin, stderr);
  if (severity === "warning") return false;
  stderr.print(STOPPED_AT_SYNTAX);
  process.exitCode = 1;
  return true;
}
