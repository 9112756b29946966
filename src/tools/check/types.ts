/** Rules on the types that a message takes its arguments as. */
import type { Message } from "../../ast/nodes.ts";
import { commonForms, type Demand, demandsOf } from "../../meaning/demands.ts";
import type { KnownFunctions } from "../../registry/signatures.ts";
import type { MessageContext } from "./context.ts";
import type { Finding } from "./finding.ts";
import { describeType } from "./functions.ts";
import { isVariable } from "./variables.ts";

/** One argument can be of two types, as a timestamp is, but not of any two. */
export function* checkOwnTypes({ message, known }: MessageContext): Generator<Finding> {
  for (const [name, demands] of demandsOf(message, known)) {
    if (commonForms(demands)?.length !== 0) continue;
    yield {
      rule: "mismatched-type",
      message: `This takes "${name}" as ${typesIn(demands).join(", and as ")}. Give each use a variable of its own.`,
      about: [name],
      node: isVariable(name),
    };
  }
}

/** The app passes what the source message takes. */
export function* checkTypes({ message, sourceMessages, known }: MessageContext): Generator<Finding> {
  for (const [name, demands] of sourceMessages.length > 0 ? demandsOf(message, known) : []) {
    const inSource = demandsOn(name, sourceMessages, known);
    const expected = typesIn(inSource);
    const [wrong] = typesIn(demands.filter((own) => !inSource.some((other) => agree(own, other))));
    if (expected.length === 0 || !wrong) continue;
    yield {
      rule: "mismatched-type",
      message: `The source message takes "${name}" as ${expected.join(" or ")}, and this one as ${wrong}. Format it as the source does.`,
      about: [name],
      node: isVariable(name),
    };
  }
}

function agree(a: Demand, b: Demand): boolean {
  const areDates = [a, b].every(({ type, takesDate }) => takesDate || type === "date");
  return areDates || `${a.type}` === `${b.type}`;
}

const demandsOn = (name: string, messages: Message[], known: KnownFunctions): Demand[] =>
  messages.flatMap((message) => demandsOf(message, known).get(name) ?? []);

/** Any value can be shown as text, so a demand for that says nothing of what the app passes. */
const typesIn = (demands: Demand[]): string[] => [
  ...new Set(demands.flatMap(({ type, forms }) => (forms ? describeType(type) : []))),
];
