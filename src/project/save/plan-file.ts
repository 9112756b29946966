/** Works out one file's new text. */

import { MessageError } from "../../ast/errors.ts";
import { encodingLike, explainUnencodable } from "../../files/encoding.ts";
import { localeOfName } from "../../files/locale-names.ts";
import type { FileFormat, Model } from "../../files/types.ts";
import { groupBy } from "../../meaning/maps.ts";
import { syntaxNameOf } from "../defaults.ts";
import { contextOf, type Document, openDocument } from "../document.ts";
import type { CatalogFile } from "../file.ts";
import { keepsKeys } from "../file-keys.ts";
import { isFindable } from "../find-files.ts";
import { type Reading, readingFor } from "../items.ts";
import { holdsLocale } from "../pattern-entry.ts";
import { applyEdits } from "./apply.ts";
import { type Approach, convert, copy, mergeInto, type Outcome, ourEdits, overwrite } from "./approach.ts";
import { withBelongings } from "./belongings.ts";
import { hasMessages } from "./choose-files.ts";
import { createDefaultsKeeper } from "./defaults.ts";
import { createLocaleNamer } from "./name-locales.ts";
import type { PlannedFile, Problem, Report, Save, Target, Writing } from "./types.ts";
import { overwriteWithUnreviewed, withReviewMarks } from "./unreviewed.ts";

/** The planner gives nothing for a file that is refused. */
export function createPlanner(
  save: Save,
  reportInSave: Report,
  withheld: Problem[],
): (target: Target, reading: Reading) => PlannedFile | undefined {
  const nameLocale = createLocaleNamer(save);
  const modelFor = createModelFinder(save);
  const withDefaults = createDefaultsKeeper(save);

  return (target, reading) => {
    const { locale, namespace, entry, onDisk, original } = target;
    const localeName = onDisk?.file.localeName ?? nameLocale(target);
    const path = onDisk?.file.path ?? entry.fill(localeName, namespace);
    const report: Report = (problem) => reportInSave({ file: path, locale, ...problem });
    const refuse = (reason: string | undefined): undefined => {
      if (reason) report({ error: new MessageError("file-error", reason) });
    };
    if (!holdsLocale(entry, locale)) return refuse(explainPath(target, "fits no entry of the path pattern"));
    if (path === undefined)
      return refuse(explainPath(target, `would lead outside ${entry.folder || "the folder"}`));
    const readAs = entry.fixed.locale ?? localeOfName(localeName, save.pattern.localeNames);
    if (readAs !== locale) {
      const remedy = `Add "${localeName}": "${locale}" to localeNames`;
      return refuse(
        explainPath(
          target,
          `needs the name ${localeName}, which is read as another locale, ${readAs}. ${remedy}`,
        ),
      );
    }
    if (!onDisk && !isFindable(save.pattern, { path, locale, localeName, namespace, entry }))
      return refuse(
        explainPath(target, "gives a path that is hidden, or that is read as another locale or namespace"),
      );
    if (save.closedFolders.some((folder) => path.startsWith(folder)))
      return refuse(explainPath(target, "is in a folder that cannot be listed, so it is not written"));
    if (isUntouchable(target, save)) return refuse(explainUntouchable(target, save));

    const format = save.formatOf(entry);
    const model = modelFor(target, format);
    const location = { path, localeName, namespace, entry, locale, format };
    const blank = openDocument({ ...location, text: "", encoding: encodingLike(model?.encoding) }, reading);
    const writing: Writing = {
      target,
      location,
      reading: readingFor(format, reading),
      model,
      report,
      withheld: new Set(withheld.flatMap(({ file, id }) => (file === path && id !== undefined ? id : []))),
    };
    const outcome = withReviewMarks(
      tryConverting(save, writing) ?? chooseAndApply(blank, save, writing),
      save,
      writing,
    );
    if (!outcome.file) return undefined;
    const { approach } = outcome;
    const file = withDefaults(withBelongings(outcome.file, approach, save, writing), writing);
    const { start, edits, sourceEdits } = approach;
    const isChanged = file.text !== onDisk?.file.text || save.renaming?.files.has(file) === true;
    const unencodable = isChanged ? explainUnencodable(file.text, file.encoding) : undefined;
    if (unencodable) return refuse(unencodable);
    return {
      file,
      edits,
      sourceEdits,
      ids: isChanged || !save.isInPlace ? idsToKeep(approach, outcome.target ?? target) : [],
      isNew: !onDisk,
      isChanged,
      original: start === original || (save.isInPlace && start === onDisk) ? original : undefined,
      known: save.isInPlace ? withoutOthersEdits({ approach, file }, blank, writing) : undefined,
    };
  };
}

/** Those that are written, and those that the file had and is to keep. */
function idsToKeep({ start, edits }: Approach, { wanted }: Target): string[] {
  const written = edits.filter(({ type }) => type === "write");
  const ids = new Set([...start.items, ...written].map(({ id }) => id));
  return [...ids].filter((id) => wanted.get(id)?.message);
}

