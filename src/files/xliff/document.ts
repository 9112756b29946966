/** The structure of an XLIFF document. Versions 1.2 and 2.0 come out alike. */
import { XmlElement } from "@rgrove/parse-xml";
import { decodeHTMLStrict } from "entities/decode";
import { FileFault, harmless } from "../fault.ts";
import { readLenientXml } from "../xml/lenient.ts";
import { childrenNamed, localName, readXml } from "../xml/read.ts";
import { defaultSyntax } from "./head.ts";

export type Version = 1 | 2;

/** A source and its target. In 1.2 a unit has one, and is its `element`. */
export interface Segment {
  element: XmlElement;
  source: XmlElement;
  target: XmlElement | undefined;
  /** What stands between sentences, and needs no target. */
  isIgnorable: boolean;
}

export interface Unit {
  id: string;
  /** Its `resname` or `name`. */
  name: string | undefined;
  /** The `<file>` that it stands in. */
  file: XmlElement;
  element: XmlElement;
  segments: [Segment, ...Segment[]];
}

export interface XliffDocument {
  text: string;
  version: Version;
  root: XmlElement;
  files: XmlElement[];
  /** Those of all files and groups, in order. */
  units: Unit[];
  /** The first place at which it is no XML, though Angular reads it. */
  flaw?: FileFault;
}

export const UNIT_NAMES = { 1: "trans-unit", 2: "unit" };

/** Throws a `FileFault` for a text that is no XLIFF. */
export function readDocument(text: string): XliffDocument {
  const { root, flaw } = readRoot(text);
  const version = versionOf(root);
  const units: Unit[] = [];
  const collect = (parent: XmlElement, file: XmlElement): void => {
    for (const child of childrenNamed(parent, "file", "body", "group", UNIT_NAMES[version])) {
      if (localName(child) === UNIT_NAMES[version]) units.push(readUnit(child, file, version));
      else collect(child, localName(child) === "file" ? child : file);
    }
  };
  collect(root, root);
  return { text, version, root, files: childrenNamed(root, "file"), units, flaw };
}

/** Angular reads its files with its parser for HTML. */
function readRoot(text: string): Pick<XliffDocument, "root" | "flaw"> {
  try {
    return { root: readXml(text) };
  } catch (error) {
    const isMalformed = error instanceof FileFault && error.rule === "malformed-file";
    if (!isMalformed || defaultSyntax(text) !== "angular") throw error;
    const sentence = `${error.message.replace(/ Entities are.*/, "")} Angular reads it all the same, but other tools will not.`;
    return {
      root: readLenientXml(text, decodeHTMLStrict),
      flaw: harmless(new FileFault(sentence, error.offset, "lenient-xml")),
    };
  }
}

function versionOf(root: XmlElement): Version {
  if (localName(root) !== "xliff")
    throw new FileFault(`This is no XLIFF: its root is <${root.name}>, and not <xliff>.`, root.start);
  const { version = "" } = root.attributes;
  if (version.startsWith("1.")) return 1;
  if (version.startsWith("2.")) return 2;
  throw new FileFault('<xliff> needs version="1.2" or version="2.0".', root.start);
}

function readUnit(element: XmlElement, file: XmlElement, version: Version): Unit {
  const { id, resname, name } = element.attributes;
  if (id === undefined) throw new FileFault(`This <${element.name}> needs an id.`, element.start);
  const holders = version === 1 ? [element] : childrenNamed(element, "segment", "ignorable");
  const [first, ...rest] = holders.map(readSegment);
  if (!first) throw new FileFault(`This <${element.name}> needs a <segment>.`, element.start);
  return { id, name: resname || name || undefined, file, element, segments: [first, ...rest] };
}

function readSegment(element: XmlElement): Segment {
  const [source, secondSource] = childrenNamed(element, "source");
  const [target, secondTarget] = childrenNamed(element, "target");
  if (!source) throw new FileFault(`This <${element.name}> needs a <source>.`, element.start);
  const second = secondSource ?? secondTarget;
  if (second) throw new FileFault(`This is a second <${second.name}>. Remove one.`, second.start);
  return { element, source, target, isIgnorable: localName(element) === "ignorable" };
}

/** A translation may put its sentences in another order. */
export function inTargetOrder({ segments }: Unit): Segment[] {
  if (segments.length === 1) return segments;
  return segments
    .map((segment, index) => ({ segment, order: Number(segment.target?.attributes.order) || index + 1 }))
    .sort((a, b) => a.order - b.order)
    .map(({ segment }) => segment);
}

export function hasTarget({ segments }: Unit): boolean {
  return segments.some(({ target, isIgnorable }) => target && !isIgnorable);
}

/** Whether only some sentences have a translation. In 2.0 a sentence is a `<segment>`, and in 1.2 a `<mrk mtype="seg">`. */
export function isPartial({ element, segments }: Unit): boolean {
  const marks = sentenceMarksIn(segments[0].target);
  if (marks.length > 0) {
    const sources = sentenceMarksIn(childrenNamed(element, "seg-source")[0]);
    return marks.filter(hasContent).length < (sources.filter(hasContent).length || marks.length);
  }
  const sentences = segments.filter(({ isIgnorable, source }) => !isIgnorable && hasContent(source));
  // Two sentences may have become one, and then the state says so.
  const isDone = ({ element, target }: Segment): boolean =>
    target !== undefined && (hasContent(target) || (element.attributes.state ?? "initial") !== "initial");
  return sentences.length > 1 && !sentences.every(isDone);
}

export function sentenceMarksIn(holder: XmlElement | undefined): XmlElement[] {
  return (holder?.children ?? []).flatMap((child) => {
    if (!(child instanceof XmlElement)) return [];
    return child.attributes.mtype === "seg" ? child : sentenceMarksIn(child);
  });
}

export const hasContent = ({ children }: XmlElement): boolean => children.length > 0;
