import { FileFault } from "./fault.ts";

/** How a file's text is stored, so that it can be stored that way again. */
export interface Encoding {
  name: "utf-8" | "utf-16le" | "utf-16be";
  hasBom: boolean;
}

export const UTF8: Encoding = { name: "utf-8", hasBom: false };

const MAX_FILE_SIZE = 64 * 2 ** 20;

export function decode(content: Uint8Array | string): { text: string; encoding: Encoding } {
  if (content.length > MAX_FILE_SIZE)
    throw new FileFault("The file is over 64 MiB. Split it up.", 0, "limit-exceeded");
  const name = typeof content === "string" ? "utf-8" : detect(content);
  let text: string;
  try {
    text =
      typeof content === "string"
        ? content
        : new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(content);
  } catch {
    const lenient = new TextDecoder(name).decode(content as Uint8Array);
    const cause =
      name === "utf-8"
        ? "It may be in a legacy code page, such as Windows-1252, and which one cannot be told."
        : "It may be cut short.";
    const fault = new FileFault(
      `The file is not valid ${name.toUpperCase()}. ${cause} Save it as UTF-8.`,
      lenient.indexOf("\ufffd"),
    );
    throw Object.assign(fault, { text: lenient });
  }
  const hasBom = text.startsWith("\ufeff");
  return { text: hasBom ? text.slice(1) : text, encoding: { name, hasBom } };
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of its first character, which is ASCII in most files. */
function detect([first, second, third, fourth]: Uint8Array): Encoding["name"] {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new FileFault("The file is in UTF-32, or is no text. Save it as UTF-8.", 0);
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

export function encode(body: string, { name, hasBom }: Encoding): Uint8Array {
  const text = hasBom ? `\ufeff${body}` : body;
  if (name === "utf-8") return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), name === "utf-16le");
  return new Uint8Array(view.buffer);
}
