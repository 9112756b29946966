/** Renames a variable of one message, in every locale. Only the name changes in a string, wherever that is enough. */
import { fingerprint } from "../../ast/fingerprint.ts";
import { getInputs } from "../../ast/inputs.ts";
import type { MessageBundle } from "../../ast/nodes.ts";
import { patternMessage } from "../../ast/pattern.ts";
import { inheritsArguments, literalIdOf, type Reference } from "../../ast/references.ts";
import { renameVariable } from "../../ast/rename-variable.ts";
import { applySplices, type Splice } from "../../files/splice.ts";
import { didYouMean } from "../../meaning/wording.ts";
import { tokenize } from "../../parser/tokenize.ts";
import { isEmbedded, type Stored } from "../../project/document.ts";
import { isFallback, referencesIn } from "../../project/entry.ts";
import type { Project } from "../../project/index.ts";
import { groupContextOf, groupsOf, type StringLeaf } from "../../project/items.ts";
import { sourceFingerprintOf } from "../../project/lock/fingerprint.ts";
import { documentsIn } from "../../project/origin.ts";
import type { StringEdits } from "../../project/save/edit-document.ts";
import { isFormId, relatedForms } from "../../project/sources.ts";
import { placeOfMessage } from "../check/places.ts";
import type { Code } from "../check/usage/index.ts";
import { createShapeTest } from "../check/usage/shapes.ts";
import { moveRecords } from "./carry-lock.ts";
import { withBundles, withFiles, withStrings } from "./edit-catalog.ts";
import { refuseDerivedIds } from "./id-refusals.ts";
import { explainAbsence, storedIdsOf, withOwn } from "./new-ids.ts";
import {
  changesBetween,
  type FiledCatalog,
  type LooseEnd,
  NO_SOURCES,
  placeInText,
  type Refactoring,
  Refusal,
  readableCatalog,
  refuseUnread,
} from "./plan.ts";
import { readUses } from "./readings.ts";
import { optionsOfString, respellReferences, startsOf } from "./respell-references.ts";

export interface VariableRename {
  id: string;
  from: string;
  to: string;
}

/** @param code The app's sources, read with their sites. Its calls are listed, and not changed. */
export async function planVariableRename(
  project: Project,
  rename: VariableRename,
  code?: Code,
): Promise<Refactoring> {
  const { from, to } = rename;
  const before = readableCatalog(project);
  refuseUnread(project, code);
  const ids = sharingArguments(before, rename.id);
  refuseDerivedIds(before, ids);
  const wanted = renamedBundles(before, ids, rename);

  const entries = ids.flatMap((id) => before.locales.flatMap((locale) => before.storedOf(id, locale) ?? []));
  const respelled = withStrings(before, new Map(entries.map((stored) => [stored, editsOf(stored, rename)])));
  const renamed = await withMeanings(withNotesRenamed(respelled, ids, rename), wanted, rename);
  const { catalog: after, referrers, looseEnds } = withOptionsRenamed(renamed, ids, rename);
  const touched = new Map([...ids, ...referrers].map((id) => [id, id]));
  return {
    changes: changesBetween(before, after),
    records: {
      lock: (lock) => moveRecords(lock, before, after, touched),
      baseline: (fault) =>
        ids.includes(fault.id ?? "") && fault.about === from ? { ...fault, about: to } : fault,
    },
    looseEnds: [...looseEnds, ...(code ? findCalls(before, code, ids, rename) : [NO_SOURCES])],
  };
}

/** The message, with the forms, contexts and attributes that the same call gives their arguments. */
function sharingArguments(catalog: FiledCatalog, id: string): string[] {
  const all = storedIdsOf(catalog);
  const begun = [...all].filter((other) => other.startsWith(id));
  const ids = [...withOwn(catalog, id, begun, []), ...relatedForms(id).filter((form) => all.has(form))];
  if (ids.length === 0) throw new Refusal(explainAbsence(catalog, id, all));
  return [...new Set(ids)];
}

