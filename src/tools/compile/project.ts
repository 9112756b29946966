/** Judges a project and generates its modules. It writes nothing. */
import { shortened } from "../../meaning/wording.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import type { Project } from "../../project/index.ts";
import type { Diagnostic } from "../../project/types.ts";
import { knownFunctions } from "../../registry/signatures.ts";
import { createJudge, isError } from "../check/verdict.ts";
import type { CompiledId } from "./compile-id.ts";
import { fallBack } from "./fallback.ts";
import { type BuildVerdict, forBuild } from "./for-build.ts";
import { keepLast } from "./frame.ts";
import type { CompiledFunction } from "./functions/index.ts";
import { createGenerator, type Generated } from "./index.ts";
import { withOnlyLocales } from "./narrow.ts";
import { diagnosticsOf } from "./reference-problems.ts";
import { specifierOf } from "./registry-import.ts";
import { findUnsupported } from "./unsupported.ts";

export interface CompileOptions {
  /** Whether to generate `functions.js` too. By default it is, where a configuration is in use. */
  emitFunctions?: boolean;
  /** Names the locales to compile. The default is all. */
  chooseLocales?(catalog: CatalogIndex): string[];
}

/** It has no files if one of the catalog's cannot be read, or the syntax is wrong. */
export interface CompiledProject extends Partial<Generated> {
  /** As it was compiled, so without the translations that gave way. */
  catalog: CatalogIndex;
  diagnostics: Diagnostic[];
  /** Whether one of the diagnostics is an error. */
  failed: boolean;
}

/** Gives a function that compiles the project as it is then. What an update has not affected is not worked out again. */
export function createCompiler(project: Project, options: CompileOptions = {}): () => CompiledProject {
  const { compile: { onError, bareNumbers, bidiIsolation, timeZone, registry, out = "." } = {}, configFile } =
    project.settings;
  const { emitFunctions = configFile !== undefined, chooseLocales } = options;
  const kept = project.keepById<CompiledId>();
  const generate = createGenerator(
    emitFunctions
      ? { bareNumbers, bidiIsolation, timeZone, registrySpecifier: registry && specifierOf(registry, out) }
      : undefined,
    kept,
    knownFunctions(project.settings.functions),
  );
  const keepWhileOmitting = keepLast<void>();
  const givenUp = project.settings.check?.ignore?.flatMap(({ file }) => file ?? []);
  const judge = createJudge(project);
  const judgeBuild = (catalog: CatalogIndex): BuildVerdict =>
    forBuild(judge({ catalog, onlyErrors: true, more: findUnsupported(catalog) }));

  return () => {
    const whole = project.catalog;
    const read = chooseLocales ? withOnlyLocales(whole, chooseLocales(whole)) : whole;
    const first = judgeBuild(read);
    if (first.wrongSyntax.some(isError))
      return { catalog: read, diagnostics: first.wrongSyntax, failed: true };

    const { catalog, verdict, warnings, omitted } =
      onError === "fallback"
        ? fallBack(read, first, judgeBuild, givenUp)
        : { catalog: read, verdict: first, warnings: [], omitted: [] };
    const { wrongSyntax, unread, faults, locate } = verdict;
    const failing = faults.filter((fault) => isError(fault) && !fault.excuse).map(locate);
    const checked = [...wrongSyntax, ...unread, ...failing, ...warnings];
    if (unread.some(isError)) return { catalog, diagnostics: checked, failed: true };

    // What gives way also follows from the lock and the baseline, of which an update knows nothing.
    keepWhileOmitting(omitted, () => kept.clear());
    const generated = generate(catalog);
    const errors = faults.filter(({ isFault }) => isFault);
    const renamed = generated.functions?.functions.filter(({ id, exportName }) => id !== exportName) ?? [];
    const diagnostics = [
      ...checked,
      ...diagnosticsOf(generated.problems, errors),
      ...renamed.map(explainName),
    ];
    return { ...generated, catalog, diagnostics, failed: diagnostics.some(isError) };
  };
}

function explainName({ id, exportName }: CompiledFunction): Diagnostic {
  const message = `"${shortened(id)}" cannot be the name of an export, so its function is ${JSON.stringify(exportName)}.`;
  return { rule: "renamed-export", severity: "warning", id, message };
}
