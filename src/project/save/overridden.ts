/** A text that the app would never show is not saved. */
import { MessageError } from "../../ast/errors.ts";
import { once } from "../../meaning/memoize.ts";
import type { Document } from "../document.ts";
import { createImportFinder } from "../import-paths.ts";
import type { Item } from "../items.ts";
import type { Origin } from "../origin.ts";
import type { PlannedFile, Problem } from "./types.ts";

/** The written messages whose key is set again: further down, by a module's code, or by a module that is joined to it. */
export function findOverridden(result: Origin, planned: PlannedFile[]): Problem[] {
  return planned.flatMap(({ file, edits, isChanged }) => {
    if (!isChanged || !edits.some(({ type }) => type === "write")) return [];
    const { documents } = result.open(file.locale);
    const findImport = createImportFinder(documents.map(({ file }) => file.path));
    const twins = areJoinedByCode(documents) ? documents.filter((other) => other.file !== file) : [];
    const twinPaths = new Map(twins.flatMap(({ items, file }) => items.map(({ id }) => [id, file.path])));
    const explain = ({ id, entries }: Item): string | undefined => {
      if (twinPaths.has(id)) return `It stands in ${twinPaths.get(id)} too. Remove one of the two.`;
      return entries[0].overriddenBy?.find(
        ({ imported }) => !imported || !findImport(imported.from, file.path),
      )?.message;
    };
    const written = once(() => new Set(edits.flatMap(({ type, id }) => (type === "write" ? id : []))));
    const { items = [] } = documents.find((document) => document.file === file) ?? {};
    return items.flatMap((item): Problem[] => {
      const cause = explain(item);
      if (!cause || !written().has(item.id)) return [];
      const error = new MessageError(
        "file-error",
        `The app may show another text, so it is not saved. ${cause}`,
      );
      return [{ error, file: file.path, id: item.id, locale: file.locale }];
    });
  });
}

/** Then the code says which of two files counts, and not the order of the path patterns. */
function areJoinedByCode(documents: readonly Document[]): boolean {
  return documents.some(({ warnings }) => warnings?.some(({ imported }) => imported));
}
