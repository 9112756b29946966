/** The files that a save could replace, though the disk shows that it is not meant to. */
import { MessageError } from "../../ast/errors.ts";
import { NOTHING_CHANGED, saveError } from "../disk/errors.ts";
import { realFolderOf, realPathOf, statusOf } from "../disk/look.ts";
import { isReadOnly } from "../disk/write-file.ts";
import { namesLocale } from "../path-pattern.ts";
import type { Location } from "../pattern-entry.ts";
import type { FileSystem } from "../types.ts";
import { isSameStore } from "./same-place.ts";
import type { PlannedFile, Report, Save } from "./types.ts";

export async function withoutProtected(
  planned: PlannedFile[],
  { locations, origin, isInPlace }: Save,
  fs: FileSystem,
  report: Report,
): Promise<PlannedFile[]> {
  const changed = planned.filter(({ isChanged }) => isChanged);
  const texts = new Map(planned.map(({ file }) => [file.path, file.text]));
  // A save to another place must not reach the files that were read, either.
  const read = !isInPlace && origin && isSameStore(origin.fs, fs) ? origin.files : [];
  const explainProtection = createProtectionFinder([...locations, ...read], fs);
  const refused = new Set<PlannedFile>();
  for (const one of changed) {
    const { path: file, locale } = one.file;
    const reason = await explainProtection(one.file, ({ path }) => texts.get(path) === one.file.text).catch(
      (cause) => {
        throw saveError(file, cause, NOTHING_CHANGED);
      },
    );
    if (reason === undefined) continue;
    report({ error: new MessageError("file-error", reason), file, locale });
    refused.add(one);
  }
  return planned.filter((one) => !refused.has(one));
}

/** The finder says why a file must not be replaced. `changesAlike` tells the other names that get the same new text. */
export function createProtectionFinder(
  locations: readonly Location[],
  fs: FileSystem,
): (file: Location, changesAlike?: (twin: Location) => boolean) => Promise<string | undefined> {
  let realPaths: string[] | undefined;
  /** The catalog's other names for a file that is reached through a link. */
  const twinsOf = async (file: Location): Promise<Location[]> => {
    const { folder } = file.entry;
    const [realFolder, real] = [await realFolderOf(fs, folder), await realPathOf(fs, file.path)];
    if (real === realFolder + file.path.slice(folder.length)) return [];
    realPaths ??= await Promise.all(locations.map(({ path }) => realPathOf(fs, path)));
    // A new file in a linked folder has its other name only once it is written.
    const future = real.startsWith(realFolder) && file.entry.match(folder + real.slice(realFolder.length));
    const twins = locations.filter((_, index) => realPaths?.[index] === real);
    return [...twins, ...(future && namesLocale(future) ? [future] : [])].filter(
      ({ path }) => path !== file.path,
    );
  };
  return async (file, changesAlike) => {
    if (isReadOnly(await statusOf(fs, file.path))) return "The file is read-only, so it is not replaced.";
    const twin = (await twinsOf(file)).find((other) => !changesAlike?.(other));
    return (
      twin &&
      `Through a link it is the same file as ${twin.path}, which would change too. Replace the link with a copy.`
    );
  };
}
