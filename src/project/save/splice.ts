/** Makes changes in a document's text, and checks the result. */
import { MessageError } from "../../ast/errors.ts";
import { FileFault, RefusedEdit } from "../../files/fault.ts";
import { pathKey } from "../../files/paths.ts";
import { type Addition, type Changes, isVacant, type Model } from "../../files/types.ts";
import { contextOf, type Document } from "../document.ts";
import type { Report } from "./types.ts";

type Value = Pick<Addition, "path" | "value">;

/** Gives nothing, and reports it, if the new text would not hold what it should. */
export function splice(
  document: Document,
  wished: Changes,
  model: Model | undefined,
  report: Report,
): string | undefined {
  const { format, text } = document.file;
  const staying = document.leaves.filter((leaf) => !wished.remove.has(leaf));
  const context = { ...contextOf(document), model };
  const add = format
    .admit(wished.add, staying, (error) => report({ error, isLeftOut: true }), text, context)
    .toSorted((a, b) => a.rank - b.rank);
  const changes = { ...wished, add };
  if (text !== "" && isEmpty(changes)) return text;

  const expected = [
    ...staying.map((leaf): Value => ({ path: leaf.path, value: changes.replace.get(leaf) ?? leaf.value })),
    ...add,
  ];
  let cause = "The change cannot be made without changing other messages, as with a YAML alias.";
  try {
    const edited = format.edit(text, changes, context);
    if (readsBack(edited, expected, document)) return edited;
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    if (error instanceof RefusedEdit) cause = error.message;
  }
  report({ error: new MessageError("file-error", `${cause} The file is left as it is.`) });
  return undefined;
}

export function isEmpty({ add, remove, replace, describe }: Changes): boolean {
  return add.length + remove.size + replace.size + describe.size === 0;
}

/** Whether a text holds these values and no others, so that no mistake in editing ever reaches the disk. */
export function readsBack(text: string, expected: Value[], document: Document): boolean {
  const actual = document.file.format.read(text, contextOf(document)).leaves;
  return summaryOf(actual) === summaryOf(expected);
}

/** A format fills gaps with empty values and replaces them, so those do not count. */
function summaryOf(values: Value[]): string {
  return values
    .filter(({ value }) => value !== "" && !isVacant(value))
    .map(({ path, value }) => pathKey(path) + JSON.stringify(value))
    .sort()
    .join();
}
