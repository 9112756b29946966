/** Angular's files. An element is `{$NAME}`, or `{NAME}` in a branch of a plural or select. */
import { XmlCdata } from "@rgrove/parse-xml";
import { decodeHTMLStrict } from "entities/decode";
import { LITERAL_BRACE, replaceLoneBraces } from "../../../libraries/angular/literal-brace.ts";
import { withLineFeeds } from "../../line-feeds.ts";
import { innerXml, localName, textOf } from "../../xml/read.ts";
import { decodeReferences } from "../../xml/references.ts";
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

const BRACES = /\{'\{'\}|[{}]/g;
const BRACE_REFERENCE = /&(?:#0*123|#x0*7b|lcub|lbrace);/gi;
/** As it comes out of escaping, where an apostrophe may be a reference. */
const WRITTEN_LITERAL_BRACE = /\{(?:'|&#?\w+;)\{(?:'|&#?\w+;)\}/g;
const SELECTION = /\{\s*\w+\s*,\s*(?:plural|select)\s*,/;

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

  textReader(holder, { text }) {
    // Angular writes a source from the code, where a brace needs no escape, and never reads it back.
    const isText = localName(holder) === "source" && !SELECTION.test(innerXml(text, holder));
    return (node) => {
      if (node instanceof XmlCdata) return replaceLoneBraces(textOf(text, node), LITERAL_BRACE);
      const written = withLineFeeds(text.slice(node.start, node.end));
      const runs = written.split(BRACE_REFERENCE).map((run) => decodeReferences(run, decodeHTMLStrict));
      return isText ? replaceLoneBraces(runs.join("{"), LITERAL_BRACE) : runs.join(LITERAL_BRACE);
    };
  },

  join(parts) {
    let value = "";
    let depth = 0;
    for (const part of parts) {
      if (part.type === "annotation") continue;
      if (part.type !== "text") value += isInBranch(depth) ? `{${part.name}}` : `{$${part.name}}`;
      else {
        value += part.value.replace(BRACES, (found) => {
          if (found === LITERAL_BRACE && depth === 0) return found;
          // Within a plural or select, Angular's renderer cannot tell how a brace was written.
          depth = depthAfter(found.charAt(0), depth);
          return found.charAt(0);
        });
      }
    }
    return value;
  },

  split(value) {
    const parts: Part[] = [];
    let depth = 0;
    let scope = 0;
    let at = 0;
    for (const { 0: brace, index } of value.matchAll(BRACES)) {
      if (index < at || brace === LITERAL_BRACE) continue;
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
  guardText: (xml) => xml.replace(/\\$/, "&#92;").replace(WRITTEN_LITERAL_BRACE, "&#123;"),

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
