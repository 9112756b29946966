/** Compares messages in Paraglide's terms by what they compute. The names of locals play no part. */

import { fingerprint } from "../../ast/fingerprint.ts";
import { inSelectorOrder } from "../../ast/matches.ts";
import type * as Ast from "../../ast/nodes.ts";
import { mergeText } from "../../ast/pattern.ts";
import type { LoweredMessage } from "../../libraries/inlang/lower.ts";
import type { Chain } from "../../meaning/declarations.ts";
import { followQuietly } from "../../meaning/declarations.ts";
import { usedDeclarations } from "../../meaning/used-declarations.ts";

export type Meaning = (node: Ast.PatternElement | Ast.VariableReference) => string;

export const chainKey = ({ arg, steps }: Chain): string => [arg ?? [], ...steps].map(fingerprint).join();

/** Gives a string that two nodes share when they compute the same. */
export function meaningsIn(message: Ast.Message): Meaning {
  const follow = followQuietly({ declarations: usedDeclarations(message) });
  return (node) => {
    if (node.type === "variable-reference") return chainKey(follow({ arg: node }));
    if (node.type !== "expression") return fingerprint(node);
    return chainKey(follow(node)) + (node.attributes?.length ? fingerprint(node) : "");
  };
}

/** Whether the project's message is still the lowered one. */
export function isUntouched(stored: Ast.Message, lowered: LoweredMessage): boolean {
  return outline(stored) === outline(lowered.message);
}

function outline(message: Ast.Message): string {
  const meaningOf = meaningsIn(message);
  const variants = message.variants.map(({ matches, pattern }) =>
    JSON.stringify([keysIn(inSelectorOrder(matches, message.selectors)), mergeText(pattern).map(meaningOf)]),
  );
  return JSON.stringify([message.selectors.map(meaningOf), variants.sort()]);
}

export function keysIn(matches: Ast.Match[]): string {
  return JSON.stringify(matches.map((match) => (match.type === "literal-match" ? match.value : null)));
}
