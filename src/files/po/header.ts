/** The entry whose `msgid` is empty. Its `msgstr` has a line for each of the file's settings. */
import { once } from "../../meaning/memoize.ts";
import { charsetByName, REPLACEMENT } from "../charset.ts";
import { FileFault } from "../fault.ts";
import type { FileContext } from "../types.ts";
import { type PoEntry, scan } from "./scan.ts";
import type { ByteDecoder } from "./strings.ts";

export const isHeader = ({ msgctxt, msgid }: PoEntry): boolean => !msgctxt && msgid.value === "";

/** Reads no further than the first entry. A malformed file has no header. */
export function findHeader(text: string): PoEntry | undefined {
  try {
    return scan(text, () => REPLACEMENT, 1).entries.find(isHeader);
  } catch (error) {
    if (error instanceof FileFault) return undefined;
    throw error;
  }
}

export function settingOf(header: PoEntry | undefined, name: string): string | undefined {
  const prefix = `${name.toLowerCase()}:`;
  const line = header?.msgstr[0].value
    .split("\n")
    .find((one) => one.trimStart().toLowerCase().startsWith(prefix));
  return line?.slice(line.indexOf(":") + 1).trim();
}

/** A template has the word CHARSET in the place of one. */
function charsetIn(text = ""): string | undefined {
  const name = /charset ?= ?([^\s;\\"]+)/i.exec(text)?.[1];
  return name === "CHARSET" ? undefined : name;
}

export const IN_UTF_8 = "text/plain; charset=UTF-8";

export const charsetOf = (header: PoEntry | undefined): string | undefined =>
  charsetIn(settingOf(header, "Content-Type"));

/** In Shift_JIS and Big5 a letter can end in the byte of a backslash, so a header that is not yet decoded may not scan. */
export function declaredCharset(head: string): string | undefined {
  const header = findHeader(head);
  return header ? charsetOf(header) : charsetIn(/^msgid ""\s+msgstr (?:".*\r?\n)+/m.exec(head)?.[0]);
}

/** Few strings have escaped bytes, so the header is looked for only then. */
export function byteDecoderOf(text: string): ByteDecoder {
  const charset = once(() => charsetByName(charsetOf(findHeader(text)) ?? "utf-8") ?? new TextDecoder());
  return (bytes) => {
    const decoded = charset().decode(bytes);
    return decoded.includes(REPLACEMENT) ? undefined : decoded;
  };
}

export const isPot = ({ path = "" }: FileContext): boolean => path.toLowerCase().endsWith(".pot");

/** gettext's tools expect a template to name no language, and its `msgstr` to be empty. */
export const isTemplate = (context: FileContext): boolean => context.side === "source" && isPot(context);

/** They say how all of a project's files are read. Without Qt's, `lconvert` finds no entry's context. */
const SHARED_SETTINGS = [
  "X-Qt-Contexts",
  "X-Domain",
  "X-Accelerator-Marker",
  "X-Text-Markup",
  "X-Environment",
];

/**
 * It has every setting that `msgfmt --check` asks for, and no date, so that a save can be repeated.
 *
 * @param model The header of another of the project's files.
 * @param signature The lines that name a dialect. Its library writes the language as a BCP 47 tag.
 */
export function createHeader(
  context: FileContext,
  pluralForms: string,
  model: PoEntry | undefined,
  signature?: string[],
): string {
  const { locale, sourceLocale } = context;
  const language = signature ? locale : locale.replaceAll("-", "_");
  const hasLanguage = signature !== undefined || !isTemplate(context);
  const project = settingOf(model, "Project-Id-Version")?.replace("PACKAGE VERSION", "");
  const settings = [
    `Project-Id-Version: ${project ?? ""}`,
    "PO-Revision-Date: ",
    "Last-Translator: ",
    "Language-Team: ",
    `Language: ${hasLanguage ? language : ""}`,
    "MIME-Version: 1.0",
    `Content-Type: ${IN_UTF_8}`,
    "Content-Transfer-Encoding: 8bit",
  ];
  if (hasLanguage) settings.push(`Plural-Forms: ${pluralForms}`);
  if (sourceLocale !== "en") settings.push(`X-Source-Language: ${sourceLocale}`);
  for (const name of SHARED_SETTINGS) {
    const value = settingOf(model, name);
    if (value) settings.push(`${name}: ${value}`);
  }
  return `${[...settings, ...(signature ?? [])].join("\n")}\n`;
}
