/** The unknown ids of one file, as `check --sources` judges them. */
import { lineStartsOf } from "../../../files/position.ts";
import { getOrCreate } from "../../../meaning/maps.ts";
import { memoize } from "../../../meaning/memoize.ts";
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import type { Project } from "../../../project/index.ts";
import type { CatalogContext } from "../../check/context.ts";
import { createFilter } from "../../check/filter.ts";
import type { Found } from "../../check/finding.ts";
import { createContext } from "../../check/index.ts";
import type { Request } from "../../check/usage/evidence.ts";
import { type Existing, indexExisting } from "../../check/usage/existing.ts";
import { type Ids, indexIds } from "../../check/usage/ids.ts";
import { judgeRequests } from "../../check/usage/judge-requests.ts";
import type { Sources } from "../../check/usage/kept-sources.ts";
import { literalOf } from "../../check/usage/shapes.ts";
import { createJudge } from "../../check/verdict.ts";
import type { RangedFinding } from "../types.ts";

export function findingsInCode(sources: Sources, path: string): RangedFinding[] {
  return judgeFile(sources, path).map(({ finding }) => finding);
}

const judges = new WeakMap<Project, ReturnType<typeof createJudge>>();

export function judgeFile(sources: Sources, path: string): { finding: RangedFinding; found: Found }[] {
  const { project } = sources;
  const file = sources.fileAt(path);
  if (!file?.isChecked) return [];
  const required = file.read().evidence.requests.filter(({ place, key }) => place && literalOf(key));
  if (required.length === 0) return [];
  const { context, indexWith } = indexesOf(project.catalog);
  // Only a key that is not found needs the rest of the app, which may explain it.
  const suspect = required.find((request) => !indexWith([]).existing.isFound(request));
  if (!suspect) return [];

  const code = sources.clues();
  const isWanted = createFilter(project.settings.check?.rules, project.settings.check?.ignore);
  const grounds = { ...indexWith([...code.evidence.separators]), unused: [], isWanted };
  const more = judgeRequests(context, code, grounds).trusted.filter(
    ({ place }) => !place || place.file === path,
  );
  const judge = getOrCreate(judges, project, () => createJudge(project));
  const { findings } = judge({ locales: [], more });
  const lineStarts = lineStartsOf(file.text);
  return findings.slice(findings.length - more.length).flatMap((found) => {
    const { rule, severity, message, id, excuse, place = suspect.place } = found;
    const { line = 1, column = 1, length = 0 } = place ?? {};
    const start = (lineStarts[line - 1] ?? 0) + column - 1;
    return excuse ? [] : { finding: { rule, severity, message, id, range: [start, start + length] }, found };
  });
}

interface Indexes {
  context: CatalogContext;
  indexWith(separators: string[]): { ids: Ids; existing: Existing };
}

const kept = new WeakMap<CatalogIndex, Indexes>();

/** A request is looked up once, so a keystroke looks up only those of its file. */
function indexesOf(catalog: CatalogIndex): Indexes {
  return getOrCreate(kept, catalog, () => {
    const context = createContext(catalog);
    const index = memoize((separators) => {
      const ids = indexIds(context, { separators: new Set(JSON.parse(separators)) });
      const existing = indexExisting(ids);
      const known = new WeakMap<Request, boolean>();
      const isFound = (request: Request): boolean =>
        getOrCreate(known, request, () => existing.isFound(request));
      return { ids, existing: { ...existing, isFound } };
    });
    return { context, indexWith: (separators) => index(JSON.stringify(separators)) };
  });
}
