/**
 * Fixes, as edits of a file's text. A rule only names its remedy. The edits are worked out when someone asks for them,
 * by the file's own format, and are read back. So a fix that the file cannot hold is not offered.
 */
import type { Copies } from "../../../libraries/rules.ts";
import type { Document, Stored } from "../../../project/document.ts";
import type { CatalogFile } from "../../../project/file.ts";
import { toChanges } from "../../../project/save/changes.ts";
import { changeDocument, editStrings, Refusal, withoutEntries } from "../../../project/save/edit-document.ts";
import type { Edit, Wanted } from "../../../project/save/types.ts";
import type { Diagnostic, Fix } from "../../../project/types.ts";
import type { CatalogContext } from "../context.ts";
import type { Found } from "../finding.ts";
import { hasEvidentFix, type Mending, mendingsOf } from "./mendings.ts";

export function fixesOf(found: Found, context: CatalogContext): Fix[] {
  if (hasEvidentFix(found.remedy) && found.remedy.type === "code")
    return found.remedy.fixes().map(({ title, ...edit }) => ({ title, edits: [edit] }));
  return mendingsOf(found, context).flatMap((mending) => {
    const { path, text } = mending.stored.document.file;
    const after = mendDocument(mending.stored.document, [mending]);
    return after === text
      ? []
      : { title: mending.title, edits: [{ file: path, ...difference(text, after) }] };
  });
}

/** Gives a diagnostic its `fixes`, which are worked out when they are first read. */
export function withFixes(diagnostic: Diagnostic, found: Found, context: CatalogContext): Diagnostic {
  if (!hasEvidentFix(found.remedy) || !diagnostic.file) return diagnostic;
  let fixes: Fix[] | undefined;
  const get = (): Fix[] | undefined => {
    fixes ??= fixesOf(found, context);
    return fixes.length > 0 ? fixes : undefined;
  };
  return Object.defineProperty(diagnostic, "fixes", { get, enumerable: true, configurable: true });
}

/**
 * The document's new text, or the old one if the changes cannot be made.
 *
 * @param mendings Of one type, and each for another message.
 */
export function mendDocument(document: Document, mendings: Mending[]): string {
  try {
    return applyMendings(document, mendings).text;
  } catch (error) {
    if (error instanceof Refusal) return document.file.text;
    throw error;
  }
}

function applyMendings(document: Document, mendings: Mending[]): CatalogFile {
  const [{ stored, change }] = mendings as [Mending];
  if (change.type === "removal") return withoutEntries(document, (id) => id === stored.item.id);
  if (change.type === "strings") {
    const all = mendings.flatMap(({ change }) => (change.type === "strings" ? [...change.edits] : []));
    return editStrings(document, new Map(all));
  }
  if (change.type === "message") return rewriteMessages(document, mendings);
  return addCopies(stored, change);
}

/** The copies stand before the key `of`. Where there is none, they are of the last string, and follow that. */
function addCopies({ item: { entries }, document }: Stored, { of, keys }: Copies): CatalogFile {
  // In a file that does not nest, a form's name is only the end of its key.
  const model = entries.find(({ path }) => `.${path.at(-1)}`.endsWith(`.${of}`));
  const stem = model && of ? `${model.path.at(-1)}`.slice(0, -of.length) : "";
  const leaf = model ?? entries.at(-1) ?? entries[0];
  const ranks = new Map(document.leaves.map((one, index) => [one, index]));
  const start = (ranks.get(leaf) ?? 0) - (model ? 1 : 0);
  const add = keys.map((key, index) => ({
    path: leaf.path.with(-1, stem ? stem + key : key),
    value: leaf.value,
    syntax: leaf.syntax,
    rank: start + (index + 1) / (keys.length + 1),
  }));
  return changeDocument(document, { add, ranks });
}

function rewriteMessages(document: Document, mendings: Mending[]): CatalogFile {
  const wanted = new Map(
    document.items.map(({ id, path }, rank): [string, Wanted] => [id, { rank, path, message: undefined }]),
  );
  const edits = mendings.flatMap(({ stored: { item }, change }): Edit[] => {
    const place = wanted.get(item.id);
    if (!place || change.type !== "message") return [];
    return [{ type: "write", id: item.id, wanted: { ...place, message: change.message } }];
  });
  const changes = toChanges(document, edits, wanted, document.reading, ({ error, isNotice }) => {
    if (!isNotice) throw new Refusal(error.message);
  });
  return changeDocument(document, changes);
}

/** The one edit that makes a text of another. It splits neither a character nor a CRLF, which no editor could apply. */
export function difference(before: string, after: string): Pick<Fix["edits"][number], "range" | "text"> {
  const isWithin = (at: number): boolean =>
    /^(\r\n|[\u{10000}-\u{10ffff}])$/u.test(before.slice(Math.max(at - 1, 0), at + 1));
  const most = Math.min(before.length, after.length);
  let [start, kept] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  if (isWithin(start)) start--;
  while (start + kept < most && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  if (kept > 0 && isWithin(before.length - kept)) kept--;
  return { range: [start, before.length - kept], text: after.slice(start, after.length - kept) };
}
