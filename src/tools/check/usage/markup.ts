/** What the templates of Vue, Svelte and Angular have in common: tags, and pieces of code among them. */
import { FileFault } from "../../../files/fault.ts";

/** A part of a template that has names of its own. */
export interface Block {
  parent?: Block;
}

export interface Piece {
  code: string;
  /** Where it starts in its file. */
  offset: number;
  /** A `key` is an expression that names a message. `parameters` declare names for the template. A `translator` declares `name`, and its code is the prefix. */
  kind: "script" | "expression" | "statements" | "parameters" | "key" | "translator";
  name?: string;
  block?: Block;
  /** A script's file extension, or its `lang`. */
  language?: string;
}

export interface Component {
  pieces: Piece[];
  /** The rest, in which ids may stand as attributes or as text. */
  texts: string[];
  /** Templates in a language that we do not parse. */
  foreign: string[];
  /** The text of each `<i18n>` block, which is empty if its messages are in another file. */
  localMessages: string[];
}

export interface Attribute {
  name: string;
  value: string;
  /** Where the value starts. */
  offset: number;
}

export interface Tag {
  name: string;
  attributes: Attribute[];
  isSelfClosing: boolean;
  end: number;
}

export function createComponent(): Component {
  return { pieces: [], texts: [], foreign: [], localMessages: [] };
}

export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export function indexOrThrow(text: string, wanted: string, from: number): number {
  const index = text.indexOf(wanted, from);
  if (index < 0) throw new FileFault(`"${wanted}" is missing after this.`, from);
  return index;
}

/** Reads the opening tag whose `<` is at `start`. */
export function readTag(text: string, start: number): Tag {
  const name = matchAt(/[^\s/>]*/y, text, start + 1)?.[0] ?? "";
  const attributes: Attribute[] = [];
  let index = start + 1 + name.length;
  for (;;) {
    const match = matchAt(
      /[\s/]*(?:>|([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?)/y,
      text,
      index,
    );
    if (!match) throw new FileFault("This tag does not end.", start);
    const [whole, attribute, double, single, bare] = match;
    index += whole.length;
    if (attribute === undefined) return { name, attributes, isSelfClosing: whole.endsWith("/>"), end: index };
    const quoted = double ?? single;
    const value = quoted ?? bare ?? "";
    attributes.push({
      name: attribute,
      value,
      offset: index - value.length - (quoted === undefined ? 0 : 1),
    });
  }
}

export function attributeOf({ attributes }: Tag, wanted: string): string | undefined {
  return attributes.find(({ name }) => name === wanted)?.value;
}

/** Takes the content of an element that holds no markup, and gives where it ends. */
export function readBlock(text: string, tag: Tag, component: Component): number {
  const end = tag.isSelfClosing ? tag.end : indexOrThrow(text, `</${tag.name}`, tag.end);
  const code = text.slice(tag.end, end);
  const isScript = tag.name === "script" && !attributeOf(tag, "type")?.includes("json");
  if (isScript)
    component.pieces.push({ kind: "script", code, offset: tag.end, language: attributeOf(tag, "lang") });
  else if (tag.name === "template") component.foreign.push(code);
  else if (tag.name !== "style") component.texts.push(code);
  if (tag.name === "i18n") component.localMessages.push(code.trim());
  return end;
}
