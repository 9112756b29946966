/** Changes to the source and the target of one unit. */
import type { XmlElement } from "@rgrove/parse-xml";
import { FileFault } from "../fault.ts";
import type { Splice } from "../splice.ts";
import { childrenNamed, contentRange, readXml } from "../xml/read.ts";
import { insertAfter, removeElement, setAttributes, setContent } from "../xml/write.ts";
import { distribute } from "./distribute.ts";
import { hasTarget, inTargetOrder, type Segment, type Unit, type XliffDocument } from "./document.ts";
import { isCode, type Part, readParts } from "./parts.ts";
import { changeState, needsReview, OUTDATED, stateOf, TRANSLATED } from "./states.ts";
import { isPrefilled, readSource, readTarget } from "./values.ts";
import { createPartWriter, type Style } from "./write-parts.ts";

export interface Editing {
  document: XliffDocument;
  style: Style;
  /** Whether the file's translations have states, so that a new one needs one too. */
  hasStates: boolean;
}

/**
 * The new content of each segment.
 *
 * @param holders Where the old content stands, if there is any.
 */
function writeContents(
  unit: Unit,
  holders: (XmlElement | undefined)[],
  value: string,
  editing: Editing,
): string[] {
  const { document, style } = editing;
  const { dialect } = style;
  const before = holders.map((holder) => (holder ? readParts(holder, document, dialect) : []));
  const known = [...before.flat(), ...readSource(unit, document, dialect).parts].filter(isCode);
  const write = (old: Part[][]): string[] => {
    const writeParts = createPartWriter(known, style);
    const first = unit.segments.findIndex(({ isIgnorable }) => !isIgnorable);
    return distribute(old, dialect.split(value, known), Math.max(first, 0)).map((parts, index) => {
      const holder = holders[index];
      const { start, end } = holder ? contentRange(document.text, holder) : { start: 0, end: 0 };
      return writeParts(parts, document.text.slice(start, end));
    });
  };
  const contents = write(before);
  const withoutAnnotations = before.map((parts) => parts.filter(({ type }) => type !== "annotation"));
  const hasAnnotations = withoutAnnotations.flat().length < before.flat().length;
  // New markup can cross the tags that mark sentences, and then those have to go.
  return !hasAnnotations || contents.every(isWellFormed) ? contents : write(withoutAnnotations);
}

function isWellFormed(content: string): boolean {
  try {
    return Boolean(readXml(`<content>${content}</content>`));
  } catch (error) {
    if (error instanceof FileFault) return false;
    throw error;
  }
}

export function setSource(unit: Unit, value: string, editing: Editing): Splice[] {
  const { document, style } = editing;
  const { text, version } = document;
  const sources = unit.segments.map(({ source }) => source);
  const contents = writeContents(unit, sources, value, editing);
  const splices = sources.map((source, index) => setContent(text, source, contents[index] as string));
  // It repeats the source, cut into sentences.
  for (const copy of childrenNamed(unit.element, "seg-source")) splices.push(removeElement(text, copy));

  const followsSource = isPrefilled(unit, document, style.dialect);
  // A target in a first state that equals its source would count as no translation.
  const isOutdated = readTarget(unit, document, style.dialect)?.value !== value;
  for (const [index, segment] of unit.segments.entries()) {
    if (!segment.target) continue;
    if (followsSource) splices.push(setContent(text, segment.target, contents[index] as string));
    else if (isOutdated && !needsReview(stateOf(segment, version)))
      splices.push(...changeState(segment, OUTDATED[version], document, style));
  }
  return splices;
}

export function setTarget(unit: Unit, value: string, editing: Editing): Splice[] {
  const { document, style } = editing;
  const segments = inTargetOrder(unit);
  const isTranslated = hasTarget(unit);
  const holders = segments.map(({ source, target }) => (isTranslated ? (target ?? source) : target));
  const contents = writeContents(unit, holders, value, editing);
  return segments.flatMap((segment, index) => {
    const content = contents[index] as string;
    const state = changeState(segment, TRANSLATED, document, style);
    if (segment.target) return [...state, setContent(document.text, segment.target, content)];
    return [...state, ...addTarget(segment, content, editing)];
  });
}

function addTarget(segment: Segment, content: string, { document, style, hasStates }: Editing): Splice[] {
  const { text, version } = document;
  const { element, source, isIgnorable } = segment;
  const { start, end } = contentRange(text, source);
  if (isIgnorable && content === text.slice(start, end)) return [];
  const name = `${style.prefix}target`;
  const xml = `<${name}${hasStates && version === 1 ? ` state="${TRANSLATED}"` : ""}>${content}</${name}>`;
  const target = insertAfter(text, childrenNamed(element, "seg-source")[0] ?? source, xml, style);
  const lacksState = hasStates && version === 2 && !isIgnorable && !stateOf(segment, version);
  return lacksState ? [...setAttributes(text, element, { state: TRANSLATED }, style), target] : [target];
}

export function removeTarget({ segments }: Unit, { document, style }: Editing): Splice[] {
  const { text, version } = document;
  return segments.flatMap((segment) => {
    const { target } = segment;
    if (!target) return [];
    return [
      ...changeState({ ...segment, target: undefined }, OUTDATED[version], document, style),
      removeElement(text, target),
    ];
  });
}
