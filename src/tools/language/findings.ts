/** The findings of `check` that stand in one file, and their fixes. Only that file's locale is judged. */
import type { Range } from "../../ast/nodes.ts";
import { lineStartsOf } from "../../files/position.ts";
import { memoize, once } from "../../meaning/memoize.ts";
import type { Project } from "../../project/index.ts";
import { diagnosticOf } from "../check/diagnostics.ts";
import { fixesOf } from "../check/fixes/index.ts";
import { mendingsOf } from "../check/fixes/mendings.ts";
import { createJudge, isWrongSyntax, type Judged, type Verdict } from "../check/verdict.ts";
import { findWrongSyntax } from "../check/wrong-syntax.ts";
import type { Action, RangedFinding } from "./types.ts";

interface Placed {
  finding: RangedFinding;
  found: Judged;
  context: Verdict["context"];
}

export function findingsInFile(project: Project, path: string): RangedFinding[] {
  return placedIn(project, path).map(({ finding }) => finding);
}

/** Each fix costs a reading of its file, and a selection may hold any number of findings. */
const MAX_MENDED = 20;

/** The fixes of the findings that a range touches. */
export function fixesIn(project: Project, path: string, [start, end]: Range): Action[] {
  const textOf = (file: string): string | undefined =>
    project.catalog.origin?.files.find((one) => one.path === file)?.text;
  return placedIn(project, path)
    .filter(({ finding: { range }, found }) => found.remedy && range[0] <= end && start <= range[1])
    .slice(0, MAX_MENDED)
    .flatMap(({ finding, found, context }) => {
      const safe = mendingsOf(found, context).filter(({ isSafe }) => isSafe);
      return fixesOf(found, context).map(({ title, edits }) => ({
        title,
        finding,
        isPreferred: safe.some((mending) => mending.title === title),
        changes: edits.map(({ file, ...edit }) => ({ path: file, before: textOf(file), edits: [edit] })),
      }));
    });
}

function placedIn(project: Project, path: string): Placed[] {
  const { origin, sourceLocale, locales: known } = project.catalog;
  const file = origin?.files.find((one) => one.path === path);
  // A file that is left out has a finding that says why.
  const named =
    file?.locale ?? origin?.pattern.entries.map((entry) => entry.match(path)).find(Boolean)?.locale;
  if (!origin || named === undefined) return [];
  const locale = known.includes(named) ? named : sourceLocale;

  const verdictOn = verdictsOf(project);
  const holdsSource = origin.open(sourceLocale).documents.some((document) => document.file === file);
  const mayBeWrongSyntax = locale !== sourceLocale && findWrongSyntax(project.catalog) !== undefined;
  const locales = [locale, ...(holdsSource || mayBeWrongSyntax ? [sourceLocale] : [])];
  const { findings, context } = verdictOn([...new Set(locales)].join(" "));
  const wrongSyntax = findings.filter(isWrongSyntax);
  const lineStarts = once(() => lineStartsOf(file?.text ?? ""));
  return (wrongSyntax.length > 0 ? wrongSyntax : findings).flatMap((found) => {
    if (found.excuse) return [];
    const { file: place, line = 1, column = 1, length = 0, ...said } = diagnosticOf(found, context);
    if (place !== path) return [];
    const { rule, severity, message, id } = said;
    const start = (lineStarts()[line - 1] ?? 0) + column - 1;
    const range: Range = [start, Math.min(start + length, file?.text.length ?? 0)];
    return { finding: { rule, severity, message, id, range }, found, context };
  });
}

interface Kept {
  judge: ReturnType<typeof createJudge>;
  /** What the verdicts were reached on. */
  basis: unknown[];
  verdictOn(locales: string): Verdict;
}

const kept = new WeakMap<Project, Kept>();

/** The files of one locale share a verdict, until the project changes. */
function verdictsOf(project: Project): Kept["verdictOn"] {
  const basis = [project.catalog, project.baseline, project.lock];
  const known = kept.get(project);
  if (known?.basis.every((part, index) => part === basis[index])) return known.verdictOn;
  const judge = known?.judge ?? createJudge(project);
  const verdictOn = memoize((locales) => judge({ locales: locales.split(" ") }));
  kept.set(project, { judge, basis, verdictOn });
  return verdictOn;
}
