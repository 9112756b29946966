import type { BundleProblem } from "../../meaning/references/bundles.ts";
import { shortened } from "../../meaning/wording.ts";
import { type CatalogIndex, indexCatalog } from "../../project/catalog-index.ts";
import { HEADER } from "../../project/generated.ts";
import { openProject } from "../../project/index.ts";
import type { Settings } from "../../project/settings/settings.ts";
import type { Catalog, Diagnostic, FileSystem } from "../../project/types.ts";
import { createJudge, isError } from "../check/verdict.ts";
import { fallBack } from "./fallback.ts";
import { type BuildVerdict, forBuild } from "./for-build.ts";
import { type CompiledFunctions, compileFunctions } from "./functions/index.ts";
import { compileCatalog } from "./index.ts";
import { diagnosticsOf } from "./reference-problems.ts";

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
  const project = await openProject(settings, options.fs);
  const read = options.narrow ? indexCatalog(options.narrow(project.catalog.view())) : project.catalog;
  const judge = createJudge(project);
  const judgeBuild = (catalog: CatalogIndex): BuildVerdict => forBuild(judge({ catalog, onlyErrors: true }));
  const first = judgeBuild(read);
  if (first.wrongSyntax.some(isError))
    return { catalog: read.view(), diagnostics: first.wrongSyntax, failed: true };

  const { catalog, verdict, warnings } =
    settings.compile?.onError === "fallback"
      ? fallBack(read.view(), first, (catalog) => judgeBuild(indexCatalog(catalog)))
      : { catalog: read.view(), verdict: first, warnings: [] };
  const { wrongSyntax, unread, faults, locate } = verdict;
  const failing = faults.filter((fault) => isError(fault) && !fault.excuse).map(locate);
  const checked = [...wrongSyntax, ...unread, ...failing, ...warnings];
  if (unread.some(isError)) return { catalog, diagnostics: checked, failed: true };

  const problems: BundleProblem[] = [];
  const files = compileCatalog(catalog, (problem) => problems.push(problem));
  const errors = faults.filter(({ isFault }) => isFault);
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
