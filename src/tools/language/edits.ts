/** From a file's new text to small edits, so that an editor keeps its cursors, folds and marks. */
import type { TextChange } from "../../project/text-change.ts";
import { difference } from "../check/fixes/index.ts";
import type { FileEdit, TextEdit } from "./types.ts";

/** Within so many lines the two texts must agree again. Otherwise the rest is one edit. */
const LOOKAHEAD = 100;

export function fileEditOf({ path, before, after }: TextChange): FileEdit {
  return { path, before, edits: editsBetween(before ?? "", after) };
}

export function editsBetween(before: string, after: string): TextEdit[] {
  const [old = [], fresh = []] = [before, after].map((text) => text.split(/(?<=\n)/));
  const edits: TextEdit[] = [];
  for (let [at, freshAt, offset] = [0, 0, 0]; at < old.length || freshAt < fresh.length; ) {
    const isSame = old[at] === fresh[freshAt];
    const { removed, added } = isSame
      ? { removed: 1, added: 1 }
      : nextAgreement(old.slice(at, at + LOOKAHEAD), fresh.slice(freshAt, freshAt + LOOKAHEAD));
    const gone = old.slice(at, at + removed).join("");
    if (!isSame) {
      const { range, text } = difference(gone, fresh.slice(freshAt, freshAt + added).join(""));
      edits.push({ range: [offset + range[0], offset + range[1]], text });
    }
    at += removed;
    freshAt += added;
    offset += gone.length;
  }
  return edits;
}

/** How many lines of each come before the nearest that both have. */
function nextAgreement(old: string[], fresh: string[]): { removed: number; added: number } {
  let best = { removed: Number.POSITIVE_INFINITY, added: Number.POSITIVE_INFINITY };
  for (const [removed, line] of old.entries()) {
    if (removed >= best.removed + best.added) break;
    const added = fresh.indexOf(line);
    if (added >= 0 && removed + added < best.removed + best.added) best = { removed, added };
  }
  return best;
}
