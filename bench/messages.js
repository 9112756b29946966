import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseMessage, serializeMessage } from "mf2kit";
import { random } from "./measure.js";

/** A catalog's messages as MF2: real ones where `MF2_CATALOGS` is set, and otherwise a like mix. */
export async function catalogSources() {
  const root = process.env.MF2_CATALOGS;
  if (!root) return { origin: "generated messages", sources: generate(10_000) };
  const { icu } = await import("mf2kit/syntax");
  const folder = join(root, "seerr");
  const sources = readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .flatMap((name) => Object.values(JSON.parse(readFileSync(join(folder, name), "utf8"))))
    .map((source) => serializeMessage(parseMessage(source, { syntax: icu }), { onError() {} }));
  // Through JSON, so that the strings are flat, as they are when read from a file.
  return { origin: "the seerr catalog", sources: JSON.parse(JSON.stringify(sources)) };
}

/** 85% plain text, 12% with placeholders and 3% plurals. */
export function generate(count) {
  const next = random();
  const WORDS = "the your settings request was not saved try again server library user email".split(" ");
  const words = (most) =>
    Array.from({ length: 1 + next() * most }, () => WORDS[Math.floor(next() * WORDS.length)]).join(" ");
  const sources = Array.from({ length: count }, () => {
    const kind = next();
    if (kind < 0.85) return words(8);
    if (kind < 0.94) return `${words(4)} {$name} ${words(4)}`;
    if (kind < 0.97) return `${words(3)} {#b}{$title}{/b} ${words(3)} {$n :number}`;
    return `.input {$count :number}\n.match $count\none {{{$count} ${words(3)}}}\n* {{{$count} ${words(3)}}}`;
  });
  return JSON.parse(JSON.stringify(sources));
}
