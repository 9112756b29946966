/** Angular's files. An element is `{$NAME}`, or `{NAME}` in a branch of a plural or select. */
import { localName } from "../../xml/read.ts";
import type { Code, Dialect, Part } from "../parts.ts";

const normalize = (name: string): string => name.replaceAll("-", "_");

function typeOf(name: string): Code["type"] {
  if (name.startsWith("START_")) return "open";
  return name.startsWith("CLOSE_") ? "close" : "placeholder";
}

/** One brace opens a plural or select, and the next a branch. */
const isInBranch = (depth: number): boolean => depth > 0 && depth % 2 === 0;
const depthAfter = (brace: string, depth: number): number => Math.max(0, depth + (brace === "{" ? 1 : -1));

const PLACEHOLDER = /\{\$([^{}-]+)\}/y;
const BRANCH_PLACEHOLDER = /\{(?!\$)([^{},\s-]+)\}/y;

export const angular: Dialect = {
  roleOf(element, { version }) {
    const { id, equiv, equivStart, equivEnd } = element.attributes;
    if (localName(element) === "pc" && equivStart && equivEnd)
      return { is: "pair", open: normalize(equivStart), close: normalize(equivEnd) };
    const isPlaceholder = localName(element) === (version === 1 ? "x" : "ph");
    if (!isPlaceholder) return { is: "annotation" };
    const name = normalize((version === 1 ? id : equiv) ?? "");
    return { is: "code", type: typeOf(name), name };
  },

  join(parts) {
    let value = "";
    let depth = 0;
    for (const part of parts) {
      if (part.type === "annotation") continue;
      if (part.type !== "text") value += isInBranch(depth) ? `{${part.name}}` : `{$${part.name}}`;
      else {
        value += part.value;
        for (const brace of part.value.match(/[{}]/g) ?? []) depth = depthAfter(brace, depth);
      }
    }
    return value;
  },

  split(value) {
    const parts: Part[] = [];
    let depth = 0;
    let scope = 0;
    let at = 0;
    for (const { 0: brace, index } of value.matchAll(/[{}]/g)) {
      if (index < at) continue;
      const placeholder = isInBranch(depth) ? BRANCH_PLACEHOLDER : PLACEHOLDER;
      placeholder.lastIndex = index;
      const opensBranch = depth % 2 === 1;
      const name = opensBranch ? undefined : placeholder.exec(value)?.[1];
      if (name) {
        parts.push({ type: "text", value: value.slice(at, index) }, { type: typeOf(name), name, scope });
        at = placeholder.lastIndex;
      } else {
        depth = depthAfter(brace, depth);
        scope++;
      }
    }
    return [...parts, { type: "text", value: value.slice(at) }];
  },

  // After `{{`, Angular takes a backslash for an escape, and would miss the tag that follows it.
  guardText: (xml) => xml.replace(/\\$/, "&#92;"),

  // In CDATA or as a reference, a brace begins no plural or select.
  guardManner: (xml) => xml.replace(/<!\[CDATA\[.*?\]\]>|&#(?:0*12[35]|x0*7[bd]);/gis, ""),

  closes: (open, close) => open.replace(/^START/, "CLOSE").replace(/_\d+$/, "") === close,

  elementFor({ name }, { version, partner, claim }) {
    if (version === 1) return { name: "x", attributes: { id: name } };
    const id = claim("0");
    if (!partner) return { name: "ph", attributes: { id, equiv: name } };
    return { name: "pc", attributes: { id, equivStart: name, equivEnd: partner.name } };
  },
};
