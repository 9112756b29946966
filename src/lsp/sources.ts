/** A project's code, kept in step with the editor's texts and the disk. It brings the JavaScript parser. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { memoize } from "../meaning/memoize.ts";
import type { Project } from "../project/index.ts";
import { CONFIG_NAME } from "../project/settings/find.ts";
import { findSources } from "../tools/check/usage/find-sources.ts";
import { readText } from "../tools/check/usage/index.ts";
import type { Sources } from "../tools/check/usage/kept-sources.ts";
import { openSources } from "../tools/check/usage/open-sources.ts";
import { sourceAt } from "../tools/check/usage/source-kinds.ts";
import { changedPaths, stampOf } from "../tools/compile/inputs.ts";
import { keyOfPath, linesIn, type OpenTexts } from "./texts.ts";

export interface FollowedSources {
  sources: Sources;
  /** The keys of the files that have changed on the disk since the last look. */
  look(): string[];
  catchUp(keys: Iterable<string>): void;
}

export async function followSources(
  project: Project,
  configFile: string,
  open: OpenTexts,
): Promise<FollowedSources> {
  const home = dirname(configFile);
  const named = project.settings.check?.sources ?? [];
  const folders = named.length > 0 ? named.map(keyOfPath) : [home];
  // In a monorepo, another project may have the same ids.
  const isAnothers = memoize((folder: string): boolean => {
    if (named.length > 0 || folder === home || dirname(folder) === folder) return false;
    return existsSync(join(folder, CONFIG_NAME)) || isAnothers(dirname(folder));
  });
  const stampAll = (): Map<string, string | undefined> =>
    new Map(findSources(folders.filter(existsSync), () => {}).map(({ path }) => [path, stampOf(path)]));

  let stamps = stampAll();
  const sources = await openSources(project, folders);
  const textOf = (key: string): string | undefined => {
    const [document, source] = [open.get(key), sourceAt(key)];
    if (!source || isAnothers(dirname(key))) return undefined;
    if (document) return linesIn(document).text;
    return stamps.has(key) ? readText(source, () => {}) : undefined;
  };
  const followed: FollowedSources = {
    sources,
    look() {
      const before = stamps;
      stamps = stampAll();
      return changedPaths(before, stamps);
    },
    catchUp(keys) {
      for (const key of keys) sources.set(key, textOf(key));
    },
  };
  followed.catchUp([...open.keys(), ...[...stamps.keys()].filter((key) => isAnothers(dirname(key)))]);
  return followed;
}
