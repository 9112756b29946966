/**
 * The option `original`, for any syntax. It proposes sources that keep as much of the original as they can,
 * and the caller takes the first that parses back to the tree. So a guess here can never change a meaning.
 */
import { fingerprint } from "../ast/fingerprint.ts";
import type { Message, Pattern, PatternElement, Range } from "../ast/nodes.ts";
import { mergeText } from "../ast/pattern.ts";
import type { Spelling } from "./mf2.ts";

interface Edit {
  range: Range;
  text: string;
}

/** How often a changed word is looked for in the source of its node. Each try costs a parse. */
const MAX_PLACES = 8;

/** Gives each node the spelling of an equal node in the original, in their order. */
export function createSpelling(original: string, nodes: Parameters<Spelling>[0][]): Spelling {
  const spellings = new Map<string, string[]>();
  for (const node of nodes.toReversed()) {
    if (!node.range) continue;
    const key = fingerprint(node);
    if (!spellings.has(key)) spellings.set(key, []);
    spellings.get(key)?.push(original.slice(...node.range));
  }
  return (node) => {
    const stack = spellings.get(fingerprint(node));
    return stack && stack.length > 1 ? stack.pop() : stack?.[0];
  };
}

/**
 * Proposes edits in place, for a tree in which only patterns have changed.
 *
 * @param before The original's tree, with ranges.
 * @param write Writes a run of new nodes.
 */
export function* editsInPlace(
  original: string,
  before: Message,
  after: Message,
  write: (nodes: Pattern) => string,
): Generator<string> {
  if (outline(before) !== outline(after)) return;
  const changes = before.variants.flatMap(({ pattern }, index) => {
    const change = difference(pattern, mergeText(after.variants[index]?.pattern ?? []));
    return change.removed.length + change.added.length > 0 ? [change] : [];
  });

  const [only] = changes;
  if (only && changes.every((change) => isSameTextChange(change, only))) {
    for (const edit of wordEdits(original, only, write)) yield apply(original, [edit]);
  }
  const edits = changes.map((change) => nodeEdit(original, change, write));
  if (edits.every((edit) => edit !== undefined)) yield apply(original, edits);
}

function outline(message: Message): string {
  return fingerprint({
    ...message,
    variants: message.variants.map(({ matches }) => ({ matches, pattern: [] })),
  });
}

interface Change {
  removed: Pattern;
  added: Pattern;
  /** Where new nodes go if none are removed. */
  at: number | undefined;
}

function difference(before: Pattern, after: Pattern): Change {
  const [start, end] = commonEnds(before.map(fingerprint), after.map(fingerprint));
  return {
    removed: before.slice(start, before.length - end),
    added: after.slice(start, after.length - end),
    at: before[start - 1]?.range?.[1] ?? before[start]?.range?.[0],
  };
}

/** How many items two lists share at their start, and how many more at their end. */
function commonEnds(a: readonly string[], b: readonly string[]): [start: number, end: number] {
  const most = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < most && a[start] === b[start]) start++;
  while (start + end < most && a.at(-1 - end) === b.at(-1 - end)) end++;
  return [start, end];
}

/** Replaces the changed nodes. Those among them that only moved keep their spelling. */
function nodeEdit(
  original: string,
  { removed, added, at }: Change,
  write: (nodes: Pattern) => string,
): Edit | undefined {
  const start = removed.length > 0 ? removed[0]?.range?.[0] : at;
  const end = removed.length > 0 ? removed.at(-1)?.range?.[1] : at;
  if (start === undefined || end === undefined) return undefined;
  const spelling = createSpelling(original, removed);
  let text = "";
  let run: Pattern = [];
  for (const node of added) {
    const spelled = spelling(node);
    if (spelled === undefined) run.push(node);
    else {
      text += write(run) + spelled;
      run = [];
    }
  }
  return { range: [start, end], text: text + write(run) };
}

/** The words that differ, where a change is one text node for another. */
function changedWords({ removed, added }: Change): [before: string, after: string] | undefined {
  const words = (nodes: PatternElement[]) =>
    nodes.length === 1 && nodes[0]?.type === "text"
      ? nodes[0].value.match(/[\p{L}\p{N}\p{M}]+|./gsu)
      : undefined;
  const [a, b] = [words(removed), words(added)];
  if (!a || !b) return undefined;
  let [start, end] = commonEnds(a, b);
  // An insertion needs a word to be found by.
  while (
    a
      .slice(start, a.length - end)
      .join("")
      .trim() === "" &&
    start + end > 0 &&
    start + end > a.length - 3
  ) {
    if (start > 0) start--;
    else end--;
  }
  return [a.slice(start, a.length - end).join(""), b.slice(start, b.length - end).join("")];
}

function isSameTextChange(a: Change, b: Change): boolean {
  const words = changedWords(a);
  return words !== undefined && `${words}` === `${changedWords(b)}`;
}

/** In ICU one text node can join text from inside and outside a branch, so only its words can be replaced. */
function* wordEdits(original: string, change: Change, write: (nodes: Pattern) => string): Generator<Edit> {
  const [before = "", after = ""] = changedWords(change) ?? [];
  const [from, to] = change.removed[0]?.range ?? [0, 0];
  const text = write([{ type: "text", value: after }]);
  const spelled = original.slice(from, to);
  let index = spelled.indexOf(before);
  for (let tries = 0; index >= 0 && tries < MAX_PLACES; tries++) {
    yield { range: [from + index, from + index + before.length], text };
    index = spelled.indexOf(before, index + 1);
  }
}

function apply(original: string, edits: Edit[]): string {
  let source = "";
  let at = 0;
  for (const { range, text } of edits.toSorted((a, b) => a.range[0] - b.range[0])) {
    // Variants can share a piece of source, and so an edit.
    if (range[0] < at) continue;
    source += original.slice(at, range[0]) + text;
    at = range[1];
  }
  return source + original.slice(at);
}
