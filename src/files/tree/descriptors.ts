/**
 * FormatJS descriptors: a tree in which every entry has a `defaultMessage`. The entry's key is the id, its text is
 * `translation` or else `defaultMessage`, and its `description` is the description. Its other fields stay as they are.
 */
import { libraryNamed } from "../../libraries/by-name.ts";
import type {
  Addition,
  Changes,
  EditContext,
  FileContents,
  FileContext,
  FileFormat,
  Keys,
  Leaf,
  Scalar,
} from "../types.ts";
import {
  asMessage,
  isSchema,
  onlyStrings,
  type Records,
  recordsOf,
  type TreeContents,
  textField,
  toFieldChanges,
} from "./records.ts";

interface TreeFormat extends FileFormat {
  read(text: string, context: FileContext): TreeContents;
}

const DEFAULT = "defaultMessage";
const TRANSLATION = "translation";

const needsPlainFile = (syntaxName: string | undefined): boolean =>
  libraryNamed(syntaxName)?.needsPlainFiles === true;

/** Gives a format that reads a file of descriptors as such, and any other as `tree` does. */
export function withDescriptors(tree: TreeFormat): FileFormat {
  const descriptorsIn = (text: string | undefined, context: FileContext): Records | undefined =>
    text?.includes(DEFAULT) ? findDescriptors(tree.read(text, context)) : undefined;

  /** The descriptors that show how to write a file: its own or, if it is empty, those of its model. */
  const examplesFor = (text: string, context: EditContext): Records | undefined => {
    const { model, side, syntaxName } = context;
    const like = (side === "translation" ? model?.translation : undefined) ?? model?.text;
    if (!text.includes(DEFAULT) && !like?.includes(DEFAULT)) return undefined;
    const contents = tree.read(text, context);
    if (!contents.leaves.every(isSchema)) return findDescriptors(contents);
    return needsPlainFile(syntaxName) ? undefined : descriptorsIn(like, context);
  };

  return {
    ...tree,
    read(text, context) {
      const contents = tree.read(text, context);
      const records = findDescriptors(contents);
      return records ? readDescriptors(records, contents, context) : contents;
    },
    keysIn(text, context) {
      const keys = tree.keysIn(text, context);
      const records = descriptorsIn(text, context);
      const rename: Keys["rename"] = (changes) => {
        const splices = keys.rename(changes);
        const renamed = new Set(splices.map(({ start }) => start));
        // FormatJS goes by the `id`, where an entry repeats its key as that.
        const ids = changes.flatMap(({ leaf, from, to }) => {
          const id = textField(records?.get(`${from[0]}`) ?? [], "id");
          if (!id || id.value !== from[0] || !renamed.has(leaf.keyStart)) return [];
          return {
            start: id.start + 1,
            end: id.end - 1,
            text: tree.escape(`${to[0]}`, text, id, id.start) ?? "",
          };
        });
        return [...splices, ...ids];
      };
      return { ...keys, rename };
    },
    needsNewShape: (text, context, syntaxName) =>
      needsPlainFile(syntaxName) && descriptorsIn(text, context) !== undefined,
    admit(additions, staying, onError, text, context) {
      const isPlain = additions.length === 0 || !examplesFor(text, context);
      const wanted = isPlain ? additions : onlyStrings(additions, onError).map(underOneKey);
      return tree.admit(wanted, staying, onError, text, context);
    },
    edit(text, changes, context) {
      const examples = examplesFor(text, context);
      if (!examples) return tree.edit(text, changes, context);
      const own = descriptorsIn(text, context) ?? new Map();
      const hasTranslations = [...examples.values()].some((record) => textField(record, TRANSLATION));
      const isBilingual = hasTranslations && context.side === "translation";
      const hasIds = [...examples.values()].every((record) => textField(record, "id"));
      const sources = isBilingual || hasIds ? descriptorsIn(context.model?.text, context) : undefined;
      const fieldChanges = toFieldChanges(changes, own, (addition) =>
        fieldsOf(addition, { hasIds, isBilingual, sources }),
      );
      return tree.edit(text, isBilingual ? sparingDefaults(fieldChanges, own) : fieldChanges, context);
    },
  };
}

