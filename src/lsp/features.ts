/** The features of a catalog's file and those of code, in one shape. */
import type { Range } from "../ast/nodes.ts";
import type { Token } from "../ast/token.ts";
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
import { withAllLocales } from "./configured.ts";
import type { OpenTexts } from "./texts.ts";
import type { Subject } from "./workspace.ts";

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
  references?(offset: number): Promise<FileRange[]>;
  renameTarget?(offset: number): RenameTarget | undefined;
  rename?(offset: number, newName: string): Promise<Refactoring>;
  actions?(range: Range): Promise<(Action & { kind?: "fix" | "extract"; refusal?: string })[]>;
}

export async function featuresOf(subject: Subject, open: OpenTexts): Promise<Features | undefined> {
  if (subject.kind !== "catalog") return undefined;
  const { project, path } = subject;
  return {
    findings: () => catalog.findingsInFile(project, path),
    tokens: () => catalog.tokensInFile(project, path),
    outline: () => catalog.outlineOfFile(project, path),
    formatting: () => catalog.formatFile(project, path),
    completions: (offset) => catalog.completionsAt(project, path, offset),
    hover: (offset) => catalog.hoverAt(project, path, offset),
    definitions: (offset) => catalog.definitionsAt(project, path, offset),
    references: async (offset) => catalog.referencesAt(project, path, offset),
    renameTarget: (offset) => catalog.renameTargetAt(project, path, offset),
    rename: async (offset, newName) =>
      catalog.renameAt(await withAllLocales(project, open), path, offset, newName),
    actions: async (range) => catalog.fixesIn(project, path, range),
  };
}