/** What the messages are to mean. A broken one has no tree to go by. */
function renamedBundles(
  catalog: FiledCatalog,
  ids: string[],
  { id, from, to }: VariableRename,
): MessageBundle[] {
  const bundles = ids.map((own) => ({
    id: own,
    messages: catalog.bundleOf(own)?.messages.filter((message) => !isFallback(message)) ?? [],
  }));
  const messages = bundles.flatMap((bundle) => bundle.messages);
  if (from === to) throw new Refusal("The new name is the same as the old one.");
  if (from === "count" && ids.some(isFormId))
    throw new Refusal(`The forms of "${id}" are chosen by "count".`);
  let renamed: MessageBundle;
  try {
    renamed = renameVariable({ id, messages }, from, to);
  } catch (error) {
    throw error instanceof TypeError ? new Refusal(error.message) : error;
  }
  if (
    renamed.messages.every(
      (message, index) => fingerprint(message) === fingerprint(messages[index] ?? message),
    )
  ) {
    const names = messages.flatMap((message) => getInputs(message)).map(({ name }) => name);
    throw new Refusal(`"${id}" has no variable "${from}".${didYouMean(from, names)}`);
  }
  return bundles.map((bundle) => renameVariable(bundle, from, to));
}

function editsOf(stored: Stored, { from, to }: VariableRename): StringEdits {
  const splicesIn = (leaf: StringLeaf): Splice[] =>
    tokenize(leaf.value, optionsOfString(stored, leaf)).flatMap(({ type, range: [start, end] }) => {
      const at = leaf.value[start] === "$" && !from.startsWith("$") ? start + 1 : start;
      const isIt = type === "variable" && `${leaf.value.slice(at, end)}.`.startsWith(`${from}.`);
      return isIt ? { start: at, end: at + from.length, text: to } : [];
    });
  // A string that is no text may declare the variable, unless it is not in the file as it stands.
  const wordsIn = ({ value, start, end }: StringLeaf): Splice[] =>
    Array.from(
      stored.document.file.text.slice(start, end).includes(value) ? value.matchAll(/[^\s:=$]+/g) : [],
    )
      .filter(([word]) => word === from)
      .map(({ index }) => ({ start: index, end: index + from.length, text: to }));
  const texts = textsOf(stored);
  return new Map(
    stored.item.entries.map((leaf) => [leaf, texts.includes(leaf) ? splicesIn(leaf) : wordsIn(leaf)]),
  );
}

/** Of a group's strings, some may only say more about the others. */
export function textsOf({ item, document }: Stored): StringLeaf[] {
  if (!item.isGroup) return item.entries;
  const parsed = new Set<object>();
  groupsOf(document)?.parse(
    item,
    groupContextOf(item.id, document, () => {}),
    (entry) => {
      parsed.add(entry);
      return patternMessage([]);
    },
  );
  return item.entries.filter((leaf) => parsed.has(leaf));
}

