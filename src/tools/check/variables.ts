/** Rules that compare a translation's variables with its source's. */
import { fingerprint } from "../../ast/fingerprint.ts";
import { getInputs } from "../../ast/inputs.ts";
import type { Message, Node, Variant } from "../../ast/nodes.ts";
import type { LibraryRules } from "../../libraries/rules.ts";
import { selectionsOf } from "../../meaning/declarations.ts";
import { list, nearestNames, suggestion } from "../../meaning/wording.ts";
import type { MessageContext } from "./context.ts";
import { type Dropped, findDropped, subjectOf } from "./dropped.ts";
import type { Finding } from "./finding.ts";
import { pairsOf } from "./pairs.ts";

const inputsOf = (message: Message): string[] => getInputs(message).map(({ name }) => name.normalize());

/** The arguments that are shown, and not only selected on. */
export function shownInputs(message: Message): string[] {
  const { variants } = message;
  const direct = inputsOf({ declarations: [], selectors: [], variants });
  if (message.declarations.length === 0) return direct;
  const used = new Set(direct);
  const declarations = message.declarations.toReversed().filter((declaration) => {
    if (!used.has(declaration.name.normalize())) return false;
    for (const name of inputsOf({ declarations: [declaration], selectors: [], variants: [] })) used.add(name);
    return true;
  });
  return inputsOf({ declarations: declarations.reverse(), selectors: [], variants });
}

/** In `one {{singular}} other {{plural}}` the app passes the words, so a translator has none to inflect. */
export function choosesArguments(message: Message): boolean {
  const { variants } = message;
  const texts = variants.map(({ pattern }) => fingerprint(pattern.filter(({ type }) => type === "text")));
  if (new Set(texts).size > 1) return false;
  const selected = selectionsOf(message).map(({ arg }) => arg);
  const words = variants.map((variant) =>
    shownInputs({ ...message, variants: [variant] }).filter((name) => !selected.includes(name)),
  );
  return new Set(words.map(({ length }) => length)).size === 1 && new Set(words.map(String)).size > 1;
}

export function* checkVariables(context: MessageContext): Generator<Finding> {
  if (context.sourceMessages.length === 0) return;
  const unknown = yield* checkUnknownVariables(context);
  for (const { names, variant, about } of droppedVariables(context, new Set(unknown))) {
    const sentence = `The source message shows ${list(names)}, and ${subjectOf(variant)} does not.`;
    yield {
      rule: "dropped-variable",
      message: `${sentence} Put it in, unless that is meant.`,
      variant,
      about,
    };
  }
}

/** Returns their names. */
export function* checkUnknownVariables(context: MessageContext): Generator<Finding, string[]> {
  const { message, sourceMessages, library } = context;
  if (sourceMessages.length === 0) return [];
  // The app passes the same arguments whichever variant shows, so any variant may use any of them.
  const offered = new Set(sourceMessages.flatMap(inputsOf));
  const implicit = library.implicitVariables?.(context) ?? [];
  const unknown = inputsOf(message).filter((name) => !offered.has(name) && !implicit.includes(name));
  const dropped = unknown.length === 1 ? droppedVariables(context, new Set()) : [];
  const droppedNames = [...new Set(dropped.flatMap(({ names }) => names))];

  const isMisspelt = droppedNames.length === 1;
  for (const name of unknown) {
    const guesses = isMisspelt ? droppedNames : nearestNames(name, [...offered]);
    const advice = suggestion(guesses) || (offered.size > 0 ? ` It has ${list([...offered])}.` : "");
    yield { ...unknownVariable(name, advice), remedy: { type: "variable", from: name, guesses } };
  }
  return unknown;
}

function droppedVariables(context: MessageContext, unknown: ReadonlySet<string>): Dropped[] {
  if (alwaysShowsAll(context) || choosesAmongSame(context)) return [];
  return findDropped(pairsOf(context), ({ own, sources, settled }) => {
    const wanted = sources
      .flatMap((source) => wantedOf(source, settled, context.library))
      .filter((name) => !context.explained.has(name));
    if (wanted.length === 0) return [];
    const shown = new Set(shownInputs(own));
    const lacking = [...new Set(wanted)].filter((name) => !shown.has(name));
    // A misspelt name is one mistake, and not two.
    return lacking.length > inputsOf(own).filter((name) => unknown.has(name)).length ? lacking : [];
  });
}

/** Each language has its own counts for the singular that the app passes. */
function choosesAmongSame({ message, sourceMessages }: MessageContext): boolean {
  const shown = shownInputs(message);
  return (
    choosesArguments(message) && sourceMessages.flatMap(shownInputs).every((name) => shown.includes(name))
  );
}

/** Then it does not matter which variant answers to which, and that is slow to work out. */
function alwaysShowsAll({ message, sourceMessages }: MessageContext): boolean {
  const wanted = sourceMessages.flatMap(shownInputs);
  const showsAll = (variant: Variant): boolean => {
    const shown = shownInputs({ ...message, variants: [variant] });
    return wanted.every((name) => shown.includes(name));
  };
  return wanted.length === 0 || message.variants.every(showsAll);
}

/** What a source variant shows, less the values that its translation may say in words. */
function wantedOf(source: Message, settled: ReadonlySet<string>, library: LibraryRules): string[] {
  const shown = shownInputs(source);
  // Apps often select on `count`, and show the same number as `formattedCount` or `selected_count`.
  const unshown = [...settled].filter((name) => !shown.includes(name));
  if (unshown.length > 0 && shown.length === 1 && shown.every((name) => library.standsForCount?.(name)))
    return [];
  const standsIn = (name: string): boolean =>
    name.split(/_|(?=\p{Lu})/u).some((word) => unshown.includes(word.toLowerCase()));
  return shown.filter((name) => !settled.has(name) && !standsIn(name));
}

function unknownVariable(name: string, advice: string): Finding {
  return {
    rule: "unknown-variable",
    message: `The source message has no variable "${name}".${advice || " Remove it, or add it there."}`,
    about: [name],
    node: isVariable(name),
  };
}

export function isVariable(name: string): (node: Node) => boolean {
  return (node) =>
    (node.type === "variable-reference" || node.type === "input-variable") && node.name.normalize() === name;
}
