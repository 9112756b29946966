import type { Message } from "../ast/nodes.ts";
import { elementsOf } from "../ast/pattern.ts";

/** The variables that stand in a placeholder with no function. */
export function bareNamesIn(message: Message): string[] {
  return elementsOf(message).flatMap((node) =>
    node.type === "expression" && !node.annotation && node.arg?.type === "variable-reference"
      ? node.arg.name
      : [],
  );
}
