/** What a conversion cannot carry over as it is, though the messages' trees do not show it. */
import { idOf } from "../../ast/entries.ts";
import { MessageError } from "../../ast/errors.ts";
import type { Leaf } from "../../files/types.ts";
import type { Document } from "../document.ts";
import type { Origin } from "../origin.ts";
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

/** What a source message asks of its translators, where the new files do not ask it. */
export function findLostMarks({ originals, isInPlace, changesSyntax }: Save, result: Origin): Problem[] {
  if (isInPlace && !changesSyntax) return [];
  const sources = originals.filter(({ side }) => side !== "translation");
  const lost = sources.flatMap(({ items, file, locale }) =>
    items.flatMap(({ id, entries: [was] }) => {
      const marks = marksOf(was);
      const is = marks.length > 0 ? result.open(locale).stored.get(id)?.item.entries[0] : undefined;
      return marks
        .filter((mark) => !is || !marksOf(is).includes(mark))
        .map((mark) => ({ id, mark, file, locale }));
    }),
  );
  // A file that holds its source text repeats the marks of the others.
  const distinct = new Map(lost.map((one) => [`${one.mark} ${one.id}`, one]));
  return Array.from(distinct.values(), ({ id, mark, file, locale }) => {
    const error = new MessageError("unrepresentable", `Its ${mark} is not carried over.`);
    return { error, file: file.path, id, locale, isNotice: true };
  });
}

function marksOf({ absence, maxLength }: Leaf): string[] {
  return [
    ...(absence === "unneeded" ? ["mark as not to be translated"] : []),
    ...(maxLength === undefined ? [] : ["maximum length"]),
  ];
}
