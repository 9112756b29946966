/** What a watcher needs: the files that a project's modules are made from. */
import * as disk from "node:fs/promises";
import { findFiles } from "../../project/find-files.ts";
import { compilePattern } from "../../project/path-pattern.ts";
import { baselinePathOf, type Settings } from "../../project/settings/settings.ts";

export interface Inputs {
  /** The catalog's files, the configuration and the baseline, which may not exist yet. */
  files: string[];
  /** A new file of the catalog is in one of these, at any depth. */
  folders: string[];
}

export async function findInputs(settings: Settings): Promise<Inputs> {
  const pattern = compilePattern(settings.pathPattern);
  const catalogFiles = (await findFiles(pattern, disk)).map(({ path }) => path);
  return {
    files: [catalogFiles, settings.configFile ?? [], baselinePathOf(settings) ?? []].flat(),
    folders: [...new Set(pattern.entries.map(({ folder }) => folder.replace(/(?<=.)\/$/, "") || "."))],
  };
}

/** A text that changes whenever an input is changed, added or removed. */
export async function stampOf(settings: Settings): Promise<string> {
  const { files } = await findInputs(settings);
  const stamps = files.map((path) =>
    disk.stat(path).then(({ mtimeMs, ctimeMs, size }) => [path, mtimeMs, ctimeMs, size], String),
  );
  return JSON.stringify(await Promise.all(stamps));
}
