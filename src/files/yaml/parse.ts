/** From text to the library's nodes, which reading and editing share. */
import { type Document, isMap, isScalar, type Node, type Pair, parseDocument } from "yaml";
import { FileFault, tooDeep } from "../fault.ts";
import { canonicalLocale, isLocale, isLocaleShaped, languageOf } from "../locale-names.ts";
import type { FileContext } from "../types.ts";

/** The library needs up to a hundred times a file's size in memory. */
const MAX_LENGTH = 5_000_000;

export interface YamlFile {
  document: Document;
  /** What holds the messages: the top level, or the value of a root key that is the locale. */
  messages: unknown;
  hasRootKey: boolean;
}

/** A key as it is written: `503` and `no` are names here. */
export function keyText(key: unknown): string {
  return isScalar(key)
    ? `${typeof key.value === "string" ? key.value : (key.source ?? key.value)}`
    : `${key}`;
}

type FileLocale = Pick<FileContext, "locale" | "localeName">;

/** Translation services write `de` into `de-DE.yml`, and `pt-BR` into `pt.yml`. */
export function isLocaleKey(key: string, { locale, localeName }: FileLocale): boolean {
  const tag = canonicalLocale(key);
  const isNear =
    tag === languageOf(locale) || (!key.includes("_") && tag.replace(/-[A-Z]{2}$/, "") === locale);
  return key === localeName || tag === locale || isNear;
}

/** The top-level keys of a file with no root key of its own, if they all look like locales' root keys. */
export function otherRootKeys({ messages, hasRootKey }: YamlFile): string[] {
  const items = !hasRootKey && isMap(messages) ? messages.items : [];
  const keys = items.map(({ key }) => keyText(key));
  const areRoots = items.every(({ value }) => !isScalar(value));
  return areRoots && keys.every((key) => isLocaleShaped(key) && isLocale(key)) ? keys : [];
}

export function parseYaml(text: string, fileLocale: FileLocale): YamlFile {
  if (text.length > MAX_LENGTH)
    throw new FileFault(
      `The file has over ${MAX_LENGTH / 1e6} million characters, which is the limit for YAML. Split it up.`,
      0,
      "limit-exceeded",
    );
  // The library's own search for duplicate keys takes quadratic time. A lone CR is a line break too.
  const document = parseDocument(text.replace(/\r(?!\n)/g, "\n"), { uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors;
  if (error?.code === "RESOURCE_EXHAUSTION") throw tooDeep(error.pos[0]);
  if (error) {
    const sentence =
      error.code === "MULTIPLE_DOCS" ? "The file holds more than one YAML document" : error.message;
    throw new FileFault(`${sentence}.`, error.pos[0]);
  }
  const { contents } = document;
  if (!isMap(contents) && !isBlank(contents))
    throw new FileFault("Expected keys with messages.", contents?.range[0] ?? 0);
  const items: Pair[] = isMap(contents) ? contents.items : [];
  const last = items.at(-1);
  // What stands above a root key, such as `defaults: &defaults`, is there to be merged into it.
  const hasRootKey =
    last !== undefined &&
    items.every((item) => item === last || (isMap(item.value) && item.value.anchor)) &&
    isLocaleKey(keyText(last.key), fileLocale) &&
    (isMap(last.value) || isBlank(last.value));
  return { document, messages: hasRootKey ? last.value : contents, hasRootKey };
}

function isBlank(node: unknown): boolean {
  return node === null || (isScalar(node) && node.value === null);
}

/** A block scalar's range, or a collection's, takes in the line breaks after it. */
export function spanOf(text: string, node: Node): { start: number; end: number } {
  const [start = 0, rangeEnd = 0] = node.range ?? [];
  let end = rangeEnd;
  while (end > start && /[\r\n]/.test(text[end - 1] as string)) end--;
  return { start, end };
}

/** Whether a value is a block scalar that ends the file, and would keep a line break there if one came. */
export function isOpenBlock(text: string, { start, end }: { start: number; end: number }): boolean {
  return end === text.length && /^[|>](?!\d?-)/.test(text.slice(start, start + 3));
}
