/** Writes one chunk's texts, as a module for each locale. */
import { createHash } from "node:crypto";
import * as vite from "vite";
import type { CompiledFunction } from "../../tools/compile/functions/index.ts";
import type { Output } from "./project.ts";

export interface TextFiles {
  /** What the files' names begin with. One hash covers all locales, so that a chunk need not list one for each. */
  name: string;
  /** The code, by file name. */
  files: Map<string, string>;
}

export function writeTextFiles(
  chunkName: string,
  functions: CompiledFunction[],
  { locales, orders }: Pick<Output, "locales" | "orders">,
): TextFiles {
  const codes = locales.map((_, index) => {
    const served = orders.filter(([best]) => best === index);
    return `export default [\n${functions.map((compiled) => `  ${textOf(compiled, served)},\n`).join("")}];\n`;
  });
  const name = `${plainName(chunkName)}-${hashOf([...locales, ...codes])}`;
  const suffixes = fileSuffixes(locales);
  return { name, files: new Map(codes.map((code, index) => [`${name}.${suffixes[index]}.js`, code])) };
}

/**
 * It keeps each entry that one of the orders would pick, at its own index, which says whose rules format it.
 * A plain text follows no rules, and stands alone.
 */
function textOf({ entries, helpers }: CompiledFunction, orders: number[][]): string {
  const kept: string[] = [];
  for (const order of orders) {
    const index = order.find((index) => entries[index] !== undefined);
    if (index !== undefined) kept[index] = entries[index] as string;
  }
  const [only, other] = new Set(Object.values(kept));
  if (only?.startsWith('"') && other === undefined) return only;
  return `(${helpers.join(", ")}) => [${kept.join(",")}]`;
}

/** Locales that differ only in case or in punctuation must not share a file. */
export function fileSuffixes(locales: readonly string[]): string[] {
  const folded = locales.map((locale) => plainName(locale).toLowerCase());
  return locales.map((locale, index) => {
    const isFirst = folded.indexOf(folded[index] as string) === index;
    return isFirst ? plainName(locale) : `${plainName(locale)}.${index}`;
  });
}

export const plainName = (name: string): string => name.replace(/[^\w-]/g, "_");

export function hashOf(texts: readonly string[]): string {
  return createHash("sha256").update(JSON.stringify(texts)).digest("base64url").slice(0, 8);
}

/** Vite 8 has Oxc's minifier, and earlier ones have esbuild's. */
export async function minifyText(fileName: string, code: string): Promise<string> {
  const { minify, transformWithEsbuild } = { ...vite };
  if (minify) return (await minify(fileName, code, { module: true })).code;
  return (await transformWithEsbuild(code, fileName, { minify: true, charset: "utf8", sourcemap: false }))
    .code;
}
