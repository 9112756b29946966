/** A conversion in place takes all files or none, since a catalog that holds two syntaxes can be read in neither. */
import { MessageError } from "../../ast/errors.ts";
import { marksUnread } from "../../files/fault.ts";
import { Notice } from "../../serialize/unrepresentable.ts";
import type { Document } from "../document.ts";
import { marksLostLanguage } from "../strays.ts";
import type { PlannedFile, Problem, Save } from "./types.ts";

const CONSEQUENCE = "So no file is converted in place.";

/**
 * Gives a problem for each file that would keep the old syntax, or lose something of which no copy is left.
 *
 * @param leftBehind What the new files lack besides messages.
 */
export function findUnconverted(
  save: Save,
  files: PlannedFile[],
  problems: Problem[],
  leftBehind: Problem[],
): Problem[] {
  const { isInPlace, changesSyntax, catalog, locales, locations } = save;
  if (!isInPlace || !changesSyntax) return [];
  const causes = new Map<string | undefined, string>();
  const converted = new Set(files.map(({ file }) => file.path));
  for (const { path, locale } of locations.filter(({ path }) => !converted.has(path))) {
    const isLeftOut = !locales.includes(locale);
    causes.set(
      path,
      isLeftOut ? `${locale} is not among the locales that are read.` : "It cannot be converted.",
    );
  }
  // A syntax's own notice is about what nobody will miss, such as a form for fractions.
  const notes = problems.filter(({ isNotice, error }) => isNotice && !(error instanceof Notice));
  const losing = [...leftBehind, ...notes].map(({ file }) => file);
  for (const file of [...losing, ...findDroppedCode(save.originals, files)])
    if (converted.has(file ?? ""))
      causes.set(file, "Some of what it holds would be lost, unless you convert to another folder.");
  for (const { file, isLeftOut } of problems) if (isLeftOut) causes.set(file, "A message would be lost.");
  for (const found of catalog.diagnostics ?? []) {
    const isUnread = found.severity === "error" && (marksUnread(found) || marksLostLanguage(found));
    if (isUnread) causes.set(found.file, "It was not read whole.");
  }
  return Array.from(causes, ([file = save.pattern.source, cause]) => ({
    error: new MessageError("file-error", `${cause} ${CONSEQUENCE}`),
    file,
  }));
}

/** The paths of the files with values that were not read. Only a file that begins as their text keeps those. */
function findDroppedCode(originals: readonly Document[], files: PlannedFile[]): string[] {
  const carried = new Set(files.map(({ original }) => original?.file.path));
  return originals
    .filter(
      ({ file, warnings }) =>
        !carried.has(file.path) && warnings?.some(({ rule }) => rule === "unread-value"),
    )
    .map(({ file }) => file.path);
}