/** What a file says of the variable beside the strings: in notes, and in the keys of a list of variants. */
function withNotesRenamed(catalog: FiledCatalog, ids: string[], { from, to }: VariableRename): FiledCatalog {
  const files = documentsIn(catalog.origin).flatMap((document) => {
    const { file, items } = document;
    const { renameInNotes } = file.format;
    const own = isEmbedded(document) ? [] : items.filter(({ id }) => ids.includes(id));
    const inKey = ({ keyStart, keyEnd }: StringLeaf): Splice[] =>
      Array.from(file.text.slice(keyStart, keyEnd).matchAll(/[^\s,"'=]+(?=\s*=)/g))
        .filter(([name]) => name === from)
        .map(({ index }) => ({ start: keyStart + index, end: keyStart + index + from.length, text: to }));
    const splices = own.flatMap(({ path, entries }) => [
      ...(renameInNotes?.(file.text, entries[0], from, to) ?? []),
      ...entries.filter((leaf) => typeof leaf.path[path.length] === "number").flatMap(inKey),
    ]);
    return splices.length > 0 ? { ...file, text: applySplices(file.text, splices) } : [];
  });
  return files.length > 0 ? withFiles(catalog, files) : catalog;
}

/** Where a new name in the strings is not enough, as where it needs another spelling, a save writes the message. */
async function withMeanings(
  catalog: FiledCatalog,
  wanted: MessageBundle[],
  { from, to }: VariableRename,
): Promise<FiledCatalog> {
  const missedIn = (current: FiledCatalog): MessageBundle[] =>
    wanted
      .map(({ id, messages }) => ({
        id,
        messages: messages.filter((message) => {
          const now = current.messageOf(id, message.locale);
          // A syntax may name its own locals after the variable, so the trees can differ.
          return !now || sourceFingerprintOf(now, now.locale) !== sourceFingerprintOf(message, now.locale);
        }),
      }))
      .filter(({ messages }) => messages.length > 0);
  const missed = missedIn(catalog);
  const saved = missed.length > 0 ? await withBundles(catalog, missed) : catalog;
  const [still] = missed.length > 0 ? missedIn(saved) : [];
  if (still)
    throw new Refusal(`In this syntax, "${still.id}" would mean something else with "${to}" for "${from}".`);
  return saved;
}

/** A reference may pass the variable, or hand on its own caller's. */
function withOptionsRenamed(
  catalog: FiledCatalog,
  ids: string[],
  { from, to }: VariableRename,
): { catalog: FiledCatalog; referrers: string[]; looseEnds: LooseEnd[] } {
  const isOurs = (reference: Reference): boolean => ids.includes(literalIdOf(reference) ?? "");
  const optionOf = (reference: Reference) => reference.annotation.options.find(({ name }) => name === from);
  const edits = new Map<Stored, StringEdits>();
  const heirs = new Map<string, LooseEnd>();
  for (const locale of catalog.locales) {
    for (const [id, stored] of catalog.origin.open(locale).stored) {
      const references = referencesIn(stored).filter(isOurs);
      if (
        !ids.includes(id) &&
        !heirs.has(id) &&
        references.some((one) => inheritsArguments(one) && !optionOf(one))
      )
        heirs.set(id, {
          ...placeOfMessage(stored),
          message: `"${id}" shows this message, so its calls have to pass "${to}" too.`,
        });
      if (!references.some(optionOf)) continue;
      const own = respellReferences(stored, stored, (reference, value) => {
        const option = isOurs(reference) ? optionOf(reference) : undefined;
        if (option) option.name = to;
        return startsOf(from, value).map((start) => ({ start, end: start + from.length, text: to }));
      });
      edits.set(stored, own);
    }
  }
  const referrers = Array.from(edits.keys(), ({ item }) => item.id);
  return { catalog: withStrings(catalog, edits), referrers, looseEnds: [...heirs.values()] };
}

function findCalls(
  catalog: FiledCatalog,
  code: Code,
  ids: string[],
  { id, from, to }: VariableRename,
): LooseEnd[] {
  return readUses(catalog, code.evidence.sites ?? []).flatMap(({ site, readings }) => {
    const { use, file, start, end, passes } = site;
    const fits = createShapeTest(readings.map((reading) => reading.id));
    const isCertain = readings.some((reading) => reading.id.length === 1);
    const mayPass = passes ? passes.includes(from.split(".")[0] ?? from) : isCertain;
    if (use !== "key" || !mayPass || ![id, ...ids].some((own) => fits(own, [0]))) return [];
    const verb = passes && isCertain ? "passes" : "may pass";
    const message = `This call ${verb} "${from}" to the message. Change that to "${to}".`;
    return { ...placeInText(file, code.texts.get(file) ?? "", start, end), message };
  });
}
