/** Puts new units among a document's others, in their manner. */
import type { XmlElement } from "@rgrove/parse-xml";
import { getOrCreate } from "../../meaning/maps.ts";
import { FileFault } from "../fault.ts";
import { indentAt, insertion, type Splice } from "../splice.ts";
import type { Addition, Side } from "../types.ts";
import { childrenNamed, contentRange, inherited, prefixOf, textOf } from "../xml/read.ts";
import { insertAfter, insertBefore, leadOf, setContent } from "../xml/write.ts";
import { type NewUnit, writeUnit } from "./create.ts";
import { angular } from "./dialects/angular.ts";
import { dialectOf } from "./dialects/index.ts";
import { hasTarget, type Unit, type XliffDocument } from "./document.ts";
import type { Editing } from "./edit-unit.ts";
import { defaultSyntax } from "./head.ts";
import { fileNamesOf, keysOf } from "./keys.ts";
import { isCode, type Part } from "./parts.ts";
import { readSource } from "./values.ts";

/** One level of a document's indentation. */
export function stepOf(document: XliffDocument | undefined): string {
  const [unit] = document?.units ?? [];
  if (!document || !unit) return "  ";
  const { element, source } = unit.segments[0];
  const outer = indentAt(document.text, element.start) ?? "";
  return indentAt(document.text, source.start)?.slice(outer.length) || "  ";
}

export interface Adding extends Editing {
  /** The units that stay and have a rank, in the file's order. */
  ranked: { unit: Unit; rank: number }[];
  /** Another file of the catalog. Its unit for the same message, the twin, knows the id, the name and the elements. */
  model: XliffDocument | undefined;
  /** Whether that is the source locale's own file. */
  isModelOfSource: boolean;
  side: Side;
}

/** @param additions Sorted by rank. Each goes in its twin's `<file>`, after the unit that comes before it in rank. */
export function addUnits(additions: Addition[], adding: Adding): Splice[] {
  if (additions.length === 0) return [];
  const { document, model } = adding;
  const keys = model ? keysOf(model, dialectOf(defaultSyntax(model.text))) : [];
  const twins = new Map(Array.from(keys, ([unit, key]) => [key, unit]));
  const twinFileNames = model && fileNamesOf(model);
  const filesByName = new Map(Array.from(fileNamesOf(document), ([file, name]) => [name, file]));
  const byFile = new Map<XmlElement | undefined, [Addition, Unit | undefined][]>();
  for (const addition of additions) {
    const twin = twins.get(addition.path.join("."));
    const file = twin && filesByName.get(twinFileNames?.get(twin.file) ?? "");
    getOrCreate(byFile, file, () => []).push([addition, twin]);
  }
  return [...byFile].flatMap(([file, twinned]) => {
    const units = document.units.filter((unit) => !file || unit.file === file);
    const unitFor = createUnitMaker(units, file !== undefined, adding);
    const made = twinned.map(([addition, twin]) => ({ unit: unitFor(addition, twin), rank: addition.rank }));
    const ranked = adding.ranked.filter(({ unit }) => !file || unit.file === file);
    const files = file ? [file] : document.files;
    return placeUnits(made, { ...adding, ranked, document: { ...document, files, units } });
  });
}

function placeUnits(units: { unit: NewUnit; rank: number }[], adding: Adding): Splice[] {
  const { document, style } = adding;
  const { text } = document;
  const step = stepOf(document.units.length > 0 ? document : adding.model);
  const write = (unit: NewUnit, lead: string): string =>
    writeUnit(unit, { ...style, step: lead && step }).join(lead);

  const ranked = adding.ranked.toSorted((a, b) => a.rank - b.rank);
  const first = adding.ranked[0]?.unit ?? document.units[0];
  if (!first)
    return [
      fillEmptyFile((lead) => units.map(({ unit }) => lead + write(unit, lead)).join(""), adding, step),
    ];
  let before = 0;
  return units.map(({ unit, rank }) => {
    while ((ranked[before]?.rank ?? Infinity) <= rank) before++;
    const previous = ranked.length > 0 ? ranked[before - 1]?.unit : document.units.at(-1);
    const { element } = previous ?? first;
    const xml = write(unit, leadOf(text, element, style));
    return previous ? insertAfter(text, element, xml, style) : insertBefore(text, element, xml, style);
  });
}

