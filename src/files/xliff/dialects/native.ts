/** Units whose text is in a syntax, such as ICU. An inline element is the piece of that text which it protects. */
import { XmlElement } from "@rgrove/parse-xml";
import { childrenNamed, localName, textOf } from "../../xml/read.ts";
import type { Code, Dialect, Part } from "../parts.ts";

const ANNOTATIONS = ["mrk", "sm", "em"];

/** The text of a `<data>` in the unit around an element. */
function dataOf(element: XmlElement, id: string | undefined, text: string): string | undefined {
  if (id === undefined || !(element.parent instanceof XmlElement)) return undefined;
  if (localName(element) !== "unit") return dataOf(element.parent, id, text);
  let byId = DATA.get(element);
  if (!byId) {
    const all = childrenNamed(element, "originalData").flatMap((holder) => childrenNamed(holder, "data"));
    byId = new Map(all.map((data) => [data.attributes.id, textOf(text, data)]));
    DATA.set(element, byId);
  }
  return byId.get(id);
}

const DATA = new WeakMap<XmlElement, Map<string | undefined, string>>();

export const native: Dialect = {
  roleOf(element, { text }) {
    const { attributes } = element;
    const name = localName(element);
    if (ANNOTATIONS.includes(name)) return { is: "annotation" };
    if (name === "g" || name === "pc") {
      const open = dataOf(element, attributes.dataRefStart, text) ?? attributes.equivStart ?? "";
      const close = dataOf(element, attributes.dataRefEnd, text) ?? attributes.equivEnd ?? "";
      return { is: "pair", open, close };
    }
    const equivalent =
      dataOf(element, attributes.dataRef, text) ?? attributes.equiv ?? attributes["equiv-text"];
    return { is: "code", type: "placeholder", name: textOf(text, element) || (equivalent ?? "") };
  },

  join: (parts) => parts.map(textOfPart).join(""),

  split(value, known) {
    const codes = new Map(known.filter(({ name }) => name !== "").map((code) => [code.name, code]));
    if (codes.size === 0) return [{ type: "text", value }];
    const names = [...codes.keys()].sort((a, b) => b.length - a.length);
    const pattern = new RegExp(`(${names.map((name) => name.replace(/\W/g, "\\$&")).join("|")})`);
    return value.split(pattern).map((piece, index): Part => {
      return index % 2 === 0
        ? { type: "text", value: piece }
        : { type: (codes.get(piece) as Code).type, name: piece };
    });
  },

  // Names say nothing here. An element is used again only with the very tag that closed it.
  closes: () => true,

  elementFor({ name }, { version, claim }) {
    const id = claim("1");
    return version === 1
      ? { name: "x", attributes: { id, "equiv-text": name } }
      : { name: "ph", attributes: { id, equiv: name } };
  },
};

function textOfPart(part: Part): string {
  if (part.type === "annotation") return "";
  return part.type === "text" ? part.value : part.name;
}
