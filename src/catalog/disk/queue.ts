/** Orders the saves of this process. It needs nothing of `fs`, so it also serves one that cannot hold a lock. */

interface Turn {
  folder: string;
  ended: Promise<unknown>;
}

const turns = new Set<Turn>();

/**
 * Runs `save` after all earlier saves in this folder, above it or below it. Folders are compared by name alone,
 * since two `fs` objects may be wrappers of one store.
 */
export function inTurn(given: string, save: () => Promise<void>): Promise<void> {
  const folder = plainSpelling(given);
  const earlier = [...turns].filter(
    (turn) => turn.folder.startsWith(folder) || folder.startsWith(turn.folder),
  );
  const result = Promise.all(earlier.map(({ ended }) => ended)).then(save);
  const leave = (): boolean => turns.delete(turn);
  const turn: Turn = { folder, ended: result.then(leave, leave) };
  turns.add(turn);
  return result;
}

/** From the root, with no `.` or `..`, and with a slash after each name. */
function plainSpelling(folder: string): string {
  const absolute = globalThis.process?.getBuiltinModule?.("path").resolve(folder) ?? folder;
  const names: string[] = [];
  for (const name of absolute.split(/[\\/]/)) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return names.map((name) => `${name}/`).join("");
}
