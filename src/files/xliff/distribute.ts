/** Spreads new content over a unit's segments. What has not changed stays where it was, and so do annotations. */
import type { Part } from "./parts.ts";

/** A character, a code or an annotation, and the number of its segment. */
interface Atom {
  part: Part;
  segment: number;
}

/** @param fallback The segment that takes it all if there was no content. */
export function distribute(before: Part[][], after: Part[], fallback: number): Part[][] {
  if (before.length === 1 && !before[0]?.some(({ type }) => type === "annotation")) return [after];
  const old = before.flatMap((parts, segment) => atomize(parts).map((part): Atom => ({ part, segment })));
  const shown = old.filter(({ part }) => part.type !== "annotation");
  const wanted = atomize(after);

  const most = Math.min(shown.length, wanted.length);
  let head = 0;
  let tail = 0;
  while (head < most && isSame(shown[head]?.part, wanted[head])) head++;
  while (head + tail < most && isSame(shown.at(-1 - tail)?.part, wanted.at(-1 - tail))) tail++;
  // What is new goes into one segment, and takes the end of its last sentence along.
  const lastChanged = shown.at(-1 - tail)?.segment;
  if (head + tail < shown.length && lastChanged !== shown[head]?.segment)
    while (tail > 0 && shown.at(-tail)?.segment === lastChanged) tail--;

  // Each old atom makes way for some of the wanted ones. The first that differs takes all that is new.
  const successors = new Map<Atom, Part[]>();
  const anchor = head + tail < shown.length ? head : Math.max(0, head - 1);
  let taken = 0;
  for (const [index, atom] of shown.entries()) {
    const stays = index < head || index >= shown.length - tail;
    const count = (stays ? 1 : 0) + (index === anchor ? wanted.length - head - tail : 0);
    successors.set(atom, wanted.slice(taken, taken + count));
    taken += count;
  }

  const segments = before.map((_, segment): Part[] =>
    shown.length === 0 && segment === fallback ? wanted : [],
  );
  for (const atom of old)
    for (const part of successors.get(atom) ?? [atom.part]) segments[atom.segment]?.push(part);
  return segments.map(joinText);
}

function atomize(parts: Part[]): Part[] {
  return parts.flatMap((part): Part[] =>
    part.type === "text" ? Array.from(part.value, (value) => ({ type: "text", value })) : [part],
  );
}

function isSame(a: Part | undefined, b: Part | undefined): boolean {
  if (!a || !b || a.type === "annotation" || b.type === "annotation") return false;
  if (a.type === "text") return b.type === "text" && a.value === b.value;
  return a.type === b.type && a.name === b.name;
}

function joinText(atoms: Part[]): Part[] {
  const parts: Part[] = [];
  for (const atom of atoms) {
    const last = parts.at(-1);
    if (atom.type === "text" && last?.type === "text") last.value += atom.value;
    else parts.push(atom);
  }
  return parts;
}
