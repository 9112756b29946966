import { MessageError } from "../../ast/errors.ts";
import { createLocator } from "../../files/position.ts";
import type { Document } from "../document.ts";
import type { PlannedFile, Problem, Save } from "./types.ts";

/** How many of a file's lost comments are named by their lines. */
const MOST_LINES = 10;

/** A file that does not begin as its original, as one in another format cannot, lacks that one's comments. */
export function findLostComments({ originals }: Save, files: PlannedFile[]): Problem[] {
  const carried = new Set(files.map(({ original }) => original));
  const written = new Map<string, Set<string>>();
  const commentsIn = (locale: string): Set<string> => {
    if (!written.has(locale)) {
      const own = files.filter(({ file }) => file.locale === locale);
      const comments = own.flatMap(({ file }) => file.format.findComments(file.text));
      written.set(locale, new Set(comments.map(({ text }) => text)));
    }
    return written.get(locale) as Set<string>;
  };
  const wasWrittenAnew = (original: Document): boolean =>
    original.side !== "embedded-source" && !original.file.fault && !carried.has(original);

  return originals.filter(wasWrittenAnew).flatMap(({ file, locale, side }): Problem[] => {
    const lost = file.format
      .findComments(file.text)
      .filter(({ isDescription }) => !(isDescription && side === "source"))
      .filter(({ text }) => text !== "" && !commentsIn(locale).has(text));
    if (lost.length === 0) return [];
    const locate = createLocator(file.text);
    const lines = lost
      .slice(0, MOST_LINES)
      .map(({ start }) => locate(start).line)
      .join(", ");
    const more = lost.length > MOST_LINES ? `, and ${lost.length - MOST_LINES} more,` : "";
    const subject =
      lost.length === 1 ? `The comment on line ${lines} is` : `The comments on lines ${lines}${more} are`;
    const error = new MessageError("unrepresentable", `${subject} not carried over.`);
    return [{ error, file: file.path, locale, isNotice: true }];
  });
}
