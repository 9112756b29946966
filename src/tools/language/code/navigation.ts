/** The ways between a key in code and its message. */
import type { Sources } from "../../check/usage/kept-sources.ts";
import { type Refactoring, Refusal } from "../../refactor/plan.ts";
import { planRename } from "../../refactor/rename.ts";
import { locationOfMessage } from "../navigation.ts";
import type { FileRange, RenameTarget } from "../types.ts";
import { keyAt, keysOf } from "./keys.ts";

function idsInCodeAt(sources: Sources, path: string, offset: number): string[] {
  return keyAt(sources, path, offset)?.ids ?? [];
}

export function definitionsInCode(sources: Sources, path: string, offset: number): FileRange[] {
  return idsInCodeAt(sources, path, offset).flatMap((id) => locationOfMessage(sources.project, id) ?? []);
}

/** Where the code spells it out. */
export function usesOfId(sources: Sources, id: string): FileRange[] {
  const { texts, sitesIn } = sources.clues();
  return keysOf(sources.project.catalog, [...texts.keys()].flatMap(sitesIn))
    .filter(({ ids }) => ids.includes(id))
    .map(({ site, range }) => ({ path: site.file, range }));
}

/** The message in each locale, and then its uses. */
export function referencesInCode(sources: Sources, path: string, offset: number): FileRange[] {
  const { project } = sources;
  return idsInCodeAt(sources, path, offset).flatMap((id) => [
    ...project.catalog.locales.flatMap((locale) => locationOfMessage(project, id, locale) ?? []),
    ...usesOfId(sources, id),
  ]);
}

/** A constant that holds a key is left to the editor's own rename. */
export function renameTargetInCode(sources: Sources, path: string, offset: number): RenameTarget | undefined {
  const key = keyAt(sources, path, offset);
  const [name, ...others] = key?.ids ?? [];
  return key?.site.key && name !== undefined && others.length === 0 ? { range: key.range, name } : undefined;
}

/** Throws a `Refusal` that says why it cannot be done. */
export async function renameInCode(
  sources: Sources,
  path: string,
  offset: number,
  newId: string,
): Promise<Refactoring> {
  const target = renameTargetInCode(sources, path, offset);
  if (!target) throw new Refusal("Only a key that stands for one message can be renamed.");
  if (!sources.fileAt(path)?.isChecked)
    throw new Refusal("This file would keep the old id, since it is not in check.sources.");
  return planRename(sources.project, target.name, newId, sources.code());
}
