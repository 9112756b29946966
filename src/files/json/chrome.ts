/**
 * A browser extension's `messages.json`. An entry's strings are its `message` and the `content`s of its `placeholders`,
 * which the syntax joins. Its `description` is the description, and all else, such as an `example`, stays as it is.
 */
import type { Path } from "../../ast/entries.ts";
import { MessageError } from "../../ast/errors.ts";
import { duplicateKey, FileFault } from "../fault.ts";
import { asMessage, isSchema, onlyStrings, recordsOf, textField, toFieldChanges } from "../tree/records.ts";
import type { Addition, FileContents, FileFormat, Leaf } from "../types.ts";
import { editJson } from "./edit.ts";
import { readJson } from "./read.ts";

/** What Chrome allows as a key. */
const KEY = /^[\w@]+$/;

const isMessage = ({ path }: { path: Path }): boolean => path.at(-1) === "message";

/** The path of the entry that a string belongs to. */
const entryPath = (string: { path: Path }): Path => string.path.slice(0, isMessage(string) ? -1 : -3);

function isContent({ path, value }: Leaf): boolean {
  const [, field, , last] = path;
  return path.length === 4 && field === "placeholders" && last === "content" && typeof value === "string";
}

/** A content such as a brand is not to be translated, and a machine would see it as text. Tags it leaves alone. */
const holdsWords = ({ value }: Leaf): boolean => /\p{L}/u.test(String(value).replace(/<[^<>]*>/g, ""));

function readChrome(text: string): FileContents {
  const contents = readJson(text);
  const leaves: Leaf[] = [];
  const spellings = new Set<string>();
  for (const [key, record] of recordsOf(contents.leaves)) {
    const { keyStart } = contents.topKeys.get(key) ?? (record[0] as Leaf);
    const message = textField(record, "message");
    if (!message) {
      const sentence = `"${key}" has no "message". Under the syntax chrome, each entry is like { "message": "Hello" }.`;
      throw new FileFault(sentence, keyStart);
    }
    if (spellings.has(key.toLowerCase())) contents.faults.push(duplicateKey(key, keyStart));
    spellings.add(key.toLowerCase());
    const fixed = record.filter(isContent);
    leaves.push({
      ...asMessage(message, record, contents),
      ...(fixed.some(holdsWords) && { isForPeople: true }),
    });
    for (const leaf of fixed) leaves.push({ ...leaf, mayBeEmpty: true });
  }
  return { leaves, faults: contents.faults, holdsDescriptions: true };
}

/** One bad key keeps the whole extension from loading. A key that the files have already is theirs to answer for. */
const admit: FileFormat["admit"] = (additions, staying, onError, _text, { model }) => {
  const keys = new Map(staying.map(({ path }) => [`${path[0]}`.toLowerCase(), `${path[0]}`]));
  let modelKeys: Map<string, unknown> | undefined;
  const objectionTo = (key: string): string | undefined => {
    const twin = keys.get(key.toLowerCase()) ?? key;
    if (twin !== key) return `Chrome takes "${key}" and "${twin}" for one id.`;
    if (KEY.test(key)) return undefined;
    modelKeys ??= readJson(model?.text ?? "").topKeys;
    return modelKeys.has(key)
      ? undefined
      : `Chrome allows only A-Z, a-z, 0-9, _ and @ in an id, so not "${key}".`;
  };
  const strings = onlyStrings(additions, onError).filter((addition) => !isSchema(addition));
  return strings.flatMap((addition): Addition[] => {
    const entry = entryPath(addition);
    const key = entry.join(".");
    const objection = objectionTo(key);
    if (objection === undefined) {
      keys.set(key.toLowerCase(), key);
      return [{ ...addition, path: [key, ...addition.path.slice(entry.length)] }];
    }
    if (isMessage(addition))
      onError(new MessageError("unrepresentable", `${objection} Give the message another id.`));
    return [];
  });
};

export const chromeFile: Pick<FileFormat, "read" | "admit" | "edit"> = {
  read: readChrome,
  admit,
  edit(text, changes, { model }) {
    const records = recordsOf(readJson(text).leaves);
    const fieldChanges = toFieldChanges(changes, records, (addition) => [addition]);
    return editJson(text, fieldChanges, model?.text);
  },
};
