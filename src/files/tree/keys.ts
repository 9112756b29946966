/** Renames in a tree. Where all that a container holds moves alike, it is the container that gets a new key. */
import type { Path } from "../../ast/entries.ts";
import { belowHeading, type CommentMarks, startOfComments } from "../comments-above.ts";
import { pathKey } from "../paths.ts";
import { lineEnd, type Splice } from "../splice.ts";
import type { Keys } from "../types.ts";
import type { Member, Value } from "./edits.ts";

const parentOf = (path: Path): string => pathKey(path.slice(0, -1));

export function treeKeys(
  text: string,
  root: Value | undefined,
  marks: CommentMarks,
  writeKey: (key: string, old: Member) => string,
): Keys {
  return {
    rename(changes) {
      const wishes = new Map(changes.map(({ from, to }) => [pathKey(from), to]));
      const visit = ({ members = [] }: Value, path: Path): Splice[] => {
        const taken = new Set(members.map(({ key }) => key));
        return members.flatMap((member) => {
          const own = [...path, member.key];
          const to = newPathOf(member.value, own, wishes);
          const key = to && parentOf(to) === pathKey(path) ? to.at(-1) : undefined;
          if (typeof key !== "string" || typeof member.key !== "string" || taken.has(key))
            return visit(member.value, own);
          taken.add(key);
          return { start: member.start, end: member.keyEnd, text: writeKey(key, member) };
        });
      };
      return root ? visit(root, []) : [];
    },
    belongingsOf({ keyStart, end }) {
      const start = Math.min(belowHeading(text, startOfComments(text, keyStart, marks)), keyStart);
      const rest = text.slice(end, lineEnd(text, end));
      const after = rest.replace(/^,/, "");
      const length = marks.line && after.trimStart().startsWith(marks.line) ? after.length : 0;
      const last = end + rest.length;
      return [
        { start, end: keyStart, staysBehind: true },
        { start: last - length, end: last },
      ];
    },
  };
}

function newPathOf({ members = [] }: Value, path: Path, wishes: Map<string, Path>): Path | undefined {
  let shared = wishes.get(pathKey(path));
  for (const { key, value } of shared ? [] : members) {
    const to = newPathOf(value, [...path, key], wishes);
    if (to?.at(-1) !== key || (shared && pathKey(shared) !== parentOf(to))) return undefined;
    shared = to.slice(0, -1);
  }
  return shared;
}
