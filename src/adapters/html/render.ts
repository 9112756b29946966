/** Parts as HTML. Every tag and attribute comes from the caller, and none from a translation or an argument. */
import type { MessagePart } from "../../format/types.ts";
import { foldParts, type Renderer } from "../markup/fold.ts";
import { isVoidElement, type PartsWith, type TagsParameter } from "../markup/tags.ts";

/** An element's name, or that as `tag` with its attributes. `true` gives a bare attribute, and `false` none. */
export type HtmlTag = string | { tag: string; [attribute: string]: string | number | boolean | undefined };

const ELEMENT_NAME = /^[a-z][a-z\d-]*$/i;
const ATTRIBUTE_NAME = /^[a-z_:@][\w:.@-]*$/i;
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

/** What is HTML already, as a string among the nodes is not. */
interface Written {
  html: string;
}

const htmlOf = (nodes: (string | Written)[]): string =>
  nodes.map((node) => (typeof node === "string" ? escapeHtml(node) : node.html)).join("");

const RENDERER: Renderer<Map<string, ElementTags>, ElementTags, Written> = {
  find: (name, elements) => elements.get(name),
  render: ({ start, end }, _markup, children) => ({ html: start + htmlOf(children) + end }),
};

/**
 * Renders a message's parts as HTML, with all text escaped. Unknown or unbalanced markup gives only its content, and
 * the options of markup are not used.
 *
 * @param tags The element for each name of markup. One that HTML cannot hold safely is a `TypeError`.
 * @example
 * renderHtml(m.terms.parts(locale), { b: "strong", link: { tag: "a", href: "/terms" } });
 * // 'Read <strong>our</strong> <a href="/terms">terms</a>'
 */
export function renderHtml<Tag extends string = string>(
  parts: PartsWith<Tag>,
  ...tags: TagsParameter<NoInfer<Tag>, HtmlTag>
): string;
export function renderHtml(
  parts: readonly MessagePart[],
  tags: Readonly<Record<string, HtmlTag>> = {},
): string {
  const elements = new Map(
    Object.entries({ br: "br", ...tags }).map(([name, tag]) => [name, tagsOf(name, tag)]),
  );
  return htmlOf(foldParts(parts, elements, RENDERER));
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
  return { start: `<${tag}${written.join("")}>`, end: isVoidElement(tag.toLowerCase()) ? "" : `</${tag}>` };
}
