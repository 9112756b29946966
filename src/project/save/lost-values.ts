/** What a conversion cannot carry over as it is, though the messages' trees do not show it. */
import { idOf } from "../../ast/entries.ts";
import { MessageError } from "../../ast/errors.ts";
import type { Leaf } from "../../files/types.ts";
import type { Document } from "../document.ts";
import type { PlannedFile, Problem, Save } from "./types.ts";

/** More digits than a double is sure to hold, or a leading zero, which makes it octal for some readers. */
const DOUBTFUL_NUMBER = /^[-+]?0\d|(?:\d[._]?){16}/;

export function findLostValues(
  { originals, isInPlace, changesSyntax }: Save,
  files: PlannedFile[],
): Problem[] {
  if (isInPlace && !changesSyntax) return [];
  const carried = new Set(files.map(({ original }) => original?.file));
  const formats = new Set(files.map(({ file }) => file.format));
  const explain = ({ value, start, end, staysBehind }: Leaf, { file }: Document): string | undefined => {
    const isRewritten = changesSyntax && (file.format.readsBySyntax || !carried.has(file));
    if (staysBehind) return isRewritten || !formats.has(file.format) ? staysBehind : undefined;
    if (typeof value !== "number" || carried.has(file)) return undefined;
    const written = file.text.slice(start, end);
    const isExact = Number.isFinite(value) && (written === `${value}` || !DOUBTFUL_NUMBER.test(written));
    return isExact ? undefined : `The number ${written} becomes ${JSON.stringify(value)}.`;
  };
  return originals.flatMap((document) =>
    document.leaves.flatMap((leaf): Problem[] => {
      const sentence = explain(leaf, document);
      if (!sentence) return [];
      const { file, locale } = document;
      const id = idOf(file.namespace, leaf.path);
      return [{ error: new MessageError("unrepresentable", sentence), file: file.path, id, locale }];
    }),
  );
}
