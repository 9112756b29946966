/** Writes the content of a `<source>` or a `<target>`. A code that the unit has already keeps its spelling. */
import { groupBy } from "../../meaning/maps.ts";
import { decodeReferences, REFERENCE } from "../xml/references.ts";
import { asCdata, escapeText, FORBIDDEN, type Manner, writeAttributes } from "../xml/write.ts";
import type { Version } from "./document.ts";
import { CHARACTER_TYPE, type Code, type Dialect, type NewElement, type Part } from "./parts.ts";

export interface Style extends Manner {
  version: Version;
  dialect: Dialect;
  /** The namespace prefix of XLIFF's elements. */
  prefix: string;
}

type PartWriter = (parts: Part[], before: string) => string;

const keyOf = ({ type, name }: Code): string => `${type} ${name}`;
const idIn = (xml = ""): string | undefined => /^<[^>]*?\sid\s*=\s*["']([^"']*)/.exec(xml)?.[1];

/**
 * A writer for one unit's segments in turn. It takes the parts, and the XML that they replace.
 *
 * @param known The codes to take spellings from, the best first.
 */
export function createPartWriter(known: Code[], style: Style): PartWriter {
  const { version, dialect, prefix } = style;
  const spellings = groupBy(known.toReversed(), keyOf);
  const claim = createIds(known);
  const usedIds = new Set<string>();

  /** In 1.2 a spelling serves again and again. In 2.0 no id may stand twice. */
  const takeSpelling = (code: Code): Code | undefined => {
    const stack = spellings.get(keyOf(code)) ?? [];
    if (version === 1) return stack.length > 1 ? stack.pop() : stack[0];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const id = idIn(next.xml);
      if (id !== undefined && usedIds.has(id)) continue;
      if (id !== undefined) usedIds.add(id);
      return next;
    }
    return undefined;
  };
  const startTag = ({ name, attributes }: NewElement): string =>
    `<${prefix}${name}${writeAttributes(attributes, style)}`;

  const writeCharacter = (char: string): string => {
    const hex = char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    const standIn = (): NewElement => ({
      name: "x",
      attributes: { id: claim("c"), ctype: CHARACTER_TYPE + hex },
    });
    return `${startTag(version === 1 ? standIn() : { name: "cp", attributes: { hex } })}/>`;
  };

  return (parts, before) => {
    const partners = findPartners(parts, dialect);
    const endTags = new Map<Code, string>();
    const writeRun = createTextWriter(dialect.guardManner?.(before) ?? before, style);

    const writeCode = (code: Code): string => {
      const endTag = endTags.get(code);
      if (endTag) return endTag;
      const partner = partners.get(code);
      const model = takeSpelling(code);
      if (model?.xml && !model.isTag) return model.xml;
      if (model?.xml && partner && model.closedBy === partner.name) {
        endTags.set(partner, `</${/[^<\s>]+/.exec(model.xml)?.[0]}>`);
        return model.xml;
      }
      const element = code.element ?? dialect.elementFor(code, { version, partner, claim });
      if (!partner || !HOLDERS.includes(element.name)) return `${startTag(element)}/>`;
      endTags.set(partner, `</${prefix}${element.name}>`);
      return `${startTag(element)}>`;
    };

    const writeText = (value: string): string => {
      const runs = value
        .split(FORBIDDEN)
        .map(writeRun)
        .map((run) => dialect.guardText?.(run) ?? run);
      const characters = value.match(FORBIDDEN)?.map(writeCharacter) ?? [];
      return runs.map((run, index) => run + (characters[index] ?? "")).join("");
    };

    const pieces = parts.map((part) => {
      if (part.type === "text") return writeText(part.value);
      return part.type === "annotation" ? part.xml : writeCode(part);
    });
    return pieces.join("");
  };
}

/** The inline elements that have content. */
const HOLDERS = ["g", "pc", "mrk"];

/** For each opening code, the closing one that is properly nested with it. */
function findPartners(parts: Part[], { closes }: Dialect): Map<Code, Code> {
  const partners = new Map<Code, Code>();
  const open: Code[] = [];
  for (const part of parts) {
    if (part.type === "open") open.push(part);
    const last = open.at(-1);
    if (part.type === "close" && last && last.scope === part.scope && closes(last.name, part.name)) {
      open.pop();
      partners.set(last, part);
    }
  }
  return partners;
}

/** Gives ids that no known code has. A number counts up, and any other wish gets a suffix. */
function createIds(known: Code[]): (wish: string) => string {
  const taken = new Set(known.map(({ xml }) => idIn(xml)));
  const counts = new Map<string, number>();
  return (wish) => {
    let id = wish;
    let count = counts.get(wish) ?? 0;
    while (taken.has(id)) id = /^\d+$/.test(wish) ? `${++count}` : `${wish}-${++count + 1}`;
    counts.set(wish, count);
    taken.add(id);
    return id;
  };
}

/** Writes text as it was written before: as CDATA, or with the same references, such as `&apos;`. */
function createTextWriter(before: string, manner: Manner): (value: string) => string {
  if (before.includes("<![CDATA[")) return (value) => value && asCdata(value, manner);
  const written = before.replace(/<!--[\s\S]*?-->|<\?[\s\S]*?\?>|<(?:[^"'>]|"[^"]*"|'[^']*')*>/g, "");
  const references = new Map(
    written.match(REFERENCE)?.map((reference) => [decodeReferences(reference), reference]),
  );
  if (references.size === 0) return (value) => escapeText(value, manner);
  return (value) => Array.from(value, (char) => references.get(char) ?? escapeText(char, manner)).join("");
}