const changedOnDisk = ({ onDisk, original }: Target): boolean =>
  onDisk !== undefined && onDisk.file.text !== original?.file.text;

/** A file that cannot be read is never overwritten, nor is one converted whose newest messages we have not seen. */
function isUntouchable(target: Target, save: Save): boolean {
  if (save.isInPlace && save.changesSyntax && changedOnDisk(target)) return true;
  return target.onDisk?.file.fault !== undefined && !(save.isInPlace && needsNewShape(target, save));
}

/** Whether the file that was read has a shape that the new syntax cannot use. */
function needsNewShape(target: Target, save: Save): boolean {
  const original = save.changesSyntax ? reusableOriginal(target, save) : undefined;
  if (!original) return false;
  if (!keepsKeys(original, save.reading)) return true;
  const { format, text } = original.file;
  return format.needsNewShape?.(text, contextOf(original), syntaxNameOf(save.reading.syntax)) === true;
}

/** Gives nothing if no message is lost by leaving the file out. */
function explainPath(target: Target, problem: string): string | undefined {
  const { locale, namespace } = target;
  const names = namespace === undefined ? `"${locale}"` : `"${locale}" with "${namespace}"`;
  return hasMessages(target) ? `${names} ${problem}.` : undefined;
}

/** Gives nothing if no edit is lost by leaving the file out. */
function explainUntouchable(target: Target, save: Save): string | undefined {
  const fault = target.onDisk?.file.fault;
  if (!fault) return "The file changed after it was read, so it is not converted. Read the catalog again.";
  const hasEdits =
    save.isInPlace && !save.changesSyntax ? ourEdits(target, save).length > 0 : hasMessages(target);
  return hasEdits ? `${fault.message} It is not overwritten.` : undefined;
}

/** The file that was read, if the new one can begin as its text. */
function reusableOriginal({ original, entry }: Target, { formatOf }: Save): Document | undefined {
  return original?.file.format === formatOf(entry) && !original.file.fault ? original : undefined;
}

/** Gives nothing where the original cannot be converted as it stands, as with YAML aliases. It is written anew then. */
function tryConverting(save: Save, writing: Writing): Outcome | undefined {
  const { target } = writing;
  const original = reusableOriginal(target, save);
  if (!save.changesSyntax || !original || changedOnDisk(target)) return undefined;
  if (original.file.format.readsBySyntax || needsNewShape(target, save)) return undefined;
  const problems: Problem[] = [];
  const approach = convert(original, target);
  const file = applyEdits(approach, { ...writing, report: (problem) => void problems.push(problem) });
  if (!file) return undefined;
  problems.forEach(writing.report);
  return { approach, file };
}

function chooseAndApply(blank: Document, save: Save, writing: Writing): Outcome {
  const { target, report } = writing;
  const { onDisk } = target;
  const original = save.changesSyntax ? undefined : reusableOriginal(target, save);
  let approach: Approach;
  if (onDisk && save.isInPlace && !save.changesSyntax) approach = mergeInto(onDisk, target, save, report);
  else if (original && !onDisk) approach = copy(original, target, save);
  else if (!save.isInPlace) return overwriteWithUnreviewed(onDisk ?? blank, save, writing);
  else approach = overwrite(needsNewShape(target, save) ? blank : (onDisk ?? blank), target, save);
  return { approach, file: applyEdits(approach, writing) };
}

/** The catalog's bundles lack the edits of others. If its record of the file had them, the next save would undo them. */
function withoutOthersEdits(
  { approach, file }: Outcome,
  blank: Document,
  writing: Writing,
): CatalogFile | undefined {
  const { original } = writing.target;
  if (!changedOnDisk(writing.target)) return file;
  const start = original && !original.file.fault ? original : blank;
  return applyEdits({ ...approach, start }, { ...writing, report() {} });
}

/** A new file is styled like the first of its own entry and namespace, else of its namespace, else like the very first. */
function createModelFinder({
  onDisk,
  originals,
  counterparts,
}: Save): (target: Target, format: FileFormat) => (CatalogFile & Model) | undefined {
  const translations = [...onDisk, ...originals].filter(
    ({ side, items }) => side === "translation" && items.length > 0,
  );
  const models = [...onDisk, ...originals].filter(({ leaves }) => leaves.length > 0).map(({ file }) => file);
  const byNamespace = groupBy(models, (file) => file.namespace);
  return ({ namespace, entry }, format) => {
    const isInFormat = (file: CatalogFile): boolean => file.format === format;
    const near = byNamespace.get(namespace)?.filter(isInFormat) ?? [];
    const isKin = (file: CatalogFile): boolean => counterparts.get(file.entry)?.family === entry.family;
    const model = near.find(isKin) ?? near[0] ?? models.find(isInFormat);
    const translation = translations.find(({ file }) => isInFormat(file) && isKin(file))?.file.text;
    return model && { ...model, translation };
  };
}
