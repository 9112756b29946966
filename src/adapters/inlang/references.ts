/**
 * The project has the text of a referenced message in place of the reference. Where an edit leaves that text whole,
 * the reference goes back.
 */

import { fingerprint } from "../../ast/fingerprint.ts";
import { inSelectorOrder } from "../../ast/matches.ts";
import type * as Ast from "../../ast/nodes.ts";
import { mergeText, textNode } from "../../ast/pattern.ts";
import { literalIdOf, REFERENCE } from "../../ast/references.ts";
import { lowerBundle } from "../../libraries/inlang/lower.ts";
import { followOptions } from "../../libraries/inlang/paraglide-functions.ts";
import { followQuietly } from "../../meaning/declarations.ts";
import { chooseMessage, hasReferences, referencesOf } from "../../meaning/references/find.ts";
import { createInliner } from "../../meaning/references/inline.ts";
import { keysIn, type Meaning, meaningsIn } from "./meanings.ts";
import { inLocale, type Snapshot } from "./snapshot.ts";

/** Markup with a name that starts so shows where inlining put a reference's text. */
const MARK = "mf2kit:reference-";

/** A message as the project got it, with marks, and the reference of each mark. */
interface Marked {
  message: Ast.Message;
  references: Map<string, Ast.Expression>;
}

/** The part of an unedited pattern that a reference shows. It counts characters and other elements alike. */
interface Span {
  reference: Ast.Expression;
  start: number;
  end: number;
}

/** The ids that a message referred to, and no longer does. */
export function lostReferences(before: Ast.Message | undefined, after: Ast.Message | undefined): string[] {
  if (!before || before === after) return [];
  const idsIn = (message: Ast.Message): string[] =>
    referencesOf(message).flatMap((node) => literalIdOf(node) ?? []);
  const kept = new Set(after ? idsIn(after) : []);
  return idsIn(before).filter((id) => !kept.has(id));
}

/** @param snapshots The versions of the files that the project's text may stem from. */
export function restoreReferences(
  id: string,
  stored: Ast.LocalizedMessage,
  snapshots: Snapshot[],
): Ast.LocalizedMessage {
  return snapshots.reduce((best, snapshot) => {
    const marked = mark(id, stored.locale, snapshot);
    const restored = marked ? { ...stored, ...restore(stored, marked) } : stored;
    return referencesOf(restored).length > referencesOf(best).length ? restored : best;
  }, stored);
}

function mark(
  id: string,
  locale: string,
  { catalog, bundles, inlined, bareNumbers }: Snapshot,
): Marked | undefined {
  const original = chooseMessage(bundles.get(id)?.messages ?? [], locale, catalog.sourceLocale);
  const bundle = inlined.get(id);
  if (!original || !hasReferences(original) || !bundle || !inLocale(bundle, locale)) return undefined;

  const follow = followQuietly(original);
  const references = new Map<string, Ast.Expression>();
  const withMarks = (node: Ast.PatternElement): Ast.Pattern => {
    if (node.type !== "expression") return [node];
    const { arg, steps } = follow(node);
    const [step] = steps;
    if (step?.name !== REFERENCE || steps.length > 1) return [node];
    const name = MARK + references.size;
    const annotation = { ...step, options: followOptions(step.options, follow).options };
    references.set(name, { type: "expression", arg, annotation });
    return [{ type: "markup-start", name }, node, { type: "markup-end", name }];
  };
  const variants = original.variants.map(({ matches, pattern }) => ({
    matches,
    pattern: pattern.flatMap(withMarks),
  }));
  const { message } = createInliner(catalog, { isExport: true, bareNumbers: "raw" })(
    id,
    { ...original, variants },
    locale,
  );
  // The other locales tell the types of the arguments.
  const [lowered] = lowerBundle({ id, messages: [message, ...bundle.messages] }, bareNumbers).messages;
  return lowered && { message: lowered.message, references };
}

