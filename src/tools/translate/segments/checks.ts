/** What a translated segment must keep of its source. Each check gives a sentence, or nothing. */
import type { Markup, Pattern } from "../../../ast/nodes.ts";
import { pairMarkup } from "../../../meaning/tags.ts";
import { placeholderOf } from "./placeholders.ts";
import type { Placeholder, Segment } from "./types.ts";

export const EMPTY = "The translation is empty.";

export function textOf(pattern: Pattern): string {
  return pattern.map((node) => (node.type === "text" ? node.value : "")).join("");
}

/** Someone else's text, short and on one line. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text);
}

const isBlank = (pattern: Pattern): boolean =>
  pattern.every((node) => node.type === "text" && !node.value.trim());

/**
 * A person may repeat a placeholder, use another variant's, spell out a reference, and say in words a number that
 * has one value. What the existing translation lacks may stay lacking.
 */
export function checkPersonsPattern(segment: Segment, pattern: Pattern): string | undefined {
  if (isBlank(pattern) && !isBlank(segment.source)) return EMPTY;
  return checkDropped(segment, pattern) ?? checkNesting(segment, pattern);
}

function placeholdersIn(pattern: Pattern, { placeholders }: Segment): Placeholder[] {
  return pattern.flatMap((node) => (node.type === "text" ? [] : placeholderOf(node, placeholders)));
}

/** Uses of one argument stand for each other, and so do tags of one name. */
function subjectOf({ node, shows }: Placeholder): string | undefined {
  return node.type === "expression" ? shows && `$${shows.arg}` : `#${node.name}`;
}

function checkDropped(segment: Segment, pattern: Pattern): string | undefined {
  const subjectsIn = (pattern: Pattern) => new Set(placeholdersIn(pattern, segment).map(subjectOf));
  const present = subjectsIn(pattern);
  const before = segment.translation && subjectsIn(segment.translation);
  const dropped = placeholdersIn(withoutSettled(segment), segment).filter((placeholder) => {
    const subject = subjectOf(placeholder);
    return subject !== undefined && !present.has(subject) && (!before || before.has(subject));
  });
  if (dropped.length === 0) return undefined;
  return `It lacks ${[...new Set(dropped.map(({ spelling }) => spelling))].join(" ")}, which the source has.`;
}

/** The source, less the numbers that may be said in words and the tags that hold nothing else. */
function withoutSettled({ source, settled, placeholders }: Segment): Pattern {
  if (settled.size === 0) return source;
  const isSettled = (index: number): boolean => {
    const node = source[index];
    const arg = node?.type === "expression" ? placeholderOf(node, placeholders).shows?.arg : undefined;
    // Apps often select on `count`, and show the same number as `formattedCount`.
    const words = arg?.split(/_|(?=\p{Lu})/u).map((word) => word.toLowerCase()) ?? [];
    return arg !== undefined && [arg, ...words].some((name) => settled.has(name));
  };
  const isWrapped = (index: number): boolean =>
    source[index - 1]?.type === "markup-start" &&
    source[index + 1]?.type === "markup-end" &&
    isSettled(index);
  return source.filter((_, index) => !isSettled(index) && !isWrapped(index + 1) && !isWrapped(index - 1));
}

function unpairedIn(pattern: Pattern): Markup[] {
  const paired = pairMarkup(pattern);
  return pattern.filter(
    (node): node is Markup =>
      (node.type === "markup-start" || node.type === "markup-end") && !paired.has(node),
  );
}

/** Markup must nest, apart from tags that the source or the existing translation leaves unpaired in the same order. */
export function checkNesting(segment: Segment, pattern: Pattern): string | undefined {
  // A pattern that was read has one node for all the uses of a tag, and pairing goes by the node.
  const unpaired = unpairedIn(pattern.map((node) => ({ ...node })));
  const [first] = unpaired;
  if (!first) return undefined;
  const namesOf = (tags: Markup[]): string => tags.map(({ type, name }) => `${type} ${name}`).join();
  const models = [segment.source, segment.translation ?? []];
  if (models.some((model) => namesOf(unpairedIn(model)) === namesOf(unpaired))) return undefined;
  return first.type === "markup-start"
    ? `{#${first.name}} is opened and not closed in order.`
    : `{/${first.name}} is closed where it is not open.`;
}
