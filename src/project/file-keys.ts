/**
 * A library may find a string by another path than its file has, as where a namespace stands above all keys. The rest
 * of the project sees only the library's paths, and the file format only the file's.
 */
import type { FileKeys, Path } from "../ast/entries.ts";
import { pathKey } from "../files/paths.ts";
import type { Addition, FileContents, FileFormat, Leaf, Side } from "../files/types.ts";
import type { CatalogFile } from "./file.ts";
import { isMessageLeaf, type Reading } from "./items.ts";

/** What is needed of a document. */
interface Opened {
  file: CatalogFile;
  side: Side;
  reading: Reading;
  leaves: Leaf[];
}

/** A value as the library sees it. */
type Seen<Value> = Value & { inFile?: Value };

export const inFile = <Value extends object>(value: Seen<Value>): Value => value.inFile ?? value;

const keysOf = ({ syntax }: Reading): FileKeys | undefined => syntax.syntax?.fileKeys;

/** What a format has read, as the document's library sees it. */
export function asSeen(contents: FileContents, { reading, file, side }: Opened): FileContents {
  const keys = keysOf(reading);
  if (!keys) return contents;
  const see = (leaf: Leaf): Seen<Leaf> => ({ ...leaf, ...keys.read(leaf.path), inFile: leaf });
  const seen = new Map(contents.leaves.map((leaf) => [leaf, see(leaf)]));
  const leaves = [...seen.values()];
  const strings = leaves.filter(isMessageLeaf);
  // No place in a text that is made of a key is a place in the file.
  if (side === "embedded-source" && keys.readKeysAsText) {
    const texts = keys.readKeysAsText({ locale: file.locale, namespace: file.namespace, entries: strings });
    const made = strings.flatMap((leaf) =>
      texts.has(leaf) ? { ...leaf, ...texts.get(leaf), isJoined: true } : [],
    );
    return { leaves: made, faults: [] };
  }
  const texts = side === "source" ? keys.fillBlanks?.(strings, file.locale) : undefined;
  for (const [leaf, value] of texts ?? []) Object.assign(leaf, { value, isJoined: true });
  const warnings = contents.warnings?.map((one) => ({ ...one, leaf: seen.get(one.leaf) ?? see(one.leaf) }));
  return { ...contents, leaves, warnings };
}

/** A document's format, for edits that are given in its library's paths. */
export function editorOf({ file }: Opened, reading: Reading): Pick<FileFormat, "admit" | "edit" | "keysIn"> {
  const { format, namespace } = file;
  const keys = keysOf(reading);
  if (!keys) return format;
  const write = (path: Path): Path => keys.write(path, namespace);
  const see = (addition: Addition): Seen<Addition> => ({
    ...addition,
    path: keys.read(addition.path).path,
    inFile: addition,
  });
  const byLeafInFile = <Value>(map: Map<Leaf, Value>): Map<Leaf, Value> =>
    new Map(Array.from(map, ([leaf, value]) => [inFile(leaf), value]));
  return {
    admit(additions, staying, ...rest) {
      const wished = additions.map((addition) => ({ ...addition, path: write(addition.path) }));
      return format.admit(wished, staying.map(inFile), ...rest).map(see);
    },
    edit(text, { replace, remove, add, describe, ranks }, context) {
      const changes = {
        replace: byLeafInFile(replace),
        remove: new Set(Array.from(remove, inFile)),
        add: add.map(inFile),
        describe: byLeafInFile(describe),
        ranks: byLeafInFile(ranks),
      };
      return format.edit(text, changes, context);
    },
    keysIn(text, context) {
      const own = format.keysIn(text, context);
      return {
        belongingsOf: (leaf) => own.belongingsOf(inFile(leaf)),
        rename: (changes) =>
          own.rename(
            changes.map(({ leaf, from, to }) => ({ leaf: inFile(leaf), from: write(from), to: write(to) })),
          ),
      };
    },
  };
}

/** Whether a document's text can be edited for another syntax, since that finds each value where it is, and as it is. */
export function keepsKeys({ leaves, file, reading }: Opened, next: Reading): boolean {
  const keys = keysOf(next);
  if (!keys && !keysOf(reading)) return true;
  return leaves.every((leaf) => {
    const { path, value } = inFile(leaf);
    const isInPlace = pathKey(keys?.write(leaf.path, file.namespace) ?? leaf.path) === pathKey(path);
    return isInPlace && (value === leaf.value || keys?.fillBlanks !== undefined);
  });
}
