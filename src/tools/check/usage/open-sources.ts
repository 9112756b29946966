/** Loads the texts of an app's sources from the disk, for an editor. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Project } from "../../../project/index.ts";
import { baselinePathOf } from "../../../project/settings/settings.ts";
import type { CatalogFinding } from "../finding.ts";
import { createModuleNaming, createRootFinder, findSources, isAmongSources } from "./find-sources.ts";
import { closedFinding, readText } from "./index.ts";
import { createSources, type Sources } from "./kept-sources.ts";

/** It parses nothing. A folder that does not exist counts as empty. */
export async function openSources(project: Project, folders: readonly string[]): Promise<Sources> {
  const unread: CatalogFinding[] = [];
  const onClosed = (file: string, { message }: Error): unknown => unread.push(closedFinding(file, message));
  const found = findSources(folders.filter(existsSync), onClosed);
  const listed = new Set(found.map(({ path }) => path));
  const baseline = resolve(baselinePathOf(project.settings) ?? "");
  const sources = createSources(project, {
    namingOf: createModuleNaming(project.settings.compile?.out),
    rootOf: createRootFinder(),
    isChecked: (path) => resolve(path) !== baseline && (listed.has(path) || isAmongSources(folders, path)),
    unread,
  });
  for (const source of found) sources.set(source.path, readText(source, onClosed));
  return sources;
}
