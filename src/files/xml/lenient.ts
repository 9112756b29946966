/**
 * Reads what is XML only to a parser made for HTML: any attributes, a bare `&` or `<` in text, and control characters.
 * The strict parser gets a copy in which those are blanked, so every node has its place in the real text.
 */
import { XmlElement } from "@rgrove/parse-xml";
import { readXml } from "./read.ts";
import { decodeReferences } from "./references.ts";

const ATTRIBUTE = String.raw`([^\s=<>/"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s=<>/"']+)))?`;
const ATTRIBUTES = new RegExp(String.raw`\s*${ATTRIBUTE}`, "y");
/** A comment, a CDATA section, the name in a start tag, or what XML refuses in text. */
const PIECE =
  /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<([A-Za-z][^\s<>/]*)|<(?![/?!])|&(\w+;)?|\]\]>|[^\t\n\r\x20-\uffff]/g;

const blank = (text: string): string => "_".repeat(text.length);

/**
 * Throws a `FileFault` if even that is too little.
 *
 * @param decodeEntity Gives the text of a reference such as `&nbsp;`, or else that reference.
 */
export function readLenientXml(text: string, decodeEntity: (reference: string) => string): XmlElement {
  const attributesAt = new Map<number, Record<string, string>>();
  let copy = "";
  for (PIECE.lastIndex = 0; ; ) {
    const match = PIECE.exec(text);
    if (!match) break;
    const [piece, name, entity] = match;
    copy += text.slice(copy.length, match.index);
    if (name) {
      const { attributes, end } = readAttributes(text, PIECE.lastIndex, decodeEntity);
      attributesAt.set(match.index, attributes);
      copy += piece + " ".repeat(end - PIECE.lastIndex);
      PIECE.lastIndex = end;
    } else if (piece.startsWith("<!--")) copy += piece.replace(/(?<!^<!)--(?!>$)/g, blank);
    else if (piece.startsWith("<![") || (entity && decodeEntity(piece) === piece)) copy += piece;
    else copy += blank(piece);
  }
  const root = readXml(copy + text.slice(copy.length));
  const restore = (element: XmlElement): void => {
    Object.assign(element.attributes, attributesAt.get(element.start));
    for (const child of element.children) if (child instanceof XmlElement) restore(child);
  };
  restore(root);
  return root;
}

/** Of a name that stands twice, the first counts. */
function readAttributes(
  text: string,
  start: number,
  decodeEntity: (reference: string) => string,
): { attributes: Record<string, string>; end: number } {
  const attributes: Record<string, string> = Object.create(null);
  let end = start;
  ATTRIBUTES.lastIndex = start;
  for (let match = ATTRIBUTES.exec(text); match; match = ATTRIBUTES.exec(text)) {
    const [, name = "", double, single, bare] = match;
    attributes[name] ??= decodeReferences(double ?? single ?? bare ?? "", decodeEntity);
    end = ATTRIBUTES.lastIndex;
  }
  return { attributes, end };
}
