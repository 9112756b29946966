/** Makes and removes single files and folders, with the right mode and owner. */
import type { FileSystem } from "../types.ts";
import { hasCode } from "./errors.ts";
import { namesIn, realPathOf, statusOf, UNSUPPORTED, unlessMissing } from "./look.ts";
import { folderAsPath, folderOf, OWN_PREFIX, randomId } from "./names.ts";

/** Only root may give a file away, and in a container only to the users known there. */
const CANNOT_GIVE_AWAY = ["EPERM", "EACCES", "EINVAL", ...UNSUPPORTED];

/** To `chown`, the user that a file has already. */
const SAME_USER = -1;

const WRITE_BITS = 0o222;

/** Without it, a loss of power after the rename can leave an empty file in the place of the old one. */
export const FLUSH = { flush: true } as const;

/** A rename needs only the folder's permission, so the file's own has to be asked for. */
export function isReadOnly(status: { mode: number } | undefined): boolean {
  return status !== undefined && (status.mode & WRITE_BITS) === 0;
}

export async function refuseReadOnly(fs: FileSystem, path: string): Promise<void> {
  if (isReadOnly(await statusOf(fs, path))) throw new Error(`${path} is read-only.`);
}

/** Writes one file, whole or not at all where `fs` can rename. */
export async function writeWhole(fs: FileSystem, given: string, content: Uint8Array): Promise<void> {
  await makeFolder(fs, folderOf(given));
  await refuseReadOnly(fs, given);
  if (!fs.rename) return void (await fs.writeFile(given, content));

  const path = await realPathOf(fs, given);
  const temporary = `${folderOf(path)}${OWN_PREFIX}${randomId()}.tmp`;
  try {
    await fs.writeFile(temporary, content, FLUSH);
    await copyAccess(fs, path, temporary);
    await fs.rename(temporary, path);
  } catch (error) {
    await remove(fs, temporary);
    throw error;
  }
}

/** Gives `standIn` the owner and the mode of the file that it is to replace. For a new file, the folder's owner. */
export async function copyAccess(fs: FileSystem, path: string, standIn: string): Promise<void> {
  const status = await statusOf(fs, path);
  if (!status) return giveToFolderOwner(fs, standIn);
  // A change of owner clears some bits of the mode, so it comes first.
  const hasOwner = await setOwner(fs, standIn, status);
  // Who may not give the file away can often still keep its group.
  if (!hasOwner) await setOwner(fs, standIn, { ...status, uid: SAME_USER });
  await fs.chmod?.(standIn, status.mode);
}

/** What root makes in a user's folder, as under `sudo` or in a container, should be that user's to edit. */
async function giveToFolderOwner(fs: FileSystem, path: string): Promise<void> {
  if (!fs.chown || globalThis.process?.geteuid?.() !== 0) return;
  const status = await statusOf(fs, folderAsPath(folderOf(path)));
  if (status) await setOwner(fs, path, status);
}

/** Tells whether it was allowed. */
async function setOwner(
  fs: FileSystem,
  path: string,
  { uid, gid }: { uid?: number; gid?: number },
): Promise<boolean> {
  if (uid === undefined || gid === undefined) return true;
  try {
    await fs.chown?.(path, uid, gid);
    return true;
  } catch (error) {
    if (hasCode(error, CANNOT_GIVE_AWAY) || hasCode(error, ["ENOENT"])) return false;
    throw error;
  }
}

/** The folders that `makeFolder` would make, the outermost first. */
export async function missingFolders(fs: FileSystem, folder: string): Promise<string[]> {
  if (folder === "" || (await namesIn(fs, folder))) return [];
  return [...(await missingFolders(fs, folderOf(folder))), folder];
}

export async function makeFolder(fs: FileSystem, folder: string): Promise<void> {
  if (folder === "" || folder === "/") return;
  const missing = fs.chown ? await missingFolders(fs, folder) : [];
  await fs.mkdir(folderAsPath(folder), { recursive: true });
  for (const made of missing) await giveToFolderOwner(fs, folderAsPath(made));
}

/** Takes the outermost first, as `missingFolders` gives them. One that holds anything stays. */
export async function removeEmptyFolders(fs: FileSystem, folders: string[]): Promise<void> {
  for (const folder of folders.toReversed()) await fs.rmdir?.(folderAsPath(folder)).catch(() => undefined);
}

/** Tells whether the file is gone, and never throws. It tries twice, as a virus scanner may hold a new file. */
export async function remove(fs: FileSystem, path: string): Promise<boolean> {
  const unlink = async (): Promise<boolean> => {
    await unlessMissing(fs, path, fs.unlink?.(path));
    return true;
  };
  return unlink()
    .catch(unlink)
    .catch(() => false);
}
