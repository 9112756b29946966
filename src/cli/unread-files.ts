import { marksUnread } from "../files/fault.ts";
import type { CatalogIndex } from "../project/catalog-index.ts";
import { printDiagnostics } from "./report.ts";
import { stderr } from "./terminal.ts";

/** The translations in a file that cannot be read would look missing. It prints the faults, and sets the exit code. */
export function stopsAtUnreadFiles(
  catalog: CatalogIndex,
  locales: readonly string[] = catalog.locales,
): boolean {
  const concerned = [...new Set([catalog.sourceLocale, ...locales])];
  const faults = catalog
    .diagnostics(concerned)
    .filter((fault) => marksUnread(fault) && concerned.includes(fault.locale ?? catalog.sourceLocale));
  if (faults.length === 0) return false;
  printDiagnostics(faults, catalog.origin, stderr);
  stderr.print("Nothing is written until every file can be read.");
  process.exitCode = 1;
  return true;
}
