/** Puts segments together again. */
import type { LocalizedMessage, Match, Message, Pattern, Variant } from "../../../ast/nodes.ts";
import { clone } from "../../../ast/transform.ts";
import { validateMessage } from "../../../ast/validate.ts";
import { type Key, keysOf } from "../../../meaning/matcher.ts";
import { neededDeclarations } from "./declarations.ts";
import type { Assembly, Draft, Segment } from "./types.ts";

/**
 * Gives the translation with these patterns in it. A segment that has none keeps what it has. Where that leaves a
 * case with no text, or with another case's, there is no message.
 */
export function assemble(draft: Draft, patterns: ReadonlyMap<Segment, Pattern>): Assembly {
  const { segments, frame, existing, locale } = draft;
  if (segments.length === 0) return { reason: draft.problem ?? "There is nothing to translate." };

  const filled = new Map<Segment, Pattern>();
  for (const segment of segments) {
    const isEmptyInSource = segment.source.length === 0 && !segment.isOptional;
    const pattern = patterns.get(segment) ?? segment.translation ?? (isEmptyInSource ? [] : undefined);
    if (pattern) filled.set(segment, pattern);
  }
  const lacking = segments.filter(
    (segment) => !filled.has(segment) && (!segment.isOptional || isOvertaken(segment, [...filled.keys()])),
  );
  if (lacking.length > 0) return { reason: describeLack(lacking) };

  const rows = [...filled].flatMap(([{ keys, twins }, pattern]) =>
    [keys, ...twins].map((keys): Variant => ({ matches: matchesOf(keys, frame), pattern })),
  );
  const variants = inOrder(rows, existing);
  const whole = {
    declarations: [...frame.declarations, ...draft.borrowed],
    selectors: frame.selectors,
    variants,
  };
  const message: LocalizedMessage = {
    locale,
    ...clone({ ...whole, declarations: neededDeclarations(whole, frame) }),
  };
  const [error] = validateMessage(message);
  return error ? { reason: error.message } : { message };
}

/** An empty `few female` shows `* female`, until a new `few *` takes it over and loses the gender. */
function isOvertaken(empty: Segment, filled: Segment[]): boolean {
  const covering = filled.filter(({ keys }) =>
    keys.every((key, at) => key === undefined || key === empty.keys[at]),
  );
  const rank = ({ keys }: Segment): string => keys.map((key) => (key === undefined ? "*" : "!")).join("");
  const [shown, ...others] = covering.sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  if (!shown || shown.translation) return false;
  return others.some(({ keys }) => keys.some((key, at) => key !== undefined && shown.keys[at] === undefined));
}

function describeLack(lacking: Segment[]): string {
  const labels = lacking.map(({ label }) => `"${label}"`).join(", ");
  if (lacking[0]?.label === "") return "It has no translation.";
  return lacking.length === 1 ? `The form ${labels} is needed too.` : `The forms ${labels} are needed too.`;
}

/** A translation keeps the order of its variants, and a new one goes before the next that it already has. */
function inOrder(variants: Variant[], existing: Message | undefined): Variant[] {
  if (!existing || variants.length === 1) return variants;
  const nameOf = (variant: Variant): string => JSON.stringify(keysOf(variant));
  const places = new Map(existing.variants.map((variant, index) => [nameOf(variant), index]));
  let next = places.size;
  const placed = variants.toReversed().map((variant) => {
    next = places.get(nameOf(variant)) ?? next;
    return { variant, place: next };
  });
  return placed
    .reverse()
    .sort((a, b) => a.place - b.place)
    .map(({ variant }) => variant);
}

function matchesOf(keys: Key[], { selectors }: Message): Match[] {
  return selectors.map(({ name: key }, at) => {
    const value = keys[at];
    return value === undefined ? { type: "catchall-match", key } : { type: "literal-match", key, value };
  });
}
