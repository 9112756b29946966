/** The features of a catalog's file and those of code, in one shape. */
import type { Range } from "../ast/nodes.ts";
import type { Token } from "../ast/token.ts";
import type { Sources } from "../tools/check/usage/kept-sources.ts";
import type { CodeAction } from "../tools/language/code/index.ts";
import * as catalog from "../tools/language/index.ts";
import type {
  Action,
  Completion,
  FileRange,
  Hover,
  OutlineEntry,
  RangedFinding,
  RenameTarget,
  TextEdit,
} from "../tools/language/types.ts";
import type { Refactoring } from "../tools/refactor/plan.ts";
import type { Subject } from "./workspace.ts";

/** A place in code comes with its file's text. */
export type Found = FileRange & { text?: string };

/** Where one is absent, the editor's other servers answer. */
export interface Features {
  findings(): RangedFinding[];
  tokens(): Token[] | undefined;
  outline?(): OutlineEntry[];
  formatting?(): TextEdit[];
  hints?(locale: string | undefined): { offset: number; label: string }[];
  completions?(offset: number): Completion[];
  hover?(offset: number): Hover | undefined;
  definitions?(offset: number): FileRange[];
  references?(offset: number): Promise<Found[]>;
  renameTarget?(offset: number): RenameTarget | undefined;
  rename?(offset: number, newName: string): Promise<Refactoring>;
  actions?(range: Range): Promise<(Action & Partial<CodeAction>)[]>;
}

/** They bring the JavaScript parser, which a catalog seldom needs. */
const importCodeFeatures = () => import("../tools/language/code/index.ts");

export async function featuresOf(subject: Subject): Promise<Features | undefined> {
  return subject.kind === "catalog" ? featuresInCatalog(subject) : featuresInCode(subject);
}

function featuresInCatalog({ project, path, configured }: Subject & { kind: "catalog" }): Features {
  return {
    findings: () => catalog.findingsInFile(project, path),
    tokens: () => catalog.tokensInFile(project, path),
    outline: () => catalog.outlineOfFile(project, path),
    formatting: () => catalog.formatFile(project, path),
    completions: (offset) => catalog.completionsAt(project, path, offset),
    hover: (offset) => catalog.hoverAt(project, path, offset),
    definitions: (offset) => catalog.definitionsAt(project, path, offset),
    async references(offset) {
      const inCatalog = catalog.referencesAt(project, path, offset);
      const id = catalog.idAt(project, path, offset);
      const sources = await configured?.sources();
      if (id === undefined || !sources) return inCatalog;
      return [...inCatalog, ...withTexts((await importCodeFeatures()).usesOfId(sources, id), sources)];
    },
    renameTarget: (offset) => catalog.renameTargetAt(project, path, offset),
    async rename(offset, newName) {
      const sources = await configured?.sourcesToRename();
      return catalog.renameAt(sources?.project ?? project, path, offset, newName, sources?.code());
    },
    actions: async (range) => catalog.fixesIn(project, path, range),
  };
}

async function featuresInCode({ path, lines: { text }, configured }: Subject): Promise<Features | undefined> {
  const code = await importCodeFeatures();
  if (!code.isCodePath(path)) return undefined;
  const inLiterals: Features = {
    findings: () => code.findingsInLiterals(path, text),
    tokens() {
      // An editor may take one server's tokens for a file, so an empty list would hide those of its language.
      const tokens = code.tokensInLiterals(path, text);
      return tokens.length > 0 ? tokens : undefined;
    },
  };
  const sources = await configured?.sources();
  if (!sources) return inLiterals;
  return {
    tokens: inLiterals.tokens,
    findings: () => [...code.findingsInCode(sources, path), ...inLiterals.findings()],
    hints: (locale) => code.hintsInCode(sources, path, locale),
    completions: (offset) => code.completionsInCode(sources, path, offset),
    hover: (offset) => code.hoverInCode(sources, path, offset),
    definitions: (offset) => code.definitionsInCode(sources, path, offset),
    references: async (offset) => withTexts(code.referencesInCode(sources, path, offset), sources),
    renameTarget: (offset) => code.renameTargetInCode(sources, path, offset),
    rename: async (offset, newId) =>
      code.renameInCode((await configured?.sourcesToRename()) ?? sources, path, offset, newId),
    actions: (range) => code.actionsInCode(sources, path, range),
  };
}

const withTexts = (ranges: FileRange[], sources: Sources): Found[] =>
  ranges.map((range) => ({ ...range, text: sources.fileAt(range.path)?.text }));
