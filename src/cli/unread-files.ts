import { marksUnread } from "../files/fault.ts";
import { originOf } from "../project/origin.ts";
import type { Catalog } from "../project/types.ts";
import { printDiagnostics } from "./report.ts";
import { stderr } from "./terminal.ts";

/** The translations in a file that cannot be read would look missing. It prints the faults, and sets the exit code. */
export function stopsAtUnreadFiles(catalog: Catalog, locales: readonly string[] = catalog.locales): boolean {
  const concerned = [catalog.sourceLocale, ...locales, undefined];
  const faults = catalog.diagnostics.filter(
    (fault) => marksUnread(fault) && concerned.includes(fault.locale),
  );
  if (faults.length === 0) return false;
  printDiagnostics(faults, originOf(catalog), stderr);
  stderr.print("Nothing is written until every file can be read.");
  process.exitCode = 1;
  return true;
}
