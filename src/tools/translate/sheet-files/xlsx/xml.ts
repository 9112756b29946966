/** Reads a part of a workbook as a stream, since a tree of a large worksheet would take gigabytes. */

import { Parser } from "saxen";
import { MAX_NESTING } from "../../../../ast/limits.ts";
import { unicodeByMark } from "../../../../files/encoding.ts";
import { withLineFeeds } from "../../../../files/line-feeds.ts";
import { decodeReferences } from "../../../../files/xml/references.ts";
import { damaged } from "../error.ts";
import { cellTooLong, MAX_CELL_LENGTH } from "../limits.ts";
import type { Archive } from "./archive.ts";

/** Values are as they stand in the file. `decodeXml` gives their text. */
export type Attributes = Partial<Record<string, string>>;

/** Elements come by their local names, since programs differ in their prefixes and namespaces. */
export interface Visitor {
  open?(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The parser holds on to a text or a tag until it ends. This leaves room for a cell's escapes. */
const MAX_UNFINISHED = 4 * MAX_CELL_LENGTH;

export async function visitPart(archive: Archive, path: string, visitor: Visitor): Promise<void> {
  const refuse = (cause: string): never => {
    throw damaged(`its part ${path} ${cause}`);
  };
  let depth = 0;
  let unfinished = 0;
  const parser = new Parser()
    .on("openTag", (name, attributes) => {
      if (++depth > MAX_NESTING) refuse("is nested too deeply");
      unfinished = 0;
      visitor.open?.(localName(name), attributes);
    })
    .on("closeTag", (name) => {
      depth--;
      visitor.close?.(localName(name));
    })
    // Line feeds as XML demands. Excel on Windows stores a cell's as CRLF.
    .on("text", (text) => visitor.text?.(decodeXml(withLineFeeds(text))))
    .on("cdata", (text) => visitor.text?.(withLineFeeds(text)))
    .on("attention", () => refuse("has a DTD, which no workbook may have"))
    .on("warn", ({ message }) => refuse(`is not well-formed XML (${message})`))
    .on("error", ({ message }) => refuse(`is not well-formed XML (${message})`));

  let decoder: TextDecoder | undefined;
  for await (const chunk of archive.unpack(path)) {
    decoder ??= new TextDecoder(unicodeByMark(chunk), { fatal: true });
    const text = decodeChunk(decoder, chunk) ?? refuse(`is not valid ${decoder.encoding.toUpperCase()}`);
    unfinished += text.length;
    if (unfinished > MAX_UNFINISHED) throw cellTooLong();
    parser.write(text);
  }
  parser.end();
}

function decodeChunk(decoder: TextDecoder, chunk: Uint8Array): string | undefined {
  try {
    return decoder.decode(chunk, { stream: true });
  } catch {
    return undefined;
  }
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** The parser's own decoder cuts a reference such as `&#128512;` to 16 bits. */
export function decodeXml(text: string): string {
  return decodeReferences(text, (reference) => {
    throw damaged(`it has the unknown entity ${reference.slice(0, 20)}`);
  });
}
