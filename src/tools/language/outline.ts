import type { Range } from "../../ast/nodes.ts";
import { shortened } from "../../meaning/wording.ts";
import type { Project } from "../../project/index.ts";
import { collapseSpace } from "../check/usage/evidence.ts";
import { documentAt, keyRangeOf } from "./strings.ts";
import type { OutlineEntry } from "./types.ts";

/** A file's messages, under the keys that lead to them. */
export function outlineOfFile(project: Project, path: string): OutlineEntry[] {
  const top: OutlineEntry[] = [];
  for (const { path: keys, entries } of documentAt(project, path)?.items ?? []) {
    const [first] = entries;
    const keyRange = keyRangeOf(first);
    // A value that stands elsewhere, as an alias's does, is no part of the entry.
    const end = entries.reduce((last, leaf) => Math.max(last, leaf.end, leaf.keyEnd), 0);
    const range: Range = [keyRange[0], end];
    let siblings = top;
    for (const key of keys.slice(0, -1)) {
      const name = labelOf(`${key}`);
      const last = siblings.at(-1);
      const isSame = last?.name === name && last.children.length > 0;
      const parent = isSame ? last : { name, range, keyRange, children: [] };
      if (!isSame) siblings.push(parent);
      parent.range = [Math.min(parent.range[0], range[0]), Math.max(parent.range[1], end)];
      siblings = parent.children;
    }
    const detail = oneLine(first.value);
    siblings.push({ name: labelOf(`${keys.at(-1)}`), detail, range, keyRange, children: [] });
  }
  return top;
}

const oneLine = (text: string): string => shortened(collapseSpace(text));

const labelOf = (key: string): string => oneLine(key) || '""';
