/** From a path and an offset to a message and its string. Only the file's own locale and the source are opened. */
import type { Range } from "../../ast/nodes.ts";
import type { Document, Stored } from "../../project/document.ts";
import type { Project } from "../../project/index.ts";
import type { StringLeaf } from "../../project/items.ts";
import { type LocatedString, locateString } from "../../project/locate.ts";
import { documentsIn } from "../../project/origin.ts";
import { embeddedIn } from "../../project/save/approach.ts";
import { optionsOfString } from "../refactor/respell-references.ts";
import { touches } from "./message/names.ts";
import type { MessageOptions } from "./types.ts";

/** Whether a file at this path is the catalog's, or would be. */
export function isCatalogPath({ catalog }: Project, path: string): boolean {
  return catalog.origin?.pattern.entries.some((entry) => entry.match(path)) ?? false;
}

/** The file's own messages. */
export function documentAt({ catalog: { origin } }: Project, path: string): Document | undefined {
  const file = origin?.files.find((one) => one.path === path);
  return origin && file && documentsIn(origin, [file.locale]).find((one) => one.file === file);
}

const embedded = new WeakMap<Document, Document | undefined>();

/** With the source text, in a file that repeats it. */
export function sidesOf(document: Document | undefined): Document[] {
  if (!document) return [];
  if (!embedded.has(document)) embedded.set(document, embeddedIn(document));
  return [document, embedded.get(document) ?? []].flat();
}

export interface Spot {
  stored: Stored;
  leaf: StringLeaf;
  /** Absent on a key. */
  inString?: { string: LocatedString; index: number; options: MessageOptions };
}

export const keyRangeOf = ({ keyStart, keyEnd }: StringLeaf): Range => [keyStart, keyEnd];

export function messageOptionsOf(project: Project, stored: Stored, leaf: StringLeaf): MessageOptions {
  return { ...optionsOfString(stored, leaf), functions: project.settings.functions };
}

export const spotAt = (project: Project, path: string, offset: number): Spot | undefined =>
  spotIn(project, sidesOf(documentAt(project, path)), offset);

export function spotIn(project: Project, documents: Document[], offset: number): Spot | undefined {
  // A string may be its own key, or that of its translation.
  const inValue = findLeaf(documents, ({ start, end }) => touches([start, end], offset));
  if (!inValue) return findLeaf(documents, (leaf) => touches(keyRangeOf(leaf), offset));
  const { stored, leaf } = inValue;
  const string = locateString(stored, leaf);
  if (leaf.isJoined || !touches(string.range, offset)) return inValue;
  const options = messageOptionsOf(project, stored, leaf);
  return { stored, leaf, inString: { string, index: string.toSource(offset), options } };
}

function findLeaf(documents: Document[], fits: (leaf: StringLeaf) => boolean): Spot | undefined {
  for (const document of documents) {
    for (const item of document.items) {
      const leaf = item.entries.find(fits);
      if (leaf) return { stored: { item, document }, leaf };
    }
  }
  return undefined;
}
