/** Our own metadata, which an entry has for the file format that it came from. Any other is left as it stands. */
import type { Metadata } from "../../ast/entries.ts";
import { readValue, writeValue } from "./escapes.ts";

const OWN_LINE = /^@(?<name>mf2kit-[\w-]+)(?:[ \t]+(?<value>.*))?$/gm;

export const isOwnMetadata = (line: string): boolean => line.startsWith("@mf2kit-");

/** @param above The comments and metadata above an entry. */
export function readMetadata(above: string): Metadata | undefined {
  const pairs = Array.from(above.matchAll(OWN_LINE), ({ groups: { name = "", value = "" } = {} }) => [
    name,
    readValue(value).replaceAll("\\\\", "\\"),
  ]);
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

/** Each stands on one line, which ends in a line break. */
export function writeMetadata(metadata: Metadata | undefined, newline: string): string {
  const lines = Object.entries(metadata ?? {}).map(([name, value]) => {
    const parts = value.split("\n").map((part) => writeValue(part.replaceAll("\\", "\\\\"), "", "").slice(1));
    return `@${name} ${parts.join("\\n")}`.trimEnd() + newline;
  });
  return lines.join("");
}
