/**
 * Which message a unit is. Angular goes by its id. Elsewhere an id may be a mere count, which starts afresh in each
 * `<file>` and differs between locales, so a name counts first, as it does in Symfony.
 */
import type { XmlElement } from "@rgrove/parse-xml";
import type { Leaf } from "../types.ts";
import { angular } from "./dialects/angular.ts";
import type { Unit, XliffDocument } from "./document.ts";
import type { Dialect } from "./parts.ts";
import { readSource } from "./values.ts";

const isCount = (id: string): boolean => /^\d+$/.test(id);

/** @param sourceLeaves Those of the source locale, if the document is another's. */
export function keysOf(
  document: XliffDocument,
  dialect: Dialect,
  sourceLeaves: readonly Leaf[] = [],
): Map<Unit, string> {
  if (dialect === angular) return new Map(document.units.map((unit) => [unit, unit.id]));
  const inSource = new Map(sourceLeaves.map((leaf) => [String(leaf.path[0]), leaf]));
  const keys = ownKeysOf(document, inSource);
  if (inSource.size > 0) pairWithSource(keys, inSource, (unit) => readSource(unit, document, dialect).value);
  return keys;
}

/** A `<file>` goes by its `original` or its id, and by its position where that is not its own. */
export function fileNamesOf({ files }: XliffDocument): Map<XmlElement, string> {
  const nameOf = ({ attributes }: XmlElement): string => attributes.original ?? attributes.id ?? "";
  const repeated = repeatsIn(files.map(nameOf));
  const isOwn = (name: string): boolean => name !== "" && !repeated.has(name);
  return new Map(
    files.map((file, index) => [
      file,
      isOwn(nameOf(file)) ? nameOf(file) : (file.attributes.id ?? `${index + 1}`),
    ]),
  );
}

function ownKeysOf(document: XliffDocument, inSource: ReadonlyMap<string, Leaf>): Map<Unit, string> {
  const { units } = document;
  const fileNames = fileNamesOf(document);
  const inFile = ({ file }: Unit, key = ""): string => `${fileNames.get(file)}.${key}`;
  // A name that several units of a `<file>` share is only a label.
  const labels = repeatsIn(units.map((unit) => inFile(unit, unit.name)));
  const shortKeyOf = (unit: Unit): string =>
    unit.name && !labels.has(inFile(unit, unit.name)) ? unit.name : unit.id;
  const oncePerFile = new Map(units.map((unit) => [inFile(unit, shortKeyOf(unit)), shortKeyOf(unit)]));
  const inSeveralFiles = repeatsIn(oncePerFile.values());
  return new Map(
    units.map((unit) => {
      const key = shortKeyOf(unit);
      return [unit, inSeveralFiles.has(key) || inSource.has(inFile(unit, key)) ? inFile(unit, key) : key];
    }),
  );
}

/** Finds the partners of units that are counted differently, or that only one of the two files names. */
function pairWithSource(
  keys: Map<Unit, string>,
  inSource: ReadonlyMap<string, Leaf>,
  sourceOf: (unit: Unit) => string,
): void {
  const free = new Map(inSource);
  const unsure: Unit[] = [];
  for (const [unit, key] of keys) {
    const leaf = inSource.get(key);
    const isSure =
      leaf && (unit.name || !isCount(unit.id) || [leaf.madeFrom, leaf.value].includes(sourceOf(unit)));
    if (isSure) free.delete(key);
    else unsure.push(unit);
  }
  if (unsure.length === 0) return;

  const bySource = new Map([...free].map(([key, { madeFrom, value }]) => [madeFrom || value, key]));
  const byUnitId = new Map([...free].map(([key, { formerKey = key }]) => [formerKey, key]));
  const partnerOf = (unit: Unit): string | undefined => {
    const source = sourceOf(unit);
    const ofId = byUnitId.get(unit.id);
    const ofSource = bySource.get(unit.name ?? source);
    const leaf = ofId === undefined ? undefined : free.get(ofId);
    if (leaf && [leaf.madeFrom, leaf.value].includes(source) && !(unit.name && leaf.formerKey)) return ofId;
    if (!unit.name && free.has(source)) return source;
    // Two ids that say something are two messages, even with one text.
    const idsSayNothing = unit.name !== undefined || isCount(unit.id);
    return idsSayNothing && ofSource !== undefined && !(unit.name && free.get(ofSource)?.formerKey)
      ? ofSource
      : undefined;
  };
  const unpaired = unsure.filter((unit) => {
    const partner = partnerOf(unit);
    if (partner === undefined || !free.delete(partner)) return true;
    keys.set(unit, partner);
    return false;
  });
  for (const unit of unpaired) {
    const key = keys.get(unit) as string;
    if (inSource.has(key) && !free.has(key)) keys.set(unit, sourceOf(unit));
  }
}

function repeatsIn(names: Iterable<string>): Set<string> {
  const seen = new Set<string>();
  return new Set([...names].filter((name) => seen.size === seen.add(name).size));
}
