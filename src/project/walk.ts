/** Lists the files of a project's folders, without those that Git ignores. */
import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import ignore, { type Ignore } from "ignore";
import { isRepositoryRoot } from "./repository.ts";

interface WalkOptions {
  /** Which of a folder's entries are of interest. */
  choose(entries: Dirent[]): Dirent[];
  /** Whether links to folders are followed. Each file and folder is then visited under one path only. */
  followsLinks?: boolean;
  /** Gets what cannot be listed. */
  onClosed?(path: string, error: Error): void;
}

/** A `.gitignore`, and the way from its folder to the one in hand, which is empty or ends in a slash. */
interface IgnoreFile {
  rules: Ignore;
  way: string;
}

/** Gives the files nearest the top first. A root is walked even if it is ignored, since someone has named it. */
export function* walkFiles(roots: readonly string[], options: WalkOptions): Generator<string> {
  const { choose, followsLinks = false, onClosed } = options;
  const seen = new Set<string>();
  const queue = roots.map((root) => ({ path: join(root), ignores: ignoresAbove(resolve(root)) }));
  for (const { path, ignores } of queue) {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      const identity = stats && followsLinks ? realpathSync.native(path) : path;
      if (!stats || seen.has(identity)) continue;
      seen.add(identity);
      if (stats.isFile()) yield path;
      if (!stats.isDirectory()) continue;

      const entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      const inForce = [...ignoreFileIn(path), ...ignores];
      for (const entry of choose(entries)) {
        if (isIgnored(entry, inForce)) continue;
        const inner = join(path, entry.name);
        if (followsLinks || entry.isDirectory())
          queue.push({ path: inner, ignores: within(entry.name, inForce) });
        else yield inner;
      }
    } catch (error) {
      onClosed?.(path, error as Error);
    }
  }
}

/** The nearest file that has a word on an entry decides. */
function isIgnored(entry: Dirent, ignores: IgnoreFile[]): boolean {
  for (const { rules, way } of ignores) {
    const { ignored, unignored } = rules.test(way + entry.name + (entry.isDirectory() ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Where a folder is entered in spite of a file's rules, those would hide all that is in it. */
function within(name: string, ignores: IgnoreFile[]): IgnoreFile[] {
  return ignores
    .map(({ rules, way }) => ({ rules, way: `${way}${name}/` }))
    .filter(({ rules, way }) => !rules.ignores(way));
}

/** Up to the repository's root. Outside a repository, the working folder stands for that. */
function ignoresAbove(root: string): IgnoreFile[] {
  const folders = [root];
  for (let folder = root; dirname(folder) !== folder; folder = dirname(folder)) folders.push(dirname(folder));
  const top = folders.indexOf(folders.find(isRepositoryRoot) ?? process.cwd());
  let ignores: IgnoreFile[] = [];
  for (const folder of folders.slice(0, Math.max(top, 0)).reverse())
    ignores = within(basename(folder), [...ignoreFileIn(dirname(folder)), ...ignores]);
  return ignores;
}

function ignoreFileIn(folder: string): IgnoreFile[] {
  const path = join(folder, ".gitignore");
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return [];
    return [{ rules: ignore({ ignorecase: false }).add(readFileSync(path, "utf8")), way: "" }];
  } catch {
    // Git too goes on without one that it cannot read.
    return [];
  }
}
