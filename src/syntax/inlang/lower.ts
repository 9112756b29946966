/** Says a message in the terms of a variant array: inputs with no function, and a local for each thing computed. */
import { fingerprint } from "../../ast/fingerprint.ts";
import { getInputs } from "../../ast/inputs.ts";
import type { Expression, FunctionReference, Literal, Message, Node } from "../../ast/nodes.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { createSpeller } from "../../serialize/nearest-name.ts";
import { describe, reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { call, freshName } from "../annotations.ts";
import { toIntl } from "../intl-options.ts";
import { collapse, followDeclarations, selectionOf } from "../meaning.ts";
import { writePattern } from "./serialize.ts";

export interface VariantArray {
  declarations: string[];
  selectors: string[];
  /** For each variant, its key such as `count=0, countPlural=*`, and its text. */
  match: [key: string, text: string][];
}

const nearestName = (name: string): string => name.replace(/\W/g, "_") || "_";

export function lower(message: Message, context: SerializeContext): VariantArray {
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

  /** A local keeps its name where the message gave it one. */
  const declare = (arg: string, annotation: FunctionReference, name: string): string => {
    const options = annotation.options.map(
      ({ name, value }) => ` ${name}=${value.type === "literal" ? value.value : `$${value.name}`}`,
    );
    const definition = `${computed(arg)}: ${annotation.name}${options.join("")}`;
    const wish = name === arg ? name + annotation.name.replace(/^./, (first) => first.toUpperCase()) : name;
    if (!locals.has(definition)) locals.set(definition, freshName(taken, nearestName(wish)));
    return locals.get(definition) as string;
  };

  // A numeric selector can become two columns: the input for exact keys, and a local for categories.
  const columns = message.selectors.flatMap((selector, index) => {
    const { arg, kind, offset, isFaithful } = selectionOf(selector, follow);
    if (!isFaithful) report(selector, " as a selector with this function");
    const keys = message.variants.map(({ matches }) =>
      matches[index]?.type === "literal-match" ? matches[index].value : "*",
    );
    const isExact = (key: string): boolean => kind === "string" || kind === "exact" || /^-?\d/.test(key);
    const exact = keys.map((key) =>
      key === "*" || !isExact(key) ? "*" : offset ? `${Number(key) + offset}` : key,
    );
    const categories = keys.map((key) => (isExact(key) ? "*" : key));
    const hasKeys = (column: string[]): boolean => column.some((key) => key !== "*");
    const options = {
      ...(kind === "ordinal" && { type: kind }),
      ...(offset !== 0 && { offset: `${offset}` }),
    };
    const needsInput = hasKeys(exact) || kind === "string" || kind === "exact";
    return [
      ...(needsInput ? [{ name: computed(arg), keys: exact }] : []),
      ...(hasKeys(categories) || !needsInput
        ? [{ name: declare(arg, call("plural", options), selector.name), keys: categories }]
        : []),
    ];
  });
  for (const { matches } of message.variants) {
    for (const match of matches)
      if (match.type === "literal-match" && /[,=]|^\s|\s$|^\*?$/.test(match.value)) report(match);
  }

  const shown = new Map<Expression, string | Literal>();
  for (const node of message.variants.flatMap(({ pattern }) => pattern)) {
    if (node.type !== "expression") continue;
    const { arg, steps } = follow(node);
    const collapsed = collapse(steps);
    const applied = collapsed?.annotation?.name === "string" ? undefined : collapsed?.annotation;
    const annotation = applied && toParaglide(applied);
    const isFaithful =
      arg?.type === "variable-reference" && collapsed?.offset === 0 && (annotation || !applied);
    if (!isFaithful || node.attributes?.length) report(node);
    if (arg?.type !== "variable-reference")
      shown.set(node, arg ?? { type: "literal", value: `{:${node.annotation?.name}}` });
    else {
      const own =
        node.arg?.type === "variable-reference" && !node.annotation && applied?.name !== "plural"
          ? node.arg.name
          : arg.name;
      shown.set(node, annotation ? declare(arg.name, annotation, own) : arg.name);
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
    if (keys.some((key, row) => key !== "*" && earlier[row] !== "*" && key !== earlier[row])) onConflict();
    joined.set(
      name,
      earlier.map((key, row) => (key === "*" ? (keys[row] as string) : key)),
    );
  }
  return joined;
}

/** The same function in Paraglide's terms, if a declaration can spell it. */
function toParaglide(annotation: FunctionReference): FunctionReference | undefined {
  if (fingerprint(annotation) === fingerprint(call("datetime"))) return annotation;
  const intl = toIntl(annotation);
  if (intl?.kind === "list" || intl?.options.scale) return undefined;
  const grouping = intl?.options.useGrouping === "never" && { useGrouping: "false" };
  const isStandard = /^(offset|integer|percent|currency|unit|date|time)$/.test(annotation.name);
  const result = intl
    ? call(intl.kind, { ...intl.options, ...grouping })
    : { ...annotation, name: annotation.name.replace(/^intl:/, "") };
  const fits = result.options.every(
    ({ name, value }) =>
      /^\w+$/.test(name) &&
      (value.type === "literal" ? /^[^\s$|]\S*$/.test(value.value) : /^\w+$/.test(value.name)),
  );
  return fits && /^\w+$/.test(result.name) && (intl || !isStandard) ? result : undefined;
}
