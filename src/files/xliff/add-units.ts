/** Puts new units among a document's others, in their manner. */
import { FileFault } from "../fault.ts";
import { indentAt, insertion, type Splice } from "../splice.ts";
import type { Addition } from "../types.ts";
import { childrenNamed, contentRange, inherited, prefixOf, textOf } from "../xml/read.ts";
import { insertAfter, insertBefore, leadOf, setContent } from "../xml/write.ts";
import { type NewUnit, writeUnit } from "./create.ts";
import { angular } from "./dialects/angular.ts";
import { hasTarget, type Unit, type XliffDocument } from "./document.ts";
import type { Editing } from "./edit-unit.ts";
import { isCode } from "./parts.ts";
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
  /** Another file of the catalog, whose unit of the same id knows how the inline elements are spelled. */
  model: XliffDocument | undefined;
  /** Which of a new unit's source and target take an addition's value. */
  fill(value: string): Pick<NewUnit, "source" | "target">;
}

/** @param additions Sorted by rank. Each goes after the unit that comes before it in rank. */
export function addUnits(additions: Addition[], adding: Adding): Splice[] {
  if (additions.length === 0) return [];
  const { document, style } = adding;
  const { text } = document;
  const step = stepOf(document.units.length > 0 ? document : adding.model);
  const unitFor = createUnitMaker(adding);
  const write = (addition: Addition, lead: string): string =>
    writeUnit(unitFor(addition), style, lead && step).join(lead);

  const ranked = adding.ranked.toSorted((a, b) => a.rank - b.rank);
  const first = adding.ranked[0]?.unit ?? document.units[0];
  if (!first) return [fillEmptyFile(additions, write, adding, step)];
  let before = 0;
  return additions.map((addition) => {
    while ((ranked[before]?.rank ?? Infinity) <= addition.rank) before++;
    const previous = ranked.length > 0 ? ranked[before - 1]?.unit : document.units.at(-1);
    const { element } = previous ?? first;
    const xml = write(addition, leadOf(text, element, style));
    return previous ? insertAfter(text, element, xml, style) : insertBefore(text, element, xml, style);
  });
}

function fillEmptyFile(
  additions: Addition[],
  write: (addition: Addition, lead: string) => string,
  { document, style }: Editing,
  step: string,
): Splice {
  const { text, version, files, root } = document;
  const [file] = files;
  const parent = version === 1 && file ? childrenNamed(file, "body")[0] : file;
  if (!parent) throw new FileFault("The document has no file with a body to put units in.", root.start);
  const outer = leadOf(text, parent, style) || style.newline;
  const xml = additions.map((addition) => outer + step + write(addition, outer + step)).join("");
  const { start, end } = contentRange(text, parent);
  const content = text.slice(start, end);
  return content.trim() === ""
    ? setContent(text, parent, xml + outer)
    : insertion(start + content.trimEnd().length, xml);
}

function createUnitMaker({ document, style, model, fill }: Adding): (addition: Addition) => NewUnit {
  const isAlike = model?.version === document.version && prefixOf(model.root) === style.prefix;
  const models = new Map(isAlike ? model.units.map((unit) => [unit.id, unit]) : []);
  const sample = document.units.length > 0 ? document : model;
  const isKeyedById = sample?.units.some((unit) => keyOf(unit, sample) === unit.id) ?? false;
  return ({ path, value, description }) => {
    const id = path.join(".");
    const unit: NewUnit = {
      id,
      ...fill(String(value)),
      description,
      name: isKeyedById ? id : undefined,
      known: [],
    };
    const twin = models.get(id);
    if (!twin || !model) return unit;
    const source = readSource(twin, model, style.dialect);
    const isSourceAKey = style.dialect !== angular && hasTarget(twin) && source.value !== unit.source;
    const [data] = childrenNamed(twin.element, "originalData");
    return {
      ...unit,
      name: nameOf(twin) ?? (isSourceAKey ? keyOf(twin, model) : unit.name),
      translate: inherited(twin.element, "translate"),
      known: source.parts.filter(isCode),
      originalData: data && model.text.slice(data.start, data.end),
    };
  };
}

const nameOf = ({ element }: Unit): string | undefined =>
  element.attributes.resname ?? element.attributes.name;

/** Symfony finds a unit by its name, or else by its source. */
function keyOf(unit: Unit, { text }: XliffDocument): string {
  return nameOf(unit) ?? textOf(text, unit.segments[0].source);
}
