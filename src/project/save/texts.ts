/** Saves texts that a tool has planned: of the catalog's files, and of others that change with them, such as code. */
import { decode, encode, encodingLike } from "../../files/encoding.ts";
import { NOTHING_CHANGED, saveError } from "../disk/errors.ts";
import { bytesOf } from "../disk/look.ts";
import { transact, type Write } from "../disk/transact.ts";
import type { Companion } from "../disk/types.ts";
import type { Origin } from "../origin.ts";
import type { TextChange } from "../text-change.ts";
import { createProtectionFinder } from "./protected-files.ts";

/**
 * Changes all files or none, and each keeps its encoding. It refuses a file that is no longer as the plan found it.
 *
 * @param companions Files whose new content is worked out from the disk's, as the lock's is.
 */
export async function saveTexts(
  origin: Origin,
  changes: readonly TextChange[],
  signal?: AbortSignal,
  companions: readonly Companion[] = [],
): Promise<void> {
  const { fs, pattern, files } = origin;
  const known = new Map(files.map((file) => [file.path, file]));
  const newTexts = new Map(changes.map(({ path, after }) => [path, after]));
  const explainProtection = createProtectionFinder(files, fs);

  const contentOf = ({ path, before, after }: TextChange, current: Uint8Array | undefined): Uint8Array => {
    let found: ReturnType<typeof decode> | undefined;
    try {
      found = current && decode(current, known.get(path)?.format);
    } catch (cause) {
      throw saveError(path, cause, NOTHING_CHANGED);
    }
    if (found?.text !== before) throw saveError(path, "Another program has just changed it", NOTHING_CHANGED);
    return encode(after, found?.encoding ?? encodingLike(files[0]?.encoding));
  };
  const isInCatalog = ({ path }: TextChange): boolean => pattern.entries.some((entry) => entry.match(path));
  const planWrites = async (): Promise<Write[]> => {
    const writes: Write[] = [];
    for (const change of changes.filter(isInCatalog)) {
      const { path, after } = change;
      const file = known.get(path);
      const reason = file && (await explainProtection(file, (twin) => newTexts.get(twin.path) === after));
      if (reason) throw saveError(path, reason, NOTHING_CHANGED);
      writes.push({ path, content: contentOf(change, await bytesOf(fs, path)) });
    }
    return writes;
  };
  const others = changes
    .filter((change) => !isInCatalog(change))
    .map(
      (change): Companion => ({ path: change.path, revise: async (current) => contentOf(change, current) }),
    );
  await transact(fs, pattern, planWrites, signal, [...others, ...companions]);
}
