/** Writes XML in which text stays text, and edits elements where they stand. */
import type { XmlElement } from "@rgrove/parse-xml";
import { indentAt, insertion, lineEnding, removal, type Splice } from "../splice.ts";
import { contentRange, declaredEncoding } from "./read.ts";

/** How a file is written. */
export interface Manner {
  newline: string;
  /** Whether the file's encoding has every character. In any other, references stand for all but ASCII. */
  isUnicode: boolean;
}

export function mannerOf(text: string): Manner {
  return { newline: lineEnding(text), isUnicode: /^utf/i.test(declaredEncoding(text) ?? "utf-8") };
}

/** What XML cannot hold, not even as a reference. */
export const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const canHold = (value: string): boolean => value.search(FORBIDDEN) < 0;

const NAMED: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const reference = (char: string): string => NAMED[char] ?? `&#${char.codePointAt(0)};`;

function inEncoding(xml: string, { isUnicode }: Manner): string {
  return isUnicode ? xml : xml.replace(/\P{ASCII}/gu, reference);
}

export function escapeText(value: string, manner: Manner): string {
  return inEncoding(value.replace(/[&<>\r]/g, reference), manner).replaceAll("\n", manner.newline);
}

/** Falls back on references for what a CDATA section cannot hold. */
export function asCdata(value: string, manner: Manner): string {
  const fits = !/\]\]>|\r/.test(value) && inEncoding(value, manner) === value;
  return fits ? `<![CDATA[${value.replaceAll("\n", manner.newline)}]]>` : escapeText(value, manner);
}

export type Attributes = Record<string, string | undefined>;

/** Each with a space before it. One with no value is left out. */
export function writeAttributes(attributes: Attributes, manner: Manner): string {
  const pairs = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? "" : ` ${name}="${value.replace(/[&<>"\t\n\r]/g, reference)}"`,
  );
  return inEncoding(pairs.join(""), manner);
}

const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;

/** Sets, adds or, with no value, removes attributes. */
export function setAttributes(
  text: string,
  element: XmlElement,
  wanted: Attributes,
  manner: Manner,
): Splice[] {
  const splices: Splice[] = [];
  const missing = { ...wanted };
  let at = element.start + 1 + element.name.length;
  for (;;) {
    ATTRIBUTE.lastIndex = at;
    const [written, name] = ATTRIBUTE.exec(text) ?? [];
    if (!written || !name) break;
    if (Object.hasOwn(wanted, name) && wanted[name] !== element.attributes[name]) {
      const quoted = writeAttributes({ [name]: wanted[name] }, manner).trimStart();
      const replacement =
        written.endsWith("'") && !quoted.includes("'") ? quoted.replaceAll('"', "'") : quoted;
      const start = replacement ? at + written.indexOf(name) : at;
      splices.push({ start, end: at + written.length, text: replacement });
    }
    delete missing[name];
    at += written.length;
  }
  return [...splices, insertion(at, writeAttributes(missing, manner))];
}

export function setContent(text: string, element: XmlElement, xml: string): Splice {
  const { start, end } = contentRange(text, element);
  if (start < element.end) return { start, end, text: xml };
  return { start: end - "/>".length, end, text: `>${xml}</${element.name}>` };
}

/** The line break and indentation before an element, or "" if it does not begin its line. */
export function leadOf(text: string, element: XmlElement, { newline }: Manner): string {
  const indent = indentAt(text, element.start);
  return indent === undefined ? "" : newline + indent;
}

export function insertAfter(text: string, sibling: XmlElement, xml: string, manner: Manner): Splice {
  return insertion(sibling.end, leadOf(text, sibling, manner) + xml);
}

export function insertBefore(text: string, sibling: XmlElement, xml: string, manner: Manner): Splice {
  return insertion(sibling.start, xml + leadOf(text, sibling, manner));
}

/** Takes the element's line along, if it has one to itself. */
export function removeElement(text: string, element: XmlElement): Splice {
  const indent = indentAt(text, element.start);
  if (indent === undefined) return removal(element.start, element.end);
  const lineStart = element.start - indent.length;
  return removal(lineStart - (text.endsWith("\r\n", lineStart) ? 2 : 1), element.end);
}
