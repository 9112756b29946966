/** Edits of a catalog in memory. Each gives the catalog that the new texts are read as, and leaves the old one alone. */
import type { MessageBundle } from "../../ast/nodes.ts";
import type { Splice } from "../../files/splice.ts";
import type { Leaf } from "../../files/types.ts";
import { indexFiles } from "../../project/catalog-index.ts";
import { type Document, isEmbedded, type Stored } from "../../project/document.ts";
import type { CatalogFile } from "../../project/file.ts";
import type { Item } from "../../project/items.ts";
import { createOrigin, documentsIn, ORIGIN } from "../../project/origin.ts";
import { embeddedIn } from "../../project/save/approach.ts";
import { editStrings, refuseProblem, type StringEdits } from "../../project/save/edit-document.ts";
import type { Problem } from "../../project/save/types.ts";
import { settle } from "../../project/settle.ts";
import type { FiledCatalog } from "./plan.ts";

/** @param earlier Locales that are open already, and are kept if their files are the same. */
export function withFiles(
  { origin, locales }: FiledCatalog,
  changed: readonly CatalogFile[],
  earlier = origin.opened,
): FiledCatalog {
  const files = [...new Map([...origin.files, ...changed].map((file) => [file.path, file])).values()];
  const syntax = settle(origin.givenSyntax, files, origin.sourceLocale);
  // A syntax that settles may find a reference's target by the ids that there are.
  const next = createOrigin({ ...origin, syntax }, files, syntax.syntax?.settle ? undefined : earlier);
  const diagnostics: FiledCatalog["diagnostics"] = (wanted = locales) =>
    wanted.flatMap((locale) => next.open(locale).diagnostics);
  return { ...indexFiles(next, locales, diagnostics), origin: next };
}

interface Saving {
  /** The default is all. */
  locales?: readonly string[];
  /** The entries that have to move to their new ids. */
  renames?: ReadonlyMap<string, string>;
  /** Told of a description that is left out. Without this, that is refused like any other loss. */
  onNotice?(problem: Problem): void;
}

/**
 * Has a save place and write some bundles. Where one has no message for a locale, that stays as it is.
 */
export async function withBundles(
  catalog: FiledCatalog,
  written: MessageBundle[],
  { locales = catalog.locales, renames = new Map(), onNotice = refuseProblem }: Saving = {},
): Promise<FiledCatalog> {
  const { origin, sourceLocale } = catalog;
  const bundles = new Map<string, MessageBundle>();
  for (const locale of locales) {
    for (const old of catalog.entriesIn(locale).keys()) {
      const id = renames.get(old) ?? old;
      if (!bundles.has(id)) bundles.set(id, { id, messages: [] });
    }
  }
  for (const bundle of written) bundles.set(bundle.id, bundle);
  // Most renames never need the code of a save.
  const { previewSave } = await import("../../project/save/index.ts");
  const state = { sourceLocale, locales: [...locales], [ORIGIN]: origin };
  const { files, problems, result } = await previewSave(
    { ...state, bundles: [...bundles.values()], keepsTranslations: true, renames },
    { pattern: origin.pattern, fs: origin.fs, files: origin.files },
  );
  for (const problem of problems) (problem.isNotice ? onNotice : refuseProblem)(problem);
  return withFiles(
    catalog,
    files.map(({ file }) => file),
    new Map([...origin.opened, ...result.opened]),
  );
}

/** Edits strings. Where translations' files repeat an edited source text, that follows, so they do not turn outdated. */
export function withStrings(catalog: FiledCatalog, edits: Map<Stored, StringEdits>): FiledCatalog {
  if (edits.size === 0) return catalog;
  const own: StringEdits = new Map([...edits.values()].flatMap((ofItem) => [...ofItem]));
  const ofSource = new Map(
    [...edits.keys()].flatMap(({ item, document }) =>
      document.side === "translation" ? [] : [[item.id, item] as const],
    ),
  );
  const repeating = ({ id, entries }: Item): [Leaf, Splice[]][] =>
    entries.flatMap((leaf, index) => {
      const source = ofSource.get(id)?.entries[index];
      const splices = source?.value === leaf.value && own.get(source);
      return splices ? [[leaf, splices]] : [];
    });
  const editFile = (document: Document): CatalogFile => {
    const file = editStrings(document, own);
    const embedded = ofSource.size > 0 ? embeddedIn({ ...document, file }) : undefined;
    return embedded ? editStrings(embedded, new Map(embedded.items.flatMap(repeating))) : file;
  };
  const documents = documentsIn(catalog.origin).filter((document) => !isEmbedded(document));
  return withFiles(catalog, documents.map(editFile));
}
