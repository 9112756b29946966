/** Gives a message, or all under a prefix, a new id: in every locale, in references, in the records and in code. */
import { libraryOf } from "../../libraries/by-name.ts";
import { groupBy } from "../../meaning/maps.ts";
import type { Project } from "../../project/index.ts";
import { documentsIn } from "../../project/origin.ts";
import { extrasIn, withNewKeys } from "../../project/save/rename.ts";
import { createFilter } from "../check/filter.ts";
import { collapseSpace } from "../check/usage/evidence.ts";
import type { Code } from "../check/usage/index.ts";
import { literalOf } from "../check/usage/shapes.ts";
import { moveRecords } from "./carry-lock.ts";
import { withBundles, withFiles } from "./edit-catalog.ts";
import {
  refuseClashes,
  refuseDerivedIds,
  refuseInvalidId,
  refuseListedIds,
  refuseSeparator,
} from "./id-refusals.ts";
import { chooseIds, type Renaming } from "./new-ids.ts";
import {
  changesBetween,
  type FiledCatalog,
  type LooseEnd,
  NO_SOURCES,
  type Refactoring,
  Refusal,
  readableCatalog,
  refuseUnread,
} from "./plan.ts";
import { createSpaceFinder, readUses } from "./readings.ts";
import { type Catalogs, renameInCode } from "./rename-in-code.ts";
import { redirectReferences } from "./rename-references.ts";

export interface Rename extends Refactoring {
  /** The new ids of the messages, by the old. */
  ids: Map<string, string>;
}

/** @param code The app's sources, read with their sites. Without it, only the catalog changes. */
export async function planRename(project: Project, from: string, to: string, code?: Code): Promise<Rename> {
  const before = readableCatalog(project);
  refuseUnread(project, code);
  const uses = code ? readUses(before, code.evidence.sites ?? []) : [];
  const asked = uses.flatMap(({ site, readings }) => readings.map(({ id }) => ({ id: literalOf(id), site })));
  const usesById = groupBy(asked, ({ id }) => id);
  const passedTo = (id: string): string[] => usesById.get(id)?.flatMap(({ site }) => site.passes ?? []) ?? [];
  const renaming = chooseIds(before, { from, to }, passedTo);
  const ids = new Map([...renaming.ids].filter(([id]) => before.ids().has(id)));
  refuseIds(before, ids);
  if (code)
    refuseBuiltIds(
      before,
      [...ids.keys()].filter((id) => !usesById.has(id)),
      code,
    );

  const moved = await withNewIds(before, renaming);
  refuseClashes(moved, ids.values());
  refuseListedIds(before, moved, ids);
  refuseLostNamespace(before, moved, renaming);
  refuseLostMarks(before, moved, ids);
  const { catalog: after, referrers, looseEnds } = redirectReferences(before, moved, renaming);
  const inCode = code && renameInCode(code, uses, renaming, { before, after });
  const touched = new Map([...Array.from(referrers, (id) => [id, id] as const), ...ids]);
  return {
    ids,
    changes: [...changesBetween(before, after), ...(inCode?.changes ?? [])],
    records: {
      lock: (lock) => moveRecords(lock, before, after, touched),
      baseline(fault) {
        const id = fault.id === undefined ? undefined : ids.get(fault.id);
        return id === undefined ? fault : { ...fault, id };
      },
    },
    looseEnds: [
      ...looseEnds,
      ...(inCode?.looseEnds ?? []),
      ...leftBehind(project, { before, after }, renaming, code),
    ],
  };
}

/** A descriptor with a text and no id gets one in the build. */
function refuseBuiltIds(catalog: FiledCatalog, uncalled: string[], { evidence }: Code): void {
  const textOf = (id: string): string =>
    catalog.storedOf(id, catalog.sourceLocale)?.item.entries[0].value ?? "";
  const built = uncalled.find((id) => evidence.defaultTexts.has(collapseSpace(textOf(id))));
  if (built !== undefined)
    throw new Refusal(
      `A build step makes the id "${built}" of the message's text. Give it an id in the code.`,
    );
}

/** Where keys name the namespaces, an id with a new beginning goes into the default one. */
function refuseLostNamespace(before: FiledCatalog, moved: FiledCatalog, { from, to }: Renaming): void {
  const namespace = createSpaceFinder(before)(from);
  if (`${namespace}.` === from && createSpaceFinder(moved)(to) === undefined)
    throw new Refusal(
      `The new ids would be in no namespace. Rename the key "${namespace}" in the files by hand.`,
    );
}

