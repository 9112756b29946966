import type { PathPattern } from "../path-pattern.ts";
import type { FileSystem } from "../types.ts";
import { namesIn } from "./look.ts";
import { MOVING, OWN_PREFIX } from "./names.ts";

/** Whether a save, killed or still running, may have left some files old and others new. It changes nothing. */
export async function hasUnfinishedSave(fs: FileSystem, { entries }: PathPattern): Promise<boolean> {
  const listings = await Promise.all(entries.map(({ folder }) => namesIn(fs, folder).catch(() => undefined)));
  return listings.flat().some((name) => name?.startsWith(OWN_PREFIX) && name.endsWith(MOVING));
}
