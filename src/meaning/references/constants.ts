/** An option such as `count=2` makes expressions constant. The runtime works out what they show and select. */

import type { Expression, MessageBundle } from "../../ast/nodes.ts";
import { textNode } from "../../ast/pattern.ts";
import type { Keys } from "../../ast/validity.ts";
import { format } from "../../format/format.ts";
import { NUMBER_FUNCTIONS } from "../../registry/registry.ts";
import { definitionOf, type Locals, toMessage } from "./locals.ts";
import { type Table, tableOf } from "./table.ts";

/** Where constants are worked out. */
export interface Evaluation {
  locals: Locals;
  /** The locale whose rules apply. It is absent where the caller may yet choose a region, and then only text is constant. */
  locale: string | undefined;
}

export function isConstant(expression: Expression, { locals, locale }: Evaluation): boolean {
  for (let step: Expression | undefined = expression; step; step = definitionOf(locals, step.arg)) {
    const { name = "string", options = [] } = step.annotation ?? {};
    // A date is never constant, since the caller chooses the time zone.
    const isKnown = name === "string" || (locale !== undefined && NUMBER_FUNCTIONS.includes(name));
    const isFixed = options.every(({ name, value }) => value.type === "literal" && !name.startsWith("u:"));
    if (!isKnown || !isFixed) return false;
    if (step.arg?.type === "literal") return true;
  }
  return false;
}

/** Gives nothing if the expression fails, so that it stays to report that. */
export function formatConstant(expression: Expression, evaluation: Evaluation): string | undefined {
  if (!expression.annotation && expression.arg?.type === "literal") return expression.arg.value;
  return run(tableOf([expression]), evaluation);
}

/** The keys that a constant local matches, best first. The last is the catch-all. */
export function rankConstant(local: string, keys: string[], evaluation: Evaluation): Keys | undefined {
  const ranking: Keys = [];
  while (!ranking.includes(undefined)) {
    const rest = [...keys.filter((key) => !ranking.includes(key)), undefined];
    const rows = rest.map((key, index) => ({ keys: [key], pattern: [textNode(`${index}`)] }));
    const chosen = run({ columns: [local], rows }, evaluation);
    if (chosen === undefined) return undefined;
    ranking.push(rest[Number(chosen)]);
  }
  return ranking;
}

function run(table: Table, { locals, locale = "en" }: Evaluation): string | undefined {
  const bundle: MessageBundle = { id: "", messages: [{ locale, ...toMessage(table, locals) }] };
  let hasFailed = false;
  const onError = (): void => {
    hasFailed = true;
  };
  const text = format(bundle, locale, {}, { bidiIsolation: "none", onError });
  return hasFailed ? undefined : text;
}
