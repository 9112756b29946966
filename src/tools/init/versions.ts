/** The versions of the packages that an app depends on. */
import type { App, ProjectFile } from "../../libraries/signs.ts";
import { folderOf } from "./paths.ts";
import { readHint } from "./walk.ts";

type Version = NonNullable<ReturnType<App["versionOf"]>>;

const LOCK_FILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];
const LARGEST_LOCK = 1 << 25;

/** The range that a `package.json` asks for. */
export function rangeOf(packageName: string, text: string): string | undefined {
  return new RegExp(`"${packageName}"\\s*:\\s*"([^"]*)"`).exec(text)?.[1];
}

/** The locked version that fits the nearest declaration, or else the lowest that it allows. */
export function versionOf(root: string, packageName: string, files: ProjectFile[]): Version | undefined {
  for (const { kind, path, text } of files) {
    const range = kind === "package" ? rangeOf(packageName, text) : undefined;
    if (range === undefined) continue;
    // A range such as `catalog:` or `latest` has none.
    const [lowest] = versionsIn(range, /^(?:npm:.+@)?[~^>=v ]*(\d+)(?:\.(\d+))?/g);
    const locked = lockedVersions(root, packageName, folderOf(path));
    const version = locked.find(({ major }) => major === (lowest?.major ?? major));
    if (version) return { ...version, isExact: true };
    if (lowest) return { ...lowest, isExact: /^[~=v]?\d+\.\d/.test(range) };
  }
  return undefined;
}

function lockedVersions(root: string, packageName: string, folder: string): Version[] {
  const lock = LOCK_FILES.map((name) => readHint(root, folder + name, LARGEST_LOCK)).find(Boolean);
  if (!lock) return folder === "" ? [] : lockedVersions(root, packageName, folderOf(folder.slice(0, -1)));
  const onNextLine = `(?:node_modules/|^"?)${packageName}[@"].*\\s+"?version"?:? "?`;
  const afterName = `(?:^  ['/]?|\\[")${packageName}[@/]`;
  return versionsIn(lock, new RegExp(`(?:${onNextLine}|${afterName})(\\d+)\\.(\\d+)`, "gm"));
}

function versionsIn(text: string, pattern: RegExp): Version[] {
  return Array.from(text.matchAll(pattern), ([, major, minor = 0]) => ({
    major: Number(major),
    minor: Number(minor),
  }));
}
