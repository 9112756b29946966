/**
 * Edits references with the least change to their strings. A syntax may write one in several ways, as with or without
 * its namespace. So each likely edit is tried, and is kept if the parser then finds more of the wanted references.
 */
import { fingerprint } from "../../ast/fingerprint.ts";
import type { Message } from "../../ast/nodes.ts";
import type { Reference } from "../../ast/references.ts";
import { applySplices, type Splice } from "../../files/splice.ts";
import { referencesOf } from "../../meaning/references/find.ts";
import { parseMessage } from "../../parser/parse.ts";
import type { Stored } from "../../project/document.ts";
import { type StringLeaf, stringOptionsOf } from "../../project/items.ts";
import type { StringEdits } from "../../project/save/edit-document.ts";
import { serializeMessage } from "../../serialize/serialize.ts";
import { Refusal } from "./plan.ts";

export const optionsOfString = (
  { document }: Stored,
  leaf: StringLeaf,
): ReturnType<typeof stringOptionsOf> => ({
  ...stringOptionsOf(document, leaf.syntax),
  namespace: document.file.namespace ?? leaf.namespace,
});

/**
 * @param was The entry that says what the references mean. It is `is`, unless the entry has moved.
 * @param revise Edits a reference in place, and gives the edits of its string that may do the same.
 */
export function respellReferences(
  was: Stored,
  is: Stored,
  revise: (reference: Reference, value: string) => Splice[],
): StringEdits {
  const edits: StringEdits = new Map();
  for (const [index, leaf] of is.item.entries.entries()) {
    const old = was.item.entries[index] ?? leaf;
    const wanted = parseMessage(old.value, optionsOfString(was, old));
    const references = referencesOf(wanted);
    const likely = references.flatMap((reference) => revise(reference, leaf.value));
    const splices = references.length > 0 ? respell(leaf, is, wanted, likely) : [];
    if (splices.length > 0) edits.set(leaf, splices);
  }
  return edits;
}

function respell(leaf: StringLeaf, stored: Stored, wanted: Message, likely: Splice[]): Splice[] {
  const { value } = leaf;
  const options = optionsOfString(stored, leaf);
  const read = (splices: Splice[]): Message => parseMessage(applySplices(value, splices), options);
  const goals = referencesOf(wanted).map((reference) => fingerprint(reference));
  const countRight = (splices: Splice[]): number =>
    referencesOf(read(splices)).filter((reference, index) => fingerprint(reference) === goals[index]).length;
  const kept: Splice[] = [];
  let right = countRight(kept);
  for (const edit of likely) {
    const isFree = kept.every(({ start, end }) => end <= edit.start || edit.end <= start);
    const count = isFree && right < goals.length ? countRight([...kept, edit]) : 0;
    if (count > right) kept.push(edit);
    right = Math.max(right, count);
  }
  if (fingerprint(read(kept)) === fingerprint(wanted)) return kept;

  const refuse = (reason: string): never => {
    throw new Refusal(
      `${stored.document.file.path}: "${stored.item.id}" could not keep its reference. ${reason}`,
    );
  };
  const text = serializeMessage(wanted, {
    ...options,
    original: value,
    onError: ({ message }) => refuse(message),
  });
  const whole = [{ start: 0, end: value.length, text }];
  return fingerprint(read(whole)) === fingerprint(wanted) ? whole : refuse("It would be read as another.");
}

export function startsOf(part: string, text: string): number[] {
  const starts: number[] = [];
  for (let at = part ? text.indexOf(part) : -1; at >= 0; at = text.indexOf(part, at + 1)) starts.push(at);
  return starts;
}
