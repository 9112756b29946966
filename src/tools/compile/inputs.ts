/** The files that a project's modules are made from, and how each stands on the disk. */
import { statSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { findFiles } from "../../project/find-files.ts";
import { compilePattern } from "../../project/path-pattern.ts";
import { baselinePathOf, lockPathOf, type Settings } from "../../project/settings/settings.ts";

/** By path. */
type Stamps = ReadonlyMap<string, string | undefined>;

export interface Inputs {
  catalog: Stamps;
  /** The configuration, the lock and the baseline, which may not exist yet. */
  others: Stamps;
  /** A new file of the catalog is in one of these, at any depth. They may not exist yet. */
  roots: string[];
  /** Those, and the folders in them that may hold such a file. */
  folders: string[];
  /** What kept a folder from being listed. */
  faults: string[];
}

export async function findInputs(settings: Settings): Promise<Inputs> {
  const pattern = compilePattern(settings.pathPattern, settings.localeNames);
  const roots = pattern.entries.map(({ folder }) => folder.replace(/(?<=.)\/$/, "") || ".");
  const folders = new Set(roots);
  const faults: string[] = [];
  const list = async (folder: string): Promise<string[]> => {
    const names = await readdir(folder);
    folders.add(folder);
    return names;
  };
  const found = await findFiles(pattern, { readdir: list }, ({ path }) => faults.push(path)).catch(
    (error) => {
      faults.push(`${error}`);
      return [];
    },
  );
  const others = [
    settings.configFile ?? [],
    lockPathOf(settings) ?? [],
    baselinePathOf(settings) ?? [],
  ].flat();
  const stamp = (paths: string[]): Stamps => new Map(paths.map((path) => [path, stampOf(path)]));
  return {
    catalog: stamp(found.map(({ path }) => path)),
    others: stamp(others),
    roots,
    folders: [...folders],
    faults,
  };
}

/** A text that changes whenever the file is written or replaced. One that is out of reach has none. */
export function stampOf(path: string): string | undefined {
  try {
    const status = statSync(path, { throwIfNoEntry: false });
    return status && `${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}`;
  } catch {
    return undefined;
  }
}

/** The paths that were changed, added or removed. */
export function changedPaths(before: Stamps, after: Stamps): string[] {
  const paths = new Set([...after.keys(), ...before.keys()]);
  return [...paths].filter(
    (path) => before.get(path) !== after.get(path) || before.has(path) !== after.has(path),
  );
}
