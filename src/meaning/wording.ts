/** Pieces of the sentences that name a fault. */
import { getIntl } from "../registry/shared-intl.ts";

/** An id can be a whole paragraph. */
export function shortened(id: string): string {
  return id.length > 80 ? `${id.slice(0, 79).replace(/[\ud800-\udbff]$/, "")}…` : id;
}

export const list = (words: readonly string[]): string =>
  getIntl("ListFormat", "en", {}).format(words.map((word) => `"${word}"`));

/** ` Did you mean "name"?` if one of the names is near enough, and otherwise nothing. */
export function didYouMean(word: string, names: readonly string[], mostEdits?: number): string {
  return suggestion(nearestNames(word, names, mostEdits));
}

export const suggestion = ([best]: readonly string[]): string =>
  best === undefined ? "" : ` Did you mean "${best}"?`;

/** The names that take the fewest edits, if those are few enough. */
export function nearestNames(
  word: string,
  names: readonly string[],
  mostEdits = Math.max(2, word.length / 3),
): string[] {
  const ranked = names
    .map((name) => ({
      name,
      edits: editDistance(word.toLowerCase().slice(0, 64), name.toLowerCase().slice(0, 64)),
    }))
    .sort((a, b) => a.edits - b.edits);
  return ranked
    .filter(({ edits }) => edits === ranked[0]?.edits && edits <= mostEdits)
    .map(({ name }) => name);
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(
        Math.min(
          (row[j] as number) + (a[i] === b[j] ? 0 : 1),
          (row[j + 1] as number) + 1,
          (next[j] as number) + 1,
        ),
      );
    }
    row = next;
  }
  return row[b.length] as number;
}

/** Says that a name is unknown, and what may be meant. Many names are not listed. */
export function explainUnknown(noun: string, name: string, names: readonly string[]): string {
  const choices = names.length <= 16 ? ` Choose from ${names.join(", ")}.` : "";
  const longer = names.find((known) => name.length > 2 && known.toLowerCase().includes(name.toLowerCase()));
  const hint = didYouMean(name, names) || (longer ? ` Did you mean "${longer}"?` : choices);
  return `There is no ${noun} "${name}".${hint}`;
}
