/** Rules on markup. */
import type { Markup, Message, Node, PatternElement } from "../../ast/nodes.ts";
import { elementsOf } from "../../ast/pattern.ts";
import { pairMarkup } from "../../meaning/tags.ts";
import { list } from "../../meaning/wording.ts";
import type { MessageContext } from "./context.ts";
import { findDropped, inVariant, subjectOf } from "./dropped.ts";
import type { Finding } from "./finding.ts";
import { type Pair, pairsOf } from "./pairs.ts";
import { shownInputs } from "./variables.ts";

const ADVICE = "Use the same tags, each with its closing tag.";

const isMarkup = (node: Node): node is Markup => node.type.startsWith("markup");

function markupNames(message: Message): Set<string> {
  return new Set(elementsOf(message).flatMap((node) => (isMarkup(node) ? node.name : [])));
}

export function* checkBalance({ message }: MessageContext): Generator<Finding> {
  for (const variant of message.variants) {
    const paired = pairMarkup(variant.pattern);
    for (const tag of variant.pattern) {
      if ((tag.type !== "markup-start" && tag.type !== "markup-end") || paired.has(tag)) continue;
      const sentence =
        tag.type === "markup-start"
          ? `"${tag.name}" is opened and not closed in order. Close it, or make it stand alone.`
          : `"${tag.name}" is closed where it is not open. Open it first, or remove this.`;
      const node = (node: Node): boolean => node.type === tag.type && node.name === tag.name;
      yield {
        rule: "unbalanced-markup",
        message: sentence,
        variant,
        node,
        about: inVariant([tag.name], variant),
      };
    }
  }
}

export function* checkMarkup(context: MessageContext): Generator<Finding> {
  const { message, sourceMessages } = context;
  if (sourceMessages.length === 0) return;
  const offered = new Set(sourceMessages.flatMap((source) => [...markupNames(source)]));
  const extra = new Set([...markupNames(message)].filter((name) => !offered.has(name)));
  const dropped = offered.size > 0 ? findDropped(pairsOf(context), lackingMarkup) : [];

  if (extra.size > 0) {
    // A tag in the place of another is one mistake, and not two.
    const replaced = dropped.length === 1 ? dropped.pop() : undefined;
    const difference = `has ${list([...extra])}${replaced ? ` and lacks ${list(replaced.names)}` : ""}`;
    yield {
      rule: "mismatched-markup",
      message: `Unlike the source message, this one ${difference} as markup. ${ADVICE}`,
      about: [...extra, ...(replaced?.about ?? [])],
      node: (node) => isMarkup(node) && extra.has(node.name),
    };
  }
  for (const { names, variant, about } of dropped) {
    const sentence = `Unlike the source message, ${subjectOf(variant)} lacks ${list(names)} as markup.`;
    yield { rule: "mismatched-markup", message: `${sentence} ${ADVICE}`, variant, about };
  }
}

function lackingMarkup({ own, sources, settled }: Pair): string[] {
  const present = markupNames(own);
  return sources.flatMap((source) => {
    const elements = elementsOf(source);
    const isSettled = (node: PatternElement | undefined): boolean =>
      node?.type === "expression" &&
      shownInputs({ ...source, variants: [{ matches: [], pattern: [node] }] }).some((name) =>
        settled.has(name),
      );
    // Where a number need not be shown, neither need the tags that hold only that number.
    const opensNumber = (index: number): boolean =>
      settled.size > 0 &&
      elements[index]?.type === "markup-start" &&
      elements[index + 2]?.type === "markup-end" &&
      isSettled(elements[index + 1]);
    return elements.flatMap((node, index) =>
      isMarkup(node) && !present.has(node.name) && !opensNumber(index) && !opensNumber(index - 2)
        ? node.name
        : [],
    );
  });
}
