/** Makes changes in a document's text, and checks the result. */
import { MessageError } from "../../ast/errors.ts";
import { FileFault, RefusedEdit } from "../../files/fault.ts";
import { pathKey } from "../../files/paths.ts";
import { type Addition, type Changes, isVacant } from "../../files/types.ts";
import { contextOf, type Document, openDocument } from "../document.ts";
import type { CatalogFile } from "../file.ts";
import { editorOf } from "../file-keys.ts";
import type { Target, Writing } from "./types.ts";

type Value = Pick<Addition, "path" | "value">;

/** All that a splice needs to know. */
type Splicing = Pick<Writing, "reading" | "model" | "report" | "location"> & {
  target: Pick<Target, "onDisk">;
};

/** Gives nothing, and reports it, if the new text would not hold what it should. */
export function splice(document: Document, wished: Changes, writing: Splicing): CatalogFile | undefined {
  const { reading, model, report } = writing;
  const { text } = document.file;
  const format = editorOf(document, reading);
  const staying = document.leaves.filter((leaf) => !wished.remove.has(leaf));
  const context = { ...contextOf({ ...document, reading }), model };
  const add = format
    .admit(wished.add, staying, (error) => report({ error, isLeftOut: true }), text, context)
    .toSorted((a, b) => a.rank - b.rank);
  const changes = { ...wished, add };
  if (text !== "" && isEmpty(changes)) return withText(document, text, writing);

  const expected = [
    ...staying.map((leaf): Value => ({ path: leaf.path, value: changes.replace.get(leaf) ?? leaf.value })),
    ...add,
  ];
  let cause = "The change cannot be made without changing other messages, as with a YAML alias.";
  try {
    const edited = withText(document, format.edit(text, changes, context), writing);
    const { leaves } = openDocument(edited, reading, document.side);
    if (!edited.fault && areSameValues(leaves, expected)) return edited;
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    if (error instanceof RefusedEdit) cause = error.message;
  }
  report({ error: new MessageError("file-error", `${cause} The file is left as it is.`) });
  return undefined;
}

export function withText({ file }: Document, text: string, { location, target }: Splicing): CatalogFile {
  const present = target.onDisk?.file;
  return present?.text === text ? present : { ...location, text, encoding: file.encoding };
}

export function isEmpty({ add, remove, replace, describe }: Changes): boolean {
  return add.length + remove.size + replace.size + describe.size === 0;
}

/** Whether a file holds these values and no others, so that no mistake in editing ever reaches the disk. */
export function areSameValues(actual: Value[], expected: Value[]): boolean {
  // Most stand in the same order, and need no sorting.
  let matched = 0;
  const others = actual.filter(({ path, value }) => {
    const next = expected[matched];
    const isNext =
      next?.value === value &&
      next.path.length === path.length &&
      next.path.every((key, at) => key === path[at]);
    if (isNext) matched++;
    return !isNext;
  });
  return summaryOf(others) === summaryOf(expected.slice(matched));
}

/** A format fills gaps with empty values and replaces them, so those do not count. */
function summaryOf(values: Value[]): string {
  return values
    .filter(({ value }) => value !== "" && !isVacant(value))
    .map(({ path, value }) => pathKey(path) + JSON.stringify(value))
    .sort()
    .join();
}
