import { type ErrorHandler, MessageError } from "../ast/errors.ts";
import { FileFault } from "../files/fault.ts";
import type { Addition, Changes, FileFormat, Model } from "../files/types.ts";
import { type FileContents, pathKey, resolveClashes } from "./changes.ts";

/** Makes the changes in a file's text, and reads the result back. Gives nothing if that does not hold them. */
export function editText(
  text: string,
  { locale, leaves }: FileContents,
  given: Changes,
  format: FileFormat,
  model: Model | undefined,
  onError: ErrorHandler,
): string | undefined {
  const fits = ({ path, value }: Addition): boolean => {
    if (typeof value === "string" && path[0] !== "$schema" && !path.includes("")) return true;
    onError(
      new MessageError(
        "unrepresentable",
        `An .mf2 file cannot hold the key "${path.join(".")}" with ${JSON.stringify(value)}, so it is left out.`,
      ),
    );
    return false;
  };
  const add = (format.isTree ? resolveClashes(leaves, given, onError) : given.add.filter(fits)).sort(
    (a, b) => a.rank - b.rank,
  );
  const changes = { ...given, add };
  if (text !== "" && add.length + changes.remove.size + changes.replace.size === 0) return text;

  try {
    const edited = format.edit(text, locale, changes, model);
    const kept = leaves
      .filter((leaf) => !changes.remove.has(leaf))
      .map((leaf) => ({ ...leaf, value: changes.replace.get(leaf) ?? leaf.value }));
    // Gaps in lists are filled, and empty values replaced, so those do not count.
    const summary = (list: Pick<Addition, "path" | "value">[]): string =>
      `${list.flatMap(({ path, value }) => (value === "" || value === null ? [] : pathKey(path) + JSON.stringify(value))).sort()}`;
    if (summary(format.read(edited, locale, () => {})) === summary([...kept, ...add])) return edited;
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
  }
  const sentence =
    "The change cannot be made without changing other messages, as with a YAML alias. The file is left as it is.";
  onError(new MessageError("file-error", sentence));
  return undefined;
}
