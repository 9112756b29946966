import { MessageError } from "../ast/errors.ts";
import type { Message } from "../ast/nodes.ts";
import { declaredExpression } from "../ast/pattern.ts";
import { validateMessage } from "../ast/validate.ts";
import { type Formatter, preparePattern } from "./pattern.ts";
import { type Bindings, prepareExpression } from "./resolve.ts";
import { prepareSelection } from "./select.ts";

const prepared = new WeakMap<Message, Formatter | MessageError[]>();

/** Turns a message into closures, once, or gives the errors that make it invalid. */
export function prepareMessage(message: Message): Formatter | MessageError[] {
  let result = prepared.get(message);
  if (!result) {
    try {
      deepFreeze(message);
      const errors = validateMessage(message);
      result = errors.length > 0 ? errors : prepareValid(message);
      prepared.set(message, result);
    } catch (cause) {
      result = [new MessageError("invalid-tree", "The message is malformed.", { cause })];
    }
  }
  return result;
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
  const patterns = message.variants.map(({ pattern }) => preparePattern(pattern, bindings));
  if (message.selectors.length === 0) return patterns[0] as Formatter;
  const select = prepareSelection(message, bindings);
  return (scope) => (patterns[select(scope)] as Formatter)(scope);
}

/** An edit would not reach the closures, so it is made impossible. */
function deepFreeze(value: unknown): void {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
}
