/** The content of a `<source>` or a `<target>`, as a flat list. A dialect says what the elements in it mean. */
import { XmlElement, XmlText } from "@rgrove/parse-xml";
import { contentRange, localName, textOf } from "../xml/read.ts";
import type { Attributes } from "../xml/write.ts";
import type { Version, XliffDocument } from "./document.ts";

interface TextPart {
  type: "text";
  value: string;
}

/** An inline element, or one tag of an element that has content. */
export interface Code {
  type: "placeholder" | "standalone" | "open" | "close";
  name: string;
  /** How the file spells it. A new code has no spelling. */
  xml?: string;
  /** What to write for a new code, where the dialect is not to choose. */
  element?: NewElement;
  /** Whether it is one tag of an element, so that it cannot stand without the other. */
  isTag?: boolean;
  /** For such an opening tag, the name of the closing one. */
  closedBy?: string;
  /** Two tags can be one element only if their scopes are equal. */
  scope?: number;
}

/** What is no part of the message, and stays through an edit: a comment, or a tag that marks a sentence. */
interface Annotation {
  type: "annotation";
  xml: string;
}

export type Part = TextPart | Code | Annotation;

export const isCode = (part: Part): part is Code => part.type !== "text" && part.type !== "annotation";

/** What an inline element is. */
export type Role =
  | { is: "code"; type: Code["type"]; name: string }
  | { is: "pair"; open: string; close: string }
  | { is: "annotation" };

export interface NewElement {
  name: string;
  attributes: Attributes;
}

/** Where a new code goes. */
export interface Placement {
  version: Version;
  /** The code that closes it, if the two can be one element. */
  partner: Code | undefined;
  /** Gives an id that no other element of the content has: the wish, or else one like it. */
  claim(wish: string): string;
}

/** One way to turn inline elements into the strings of a syntax, and back. */
export interface Dialect {
  roleOf(element: XmlElement, document: XliffDocument): Role;
  /** Set where it matters how a text is written. Gives the reader for the texts of one `<source>` or `<target>`. */
  textReader?(holder: XmlElement, document: XliffDocument): (node: XmlText) => string;
  join(parts: Part[]): string;
  /**
   * The inverse of `join`.
   *
   * @param known The codes that the unit has.
   */
  split(value: string, known: Code[]): Part[];
  /** Escapes more of a text than XML asks for. */
  guardText?(xml: string): string;
  /** Takes from old content the ways of writing text that new content must not follow. */
  guardManner?(xml: string): string;
  /** Whether an opening and a closing code of these names belong together. */
  closes(open: string, close: string): boolean;
  elementFor(code: Code, placement: Placement): NewElement;
}

/** Version 1.2 has no `<cp>`, so an `<x>` of this type and a hexadecimal number stands in. */
export const CHARACTER_TYPE = "x-character-";

export function readParts(holder: XmlElement, document: XliffDocument, dialect: Dialect): Part[] {
  const { text } = document;
  const parts: Part[] = [];
  const readText = dialect.textReader?.(holder, document) ?? ((node) => textOf(text, node));
  const visit = (parent: XmlElement): void => {
    for (const node of parent.children) {
      if (node instanceof XmlElement) visitElement(node);
      else if (node instanceof XmlText) parts.push({ type: "text", value: readText(node) });
      else parts.push({ type: "annotation", xml: text.slice(node.start, node.end) });
    }
  };
  const visitElement = (element: XmlElement): void => {
    const character = characterOf(element);
    if (character) return void parts.push({ type: "text", value: character });
    const role = dialect.roleOf(element, document);
    if (role.is === "code")
      return void parts.push({
        type: role.type,
        name: role.name,
        xml: text.slice(element.start, element.end),
      });

    const { start, end } = contentRange(text, element);
    const open = text.slice(element.start, start).replace(/\/>$/, ">");
    const close = text.slice(end, element.end) || `</${element.name}>`;
    const isPair = role.is === "pair";
    parts.push(
      isPair
        ? { type: "open", name: role.open, xml: open, isTag: true, closedBy: role.close }
        : { type: "annotation", xml: open },
    );
    visit(element);
    parts.push(
      isPair
        ? { type: "close", name: role.close, xml: close, isTag: true }
        : { type: "annotation", xml: close },
    );
  };
  visit(holder);
  return parts;
}

export function characterOf(element: XmlElement): string | undefined {
  const { hex, ctype } = element.attributes;
  const standIn = ctype?.startsWith(CHARACTER_TYPE) ? ctype.slice(CHARACTER_TYPE.length) : undefined;
  const codePoint = Number(`0x${localName(element) === "cp" ? hex : standIn}`);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined;
}
