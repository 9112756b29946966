/** One configuration's project, kept in step with the editor's texts and the disk. */
import { resolve } from "node:path";
import { createProject } from "../project/create.ts";
import { bytesOf } from "../project/disk/look.ts";
import { openCatalogOf, type Project } from "../project/index.ts";
import { parseBaseline } from "../project/settings/baseline-file.ts";
import { ConfigError } from "../project/settings/config-error.ts";
import { parseConfigAt } from "../project/settings/find.ts";
import { parseLock } from "../project/settings/lock-file.ts";
import { baselinePathOf, lockPathOf, type Settings } from "../project/settings/settings.ts";
import type { Sources } from "../tools/check/usage/kept-sources.ts";
import { changedPaths, findInputs, type Inputs, stampOf } from "../tools/compile/inputs.ts";
import { isCatalogPath } from "../tools/language/index.ts";
import type { FollowedSources } from "./sources.ts";
import { diskUnder, keyOfPath, type OpenTexts } from "./texts.ts";

/** A mistake in the configuration, the lock or the baseline. */
export interface SetupFault {
  path: string;
  line: number;
  column: number;
  message: string;
}

export interface Configured {
  /** Absent while the configuration is broken. A broken lock or baseline is only left out. */
  project?: Project;
  /** Its code, which is read when it is first asked for. */
  sources(): Promise<Sources | undefined>;
  /** The same on a project with the locales that the configuration leaves out, which a rename must not lose. */
  sourcesToRename(): Promise<Sources | undefined>;
  faults(): SetupFault[];
  /** The keys of the files that have changed on the disk since the last look. */
  look(): Promise<string[]>;
  /** Takes in changed files. Where it says `reopen`, it is of no more use. */
  catchUp(keys: string[]): Promise<"same" | "changed" | "reopen">;
}

/** Each replacement lists the catalog's files, so after a checkout or the like a fresh start is faster. */
const MOST_REPLACED = 10;

export async function openConfigured(configFile: string, open: OpenTexts): Promise<Configured> {
  const fs = diskUnder(open);
  const faults: SetupFault[] = [];
  const attempt = <Result>(path: string, work: () => Promise<Result>): Promise<Result | undefined> =>
    work().catch((error: Error) => void faults.push(...faultsOf(error, path)));
  const read = async <Value>(
    path: string | undefined,
    parse: (content: Uint8Array, path: string) => Value,
  ) =>
    path === undefined
      ? undefined
      : attempt(path, async () => {
          const content = await bytesOf(fs, path);
          return content && parse(content, path);
        });

  // Stamps are taken before the reading, so that no change during it is lost.
  const configStamp = stampOf(configFile);
  const settings = await read(configFile, (content) => ({
    ...parseConfigAt(configFile, content),
    configFile,
  }));
  let inputs = settings && (await attempt(configFile, () => findInputs(settings)));
  const project = settings && (await attempt(configFile, () => openOnTexts(settings, open)));
  if (project) {
    project.baseline = await read(baselinePathOf(project.settings), parseBaseline);
    project.lock = await read(lockPathOf(project.settings), parseLock);
  }
  const setupKeys = new Set([configFile, ...(inputs?.others.keys() ?? [])].map(keyOfPath));
  const follow = async (one: Project): Promise<FollowedSources> =>
    (await import("./sources.ts")).followSources(one, configFile, open);
  let code: FollowedSources | undefined;
  const sources = async (): Promise<Sources | undefined> => {
    code ??= project && (await follow(project));
    return code?.sources;
  };

  return {
    project,
    sources,
    async sourcesToRename() {
      if (!project?.settings.locales) return sources();
      return (await follow(await openOnTexts({ ...project.settings, locales: undefined }, open))).sources;
    },
    faults() {
      const unplaced = project?.catalog.diagnostics([]).filter(({ rule }) => rule === "missing-file") ?? [];
      return [...faults, ...unplaced.flatMap((found) => faultsOf(new Error(found.message), configFile))];
    },
    async look() {
      const before = inputs;
      inputs &&= settings && (await findInputs(settings));
      const changed = before && inputs ? changesOf(before, inputs) : [];
      const isUnsettled = stampOf(configFile) !== configStamp || `${before?.faults}` !== `${inputs?.faults}`;
      return [...changed, ...(code?.look() ?? []), ...(isUnsettled ? [configFile] : [])].map(keyOfPath);
    },
    async catchUp(keys) {
      if (keys.some((key) => setupKeys.has(key))) return "reopen";
      if (!project) return "same";
      code?.catchUp(keys);
      const paths = keys.flatMap((key) => catalogPathOf(project, key) ?? []);
      const before = project.catalog;
      // A fresh opening explains what keeps a file from being read.
      const isDone =
        paths.length <= MOST_REPLACED && (await replaceAll(project, paths, open).catch(() => false));
      if (!isDone) return "reopen";
      return project.catalog === before ? "same" : "changed";
    },
  };
}

/** A project with no lock and no baseline. Its source locale may be broken or missing, as it is while someone types. */
async function openOnTexts(settings: Settings, open: OpenTexts): Promise<Project> {
  const project = createProject(settings, await openCatalogOf(settings, diskUnder(open)));
  // A file that was never saved is in no folder yet.
  await replaceAll(
    project,
    [...open.keys()].flatMap((key) => catalogPathOf(project, key) ?? []),
    open,
  );
  return project;
}

/** How a project spells the path of a catalog's file. A pattern may be absolute. */
export function catalogPathOf(project: Project, key: string): string | undefined {
  return [key, resolve(key).replaceAll("\\", "/")].find((path) => isCatalogPath(project, path));
}

async function replaceAll(project: Project, paths: string[], open: OpenTexts): Promise<true> {
  for (const path of paths) {
    const content = open.get(keyOfPath(path))?.getText() ?? (await bytesOf(diskUnder(open), path));
    const known = project.catalog.origin?.files.find((file) => file.path === path);
    if (!known || known.fault || known.text !== content) await project.replace(path, content);
  }
  return true;
}

const changesOf = (before: Inputs, now: Inputs): string[] => [
  ...changedPaths(before.catalog, now.catalog),
  ...changedPaths(before.others, now.others),
];

/** A line of a `ConfigError` starts with its place. */
function faultsOf(error: Error, path: string): SetupFault[] {
  return (error instanceof ConfigError ? error.lines : [error.message]).map((sentence) => {
    const place = sentence.startsWith(path) ? /^:(\d+):(\d+): (.*)/s.exec(sentence.slice(path.length)) : null;
    const [, line = 1, column = 1, message = sentence] = place ?? [];
    return { path, line: Number(line), column: Number(column), message };
  });
}