function fillEmptyFile(write: (lead: string) => string, { document, style }: Editing, step: string): Splice {
  const { text, version, files, root } = document;
  const [file] = files;
  const parent = version === 1 && file ? childrenNamed(file, "body")[0] : file;
  if (!parent) throw new FileFault("The document has no file with a body to put units in.", root.start);
  const outer = leadOf(text, parent, style) || style.newline;
  const xml = write(outer + step);
  const { start, end } = contentRange(text, parent);
  const content = text.slice(start, end);
  return content.trim() === ""
    ? setContent(text, parent, xml + outer)
    : insertion(start + content.trimEnd().length, xml);
}

/** What an id of 2.0 cannot have. Symfony refuses a file over it. */
export const NOT_IN_IDS = /[^\p{L}\p{Nd}._:-]/gu;

/**
 * @param siblings The units whose ids are taken.
 * @param isInTwinsFile Whether the `<file>` has the name of the twin's, so that the same id and name give the same key.
 */
function createUnitMaker(
  siblings: Unit[],
  isInTwinsFile: boolean,
  adding: Adding,
): (addition: Addition, twin: Unit | undefined) => NewUnit {
  const { document, style, model, isModelOfSource, side } = adding;
  const { dialect, version } = style;
  const sample = document.units.length > 0 ? document : model;
  const namesUnits =
    sample?.units.some((unit) => unit.name || sourceTextOf(unit, sample) === unit.id) ?? false;
  const hasTargets = document.units.some(hasTarget);
  const hasOwnCodes =
    model?.version === version &&
    prefixOf(model.root) === style.prefix &&
    dialectOf(defaultSyntax(model.text)) === dialect;
  const taken = new Set(siblings.map(({ id }) => id));

  const identify = (
    key: string,
    twin: Unit | undefined,
    keyInSource: string | undefined,
  ): Pick<NewUnit, "id" | "name"> => {
    if (dialect === angular) return { id: key };
    const wish = twin?.id ?? (version === 2 ? key.replace(NOT_IN_IDS, "_") || "_" : key);
    let id = wish;
    for (let count = 2; taken.has(id); count++) id = `${wish}-${count}`;
    taken.add(id);
    if (!twin) return { id, name: namesUnits || id !== key ? key : undefined };
    const isAsTwin = id === twin.id && (isInTwinsFile || key === (twin.name ?? id));
    if (side === "source" && isAsTwin) return { id, name: twin.name };
    return { id, name: isAsTwin ? (twin.name ?? keyInSource) : (keyInSource ?? key) };
  };

  return ({ path, value, description }, twin) => {
    const text = String(value);
    // With no name, Symfony finds a unit by its source, which is then no text to show.
    const isFoundBySource =
      model && isModelOfSource && twin && !twin.name && dialect !== angular && hasTarget(twin);
    const keyInSource =
      isFoundBySource && sourceTextOf(twin, model) !== text ? sourceTextOf(twin, model) : undefined;
    const known = hasOwnCodes && twin ? readSource(twin, model, dialect).parts.filter(isCode) : [];
    const [data] = hasOwnCodes && twin ? childrenNamed(twin.element, "originalData") : [];
    const parts = dialect.split(text, known);
    const key: Part[] | undefined =
      side === "source" && keyInSource ? [{ type: "text", value: keyInSource }] : undefined;
    return {
      ...identify(path.join("."), twin, keyInSource),
      source: side === "translation" ? [] : (key ?? parts),
      target: side === "translation" || key || (side === "source" && hasTargets) ? parts : undefined,
      notes: description ? [{ text: description }] : [],
      translate: twin && inherited(twin.element, "translate"),
      keepsSpace: side !== "translation" && dialect !== angular && /^\s|\s$|\s\s|[\t\n]/.test(text),
      known,
      originalData: data && model && [model.text.slice(data.start, data.end)],
    };
  };
}

const sourceTextOf = ({ segments }: Unit, { text }: XliffDocument): string =>
  textOf(text, segments[0].source);
