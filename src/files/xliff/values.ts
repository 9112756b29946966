/** A unit's source and target, each as one string. */
import type { XmlElement } from "@rgrove/parse-xml";
import { hasTarget, inTargetOrder, isPartial, type Unit, type XliffDocument } from "./document.ts";
import { type Dialect, type Part, readParts } from "./parts.ts";
import { isNew, stateOf } from "./states.ts";

export interface Content {
  /** The `<source>` or `<target>` of each segment. */
  holders: XmlElement[];
  parts: Part[];
  value: string;
}

function contentOf(holders: XmlElement[], document: XliffDocument, dialect: Dialect): Content {
  const parts = holders.flatMap((holder) => readParts(holder, document, dialect));
  return { holders, parts, value: dialect.join(parts) };
}

export function readSource({ segments }: Unit, document: XliffDocument, dialect: Dialect): Content {
  return contentOf(
    segments.map(({ source }) => source),
    document,
    dialect,
  );
}

/** A segment that has no target of its own shows its source. */
export function readTarget(unit: Unit, document: XliffDocument, dialect: Dialect): Content | undefined {
  if (!hasTarget(unit)) return undefined;
  return contentOf(
    inTargetOrder(unit).map(({ source, target }) => target ?? source),
    document,
    dialect,
  );
}

/** Whether a unit in the source locale's own file has a target, which then goes before its source. */
export function hasSourceLocaleTarget(unit: Unit, document: XliffDocument, dialect: Dialect): boolean {
  return Boolean(readTarget(unit, document, dialect)?.value) && !isPartial(unit);
}

/** Whether the target is a copy of the source or the name, which a tool has put there for a translator to replace. */
export function isPrefilled(unit: Unit, document: XliffDocument, dialect: Dialect): boolean {
  if (!unit.segments.some((segment) => isNew(stateOf(segment, document.version)))) return false;
  const target = readTarget(unit, document, dialect)?.value;
  return target !== undefined && [readSource(unit, document, dialect).value, unit.name].includes(target);
}
