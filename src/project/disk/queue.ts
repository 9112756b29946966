/** Orders the saves of this process. It needs nothing of `fs`, so it also serves one that cannot hold a lock. */

import { plainSpelling } from "./names.ts";

interface Turn {
  folders: string[];
  ended: Promise<unknown>;
}

const turns = new Set<Turn>();

/**
 * Runs `save` after all earlier saves in these folders, above them or below them. Folders are compared by name alone,
 * since two `fs` objects may be wrappers of one store.
 */
export function inTurn(given: string[], save: () => Promise<void>): Promise<void> {
  const folders = given.map(plainSpelling);
  const overlaps = (other: string): boolean =>
    folders.some((folder) => other.startsWith(folder) || folder.startsWith(other));
  const earlier = [...turns].filter((turn) => turn.folders.some(overlaps));
  const result = Promise.all(earlier.map(({ ended }) => ended)).then(save);
  const leave = (): boolean => turns.delete(turn);
  const turn: Turn = { folders, ended: result.then(leave, leave) };
  turns.add(turn);
  return result;
}