/** A message that leaves its section or its file leaves behind what those say of all their messages. */
function refuseLostMarks(before: FiledCatalog, moved: FiledCatalog, ids: Map<string, string>): void {
  for (const [from, to] of ids) {
    const [was] = before.storedOf(from, before.sourceLocale)?.item.entries ?? [];
    const [is] = moved.storedOf(to, moved.sourceLocale)?.item.entries ?? [];
    const losesMark = was?.absence === "unneeded" && is?.absence !== "unneeded";
    if (losesMark || (was?.maxLength !== undefined && is?.maxLength === undefined))
      throw new Refusal(
        `"${from}" would lose its ${losesMark ? "mark as not to be translated" : "maximum length"}. Put that on the message itself first.`,
      );
  }
}

function refuseIds(catalog: FiledCatalog, ids: Map<string, string>): void {
  refuseDerivedIds(catalog, ids.keys());
  refuseSeparator(catalog, ids.values());
  for (const [from, to] of ids) {
    const holder = catalog.locales.find((locale) => catalog.entriesIn(locale).has(to));
    const remedy =
      holder === catalog.sourceLocale ? "" : " If that is a stale translation, mf2kit prune removes it.";
    if (holder)
      throw new Refusal(
        `The id "${to}" is taken in ${catalog.storedOf(to, holder)?.document.file.path}.${remedy}`,
      );
    const stored = catalog.storedOf(from, catalog.sourceLocale);
    if (stored) refuseInvalidId(stored, to);
  }
}

/** Most keys are respelled where they stand. A save moves the others. */
async function withNewIds(before: FiledCatalog, { ids }: Renaming): Promise<FiledCatalog> {
  const { locales, sourceLocale } = before;
  const respelled = withNewKeys(before.origin, [...locales], ids);
  const renames = new Map(
    [...ids].filter(([id]) => locales.some((tag) => respelled.open(tag).stored.has(id))),
  );
  let after = withFiles(before, respelled.files, respelled.opened);
  if (renames.size > 0) {
    const bundles = Array.from(renames, ([from, id]) => ({
      id,
      messages: [before.messageOf(from, sourceLocale) ?? []].flat(),
    }));
    after = await withBundles({ ...after, origin: respelled }, bundles, { renames });
  }

  const result = renames.size > 0 ? after.origin : respelled;
  for (const locale of locales) {
    const { stored, documents } = result.open(locale);
    const lost = [...before.entriesIn(locale).keys()].find((id) => !stored.has(ids.get(id) ?? id));
    if (lost !== undefined)
      throw new Refusal(
        `In ${locale}, "${ids.get(lost) ?? lost}" would not be read as a message of its own. Choose another id.`,
      );
    const extra = documents.flatMap(extrasIn).find(({ id }) => ids.has(id));
    if (extra)
      throw new Refusal(
        `In ${locale}, "${extra.id}" is no text, and cannot be moved. Move it by hand first.`,
      );
  }
  return after;
}

function leftBehind(
  project: Project,
  { before, after }: Catalogs,
  renaming: Renaming,
  code: Code | undefined,
): LooseEnd[] {
  const { from, isPrefix, ids } = renaming;
  const { check, configFile } = project.settings;
  const notes: LooseEnd[] = [];
  const inSource = [...before.entriesIn(after.sourceLocale).keys()].filter((id) => !ids.has(id));
  const kept = isPrefix ? undefined : inSource.find((id) => id.startsWith(`${from}.`) && !id.includes(" "));
  if (kept)
    notes.push({
      message: `"${kept}" keeps its id. To rename all under a prefix, end it in a dot: "${from}."`,
    });

  for (const ignore of check?.ignore ?? []) {
    const isWanted = createFilter({}, [{ id: ignore.id }]);
    const isLost = ([old, id]: [string, string]): boolean =>
      !isWanted({ rule: "", id: old }) && isWanted({ rule: "", id });
    if ([...ids].some(isLost))
      notes.push({
        file: configFile,
        message: `check.ignore has "${ignore.id}", which the new id does not fit.`,
      });
  }
  const hadMessages = new Set(
    documentsIn(before.origin, [after.sourceLocale]).flatMap(({ items, file }) =>
      items.length > 0 ? file.path : [],
    ),
  );
  for (const { file, items } of documentsIn(after.origin, [after.sourceLocale]))
    if (items.length === 0 && hadMessages.has(file.path))
      notes.push({
        file: file.path,
        message: "This namespace is now empty. Delete its files, and have the app load the new ones.",
      });
  for (const { place } of code?.unparsed ?? [])
    notes.push({ ...place, message: "This file cannot be parsed, so it is not changed." });
  if (!code) notes.push(NO_SOURCES);
  else if (libraryOf(after.origin.syntax)?.hidesIds)
    notes.push({ message: "This library's calls are not followed. Change the id in the code too." });
  return notes;
}
