import type { Node, Range } from "../ast/nodes.ts";
import type { StringLeaf } from "../catalog/items.ts";

/** Each rule of our own, with its severity. The parser's and the data model's errors keep their types as rules. */
export const SEVERITIES = {
  "unknown-variable": "error",
  "bad-option": "error",
  "missing-translation": "warning",
  "empty-translation": "warning",
  "stale-translation": "warning",
  "dropped-variable": "warning",
  "unbalanced-markup": "warning",
  "mismatched-markup": "warning",
  "missing-plural-category": "warning",
  "unused-plural-category": "warning",
  "mismatched-keys": "warning",
  "unknown-function": "warning",
  "literal-placeholder": "warning",
  "swallowed-placeholder": "warning",
} as const;

/** What a rule found in one message. With no place of its own, it stands at the message's key. */
export interface Finding {
  rule: keyof typeof SEVERITIES;
  message: string;
  /** Its place is the first node that fits. */
  node?: (node: Node) => boolean;
  /** Or a range in one of the message's strings. */
  span?: [StringLeaf, Range];
}

export const list = (words: readonly string[]): string =>
  new Intl.ListFormat("en").format(words.map((word) => `"${word}"`));

/** ` Did you mean "name"?` if one of the names is near enough, and otherwise nothing. */
export function didYouMean(
  word: string,
  names: readonly string[],
  mostEdits = Math.max(2, word.length / 3),
): string {
  const [best] = names
    .map((name) => ({
      name,
      edits: editDistance(word.toLowerCase().slice(0, 64), name.toLowerCase().slice(0, 64)),
    }))
    .sort((a, b) => a.edits - b.edits);
  return best && best.edits <= mostEdits ? ` Did you mean "${best.name}"?` : "";
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(
        Math.min(
          (row[j] as number) + (a[i] === b[j] ? 0 : 1),
          (row[j + 1] as number) + 1,
          (next[j] as number) + 1,
        ),
      );
    }
    row = next;
  }
  return row[b.length] as number;
}
