/** Says a message in the terms of a variant array: inputs with no function, and a local for each thing computed. */
import { getInputs } from "../../ast/inputs.ts";
import type { Expression, FunctionReference, Literal, Message, Node } from "../../ast/nodes.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { freshName } from "../../meaning/annotations.ts";
import { followDeclarations } from "../../meaning/declarations.ts";
import { createSpeller } from "../../serialize/nearest-name.ts";
import { describe, reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { localName, toParaglide } from "./paraglide-functions.ts";
import { keysOf, toColumns } from "./paraglide-selectors.ts";
import { writePattern } from "./serialize.ts";

export interface VariantArray {
  declarations: string[];
  selectors: string[];
  /** For each variant, its key such as `count=0, countPlural=*`, and its text. */
  match: [key: string, text: string][];
}

const nearestName = (name: string): string => name.replace(/\W/g, "_") || "_";

export function lower(
  message: Message,
  context: SerializeContext,
  { keepsSelectors }: { keepsSelectors: boolean },
): VariantArray {
  const report = (node: Node, how = ""): void =>
    reportUnrepresentable(context, "inlang", describe(node) + how, node);
  const spell = createSpeller(message, "inlang", context);
  const follow = followDeclarations(message, "inlang", context);
  const inputs = getInputs(message).map(({ name }) => name);
  const taken = new Set(inputs);
  const locals = new Map<string, string>();
  // The plugin's pattern for declarations takes only word characters, so such an argument is renamed throughout.
  const renamed = new Map<string, string>();
  const computed = (arg: string): string => {
    renamed.set(arg, spell(arg, nearestName));
    return renamed.get(arg) as string;
  };

  /** Declares a local for each step, and gives the last. That one keeps a name that the message gave it. */
  const declare = (arg: string, steps: FunctionReference[], ownName?: string): string =>
    steps.reduce((operand, step, index) => {
      const options = step.options.map(
        ({ name, value }) => ` ${name}=${value.type === "literal" ? value.value : `$${value.name}`}`,
      );
      const definition = `${operand}: ${step.name}${options.join("")}`;
      const keepsName = ownName && ownName !== arg && index === steps.length - 1;
      const wish = keepsName ? ownName : localName(arg, step.name);
      if (!locals.has(definition)) locals.set(definition, freshName(taken, nearestName(wish)));
      return locals.get(definition) as string;
    }, computed(arg));

  const columns = message.selectors.flatMap((selector, index) => {
    const chain = follow({ arg: selector });
    const arg = chain.arg?.type === "variable-reference" ? chain.arg.name : undefined;
    const { columns, isFaithful } = toColumns(chain, keysOf(message, index), follow);
    if (!isFaithful || arg === undefined) report(selector, " as a selector with this function");
    return columns.map(({ steps, keys, takesBooleans }) => {
      if (takesBooleans && !keepsSelectors)
        report(selector, " as a selector of booleans, which Paraglide matches only as strings");
      const fits = steps.every(canSpell);
      if (!fits) report(selector, " as a selector with these options");
      const ownName = steps.at(-1)?.name === "plural" ? selector.name : undefined;
      return {
        name: declare(arg ?? selector.name, fits ? steps : [], ownName),
        keys: keys.map((key) => key ?? "*"),
      };
    });
  });
  for (const { matches } of message.variants) {
    for (const match of matches)
      if (match.type === "literal-match" && /[,=]|^\s|\s$|^\*?$/.test(match.value)) report(match);
  }

  const shown = new Map<Expression, string | Literal>();
  for (const node of message.variants.flatMap(({ pattern }) => pattern)) {
    if (node.type !== "expression") continue;
    const chain = follow(node);
    const { arg } = chain;
    const { steps, isFaithful } = toParaglide(chain, follow);
    const fits = arg?.type === "variable-reference" && steps.every(canSpell);
    if (!isFaithful || !fits || node.attributes?.length) report(node);
    if (arg?.type !== "variable-reference")
      shown.set(node, arg ?? { type: "literal", value: `{:${node.annotation?.name}}` });
    else {
      const isNamed = !node.annotation && chain.steps.at(-1)?.name !== "plural";
      const ownName = isNamed && node.arg?.type === "variable-reference" ? node.arg.name : undefined;
      shown.set(node, fits && steps.length > 0 ? declare(arg.name, steps, ownName) : arg.name);
    }
  }
  const nameOf = (node: Expression): string | Literal => {
    const name = shown.get(node) as string | Literal;
    return (typeof name === "string" && renamed.get(name)) || name;
  };

  const unique = joinColumns(columns, () =>
    reportUnrepresentable(context, "inlang", "two selectors on one argument"),
  );
  return {
    declarations: [
      ...inputs.map((name) => `input ${renamed.get(name) ?? name}`),
      ...Array.from(locals, ([definition, name]) => `local ${name} = ${definition}`),
    ],
    selectors: [...unique.keys()],
    match: message.variants.map(({ pattern }, row) => [
      Array.from(unique, ([name, keys]) => `${name}=${keys[row]}`).join(", "),
      writePattern(pattern, nameOf, spell),
    ]),
  };
}

/** A name can be matched only once, so columns of one name become one. */
function joinColumns(
  columns: { name: string; keys: string[] }[],
  onConflict: () => void,
): Map<string, string[]> {
  const joined = new Map<string, string[]>();
  for (const { name, keys } of columns) {
    const earlier = joined.get(name) ?? keys;
    // A key that moves to the earlier column would outrank those of the columns between.
    const isLast = [...joined.keys()].at(-1) === name;
    const conflicts = (key: string, row: number): boolean =>
      key !== "*" && key !== earlier[row] && (earlier[row] !== "*" || !isLast);
    if (keys.some(conflicts)) onConflict();
    joined.set(
      name,
      earlier.map((key, row) => (key === "*" ? (keys[row] as string) : key)),
    );
  }
  return joined;
}

/** Whether the pattern that reads declarations takes this function. */
function canSpell({ name, options }: FunctionReference): boolean {
  const isWord = (text: string): boolean => /^\w+$/.test(text);
  return (
    isWord(name) &&
    options.every(
      ({ name, value }) =>
        isWord(name) && (value.type === "literal" ? /^[^\s$|]\S*$/.test(value.value) : isWord(value.name)),
    )
  );
}
