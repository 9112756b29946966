import type { MessageErrorType } from "../ast/errors.ts";
import type { Message } from "../ast/nodes.ts";
import { declaredExpression } from "../ast/pattern.ts";
import { findInvalidities } from "../ast/validity.ts";
import { type Formatter, preparePattern } from "./pattern.ts";
import { type Bindings, prepareExpression } from "./resolve.ts";
import { prepareSelection } from "./select.ts";

const prepared = new WeakMap<Message, Formatter>();

/** Turns a message into closures, once. For an invalid message it gives the type of its first error. */
export function prepareMessage(message: Message): Formatter | MessageErrorType {
  try {
    return prepared.get(message) ?? findInvalidities(message)[0]?.[0] ?? prepareValid(message);
  } catch {
    return "invalid-tree";
  }
}

function prepareValid(message: Message): Formatter {
  const bindings: Bindings = new Map();
  message.declarations.forEach((declaration, index) => {
    const resolve = prepareExpression(declaredExpression(declaration), bindings);
    // Each declaration is resolved when first needed, and at most once in a call.
    bindings.set(declaration.name.normalize(), (scope) => {
      if (scope.declared[index] === undefined) scope.declared[index] = resolve(scope);
      return scope.declared[index];
    });
  });
  const patterns = message.variants.map((variant) => preparePattern(variant.pattern, bindings));
  const select = message.selectors[0] && prepareSelection(message, bindings);
  const formatter: Formatter = select
    ? (scope) => (patterns[select(scope)] as Formatter)(scope)
    : (patterns[0] as Formatter);
  prepared.set(message, formatter);
  return formatter;
}
