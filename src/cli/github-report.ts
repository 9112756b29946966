/** Findings as the workflow commands of GitHub Actions, which become annotations in a pull request. */
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathFrom } from "../project/settings/find.ts";
import type { Diagnostic } from "../project/types.ts";
import { printable } from "../tools/check/code-frame.ts";

/** Errors come first, since GitHub shows only so many annotations. */
export function annotationsOf(diagnostics: Diagnostic[], root: string = repositoryRoot()): string[] {
  const sorted = diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return sorted.map(({ severity, rule, id, message, file, line, column, length }) => {
    const properties = Object.entries({
      file: file && pathFrom(root, file),
      line,
      col: column,
      endColumn: column && length && column + length - 1,
      title: id === undefined ? rule : `${rule} ${id}`,
    }).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${escapeProperty(`${value}`)}`));
    return `::${severity} ${properties.join(",")}::${escapeData(message)}`;
  });
}

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

/** GitHub takes a path from the repository's root, whichever folder a step runs in. */
function repositoryRoot(): string {
  const workspace = process.env.GITHUB_WORKSPACE && resolve(process.env.GITHUB_WORKSPACE);
  for (let folder = process.cwd(); dirname(folder) !== folder; folder = dirname(folder))
    if (folder === workspace || existsSync(join(folder, ".git"))) return folder;
  return process.cwd();
}
