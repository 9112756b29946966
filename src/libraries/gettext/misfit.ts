/** Holds a translation's placeholders against its source's, as `msgfmt --check` does. */
import { ANY_TYPE, type Format } from "../printf/format.ts";
import { isShown, type Piece, piecesOf, type Shown } from "../printf/pieces.ts";

export interface Misfit {
  /** `kept` is about a placeholder that stays as it is typed. */
  type: "invalid" | "unknown" | "dropped" | "type" | "kept";
  sentence: string;
}

/** By argument, each kind of value that a string takes it as, with a placeholder that does so. */
type Uses = Map<string, Map<string, string>>;

/** A shell takes it for the same variable as with no braces. */
const BRACED_VARIABLE = /^\$\{(\w+)\}$/;

/**
 * @param source Of a plural, its last form.
 * @param mayOmit Whether the translation is a plural's form for so few numbers that it can say them in words.
 */
export function findMisfit(
  translation: string,
  source: string,
  format: Format,
  mayOmit: boolean,
): Misfit | undefined {
  const [own, theirs] = [piecesOf(translation, format), piecesOf(source, format)];
  const isRejected = ({ specification }: Shown): boolean | undefined =>
    format.arguments?.rejects?.test(specification) &&
    !theirs.some((piece) => isShown(piece) && piece.specification === specification);
  const stray = own.find((piece) => (isShown(piece) ? isRejected(piece) : piece.type === "stray"));
  if (stray) return { type: "invalid", sentence: `${translation.slice(...stray.range)} is not valid here.` };
  return (
    compareUses(usesOf(translation, own, format), usesOf(source, theirs, format), format, mayOmit) ??
    compareKept(own, theirs, mayOmit)
  );
}

function usesOf(text: string, pieces: Piece[], format: Format): Uses {
  const uses: Uses = new Map();
  for (const { name, specification, stars, range } of pieces.filter(isShown)) {
    const note = (name: string, specification: string): void => {
      const types = uses.get(name) ?? new Map<string, string>();
      uses.set(name, types.set(format.arguments?.typeOf(specification, name) ?? "", text.slice(...range)));
    };
    note(name, specification);
    for (const position of stars) note(`${position}`, "d");
  }
  return uses;
}

function compareUses(own: Uses, theirs: Uses, format: Format, mayOmit: boolean): Misfit | undefined {
  const spellingOf = (name: string): string => [...(theirs.get(name)?.values() ?? [])].join(" and ");
  const needs = format.arguments?.needs;
  for (const [name, types] of own) {
    const expected = theirs.get(name);
    for (const [type, written] of types) {
      if (!expected) return { type: "unknown", sentence: `The source has no argument for ${written}.` };
      if (!expected.has(type) && !(type === ANY_TYPE && mayOmit))
        return { type: "type", sentence: `${written} stands where the source has ${spellingOf(name)}.` };
    }
    const lacking = [...(expected ?? [])].find(([type]) => !types.has(type));
    if (lacking && !(mayOmit && types.has(ANY_TYPE)))
      return { type: "type", sentence: `It lacks ${lacking[1]}, which the source has.` };
  }

  const dropped = [...theirs.keys()].filter((name) => !own.has(name));
  const isNeeded = (name: string, index: number): boolean => {
    if (!/^\d+$/.test(name)) return false;
    if (needs === "leading") return [...own.keys()].some((other) => Number(other) > Number(name));
    const gaps = Math.max(-1, ...Array.from(own.keys(), Number)) + 1 - own.size;
    return needs === "all" || (needs === "all-but-one" && (index > 0 || gaps > 1));
  };
  const needed = mayOmit ? dropped.find(isNeeded) : dropped[0];
  return needed === undefined
    ? undefined
    : { type: "dropped", sentence: `It lacks ${spellingOf(needed)}, which the source has.` };
}

function compareKept(own: Piece[], theirs: Piece[], mayOmit: boolean): Misfit | undefined {
  const valuesOf = (pieces: Piece[], ...types: Piece["type"][]): string[] =>
    pieces.flatMap((piece) =>
      !isShown(piece) && types.includes(piece.type) ? piece.value.replace(BRACED_VARIABLE, "$$$1") : [],
    );
  // One that goes by its place may count on any other, as Java's `%<s` does on the one before it.
  const inOrder = (pieces: Piece[]): string[] =>
    valuesOf(pieces, "ordered").length > 0 ? valuesOf(pieces, "ordered", "unordered") : [];
  const [ordered, expectedOrder] = [inOrder(own), inOrder(theirs)];
  if (ordered.join(" ") !== expectedOrder.join(" ")) {
    const sentence = `It has ${ordered.join(" ") || "none"}, and needs the source's placeholders in their order: ${expectedOrder.join(" ") || "none"}.`;
    return { type: "kept", sentence };
  }
  const [present, expected] = [new Set(valuesOf(own, "unordered")), new Set(valuesOf(theirs, "unordered"))];
  const extra = [...present].find((value) => !expected.has(value));
  if (extra)
    return {
      type: "kept",
      sentence: `${extra} would be read as a placeholder, which the source does not have.`,
    };
  const dropped = mayOmit ? undefined : [...expected].find((value) => !present.has(value));
  return dropped ? { type: "kept", sentence: `It lacks ${dropped}, which the source has.` } : undefined;
}
