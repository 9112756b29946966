/** Parts as HTML. Every tag and attribute comes from the caller, and none from a translation or an argument. */
import { MAX_NESTING } from "../../ast/limits.ts";
import type { MarkupPart, MessagePart } from "../../format/types.ts";

/** An element's name, or that as `tag` with its attributes. `true` gives a bare attribute, and `false` none. */
export type HtmlTag = string | { tag: string; [attribute: string]: string | number | boolean | undefined };

const ELEMENT_NAME = /^[a-z][a-z\d-]*$/i;
const ATTRIBUTE_NAME = /^[a-z_:@][\w:.@-]*$/i;
const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
/** HTML decodes no escape inside these, and some run their text. */
const RAW_TEXT_ELEMENT = /^(iframe|noembed|noframes|noscript|plaintext|script|style|xmp)$/i;

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (found) => ESCAPES[found] ?? "");

interface ElementTags {
  start: string;
  end: string;
}

/** Markup that is open, with the place that its start tag takes once it is closed. */
interface Opened extends ElementTags {
  name: string;
  index: number;
}

/**
 * Renders a message's parts as HTML, with all text escaped. Unknown or unbalanced markup gives only its content, and
 * the options of markup are not used.
 *
 * @param tags The element for each name of markup. One that HTML cannot hold safely is a `TypeError`.
 * @example
 * renderHtml(m.terms.parts(locale), { b: "strong", link: { tag: "a", href: "/terms" } });
 * // 'Read <strong>our</strong> <a href="/terms">terms</a>'
 */
export function renderHtml(
  parts: readonly MessagePart[],
  tags: Readonly<Record<string, HtmlTag>> = {},
): string {
  if (!Array.isArray(parts as unknown))
    throw new TypeError("renderHtml expects a message's parts, as from formatToParts or t.parts.");
  const elements = new Map(Object.entries(tags).map(([name, tag]) => [name, tagsOf(name, tag)]));
  const pieces: string[] = [];
  const opened: Opened[] = [];

  const addMarkup = ({ kind, name }: MarkupPart, element: ElementTags): void => {
    if (kind === "standalone") pieces.push(element.start + element.end);
    else if (kind === "open") {
      if (opened.length < MAX_NESTING) opened.push({ ...element, name, index: pieces.push("") - 1 });
    } else {
      const depth = opened.findLastIndex((one) => one.name === name);
      // What is still open inside it stays without tags.
      const [partner] = depth < 0 ? [] : opened.splice(depth);
      if (!partner) return;
      pieces[partner.index] = partner.start;
      pieces.push(partner.end);
    }
  };
  for (const part of parts) {
    const element = part.type === "markup" && elements.get(part.name);
    if (part.type !== "markup") pieces.push(escapeHtml(textOfPart(part)));
    else if (element) addMarkup(part, element);
  }
  return pieces.join("");
}

function tagsOf(markupName: string, given: HtmlTag): ElementTags {
  const { tag, ...attributes } = typeof given === "string" ? { tag: given } : { ...given };
  if (typeof tag !== "string" || !ELEMENT_NAME.test(tag) || RAW_TEXT_ELEMENT.test(tag)) {
    throw new TypeError(
      `"${markupName}" needs an element that shows text, such as "b" or { tag: "a", href: "/" }, not ${JSON.stringify(tag)}.`,
    );
  }
  const written = Object.entries(attributes).map(([name, value]) => {
    if (!ATTRIBUTE_NAME.test(name))
      throw new TypeError(`"${markupName}" has ${JSON.stringify(name)}, which cannot name an attribute.`);
    if (value === undefined || value === null || value === false) return "";
    return value === true ? ` ${name}` : ` ${name}="${escapeHtml(`${value}`)}"`;
  });
  return { start: `<${tag}${written.join("")}>`, end: VOID_ELEMENT.test(tag) ? "" : `</${tag}>` };
}

function textOfPart(part: Exclude<MessagePart, MarkupPart>): string {
  if (part.type === "fallback") return `{${part.source}}`;
  return "parts" in part && part.parts ? part.parts.map(({ value }) => value).join("") : String(part.value);
}
