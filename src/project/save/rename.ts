/**
 * A rename changes keys and nothing else. It is made first, both in the files as they were read and in those on disk,
 * so the later steps find no edit. An entry that has to move, to another container or file, they remove and add. Its
 * belongings, such as comments and flags, are then put back.
 */
import { idOf, type Path } from "../../ast/entries.ts";
import { applySplices, removal, type Splice } from "../../files/splice.ts";
import type { KeyChange, Keys, Leaf } from "../../files/types.ts";
import { once } from "../../meaning/memoize.ts";
import { contextOf, type Document, indexById, isEmbedded } from "../document.ts";
import { type CatalogFile, fileKey } from "../file.ts";
import { editorOf } from "../file-keys.ts";
import type { Item } from "../items.ts";
import { documentsIn, type Origin, withFiles } from "../origin.ts";
import { storedMeaning } from "./edits.ts";
import { createDocumentFinder } from "./find-originals.ts";
import { findRenames } from "./find-renames.ts";
import { createLayout } from "./layout.ts";
import { moveTo, stringsOf } from "./strings.ts";
import type { Save } from "./types.ts";

/** The new ids by the old. */
type Renames = ReadonlyMap<string, string>;

export function withRenames(save: Save): Save {
  const { origin: asRead, locales, isInPlace, counterparts } = save;
  const renames = asRead && (save.catalog.renames ?? findRenames(save, asRead));
  if (!renames?.size || !asRead) return save;
  const [renamed, stripped] = [new Map<CatalogFile, CatalogFile>(), new Map<CatalogFile, CatalogFile>()];
  const rename = (origin: Origin): Origin =>
    rewrite(
      rewrite(origin, locales, renames, renameKeys, renamed),
      locales,
      renames,
      takeBelongings,
      stripped,
    );
  const respelled = rename(asRead);
  const origin = {
    ...respelled,
    saved: savedAfter(asRead, respelled, locales, renames),
    copies: asRead.copies,
  };
  const disk = isInPlace ? rename(save.disk) : save.disk;
  const originals = documentsIn(origin, locales);
  const { syntax, syntaxByFormat, sourceLocale } = save.reading;
  return {
    ...save,
    origin,
    originals,
    findOriginals: createDocumentFinder(originals, counterparts),
    disk,
    onDisk: documentsIn(disk, locales),
    reading: { ...disk.open(sourceLocale).reading, syntax, syntaxByFormat },
    renaming: {
      formerIds: new Map(Array.from(renames, ([from, to]) => [to, from])),
      asRead,
      files: new Set([...renamed.values(), ...stripped.values()]),
    },
  };
}

/** Respells the keys that can stay where they are. The other entries keep their old ids. */
export function withNewKeys(origin: Origin, locales: string[], renames: Renames): Origin {
  return rewrite(origin, locales, renames, renameKeys, new Map());
}

/** A group may read as another tree under its new id, as where its library shows the id for a missing variant. That is no edit. */
function savedAfter(before: Origin, after: Origin, locales: string[], renames: Renames): Origin["saved"] {
  const saved = new Map(Array.from(before.saved, ([key, meanings]) => [key, new Map(meanings)]));
  for (const locale of locales) {
    for (const [from, to] of renames) {
      const [was, is] = [before.open(locale).stored.get(from), after.open(locale).stored.get(to)];
      const meaning = is?.item.isGroup && stringsOf(was?.item) === stringsOf(is.item) && storedMeaning(was);
      if (!meaning) continue;
      const { namespace, entry } = is.document.file;
      const key = fileKey(locale, namespace, entry.key);
      saved.set(key, (saved.get(key) ?? new Map()).set(to, meaning));
    }
  }
  return saved;
}

