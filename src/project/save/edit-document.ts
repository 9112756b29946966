/** Edits of one document, in memory. Each gives the new file, which was read back, or throws a `Refusal`. */
import type { Range } from "../../ast/nodes.ts";
import { applySplices, type Splice } from "../../files/splice.ts";
import type { Changes, Leaf } from "../../files/types.ts";
import { type Document, openDocument } from "../document.ts";
import type { CatalogFile } from "../file.ts";
import { isMessageLeaf } from "../items.ts";
import { rangeInFile } from "../locate.ts";
import { embeddedIn } from "./approach.ts";
import { noChanges } from "./changes.ts";
import { createRecordFinder } from "./extras.ts";
import { areSameValues, splice } from "./splice.ts";
import type { Problem } from "./types.ts";

/** Its message says why nothing can be changed, and what to do. */
export class Refusal extends Error {}

/** Splices in the values of a message's strings. */
export type StringEdits = Map<Leaf, Splice[]>;

export function refuseProblem({ file, id, error }: Problem): never {
  const place = [file, id === undefined ? undefined : `"${id}"`].filter(Boolean).join(", ");
  throw new Refusal(place ? `${place}: ${error.message}` : error.message);
}

/** Makes the changes in the format's own manner, and reads them back. */
export function changeDocument(document: Document, changes: Partial<Changes>): CatalogFile {
  const { file, reading } = document;
  const report = (problem: Problem): never => refuseProblem({ file: file.path, ...problem });
  const splicing = { reading, report, location: file, model: undefined, target: { onDisk: document } };
  return splice(document, { ...noChanges(), ...changes }, splicing) ?? file;
}

/** Splicing the file itself keeps its line breaks, escapes and review states. Where that cannot be, the format writes. */
export function editStrings(document: Document, edits: StringEdits): CatalogFile {
  const { file, reading, side, leaves } = document;
  const edited = leaves.filter(isMessageLeaf).filter((leaf) => edits.has(leaf));
  if (edited.length === 0) return file;

  const replace = new Map<Leaf, string>(
    edited.map((leaf) => [leaf, applySplices(leaf.value, edits.get(leaf) ?? [])]),
  );
  const splices = edited.flatMap((leaf) =>
    (edits.get(leaf) ?? []).map((one) => {
      const [start, end] = rangeInFile(file, { leaf, range: [one.start, one.end] });
      const [from, to] = findName(leaf.value.slice(one.start, one.end), file.text.slice(start, end));
      return { ...one, start: start + from, end: start + to };
    }),
  );
  const spliced = { ...file, text: applySplices(file.text, splices) };
  const expected = leaves.map((leaf): Leaf => ({ ...leaf, value: replace.get(leaf) ?? leaf.value }));
  const isRight = areSameValues(openDocument(spliced, reading, side).leaves, expected) && !spliced.fault;
  return isRight ? spliced : changeDocument(document, { replace });
}

/** A name inside a tag of the file has the whole tag's range. There it is the tag's id, and `_1` is `1`. */
function findName(name: string, written: string): Range {
  const bare = name.replace(/^_(?=\d)/, "");
  for (const spelling of name ? [name, bare] : []) {
    const at = written.replaceAll("'", '"').indexOf(`id="${spelling}"`);
    if (at >= 0) return [at + 'id="'.length, at + `id="${spelling}`.length];
  }
  const at = name ? written.indexOf(name) : -1;
  return at < 0 ? [0, written.length] : [at, at + name.length];
}

/** Where a file repeats the source text, an entry goes as a whole only with that. */
export function withoutEntries(document: Document, isRemoved: (id: string) => boolean): CatalogFile {
  const removeFrom = (side: Document): CatalogFile => {
    const remove = new Set(side.items.filter(({ id }) => isRemoved(id)).flatMap(createRecordFinder(side)));
    return remove.size > 0 ? changeDocument(side, { remove }) : side.file;
  };
  if (!document.items.some(({ id }) => isRemoved(id))) return document.file;
  const embedded = embeddedIn(document);
  return removeFrom(embedded ? openDocument(removeFrom(embedded), document.reading) : document);
}
