/** Angular names a placeholder after the element that it stands for. Such a placeholder is markup, under that name. */
import type { Markup, Pattern } from "../../ast/nodes.ts";

/** The elements that are not simply `TAG_` and their name. `SUBSTRIPT` is Angular's spelling. */
const LONG_NAMES = new Map(
  Object.entries({
    a: "LINK",
    b: "BOLD_TEXT",
    br: "LINE_BREAK",
    em: "EMPHASISED_TEXT",
    h1: "HEADING_LEVEL1",
    h2: "HEADING_LEVEL2",
    h3: "HEADING_LEVEL3",
    h4: "HEADING_LEVEL4",
    h5: "HEADING_LEVEL5",
    h6: "HEADING_LEVEL6",
    hr: "HORIZONTAL_RULE",
    i: "ITALIC_TEXT",
    li: "LIST_ITEM",
    link: "MEDIA_LINK",
    ol: "ORDERED_LIST",
    p: "PARAGRAPH",
    q: "QUOTATION",
    s: "STRIKETHROUGH_TEXT",
    small: "SMALL_TEXT",
    sub: "SUBSTRIPT",
    sup: "SUPERSCRIPT",
    tbody: "TABLE_BODY",
    td: "TABLE_CELL",
    tfoot: "TABLE_FOOTER",
    th: "TABLE_HEADER_CELL",
    thead: "TABLE_HEADER",
    tr: "TABLE_ROW",
    tt: "MONOSPACED_TEXT",
    u: "UNDERLINED_TEXT",
    ul: "UNORDERED_LIST",
  }),
);
const ELEMENTS = new Map(Array.from(LONG_NAMES, ([element, longName]) => [longName, element]));

/** Only these stand alone, so that an app's own placeholder `TAG_NAME` is a variable. */
const VOID_ELEMENTS = new Set(
  "area base br col embed hr img input link meta param source track wbr".split(" "),
);

type Tag = Pick<Markup, "type" | "name">;

/** A second link with other attributes is `a_1`. */
const withoutNumber = (name: string): string => name.replace(/(?<=.)_\d+$/, "");

export const isVoid = (name: string): boolean => VOID_ELEMENTS.has(withoutNumber(name));

export function placeholderOf({ type, name }: Tag): string {
  const element = withoutNumber(name);
  const prefix = element.startsWith("block_") ? "" : "TAG_";
  const base = LONG_NAMES.get(element) ?? prefix + element.toUpperCase();
  if (type === "markup-end") return `CLOSE_${base}`;
  return (type === "markup-start" ? "START_" : "") + base + name.slice(element.length);
}

export function tagOf(placeholder: string): Tag | undefined {
  const [, prefix, numbered] = /^(START_|CLOSE_)?([A-Z0-9_]+)$/.exec(placeholder) ?? [];
  if (!numbered) return undefined;
  const base = withoutNumber(numbered);
  const element = ELEMENTS.get(base) ?? base.replace(/^TAG_/, "").toLowerCase();
  const name = element + numbered.slice(base.length);
  if (!/^[a-z_]/.test(name) || (!prefix && !isVoid(name))) return undefined;
  const pairedType = prefix === "START_" ? "markup-start" : "markup-end";
  const tag: Tag = { type: prefix ? pairedType : "markup-standalone", name };
  return placeholderOf(tag) === placeholder ? tag : undefined;
}

/** Makes markup of the variables that stand for tags. A closing one has no number, and takes its partner's. */
export function withMarkup(pattern: Pattern): Pattern {
  const open = new Map<string, string[]>();
  return pattern.map((node) => {
    const tag = node.type === "expression" && node.arg?.type === "variable-reference" && tagOf(node.arg.name);
    if (!tag) return node;
    const element = withoutNumber(tag.name);
    if (!open.has(element)) open.set(element, []);
    if (tag.type === "markup-start") open.get(element)?.push(tag.name);
    if (tag.type === "markup-end") tag.name = open.get(element)?.pop() ?? element;
    return node.range ? { ...tag, range: node.range } : tag;
  });
}