/** @param renamed What became of each file so far. The disk's are mostly the very ones that were read. */
function rewrite(
  origin: Origin,
  locales: string[],
  renames: Renames,
  findSplices: typeof renameKeys,
  renamed: Map<CatalogFile, CatalogFile>,
): Origin {
  const documents = documentsIn(origin, locales).filter((document) => !isEmbedded(document));
  for (const document of documents.filter(({ file }) => !renamed.has(file))) {
    const { file } = document;
    const items = [...document.items, ...extrasIn(document)].filter(({ id }) => renames.has(id));
    if (items.length === 0) continue;
    const keys = editorOf(document, document.reading).keysIn(file.text, contextOf(document));
    const text = applySplices(file.text, findSplices(items, keys, document, renames));
    if (text !== file.text) renamed.set(file, { ...file, text });
  }
  const open = (): Origin =>
    withFiles(
      origin,
      origin.files.map((file) => renamed.get(file) ?? file),
    );
  const result = open();
  // Keys may group in another way, or be shared through an alias. The entries of such a file move instead.
  const after = new Map(documentsIn(result, locales).map(({ file, items }) => [file, items]));
  const failed = documents.filter(({ file, items }) => {
    const now = after.get(renamed.get(file) ?? file) ?? [];
    const keepsId = ({ id }: Item, index: number): boolean =>
      [id, renames.get(id)].includes(now[index]?.id ?? "");
    return now.length !== items.length || !items.every(keepsId);
  });
  for (const { file } of failed) renamed.delete(file);
  return failed.length > 0 ? open() : result;
}

/** The values that are no messages, such as numbers, as items. A container gets a new key only if they go along. */
export function extrasIn({ leaves, file }: Document): Item[] {
  return leaves
    .filter(({ value }) => typeof value !== "string")
    .map((leaf) => ({
      id: idOf(file.namespace, leaf.path),
      path: leaf.path,
      entries: [{ ...leaf, value: "" }],
      isGroup: false,
    }));
}

function renameKeys(items: Item[], keys: Keys, document: Document, renames: Renames): Splice[] {
  const { file, leaves } = document;
  const { namespace } = file;
  const layout = once(() => createLayout(document.items.map(({ path }) => ({ namespace, path }))));
  const present = indexById([document]);
  const wishes = items.flatMap((item) => {
    const id = renames.get(item.id) as string;
    const staysInFile = !present.has(id) && (namespace === undefined || id.startsWith(`${namespace}.`));
    const moved = staysInFile
      ? moveTo(siblingPath(item, id, namespace) ?? layout()(id, item.path).path, item)
      : undefined;
    return (
      moved?.map(({ path }, index) => ({
        path,
        leaf: item.entries[index] as Leaf,
        depth: item.path.length,
      })) ?? []
    );
  });

  // The format says which keys it can hold, as for new entries. The ranks tell which is which.
  const leaving = new Set(wishes.map(({ leaf }) => leaf.path));
  const additions = wishes.map(({ leaf, path }, rank) => ({ ...leaf, path, rank }));
  const staying = leaves.filter((leaf) => !leaving.has(leaf.path));
  const changes = new Map<string, KeyChange>();
  for (const { path, rank } of editorOf(document, document.reading).admit(
    additions,
    staying,
    () => {},
    file.text,
    contextOf(document),
  )) {
    const { leaf, depth } = wishes[rank] as (typeof wishes)[number];
    const from = leaf.path.slice(0, depth);
    const to = path.slice(0, path.length - (leaf.path.length - depth));
    changes.set(`${leaf.keyStart} ${from.join()}`, { leaf, from, to });
  }
  return keys.rename([...changes.values()]);
}

/** The path for an id that fits beside an item's key, and in its manner. */
function siblingPath({ path }: Item, id: string, namespace: string | undefined): Path | undefined {
  const parent = path.slice(0, -1);
  const prefix = idOf(namespace, [...parent, ""]);
  const [old, key] = [path.at(-1), id.slice(prefix.length)];
  const fits = id.startsWith(prefix) && typeof old === "string" && (old.includes(".") || !key.includes("."));
  return fits ? [...parent, key] : undefined;
}

/** The entries that still have their old ids will move. */
function takeBelongings(items: Item[], keys: Keys): Splice[] {
  return items
    .flatMap(({ entries }) => keys.belongingsOf(entries[0]))
    .flatMap(({ start, end, staysBehind }) => (staysBehind ? removal(start, end) : []));
}