function restore(stored: Ast.Message, { message, references }: Marked): Ast.Message {
  const [meaningNow, meaningBefore] = [meaningsIn(stored), meaningsIn(message)];
  // What a reference shows may depend on the variant.
  if (stored.selectors.map(meaningNow).join() !== message.selectors.map(meaningBefore).join()) return stored;
  const patterns = new Map(message.variants.map(({ matches, pattern }) => [keysIn(matches), pattern]));

  const variants = stored.variants.map((variant) => {
    const matches = inSelectorOrder(variant.matches, stored.selectors);
    const { elements, spans } = findSpans(patterns.get(keysIn(matches)) ?? [], references);
    const edited = splitText(variant.pattern);
    const spell = createAlphabet();
    const before = spell(elements, meaningBefore);
    return { matches, pattern: replaceSpans(edited, spell(edited, meaningNow), before, spans) };
  });
  return { ...stored, variants };
}

function splitText(pattern: Ast.Pattern): Ast.Pattern {
  return pattern.flatMap(
    (node): Ast.Pattern => (node.type === "text" ? Array.from(node.value, (char) => textNode(char)) : [node]),
  );
}

/** Spells elements with one letter for each meaning, so that patterns can be searched as strings. */
function createAlphabet(): (elements: Ast.Pattern, meaningOf: Meaning) => string {
  const letters = new Map<string, string>();
  const letterOf = (meaning: string): string => {
    if (!letters.has(meaning)) letters.set(meaning, String.fromCharCode(letters.size));
    return letters.get(meaning) as string;
  };
  return (elements, meaningOf) => elements.map((node) => letterOf(meaningOf(node))).join("");
}

function findSpans(
  marked: Ast.Pattern,
  references: Marked["references"],
): { elements: Ast.Pattern; spans: Span[] } {
  const elements: Ast.Pattern = [];
  const spans: Span[] = [];
  let start = 0;
  for (const node of splitText(marked)) {
    const reference = "name" in node && references.get(node.name);
    if (!reference) elements.push(node);
    else if (node.type === "markup-start") start = elements.length;
    else spans.push({ reference, start, end: elements.length });
  }
  return { elements, spans };
}

/** @param now,before The spellings of the edited pattern, and of the pattern that the spans are in. */
function replaceSpans(edited: Ast.Pattern, now: string, before: string, spans: Span[]): Ast.Pattern {
  const pieces: Ast.Pattern[] = [];
  let done = 0;
  let doneBefore = 0;
  for (const { reference, start, end } of spans) {
    const shown = before.slice(start, end);
    // The same words may also stand there as plain text, which is passed over as often as before.
    const repeats = before.slice(doneBefore, start).split(shown).length - 1;
    let at = shown ? now.indexOf(shown, done) : Math.min(done + start - doneBefore, now.length);
    for (let count = 0; shown && count < repeats && now.includes(shown, at + shown.length); count++)
      at = now.indexOf(shown, at + shown.length);
    doneBefore = end;
    if (at < 0) continue;
    pieces.push(edited.slice(done, at), [reference]);
    done = at + shown.length;
  }
  return mergeText([...pieces.flat(), ...edited.slice(done)]);
}

/**
 * Inlining adds a referenced message's selectors. With the reference back, they choose between equal patterns, unless
 * the edit made those differ.
 *
 * @param own The selectors that the message had itself, which stay.
 */
export function withoutBorrowedSelectors(message: Ast.Message, own: Ast.VariableReference[]): Ast.Message {
  const borrowed = message.selectors.filter(({ name }) => !own.some((selector) => selector.name === name));
  return borrowed.reduce(withoutNeedless, message);
}

function withoutNeedless(message: Ast.Message, { name }: Ast.VariableReference): Ast.Message {
  const others = (matches: Ast.Match[]): Ast.Match[] => matches.filter(({ key }) => key !== name);
  const general = message.variants
    .filter(({ matches }) => matches.some(({ type, key }) => key === name && type === "catchall-match"))
    .map(({ matches, pattern }) => ({ matches: others(matches), pattern }));
  const texts = new Map(general.map(({ matches, pattern }) => [keysIn(matches), fingerprint(pattern)]));
  const isNeedless = message.variants.every(
    ({ matches, pattern }) => texts.get(keysIn(others(matches))) === fingerprint(pattern),
  );
  if (!isNeedless) return message;
  return {
    ...message,
    selectors: message.selectors.filter((other) => other.name !== name),
    variants: general,
  };
}
