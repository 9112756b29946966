/**
 * Plain XLIFF, handed over as MF2. An inline element is a variable or markup, named by its id. A message that needs
 * more, such as a plural, stands as MF2 within one `<mrk>`.
 */
import type { XmlElement } from "@rgrove/parse-xml";
import { isIdentifier, isName } from "../../../ast/names.ts";
import type { PatternElement } from "../../../ast/nodes.ts";
import { mergeText, patternMessage } from "../../../ast/pattern.ts";
import { parseMf2Message } from "../../../parser/mf2.ts";
import { serializeMf2Message } from "../../../serialize/mf2.ts";
import { localName } from "../../xml/read.ts";
import {
  type Code,
  type Dialect,
  isCode,
  type NewElement,
  type Part,
  type Placement,
  type Role,
} from "../parts.ts";

/** The name of the pair around MF2. No element's id gives it. */
const MF2 = "<mf2>";
const MF2_TYPES = { 1: "x-mf2", 2: "mf2:message" };

/** A `ctype` of 1.2 or a `type` of 2.0 that shows no value. */
const STANDALONE_TYPES = ["lb", "pb", "image", "fmt", "x-markup"];

/** The id `1` is `_1`, as MF2 spells a position. */
function nameOf(id = "", isMarkup = true): string {
  if (isMarkup ? isIdentifier(id) : isName(id)) return id;
  return id.replace(/[^\w.-]/g, (char) => `_${char.charCodeAt(0).toString(16)}`).replace(/^(?![a-z_])/i, "_");
}

const idOf = (name: string): string => name.replace(/^_(?=\d)/, "");

function roleOf(element: XmlElement): Role {
  const { id, rid, mid, copyOf, startRef, pos, mtype, ctype, type } = element.attributes;
  const pair = (name: string): Role => ({ is: "pair", open: name, close: name });
  switch (localName(element)) {
    case "x":
    case "ph":
      return STANDALONE_TYPES.includes(ctype ?? type ?? "")
        ? { is: "code", type: "standalone", name: nameOf(copyOf ?? id) }
        : { is: "code", type: "placeholder", name: nameOf(copyOf ?? id, false) };
    case "bx":
    case "bpt":
    case "sc":
    case "sm":
      return { is: "code", type: "open", name: nameOf(rid ?? id) };
    case "ex":
    case "ept":
    case "ec":
    case "em":
      return { is: "code", type: "close", name: nameOf(rid ?? startRef ?? id) };
    case "it":
      return { is: "code", type: pos === "close" ? "close" : "open", name: nameOf(rid ?? id) };
    case "mrk":
      if (mtype === MF2_TYPES[1] || type === MF2_TYPES[2]) return pair(MF2);
      return mtype === "seg" ? { is: "annotation" } : pair(nameOf(id ?? mid ?? mtype));
    case "g":
    case "pc":
      return pair(nameOf(copyOf ?? id));
    default:
      // HTML that was never escaped is common, if not valid.
      return element.children.length > 0
        ? pair(nameOf(element.name))
        : { is: "code", type: "standalone", name: nameOf(element.name) };
  }
}

const MARKUP_TYPES = { open: "markup-start", close: "markup-end", standalone: "markup-standalone" } as const;
const CODE_TYPES = {
  "markup-start": "open",
  "markup-end": "close",
  "markup-standalone": "standalone",
} as const;

function toNode(part: Part): PatternElement {
  if (part.type === "text") return part;
  if (part.type === "annotation" || part.name === MF2) return { type: "text", value: "" };
  if (part.type === "placeholder")
    return { type: "expression", arg: { type: "variable-reference", name: part.name } };
  return { type: MARKUP_TYPES[part.type], name: part.name };
}

/** Leaves out functions, options and attributes. */
function toPart(node: PatternElement): Part {
  if (node.type === "text") return node;
  if (node.type !== "expression") return { type: CODE_TYPES[node.type], name: node.name };
  return { type: "placeholder", name: node.arg?.type === "variable-reference" ? node.arg.name : "_" };
}

function join(parts: Part[]): string {
  if (parts.some((part) => part.type === "open" && part.name === MF2))
    return parts.map((part) => (part.type === "text" ? part.value : "")).join("");
  return serializeMf2Message(patternMessage(mergeText(parts.map(toNode))), { onError() {} });
}

function split(value: string): Part[] {
  const parts = parseMf2Message(value, {}).variants[0]?.pattern.map(toPart) ?? [];
  if (join(parts) === value) return parts;
  return [
    { type: "open", name: MF2 },
    { type: "text", value },
    { type: "close", name: MF2 },
  ];
}

function elementFor({ type, name }: Code, { version, partner, claim }: Placement): NewElement {
  if (name === MF2) {
    const attributes = version === 1 ? { mtype: MF2_TYPES[1] } : { id: claim("mf2"), type: MF2_TYPES[2] };
    return { name: "mrk", attributes };
  }
  const id = idOf(name);
  if (version === 1) {
    if (type === "open") return { name: partner ? "g" : "bx", attributes: { id } };
    if (type === "close") return { name: "ex", attributes: { id } };
    return { name: "x", attributes: { id, ctype: type === "standalone" ? "x-markup" : undefined } };
  }
  if (type === "close") return { name: "ec", attributes: { id, isolated: "yes" } };
  if (type === "open" && !partner) return { name: "sc", attributes: { id, isolated: "yes" } };
  const own = claim(id);
  const attributes = { id: own, copyOf: own === id ? undefined : id };
  if (partner) return { name: "pc", attributes };
  return { name: "ph", attributes: { ...attributes, type: type === "standalone" ? "fmt" : undefined } };
}

/** A tag that has only what `roleOf` reads and `elementFor` writes. */
const BARE_TAG =
  /^<\/?[\w.:-]+(?:\s+(?:(?:id|rid|startRef|copyOf|isolated)=(["'])[^"']*\1|\w+=(["'])(?:x-markup|fmt|x-mf2|mf2:message)\2))*\s*\/?>(?:<\/[\w.:-]+>)?$/;

export const hasNativeCode = (part: Part): boolean => isCode(part) && !BARE_TAG.test(part.xml ?? "");

export const inline: Dialect = { roleOf, join, split, closes: (open, close) => open === close, elementFor };