/** Stops at the first entry that is no descriptor, so that a plain file pays next to nothing. */
function findDescriptors({ leaves, warnings = [] }: FileContents): Records | undefined {
  const isDefault = ({ path }: Leaf): boolean => path.length === 2 && path[1] === DEFAULT;
  // A `defaultMessage` that is no literal is unread, and its entry is a descriptor all the same.
  const described = new Set(warnings.flatMap(({ leaf }) => (isDefault(leaf) ? leaf.path[0] : [])));
  for (const [index, leaf] of leaves.entries()) {
    const [key] = leaf.path;
    if (isDefault(leaf) && typeof leaf.value === "string") described.add(key);
    const endsEntry = leaves[index + 1]?.path[0] !== key;
    if (endsEntry && !described.has(key) && !isSchema(leaf)) return undefined;
  }
  return described.size > 0 ? recordsOf(leaves) : undefined;
}

function readDescriptors(records: Records, contents: TreeContents, context: FileContext): FileContents {
  const leaves = contents.leaves.filter(isSchema);
  for (const [key, record] of records) {
    const translation = textField(record, TRANSLATION);
    // Extractors leave `translation` empty in every locale, and the source needs none.
    const isUnfilled = translation?.value === "" && context.side === "source";
    const field = (isUnfilled ? undefined : translation) ?? textField(record, DEFAULT);
    const id = textField(record, "id")?.value ?? key;
    const staysBehind =
      id !== key && `Its id "${String(id)}", by which FormatJS finds it, is left out. Make that its key.`;
    if (field)
      leaves.push({
        ...asMessage(field, record, contents),
        path: [key],
        ...(staysBehind && { staysBehind }),
      });
  }
  const warnings = contents.warnings?.map((warning) => ({
    ...warning,
    leaf: { ...warning.leaf, path: warning.leaf.path.slice(0, 1) },
  }));
  return {
    leaves,
    faults: contents.faults,
    warnings,
    holdsDescriptions: true,
    exportName: contents.exportName,
  };
}

function underOneKey(addition: Addition): Addition {
  return { ...addition, path: [addition.path.join(".")] };
}

/** What the entries of a file have. */
interface Shape {
  /** Whether each has an `id`. */
  hasIds: boolean;
  /** Whether the text is in `translation`, beside the source text. */
  isBilingual: boolean;
  sources: Records | undefined;
}

function fieldsOf({ path, value, rank }: Addition, { hasIds, isBilingual, sources }: Shape): Addition[] {
  const key = `${path[0]}`;
  const inSource = (name: string): Scalar | undefined => textField(sources?.get(key) ?? [], name)?.value;
  const fields: Record<string, Scalar> = {
    ...(hasIds && { id: inSource("id") ?? key }),
    [DEFAULT]: isBilingual ? (inSource(DEFAULT) ?? value) : value,
    ...(isBilingual && { [TRANSLATION]: value }),
  };
  return Object.entries(fields).map(([name, value]) => ({ path: [key, name], value, rank }));
}

/** Where `defaultMessage` is the source text, an entry that has no `translation` yet gets one. */
function sparingDefaults(changes: Changes, records: Records): Changes {
  const replace = new Map(changes.replace);
  const add = [...changes.add];
  for (const [leaf, value] of changes.replace) {
    const key = `${leaf.path[0]}`;
    if (textField(records.get(key) ?? [], DEFAULT)?.start !== leaf.start) continue;
    replace.delete(leaf);
    add.push({ path: [key, TRANSLATION], value, rank: changes.ranks.get(leaf) ?? 0 });
  }
  return { ...changes, replace, add: add.toSorted((a, b) => a.rank - b.rank) };
}
