/** A project's settings stand in `mf2kit.config.json`. It is read whole, or refused with each mistake named. */
import { constants, lstat, readFile, stat } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isRepositoryRoot } from "../repository.ts";
import type { Config } from "./keys.ts";
import { parseConfig } from "./parse.ts";

export const CONFIG_NAME = "mf2kit.config.json";

/** Its paths, and those in `config`, lead from the folder `from`. */
interface FoundConfig {
  file: string;
  config: Config;
}

/** Reads the nearest configuration in a folder or above it. */
export async function findConfig(
  start: string = process.cwd(),
  from: string = start,
): Promise<FoundConfig | undefined> {
  const found = await findConfigFile(start, from);
  return found && { file: found.file, config: parseConfigAt(found.file, found.content, from) };
}

/** The search ends with the repository. A configuration outside it may be anyone's, and can name programs. */
export async function findConfigFile(
  start: string,
  from: string,
): Promise<{ file: string; content: Uint8Array } | undefined> {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    const file = pathFrom(from, join(folder, CONFIG_NAME));
    const content = await readIfPresent(join(folder, CONFIG_NAME));
    if (content && folder !== resolve(start)) await refuseStrangers(folder, file);
    if (content) return { file, content };
    if (isRepositoryRoot(folder) || dirname(folder) === folder) return undefined;
  }
}

export function parseConfigAt(file: string, content: Uint8Array, from = "."): Config {
  const folder = dirname(resolve(from, file));
  return parseConfig(content, file, (path) =>
    isAbsolute(path) ? path : pathFrom(from, resolve(folder, path.replaceAll("\\", "/"))),
  );
}

/** With no repository to end it, the search can reach a folder that everyone writes to, such as /tmp. */
async function refuseStrangers(folder: string, file: string): Promise<void> {
  const [{ mode }, { uid }] = [await stat(folder), await lstat(join(folder, CONFIG_NAME))];
  const isShared = (mode & constants.S_IWOTH) !== 0 && !isRepositoryRoot(folder);
  if (isShared && uid !== (process.geteuid?.() ?? uid))
    throw new Error(
      `${file} is another user's, in a folder that anyone can write to, so it is not used. Run mf2kit init in your project.`,
    );
}

/** With forward slashes. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/") || ".";
}

/** A file that is there and cannot be read is an error. */
export function readIfPresent(path: string): Promise<Uint8Array | undefined> {
  return readFile(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOENT") return undefined;
    throw new Error(`${path} cannot be read (${error.code}).`);
  });
}
