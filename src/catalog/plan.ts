/** Works out every file's new text, before any is written. */
import { type ErrorHandler, MessageError } from "../ast/errors.ts";
import type { SyntaxOptions } from "../ast/syntax.ts";
import { UTF8 } from "../files/encoding.ts";
import { marksUnread } from "../files/fault.ts";
import { canonicalLocale } from "../files/locale-names.ts";
import { findChanges } from "./changes.ts";
import { isSamePlace } from "./disk/file-system.ts";
import { editText } from "./edit.ts";
import type { Item, Reading } from "./items.ts";
import { type CatalogFile, contentsOf, loadFile, type Origin, originOf, sameSyntax } from "./origin.ts";
import { findFiles, type PathPattern } from "./path-pattern.ts";
import { findTargets, type Opened, type Report } from "./targets.ts";
import type { Catalog, FileSystem } from "./types.ts";

export type Writable = Pick<Catalog, "bundles"> & Partial<Catalog>;

export interface Destination {
  pattern: PathPattern;
  syntax: SyntaxOptions;
  fs: FileSystem;
}

export interface PlannedFile {
  file: CatalogFile;
  isNew: boolean;
  /** Whether it differs from what is there. */
  isChanged: boolean;
  /** The file as the catalog knows it once it is written, if the catalog was read from there. */
  snapshot?: CatalogFile;
}

export async function planWrite(
  catalog: Writable,
  destination: Destination,
  report: Report,
): Promise<PlannedFile[]> {
  const { pattern, syntax, fs } = destination;
  const origin = originOf(catalog);
  const inBundles = catalog.bundles.flatMap(({ messages }) => messages.map(({ locale }) => locale));
  const locales = [
    ...new Set(
      [...new Set([catalog.sourceLocale ?? [], catalog.locales ?? [], inBundles].flat())].map(
        canonicalLocale,
      ),
    ),
  ];
  const reading: Reading = { syntax, sourceLocale: locales[0] ?? "en", sourceKinds: new Map() };

  const existing: Opened[] = [];
  const locations = await findFiles(pattern, fs);
  for (const locale of locales) {
    for (const location of locations.filter(({ localeName }) => canonicalLocale(localeName) === locale)) {
      const file = await loadFile(fs, location, locale);
      existing.push({ file, ...contentsOf(file, pattern, reading) });
    }
  }
  const read = (origin?.files ?? [])
    .filter((file) => locales.includes(file.locale))
    .map((file) => ({ file, ...contentsOf(file, (origin as Origin).pattern, origin as Origin) }));
  const keepsSyntax = origin !== undefined && sameSyntax(origin.syntax, syntax);
  const keepsFormat =
    origin?.pattern.format === pattern.format && origin.pattern.hasNamespace === pattern.hasNamespace;
  const isHome = keepsSyntax && isSamePlace([origin.fs, origin.pattern.source], [fs, pattern.source]);

  const targets = findTargets(
    catalog.bundles,
    locales,
    existing,
    read,
    pattern,
    { keepsSyntax, isHome },
    report,
  );
  const models = [...existing, ...(origin?.pattern.format === pattern.format ? read : [])].filter(
    ({ leaves }) => leaves.length > 0,
  );
  const partlyRead = new Set(catalog.diagnostics?.filter(marksUnread).map(({ locale }) => locale));
  const spell = localeSpeller([...existing, ...read].map(({ file }) => file));

  return targets.flatMap((target): PlannedFile[] => {
    const { locale, namespace, wanted, counterpart } = target;
    const path = target.existing?.file.path ?? pattern.fill(spell(locale), namespace);
    const onError =
      (id?: string): ErrorHandler =>
      (error) =>
        report(error, path, id, locale);
    const hasMessages = [...wanted.values()].some(({ message }) => message);
    if (!path) {
      if (hasMessages)
        onError()(
          new MessageError(
            "file-error",
            `"${[locale, namespace ?? []].flat().join('" with "')}" would lead outside ${pattern.folder || "the folder"}.`,
          ),
        );
      return [];
    }
    // What could not be read is not thereby gone, nor is a namespace that the catalog never had.
    if (counterpart?.file.fault && !hasMessages) return [];
    if (namespace !== undefined && wanted.size === 0 && !counterpart) return [];
    const fault = target.existing?.file.fault;
    const base =
      target.existing && (isHome ? (counterpart?.items ?? []) : partlyRead.has(locale) ? [] : undefined);
    if (fault) {
      const { add, remove } = findChanges(
        { locale, leaves: [], items: base ?? [] },
        wanted,
        undefined,
        reading,
        () => () => {},
      );
      const isEdited =
        add.length + remove.size > 0 ||
        (hasMessages && !counterpart?.file.fault && counterpart?.file.text !== target.existing?.file.text);
      if (isEdited) onError()(new MessageError("file-error", `${fault.message} It is not overwritten.`));
      return [];
    }
    if (
      !target.existing &&
      !hasMessages &&
      !counterpart &&
      target.extras.every(({ path }) => path[0] === "$schema")
    )
      return [];

    const model = (models.find(({ file }) => file.namespace === namespace) ?? models[0])?.file;
    const edit = (
      from: Opened | undefined,
      base: Item[] | undefined,
      onError: (id?: string) => ErrorHandler,
    ): string | undefined => {
      const isForeign = !keepsSyntax && from === counterpart;
      const contents = { locale, leaves: from?.leaves ?? [], items: from?.items ?? [], isForeign };
      const changes = findChanges(contents, wanted, base, reading, onError);
      if (!from) changes.add.push(...target.extras);
      const isEmpty = changes.add.length === 0 && from?.file.text === "";
      return isEmpty
        ? ""
        : editText(from?.file.text ?? "", contents, changes, pattern.format, model, onError());
    };
    // A copy begins as the file that was read, so it keeps its comments and its layout.
    const original = keepsFormat && !counterpart?.file.fault ? counterpart : undefined;
    const isConverted =
      !keepsSyntax && original && (target.existing ?? original).file.text === original.file.text;
    // Where aliases stand in the way of converting it, it is written anew.
    const held: [id: string | undefined, MessageError][] = [];
    const converted = isConverted
      ? edit(original, undefined, (id) => (error) => held.push([id, error]))
      : undefined;
    const canConvert = converted !== undefined;
    if (canConvert) for (const [id, error] of held) onError(id)(error);
    const start = canConvert ? original : (target.existing ?? (keepsSyntax ? original : undefined));
    const text = converted ?? edit(start, base, onError);
    if (text === undefined) return [];

    const file: CatalogFile = {
      path,
      localeName: spell(locale),
      locale,
      namespace,
      text,
      encoding: start?.file.encoding ?? model?.encoding ?? UTF8,
    };
    const changedElsewhere =
      isHome && target.existing && target.existing.file.text !== counterpart?.file.text;
    const known = changedElsewhere
      ? edit(counterpart?.file.fault ? undefined : counterpart, undefined, () => () => {})
      : text;
    const snapshot = isHome && known !== undefined ? { ...file, text: known } : undefined;
    return [{ file, isNew: !target.existing, isChanged: text !== target.existing?.file.text, snapshot }];
  });
}

/** A locale keeps the spelling that its files have. A new one gets underscores if the others have them. */
function localeSpeller(files: CatalogFile[]): (locale: string) => string {
  const hasUnderscores = files.some(({ localeName }) => localeName.includes("_"));
  return (locale) =>
    files.find((file) => file.locale === locale)?.localeName ??
    (hasUnderscores ? locale.replaceAll("-", "_") : locale);
}
