/** Finds the `x` and `g` tags in a reply. No XML parser would do: all else is text, however ill-formed. */
import { decodeReferences } from "../../../files/xml/references.ts";
import { FORBIDDEN_IN_XML } from "./protect.ts";

export type Scanned =
  | { type: "text"; value: string }
  | { type: "x"; id: string | undefined; raw: string; content: string }
  | { type: "open"; id: string | undefined; raw: string }
  | { type: "close"; raw: string };

const TAG = /<\s{0,9}(\/\s{0,9})?([xg])(?=[\s/>])([^<>]{0,200})>/gi;
const ID = /\bid\s*=\s*(?:\\?["'“”„‘’«»]|&quot;)?\s*(\w+)/i;
const REST_OF_X = /([^<]*)<\s{0,9}\/\s{0,9}x\s*>/iy;
const FORBIDDEN = new RegExp(FORBIDDEN_IN_XML, "gu");

export function scanXml(reply: string): Scanned[] {
  const scanned: Scanned[] = [];
  let position = 0;
  for (const { 0: raw, 1: slash, 2: name, 3: attributes = "", index } of reply.matchAll(TAG)) {
    if (index < position) continue;
    const id = ID.exec(attributes)?.[1];
    const isPair = name?.toLowerCase() === "g";
    // What is left as text, such as a lone `</x>`, is judged as text.
    if (slash ? !isPair : id === undefined) continue;
    scanned.push({ type: "text", value: decode(reply.slice(position, index)) });
    position = index + raw.length;
    const isSelfClosing = attributes.trimEnd().endsWith("/");
    if (isPair) {
      if (!slash) scanned.push({ type: "open", id, raw });
      if (slash || isSelfClosing) scanned.push({ type: "close", raw });
      continue;
    }
    REST_OF_X.lastIndex = position;
    const rest = isSelfClosing ? null : REST_OF_X.exec(reply);
    position += rest?.[0].length ?? 0;
    scanned.push({ type: "x", id, raw, content: decode(rest?.[1] ?? "") });
  }
  scanned.push({ type: "text", value: decode(reply.slice(position)) });
  return scanned;
}

/** Control characters are dropped. Half of a character shows that a reply was cut, and is marked. */
function decode(text: string): string {
  const readOther = (reference: string): string => (reference === "&nbsp;" ? "\u00a0" : reference);
  return decodeReferences(text.replace(/\r\n?/g, "\n"), readOther).replace(FORBIDDEN, (character) =>
    /\p{Cs}/u.test(character) ? "\ufffd" : "",
  );
}
