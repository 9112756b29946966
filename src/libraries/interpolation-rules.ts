/** What holds for every library that fills in what stands between two marks. */
import { getInputs } from "../ast/inputs.ts";
import { elementsOf } from "../ast/pattern.ts";
import { excerpt } from "../parser/diagnostics.ts";
import { literally } from "./interpolation.ts";
import type { Finding, Hint, MessageContext } from "./rules.ts";

/** Finds what looks like a placeholder, and which the library shows as it is. */
export function* findUnfilled(
  { message, explained }: MessageContext,
  { library, prefix, suffix }: { library: string; prefix: string; suffix: string },
): Generator<Finding> {
  const marked = new RegExp(`${literally(prefix)}([^${literally(prefix + suffix)}]+)${literally(suffix)}`);
  for (const node of elementsOf(message)) {
    const [text, inner = ""] = (node.type === "text" && marked.exec(node.value)) || [];
    const name = /[\p{L}\p{N}_.]+/u.exec(inner)?.[0];
    if (!text || !name) continue;
    explained.add(name);
    yield {
      rule: "literal-placeholder",
      message: `${library} shows ${excerpt(text)} as it is. A placeholder has only a name, as in ${prefix}${name}${suffix}.`,
      node: (other) => other.type === "text" && other.value.includes(text),
    };
  }
}

/** @param outcome What the library does with a placeholder that has no argument. */
export function missingArgumentHint(outcome: string): Hint {
  return {
    concerns: (message) => getInputs(message).length > 0,
    text: `${outcome} In mf2kit a missing argument shows as {$name}, and is reported.`,
  };
}

export const TAGS_ARE_TEXT: Hint = {
  when: "leaving",
  concerns: (message) =>
    elementsOf(message).some((node) => node.type === "text" && /<\/?[a-z]/i.test(node.value)),
  text: "Tags were text, and stay text. Where the app sets such a string as HTML, it has to escape the arguments, as before.",
};
