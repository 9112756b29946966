/** What `compile` prints. From its second run on, as under `--watch`, that is only what is new. */
import { ConfigError } from "../project/settings/config-error.ts";
import type { Diagnostic } from "../project/types.ts";
import { printable } from "../tools/check/code-frame.ts";
import { isError, isWrongSyntax } from "../tools/check/verdict.ts";
import type { CompiledProject } from "../tools/compile/project.ts";
import { explainEmptyEntries } from "./options.ts";
import { printDiagnostics } from "./report.ts";
import { count, note, progress, stderr } from "./terminal.ts";
import { STOPPED_AT_SYNTAX } from "./wrong-syntax.ts";

interface Reporter {
  findings(project: CompiledProject): void;
  written(project: CompiledProject, out: string, changed: string[]): void;
  /** For a run that threw, as on a mistake in the configuration. */
  failure(error: Error): void;
}

/** A warning may stand for a translation that is not shipped, so as many are shown as errors are. */
const MOST_WARNINGS = 20;

/** With no line, which an edit further up would change. */
function keyOf({ severity, rule, file, id, locale, message }: Diagnostic): string {
  return JSON.stringify([severity, rule, file, id, locale, message.replace(/\bline \d+/g, "")]);
}

export function createReporter(): Reporter {
  let known = new Set<string>();
  let notes = new Set<string>();
  let lastFailure: string | undefined;
  let hasNews = true;

  return {
    findings({ catalog, diagnostics, files }) {
      const currentNotes = explainEmptyEntries(catalog.origin);
      for (const text of currentNotes) if (!notes.has(text)) note(text);
      notes = new Set(currentNotes);
      lastFailure = undefined;

      const fresh = diagnostics.filter((diagnostic) => !known.has(keyOf(diagnostic)));
      // One rule can have both, and the errors come last, where the eye is.
      const warnings = fresh.filter((diagnostic) => !isError(diagnostic));
      printDiagnostics(warnings, catalog.origin, stderr, { mostWarnings: MOST_WARNINGS });
      printDiagnostics(fresh.filter(isError), catalog.origin, stderr);

      const current = new Set(diagnostics.map(keyOf));
      if (!files) {
        const isSyntax = diagnostics.some(isWrongSyntax);
        stderr.print(isSyntax ? STOPPED_AT_SYNTAX : "Nothing is written until every file can be read.");
        // The faults that this run could not see are not gone.
        known = new Set([...known, ...current]);
        hasNews = true;
        return;
      }
      const gone = [...known].filter((key) => !current.has(key)).length;
      if (gone > 0) stderr.print(describeGone(gone, current.size));
      hasNews ||= gone > 0 || fresh.length > 0;
      known = current;
    },

    written({ catalog: { ids, locales } }, out, changed) {
      progress("");
      if (!hasNews && changed.length === 0) return;
      hasNews = false;
      stderr.print(
        `Compiled ${count(ids().size, "message")} in ${count(locales.length, "locale")} to ${out}.`,
      );
    },

    failure(error) {
      const lines = error instanceof ConfigError ? error.lines : [error.message];
      if (lines.join() === lastFailure) stderr.print("Nothing is written until that error is mended.");
      else for (const line of lines) stderr.print(`${stderr.paint("red", "error")}: ${printable(line)}`);
      lastFailure = lines.join();
      hasNews = true;
    },
  };
}

function describeGone(gone: number, left: number): string {
  const rest =
    left === 0 ? "None is left." : `${left.toLocaleString("en")} ${left === 1 ? "is" : "are"} left.`;
  return `${stderr.paint("green", `${count(gone, "problem")} ${gone === 1 ? "is" : "are"} fixed.`)} ${rest}`;
}
