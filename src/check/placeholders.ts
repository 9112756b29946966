/** Rules on variables and markup, most of which compare a translation with its source. */
import { getInputs } from "../ast/inputs.ts";
import { isName } from "../ast/names.ts";
import type { Message, Node } from "../ast/nodes.ts";
import { pairMarkup } from "../syntax/tags.ts";
import type { MessageContext } from "./context.ts";
import { didYouMean, type Finding, list } from "./finding.ts";

export const elementsOf = ({ variants }: Message) => variants.flatMap(({ pattern }) => pattern);
const inputsOf = (message: Message): string[] => getInputs(message).map(({ name }) => name.normalize());

/** The arguments that are shown, and not only selected on. */
function shownInputs(message: Message): string[] {
  const used = new Set(
    getInputs({ declarations: [], selectors: [], variants: message.variants }).map(({ name }) => name),
  );
  const declarations = message.declarations.toReversed().filter((declaration) => {
    if (!used.has(declaration.name)) return false;
    for (const { name } of getInputs({ declarations: [declaration], selectors: [], variants: [] }))
      used.add(name);
    return true;
  });
  return inputsOf({ declarations: declarations.reverse(), selectors: [], variants: message.variants });
}

export function* checkVariables(context: MessageContext): Generator<Finding> {
  const { message, sourceMessages: sources, explained, library } = context;
  if (sources.length === 0) return;
  const own = inputsOf(message);
  const offered = [...new Set(sources.flatMap(inputsOf))];
  const shown = shownInputs(message);
  // One form of a plural may leave out what the others show.
  const dropped = shownInputs(sources[0] as Message).filter(
    (name) => !shown.includes(name) && sources.length === 1 && !explained.has(name),
  );
  const implicit = library.implicitVariables?.(context) ?? [];
  const unknown = own.filter((name) => !offered.includes(name) && !implicit.includes(name));
  for (const name of unknown) {
    const guess =
      unknown.length === 1 && dropped.length === 1
        ? didYouMean(name, dropped, Number.POSITIVE_INFINITY)
        : didYouMean(name, offered);
    const advice =
      guess || (offered.length > 0 ? ` It has ${list(offered)}.` : " Remove it, or add it there.");
    const node = (node: Node): boolean =>
      (node.type === "variable-reference" || node.type === "input-variable") &&
      node.name.normalize() === name;
    yield {
      rule: "unknown-variable",
      message: `The source message has no variable "${name}".${advice}`,
      node,
    };
  }
  if (dropped.length > unknown.length) {
    yield {
      rule: "dropped-variable",
      message: `The source message shows ${list(dropped)}, and this one does not. Put it in, unless that is meant.`,
    };
  }
}

const markupNames = (message: Message): string[] => [
  ...new Set(
    elementsOf(message).flatMap((node) =>
      node.type === "text" || node.type === "expression" ? [] : node.name,
    ),
  ),
];

export function* checkMarkup({ message, sourceMessages: [source] }: MessageContext): Generator<Finding> {
  for (const { pattern } of message.variants) {
    const paired = pairMarkup(pattern);
    for (const tag of pattern) {
      if ((tag.type !== "markup-start" && tag.type !== "markup-end") || paired.has(tag)) continue;
      const message =
        tag.type === "markup-start"
          ? `"${tag.name}" is opened and not closed in order. Close it, or make it stand alone.`
          : `"${tag.name}" is closed where it is not open. Open it first, or remove this.`;
      yield {
        rule: "unbalanced-markup",
        message,
        node: (node) => node.type === tag.type && node.name === tag.name,
      };
    }
  }
  if (!source) return;
  const [own, offered] = [markupNames(message), markupNames(source)];
  const extra = own.filter((name) => !offered.includes(name));
  const missing = offered.filter((name) => !own.includes(name));
  if (extra.length + missing.length === 0) return;
  const differences = [
    extra.length > 0 && `has ${list(extra)}`,
    missing.length > 0 && `lacks ${list(missing)}`,
  ]
    .filter(Boolean)
    .join(" and ");
  const node = (node: Node): boolean =>
    node.type.startsWith("markup") && "name" in node && extra.includes(node.name);
  yield {
    rule: "mismatched-markup",
    message: `Unlike the source message, this one ${differences} as markup. Use the same tags, each with its closing tag.`,
    node,
  };
}

/** In MF2, `{name}` shows the word "name". `{|name|}` says that this is meant. */
export function* checkLiterals({ message, stored, explained }: MessageContext): Generator<Finding> {
  const strings = stored?.item.entries ?? [];
  for (const node of elementsOf(message)) {
    if (node.type !== "expression" || node.arg?.type !== "literal" || node.attributes) continue;
    const { value } = node.arg;
    const takesText =
      node.annotation &&
      !/^(number|integer|percent|currency|unit|date|time|datetime|offset|plural)$/.test(node.annotation.name);
    if (
      takesText ||
      !isName(value) ||
      !/^\p{L}/u.test(value) ||
      strings.some((leaf) => leaf.value.includes(`|${value}|`))
    )
      continue;
    explained.add(value);
    const message = `{${value}} is the word "${value}", and no variable. Write {$${value}}.`;
    yield {
      rule: "literal-placeholder",
      message,
      node: (node) => node.type === "literal" && node.value === value,
    };
  }
}
