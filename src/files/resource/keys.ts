import type { Path } from "../../ast/entries.ts";
import { belowHeading } from "../comments-above.ts";
import { pathKey } from "../paths.ts";
import { lineStart, type Splice } from "../splice.ts";
import type { Keys, Leaf } from "../types.ts";
import { writeId } from "./escapes.ts";
import { parseResource, type Section } from "./parse.ts";

export function resourceKeys(text: string): Keys {
  const { sections } = parseResource(text);
  const starts = new Map(
    sections.flatMap(({ entries }) => entries.map(({ leaf, start }) => [leaf.keyStart, start])),
  );
  return {
    rename(changes) {
      const wishes = new Map(
        changes.map(({ leaf, from, to }) => [leaf.keyStart, [...to, ...leaf.path.slice(from.length)]]),
      );
      return sections.flatMap(
        (section) => renameHead(text, section, wishes) ?? renameEntries(section, wishes),
      );
    },
    belongingsOf({ keyStart }) {
      const headingStart = starts.get(keyStart) ?? keyStart;
      return [{ start: belowHeading(text, headingStart), end: keyStart, headingStart }];
    },
  };
}

export function renameParameter(text: string, leaf: Leaf, from: string, to: string): Splice[] {
  return resourceKeys(text)
    .belongingsOf(leaf)
    .flatMap(({ start: above, end }) =>
      Array.from(text.slice(above, end).matchAll(/^(@param[ \t]+\$?)([^\s:]+)/gm))
        .filter(([, , name]) => `${name}.`.startsWith(`${from}.`))
        .map(({ index, 1: lead = "" }) => above + index + lead.length)
        .map((start) => ({ start, end: start + from.length, text: to })),
    );
}

/** Gives nothing unless all its entries move to one new section, and keep their own keys. */
function renameHead(
  text: string,
  { path, end, entries }: Section,
  wishes: Map<number, Path>,
): Splice | undefined {
  const heads = entries.map(({ leaf }) => {
    const key = leaf.path.slice(path.length);
    const to = wishes.get(leaf.keyStart) ?? [];
    return pathKey(to.slice(-key.length)) === pathKey(key) ? writeId(to.slice(0, -key.length)) : "";
  });
  const [head] = heads;
  if (path.length === 0 || !head || heads.some((other) => other !== head)) return undefined;
  return { start: lineStart(text, end), end, text: `[${head}]` };
}

function renameEntries({ path, entries }: Section, wishes: Map<number, Path>): Splice[] {
  return entries.flatMap(({ leaf: { keyStart, keyEnd } }) => {
    const to = wishes.get(keyStart) ?? [];
    const staysInSection = to.length > path.length && pathKey(to.slice(0, path.length)) === pathKey(path);
    return staysInSection ? { start: keyStart, end: keyEnd, text: writeId(to.slice(path.length)) } : [];
  });
}
