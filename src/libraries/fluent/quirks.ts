/** Where `@fluent/bundle` shows something else than mf2kit would. Each is an error, so that no build or conversion hides it. */
import type * as Ftl from "@fluent/syntax";
import type { Message } from "../../ast/nodes.ts";
import { declaredExpression } from "../../ast/pattern.ts";
import { literalsOf } from "../../meaning/annotations.ts";
import { hasReferences, referencesOf } from "../../meaning/references/find.ts";
import type { Finding, MessageContext } from "../rules.ts";
import { LITERAL_LOCAL } from "./names.ts";
import { parseSource } from "./source.ts";

const rule = "fluent-quirk";

const MAX_PLACEABLES = 100;
/** White space other than a space at the start of a line, and a carriage return with no line feed. */
const UNREAD_SPACE = /[^\S \n](?<=(?:^|\n) *\s)|\r(?!\n)/;
/** A number with no format shows at most so many. */
const USUAL_DECIMALS = 3;

export function* checkQuirks(context: MessageContext, isTerm: boolean): Generator<Finding> {
  const { message, stored } = context;
  const placeables = message.variants.map(({ pattern }) =>
    pattern.filter(({ type }) => type === "expression"),
  );
  if (placeables.some(({ length }) => length > MAX_PLACEABLES))
    yield {
      rule,
      message: `@fluent/bundle shows no message with over ${MAX_PLACEABLES} placeables. Split it up.`,
    };
  if (passesDecimals(message)) {
    yield {
      rule,
      message:
        "A term is given a number such as 1.0, whose decimals mf2kit would not pass on. Pass a string, or leave them out.",
    };
  }

  const leaf = stored?.item.entries[0];
  if (!leaf) return;
  const space = /[\r\n]/.test(leaf.value) ? leaf.value.search(UNREAD_SPACE) : -1;
  if (space >= 0 && context.isAsStored) {
    const sentence =
      "@fluent/bundle drops this white space, or ends the message at it. Write it as a string literal.";
    yield { rule, message: sentence, span: { leaf, range: [space, space + 1] } };
  }
  if (isTerm && hasReferences(message) && context.isAsStored && readsVariableAfterTerm(leaf.value)) {
    yield {
      rule,
      message:
        "After a term inside a term, @fluent/bundle reads the app's arguments in the place of this term's parameters. Write the inner term out.",
    };
  }
}

/** Whether a term gets a number literal that shows otherwise than its value does. */
function passesDecimals(message: Message): boolean {
  const names = message.declarations.flatMap((declaration) => {
    const { arg, annotation } = declaredExpression(declaration);
    if (!declaration.name.startsWith(LITERAL_LOCAL) || arg?.type !== "literal" || !annotation) return [];
    const written = Number(literalsOf(annotation)?.minimumFractionDigits ?? 0);
    return written > Math.min(arg.value.split(".")[1]?.length ?? 0, USUAL_DECIMALS) ? declaration.name : [];
  });
  return (
    names.length > 0 &&
    referencesOf(message).some(({ annotation }) =>
      annotation.options.some(({ value }) => value.type !== "literal" && names.includes(value.name)),
    )
  );
}

/** Follows a pattern in the order in which it is resolved. Of a select, only one variant is. */
function readsVariableAfterTerm(source: string): boolean {
  let isRead = false;
  const isPastTerm = (wasPast: boolean, node: Ftl.PatternElement | Ftl.Expression): boolean => {
    switch (node.type) {
      case "Placeable":
        return isPastTerm(wasPast, node.expression);
      case "FunctionReference":
        return node.arguments.positional.reduce(isPastTerm, wasPast);
      case "SelectExpression": {
        const afterSelector = isPastTerm(wasPast, node.selector);
        return node.variants
          .map(({ value }) => value.elements.reduce(isPastTerm, afterSelector))
          .includes(true);
      }
      default:
        isRead ||= wasPast && node.type === "VariableReference";
        return wasPast || node.type === "TermReference";
    }
  };
  parseSource(source).pattern.elements.reduce(isPastTerm, false);
  return isRead;
}
