/** Changes to the source and the target of one unit. */
import type { XmlElement } from "@rgrove/parse-xml";
import { FileFault } from "../fault.ts";
import type { Splice } from "../splice.ts";
import { childrenNamed, innerXml, readXml } from "../xml/read.ts";
import { insertAfter, removeElement, setAttributes, setContent } from "../xml/write.ts";
import { angular } from "./dialects/angular.ts";
import { distribute } from "./distribute.ts";
import {
  hasContent,
  hasTarget,
  inTargetOrder,
  isPartial,
  type Segment,
  sentenceMarksIn,
  type Unit,
  type XliffDocument,
} from "./document.ts";
import { isCode, type Part, readParts } from "./parts.ts";
import { changeState, OUTDATED, reviewMarkOf, stateOf, TRANSLATED } from "./states.ts";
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
      return writeParts(parts, holder ? innerXml(document.text, holder) : "");
    });
  };
  const contents = write(before);
  const withoutAnnotations = before.map((parts) => parts.filter(({ type }) => type !== "annotation"));
  const hasAnnotations = withoutAnnotations.flat().length < before.flat().length;
  // Angular reads no plural or select whose braces an element crosses.
  const canAnnotate = !(dialect === angular && /\{(?!\$)/.test(value));
  return !hasAnnotations || (canAnnotate && contents.every(hasSoundMarks))
    ? contents
    : write(withoutAnnotations);
}

/** New markup can cross the tags that mark sentences, and a sentence that is left empty would count as untranslated. */
function hasSoundMarks(content: string): boolean {
  try {
    return sentenceMarksIn(readXml(`<content>${content}</content>`)).every(hasContent);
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
    else if (isOutdated && !reviewMarkOf(segment, version))
      splices.push(...changeState(segment, OUTDATED[version], document, style));
  }
  return splices;
}

export function setTarget(unit: Unit, value: string, editing: Editing): Splice[] {
  const { document, style, hasStates } = editing;
  const { text, version } = document;
  if (style.dialect === angular && unit.segments.length > 1) return setOneSegment(unit, value, editing);
  const segments = inTargetOrder(unit);
  const isTranslated = hasTarget(unit) && !isPartial(unit);
  const holders = segments.map(({ source, target }) => (isTranslated ? (target ?? source) : undefined));
  const contents = writeContents(unit, holders, value, editing);
  return segments.flatMap((segment, index) => {
    const { element, target, isIgnorable } = segment;
    const content = contents[index] as string;
    // With no state, an empty segment would count as untranslated.
    const needsState = version === 2 && !isIgnorable && (content === "" || (hasStates && !target));
    const state =
      needsState && !stateOf(segment, version)
        ? setAttributes(text, element, { state: TRANSLATED }, style)
        : changeState(segment, TRANSLATED, document, style);
    return [
      ...state,
      ...(target ? [setContent(text, target, content)] : addTarget(segment, content, editing)),
    ];
  });
}

/** Angular keeps only a unit's last segment, so they are joined. */
function setOneSegment(unit: Unit, value: string, editing: Editing): Splice[] {
  const { text } = editing.document;
  const { segments } = unit;
  const kept = segments.find(({ isIgnorable }) => !isIgnorable) ?? segments[0];
  return [
    setContent(text, kept.source, segments.map(({ source }) => innerXml(text, source)).join("")),
    ...setTarget({ ...unit, segments: [kept] }, value, editing),
    ...segments.filter((other) => other !== kept).map(({ element }) => removeElement(text, element)),
  ];
}

function addTarget(segment: Segment, content: string, { document, style, hasStates }: Editing): Splice[] {
  const { text, version } = document;
  const { element, source, isIgnorable } = segment;
  if (isIgnorable && content === innerXml(text, source)) return [];
  const name = `${style.prefix}target`;
  const xml = `<${name}${hasStates && version === 1 ? ` state="${TRANSLATED}"` : ""}>${content}</${name}>`;
  return [insertAfter(text, childrenNamed(element, "seg-source")[0] ?? source, xml, style)];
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
