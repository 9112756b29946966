/** Keeps the generated modules out of the repository. */
import { appendFile, lstat, readFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import ignore from "ignore";
import { isRepositoryRoot } from "../../project/repository.ts";
import { pathFrom } from "../../project/settings/find.ts";

/** Adds a folder to the nearest `.gitignore`, and gives that file's path. Gives nothing if there is nothing to do. */
export async function addToGitignore(out: string): Promise<string | undefined> {
  for (const folder of foldersInRepository()) {
    const file = join(folder, ".gitignore");
    // Git follows no link to one.
    if (!(await lstat(file).catch(() => undefined))?.isFile()) continue;
    const [text, path] = [await readFile(file, "utf8"), `${pathFrom(folder, resolve(out))}/`];
    if (ignore({ ignorecase: false }).add(text).ignores(path)) return undefined;
    const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
    const gap = text === "" || text.endsWith("\n") ? "" : lineEnd;
    await appendFile(file, `${gap}/${path.replace(/[\\*?[]/g, "\\$&")}${lineEnd}`);
    return pathFrom(".", file);
  }
  return undefined;
}

/** From the working folder up to the repository's root. Outside a repository, the working folder alone. */
function foldersInRepository(): string[] {
  const folders = [process.cwd()];
  for (let folder = process.cwd(); dirname(folder) !== folder; folder = dirname(folder))
    folders.push(dirname(folder));
  return folders.slice(0, Math.max(folders.findIndex(isRepositoryRoot), 0) + 1);
}
