/**
 * A refactoring is a plan on a project. It reads the texts that the project holds, saved or not, and writes nothing.
 * What it cannot do right, it refuses as a whole.
 */
import { marksUnread } from "../../files/fault.ts";
import { createLocator } from "../../files/position.ts";
import { applySplices, type Splice } from "../../files/splice.ts";
import { groupBy } from "../../meaning/maps.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import type { Project } from "../../project/index.ts";
import type { Origin } from "../../project/origin.ts";
import type { RecordEdits } from "../../project/record-edits.ts";
import { Refusal } from "../../project/save/edit-document.ts";
import { marksLostLanguage } from "../../project/strays.ts";
import type { TextChange } from "../../project/text-change.ts";
import { createFilter } from "../check/filter.ts";
import type { Place } from "../check/finding.ts";
import type { Code } from "../check/usage/index.ts";

export interface Refactoring {
  /** Of the catalog's files and of code. */
  changes: TextChange[];
  /** `planRecords` makes text changes of these. */
  records: RecordEdits;
  looseEnds: LooseEnd[];
}

/** Something that the plan could not follow, and that a person has to look at. */
export interface LooseEnd extends Place {
  message: string;
  /** Set where nothing points to this message more than to any other. */
  isVague?: boolean;
}

export const NO_SOURCES: LooseEnd = {
  message: "No code was read. Name it with --sources, or in check.sources.",
};

export { Refusal };

export type FiledCatalog = CatalogIndex & { origin: Origin };

/** A file that cannot be read may hold any id, and any reference. */
export function readableCatalog({ catalog }: Project, locales = catalog.locales): FiledCatalog {
  const { origin } = catalog;
  if (!origin) throw new Refusal("The catalog has no files.");
  const fault = catalog
    .diagnostics(locales)
    .find((found) => marksUnread(found) && locales.includes(found.locale ?? catalog.sourceLocale));
  if (fault) throw new Refusal(`${fault.file}: ${fault.message} Nothing is changed until it can be read.`);
  return { ...catalog, origin };
}

/** What is not read would keep the old id. */
export function refuseUnread({ catalog, settings }: Project, code: Code | undefined): void {
  const isWanted = createFilter(settings.check?.rules);
  const stray = catalog.diagnostics([]).find((found) => marksLostLanguage(found) && isWanted(found));
  if (stray) throw new Refusal(`${stray.file}: ${stray.message}`);
  const [closed] = code?.unread ?? [];
  if (closed) throw new Refusal(`${closed.place?.file} cannot be read, and may use the message.`);
}

/** Once a call has the new name, it no longer stands in the way. */
export function refuseCalls(calls: Place[]): void {
  const places = new Set(calls.map(({ file, line, column }) => `${file}:${line}:${column}`));
  if (places.size > 0)
    throw new Refusal(
      `Some code would lose its message, and cannot be changed safely: ${[...places].join(", ")}. Make it ask for the new id first, and then rename.`,
    );
}

export function changesBetween(before: FiledCatalog, after: FiledCatalog): TextChange[] {
  const texts = new Map(before.origin.files.map(({ path, text }) => [path, text]));
  return after.origin.files
    .map(({ path, text }) => ({ path, before: texts.get(path), after: text }))
    .filter(({ before, after }) => before !== after);
}

export function changesInCode({ texts }: Code, splices: (Splice & { file: string })[]): TextChange[] {
  return Array.from(
    groupBy(splices, ({ file }) => file),
    ([path, own]) => {
      const before = texts.get(path) ?? "";
      // One place may be read in several ways.
      const distinct = new Map(own.map((splice) => [splice.start, splice]));
      return { path, before, after: applySplices(before, [...distinct.values()]) };
    },
  );
}

export function placeInText(file: string, text: string, start: number, end: number): Place {
  return { file, ...createLocator(text)(start), length: end - start };
}
