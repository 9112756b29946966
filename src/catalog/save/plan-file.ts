/** Works out one file's new text. */
import { MessageError } from "../../ast/errors.ts";
import { UTF8 } from "../../files/encoding.ts";
import { type Document, openDocument } from "../document.ts";
import type { CatalogFile } from "../file.ts";
import { applyEdits, type Writing } from "./apply.ts";
import { type Approach, convert, copy, mergeInto, ourEdits, overwrite } from "./approach.ts";
import { hasMessages } from "./choose-files.ts";
import type { PlannedFile, Problem, Report, Save, Target } from "./types.ts";

interface Outcome {
  approach: Approach;
  /** Absent if the edits could not be made. */
  text: string | undefined;
}

/** The planner gives nothing for a file that is refused. */
export function createPlanner(save: Save, reportInSave: Report): (target: Target) => PlannedFile | undefined {
  const documents = [...save.onDisk, ...save.originals];
  const spell = createLocaleSpeller(documents.map(({ file }) => file));
  const models = documents
    .filter(({ file, leaves }) => file.format === save.format && leaves.length > 0)
    .map(({ file }) => file);

  return (target) => {
    const { locale, namespace, onDisk, original } = target;
    const localeName = onDisk?.file.localeName ?? spell(locale);
    const path = onDisk?.file.path ?? save.pattern.fill(localeName, namespace);
    const report: Report = (problem) => reportInSave({ file: path, locale, ...problem });
    if (path === undefined || isUntouchable(target, save)) {
      const reason = explainRefusal(target, save);
      if (reason) report({ error: new MessageError("file-error", reason) });
      return undefined;
    }

    const model = models.find((file) => file.namespace === namespace) ?? models[0];
    const location = { path, localeName, namespace, locale, format: save.format };
    const blank = openDocument({ ...location, text: "", encoding: model?.encoding ?? UTF8 }, save.reading);
    const writing: Writing = { target, reading: save.reading, model, report };
    const { approach, text } = tryConverting(save, writing) ?? edit(blank, save, writing);
    if (text === undefined) return undefined;
    const { start } = approach;
    return {
      file: { ...location, text, encoding: start.file.encoding },
      isNew: !onDisk,
      isChanged: text !== onDisk?.file.text,
      original: start === original || (save.isInPlace && start === onDisk) ? original : undefined,
      knownText: save.isInPlace ? withoutOthersEdits({ approach, text }, blank, writing) : undefined,
    };
  };
}

const changedOnDisk = ({ onDisk, original }: Target): boolean =>
  onDisk !== undefined && onDisk.file.text !== original?.file.text;

/** A file that cannot be read is never overwritten, nor is one converted whose newest messages we have not seen. */
function isUntouchable(target: Target, { isInPlace, changesSyntax }: Save): boolean {
  return target.onDisk?.file.fault !== undefined || (isInPlace && changesSyntax && changedOnDisk(target));
}

/** Gives nothing if no edit is lost by leaving the file out. */
function explainRefusal(target: Target, save: Save): string | undefined {
  const { locale, namespace, onDisk } = target;
  if (!onDisk) {
    const names = namespace === undefined ? `"${locale}"` : `"${locale}" with "${namespace}"`;
    return hasMessages(target)
      ? `${names} would lead outside ${save.pattern.folder || "the folder"}.`
      : undefined;
  }
  const { fault } = onDisk.file;
  if (!fault) return "The file changed after it was read, so it is not converted. Read the catalog again.";
  const hasEdits =
    save.isInPlace && !save.changesSyntax ? ourEdits(target, save).length > 0 : hasMessages(target);
  return hasEdits ? `${fault.message} It is not overwritten.` : undefined;
}

/** The file that was read, if the new one can begin as its text. */
function reusableOriginal({ original }: Target, { format }: Save): Document | undefined {
  return original?.file.format === format && !original.file.fault ? original : undefined;
}

/** Gives nothing where the original cannot be converted as it stands, as with YAML aliases. It is written anew then. */
function tryConverting(save: Save, writing: Writing): Outcome | undefined {
  const { target } = writing;
  const original = reusableOriginal(target, save);
  if (!save.changesSyntax || !original || changedOnDisk(target)) return undefined;
  const problems: Problem[] = [];
  const approach = convert(original, target);
  const text = applyEdits(approach, { ...writing, report: (problem) => void problems.push(problem) });
  if (text === undefined) return undefined;
  problems.forEach(writing.report);
  return { approach, text };
}

function edit(blank: Document, save: Save, writing: Writing): Outcome {
  const { target, report } = writing;
  const { onDisk } = target;
  const original = save.changesSyntax ? undefined : reusableOriginal(target, save);
  let approach: Approach;
  if (onDisk && save.isInPlace && !save.changesSyntax) approach = mergeInto(onDisk, target, save, report);
  else if (original && !onDisk) approach = copy(original, target, save);
  else approach = overwrite(onDisk ?? blank, target, save);
  return { approach, text: applyEdits(approach, writing) };
}

/** The catalog's bundles lack the edits of others. If its record of the file had them, the next save would undo them. */
function withoutOthersEdits(
  { approach, text }: Outcome,
  blank: Document,
  writing: Writing,
): string | undefined {
  const { original } = writing.target;
  if (!changedOnDisk(writing.target)) return text;
  const start = original && !original.file.fault ? original : blank;
  return applyEdits({ ...approach, start }, { ...writing, report() {} });
}

/** A locale keeps the spelling that its files have. A new one gets underscores if the others have them. */
function createLocaleSpeller(files: CatalogFile[]): (locale: string) => string {
  const hasUnderscores = files.some(({ localeName }) => localeName.includes("_"));
  return (locale) =>
    files.find((file) => file.locale === locale)?.localeName ??
    (hasUnderscores ? locale.replaceAll("-", "_") : locale);
}
