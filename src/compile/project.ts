/**
 * The work of `mf2kit compile`, which the bundler plugin shares: read, check, and generate. It prints and writes
 * nothing. `write.ts` saves its files, and `inputs.ts` says when to run it again.
 */
import type { Catalog, Diagnostic, FileSystem } from "../catalog/types.ts";
import { compareWithBaseline } from "../check/baseline.ts";
import { createFilter, withLevels } from "../check/filter.ts";
import { checkCatalog } from "../check/index.ts";
import { readBaseline } from "../config/baseline-file.ts";
import { baselinePathOf, readProjectCatalog, type Settings } from "../config/settings.ts";
import type { BundleProblem } from "../references/bundles.ts";
import { compileCatalog } from "./index.ts";
import { diagnosticsOf } from "./reference-problems.ts";

export interface ProjectOptions {
  /** Whether to generate `functions.js` too. By default it is, where a configuration is in use. */
  emitFunctions?: boolean;
  /** Reads the catalog. The default is Node's. */
  fs?: FileSystem;
}

export interface CompiledProject {
  /** As it was compiled. */
  catalog: Catalog;
  diagnostics: Diagnostic[];
  /** Whether one of the diagnostics is an error. */
  failed: boolean;
  /** The code of each module, by path. Absent if a file cannot be read or the syntax is wrong. */
  files?: Map<string, string>;
}

const isError = ({ severity }: Diagnostic): boolean => severity === "error";

/** A fault in the catalog is a diagnostic. One in the settings or the baseline is thrown. */
export async function compileProject(
  settings: Settings,
  options: ProjectOptions = {},
): Promise<CompiledProject> {
  const catalog = await readProjectCatalog(settings, options.fs);
  const { rules, ignore } = settings.check ?? {};
  const all = checkCatalog(catalog, { functions: settings.functions });
  const wrongSyntax = withLevels(all.filter(isWrongSyntax).filter(createFilter(rules)), rules);
  if (wrongSyntax.some(isError)) return { catalog, diagnostics: wrongSyntax, failed: true };

  const found = all.filter((diagnostic) => !isWrongSyntax(diagnostic));
  const faults = found.filter(isError);
  // Without a file's messages the modules would be wrong, whatever the project has excused.
  const unread = new Set(faults.filter(({ id }) => id === undefined));
  const wanted = found.filter(createFilter(rules, ignore)).filter((diagnostic) => !unread.has(diagnostic));
  const baselinePath = baselinePathOf(settings);
  const baseline = baselinePath === undefined ? undefined : await readBaseline(baselinePath);
  const { fresh } = compareWithBaseline(wanted, baseline ?? []);
  const checked = [...wrongSyntax, ...unread, ...withLevels(fresh, rules).filter(isError)];
  if (unread.size > 0) return { catalog, diagnostics: checked, failed: true };

  const problems: BundleProblem[] = [];
  const files = compileCatalog(catalog, (problem) => problems.push(problem));
  const diagnostics = [...checked, ...diagnosticsOf(problems, faults)];
  return { catalog, diagnostics, failed: diagnostics.some(isError), files };
}

function isWrongSyntax({ rule }: Diagnostic): boolean {
  return rule === "wrong-syntax";
}
