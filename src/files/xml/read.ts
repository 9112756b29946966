/** XML with the places of its nodes. No entity is fetched or expanded. Elements are found by their local names. */

import { parseXml, XmlCdata, XmlElement, XmlError, type XmlNode, XmlText } from "@rgrove/parse-xml";
import { MAX_NESTING } from "../../ast/limits.ts";
import { FileFault, tooDeep } from "../fault.ts";
import { withLineFeeds } from "../line-feeds.ts";
import { decodeReferences } from "./references.ts";

/** Gives the root element, or throws a `FileFault`. For the characters of a text node, use `textOf`. */
export function readXml(text: string): XmlElement {
  try {
    // The library takes quadratic time over carriage returns, and gives no offset for the very end of some texts.
    const { root } = parseXml(`${text.replaceAll("\r", " ")} `, {
      includeOffsets: true,
      preserveCdata: true,
      preserveComments: true,
    });
    checkDepth(root as XmlElement, 0);
    return root as XmlElement;
  } catch (error) {
    // The library is recursive, and has no limit of its own.
    if (error instanceof RangeError) throw tooDeep(0);
    if (!(error instanceof XmlError)) throw error;
    const [cause = ""] = error.message.split(" (line ", 1);
    const advice = cause.startsWith("Named entity")
      ? " Entities are never expanded. Write the characters."
      : "";
    throw new FileFault(`This is not valid XML: ${cause}.${advice}`, offsetOfCodePoint(text, error.pos));
  }
}

function checkDepth(element: XmlElement, depth: number): void {
  if (depth > MAX_NESTING) throw tooDeep(element.start);
  for (const child of element.children) if (child instanceof XmlElement) checkDepth(child, depth + 1);
}

function offsetOfCodePoint(text: string, count: number): number {
  let offset = 0;
  for (let seen = 0; seen < count && offset < text.length; seen++)
    offset += (text.codePointAt(offset) as number) > 0xffff ? 2 : 1;
  return offset;
}

export const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(":") + 1);

/** With its colon, or "". */
export const prefixOf = ({ name }: XmlElement): string => name.slice(0, name.indexOf(":") + 1);

/** The child elements with one of these names. Those with another prefix are extensions, and are left out. */
export function childrenNamed(parent: XmlElement, ...names: string[]): XmlElement[] {
  const prefix = prefixOf(parent);
  return parent.children.filter(
    (child): child is XmlElement =>
      child instanceof XmlElement &&
      names.includes(localName(child)) &&
      isSameNamespace(child, prefix, parent),
  );
}

function isSameNamespace(child: XmlElement, prefix: string, parent: XmlElement): boolean {
  return prefixOf(child) === prefix || namespaceOf(child) === namespaceOf(parent);
}

function namespaceOf(element: XmlElement): string | undefined {
  const prefix = prefixOf(element);
  return inherited(element, prefix ? `xmlns:${prefix.slice(0, -1)}` : "xmlns");
}

/** An attribute of the element, or else of its nearest ancestor that has it. */
export function inherited(element: XmlElement, name: string): string | undefined {
  const { attributes, parent } = element;
  return attributes[name] ?? (parent instanceof XmlElement ? inherited(parent, name) : undefined);
}

const TAG_PIECE = /[^"'>]+|"[^"]*"|'[^']*'/y;

/** Where an element's content begins and ends. For `<a/>`, both are its end. */
export function contentRange(text: string, element: XmlElement): { start: number; end: number } {
  let at = element.start;
  for (TAG_PIECE.lastIndex = at; TAG_PIECE.test(text); ) at = TAG_PIECE.lastIndex;
  const start = at + 1;
  return { start, end: start === element.end ? start : text.lastIndexOf("<", element.end - 1) };
}

export function innerXml(text: string, element: XmlElement): string {
  const { start, end } = contentRange(text, element);
  return text.slice(start, end);
}

/** The characters of a node and of all within it. */
export function textOf(text: string, node: XmlNode): string {
  if (node instanceof XmlElement) return node.children.map((child) => textOf(text, child)).join("");
  if (!(node instanceof XmlText)) return "";
  const written = withLineFeeds(text.slice(node.start, node.end));
  if (node instanceof XmlCdata) return written.slice("<![CDATA[".length, -"]]>".length);
  return decodeReferences(written);
}

export function declaredEncoding(head: string): string | undefined {
  return /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.-]+)["']/.exec(head)?.[1];
}
