/**
 * The work of `mf2kit compile`, which the bundler plugin shares: read, check, and generate. It prints and writes
 * nothing. `write.ts` saves its files, and `inputs.ts` says when to run it again.
 */

import { readBaseline } from "../../config/baseline-file.ts";
import { baselinePathOf, readProjectCatalog, type Settings } from "../../config/settings.ts";
import type { BundleProblem } from "../../meaning/references/bundles.ts";
import { HEADER } from "../../project/generated.ts";
import type { Catalog, Diagnostic, FileSystem } from "../../project/types.ts";
import { shortened } from "../check/finding.ts";
import { fallBack } from "./fallback.ts";
import { type CompiledFunctions, compileFunctions } from "./functions/index.ts";
import { compileCatalog } from "./index.ts";
import { diagnosticsOf } from "./reference-problems.ts";
import { errorsAmong, isError, judge } from "./verdict.ts";

export interface ProjectOptions {
  /** Whether to generate `functions.js` too. By default it is, where a configuration is in use. */
  emitFunctions?: boolean;
  /** Gives the part of the catalog to compile. The default is all of it. */
  narrow?(catalog: Catalog): Catalog;
  /** Reads the catalog. The default is Node's. */
  fs?: FileSystem;
}

export interface CompiledProject {
  /** As it was compiled, so without the translations that gave way. */
  catalog: Catalog;
  diagnostics: Diagnostic[];
  /** Whether one of the diagnostics is an error. */
  failed: boolean;
  /** The code of each module, by path. Absent if a file cannot be read or the syntax is wrong. */
  files?: Map<string, string>;
  /** What `functions.js` was made from, if it is among the files. */
  functions?: CompiledFunctions;
}

/** A fault in the catalog is a diagnostic. One in the settings or the baseline is thrown. */
export async function compileProject(
  settings: Settings,
  options: ProjectOptions = {},
): Promise<CompiledProject> {
  const whole = await readProjectCatalog(settings, options.fs);
  const read = options.narrow?.(whole) ?? whole;
  const baselinePath = baselinePathOf(settings);
  const baseline = (baselinePath === undefined ? undefined : await readBaseline(baselinePath)) ?? [];
  const first = judge(read, settings, baseline);
  if (first.wrongSyntax.some(isError)) return { catalog: read, diagnostics: first.wrongSyntax, failed: true };

  const { catalog, verdict, warnings } =
    settings.compile?.onError === "fallback"
      ? fallBack(read, first, (catalog) => judge(catalog, settings, baseline))
      : { catalog: read, verdict: first, warnings: [] };
  const { wrongSyntax, unread, faults } = verdict;
  const checked = [...wrongSyntax, ...unread, ...errorsAmong(faults), ...warnings];
  if (unread.some(isError)) return { catalog, diagnostics: checked, failed: true };

  const problems: BundleProblem[] = [];
  const files = compileCatalog(catalog, (problem) => problems.push(problem));
  const errors = faults.map(({ diagnostic }) => diagnostic).filter(isError);
  const diagnostics = [...checked, ...diagnosticsOf(problems, errors)];
  const failed = diagnostics.some(isError);
  if (!(options.emitFunctions ?? settings.configFile !== undefined))
    return { catalog, diagnostics, failed, files };

  const { bareNumbers, bidiIsolation } = settings.compile ?? {};
  const functions = compileFunctions(catalog, { bareNumbers, bidiIsolation }, (id, name) =>
    diagnostics.push(renamed(id, name)),
  );
  for (const [path, code] of functions.files) files.set(path, HEADER + code);
  return { catalog, diagnostics, failed, files, functions };
}

function renamed(id: string, name: string): Diagnostic {
  const message = `"${shortened(id)}" cannot be the name of an export, so its function is ${JSON.stringify(name)}.`;
  return { rule: "renamed-export", severity: "warning", id, message };
}
