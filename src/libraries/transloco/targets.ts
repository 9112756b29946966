/** Only a call tells whether `{{name}}` is an argument or another message. The source locale tells where it can be both. */
import { idOf, type SourceStrings } from "../../ast/entries.ts";
import { groupBy } from "../../meaning/maps.ts";
import type { Interpolator } from "../interpolation.ts";
import type { Targets } from "./placeholders.ts";

export interface Survey {
  targets: Targets;
  /** Those in placeholders that name no message. */
  argumentNames: string[];
  /** The first keys under which most placeholders name a message. */
  sections: ReadonlySet<string>;
}

/** The ways back to a message are followed for so many steps. */
const MAX_STEPS = 50;

/** @param plain Reads every placeholder as an argument. */
export function survey(source: readonly SourceStrings[], plain: Interpolator): Survey {
  const namesById = new Map<string, string[]>();
  const names = new Set<string>();
  for (const { namespace, entries } of source) {
    for (const { path, value } of entries) {
      const own = value.includes(plain.prefix) ? namesIn(value, plain) : [];
      for (const name of own) names.add(name);
      // A list is one value to Transloco, so its items have no ids.
      if (path.every((key) => typeof key === "string")) namesById.set(idOf(namespace, path), own);
    }
  }
  const isTarget = (name: string): boolean => namesById.has(name) && !showsItself(name, namesById);
  const argumentNames = [...names].filter((name) => !isTarget(name));
  // With `{{user.age}}` for an argument, `{{user.name}}` may be one too. Among many references, it is a slip.
  const sections = [...groupBy([...names], firstStepOf)].flatMap(([step, own]) =>
    2 * own.filter(isTarget).length > own.length ? step : [],
  );
  return {
    targets: new Set([...namesById.keys()].filter(isTarget)),
    argumentNames,
    sections: new Set(sections),
  };
}

export const firstStepOf = (name: string): string => name.split(".", 1)[0] ?? "";

function namesIn(text: string, { find }: Interpolator): string[] {
  return find(text, {}).flatMap(({ node }) =>
    node?.arg?.type === "variable-reference" ? node.arg.name : [],
  );
}

/** As `"name": "Name: {{name}}"` does. That works only with an argument, so `{{name}}` is one wherever it stands. */
function showsItself(id: string, namesById: ReadonlyMap<string, string[]>): boolean {
  const reached = new Set(namesById.get(id));
  for (const name of reached) {
    if (name === id) return true;
    if (reached.size <= MAX_STEPS) for (const next of namesById.get(name) ?? []) reached.add(next);
  }
  return false;
}
