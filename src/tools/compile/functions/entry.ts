/** Compiles one locale's message to an entry: its text, or a function of the call. */
import type { LocalizedMessage, MessageBundle, VariableReference, Variant } from "../../../ast/nodes.ts";
import { keysOf } from "../../../ast/validity.ts";
import { directionOf } from "../../../registry/locale.ts";
import { literal } from "../argument-types.ts";
import { indent } from "./code.ts";
import { compilePattern, type Neighbours, type PatternContext } from "./pattern.ts";
import { type Context, createValues, RareShape } from "./values.ts";

/** A name that an argument has as a key of that very name, or not at all. */
const isPlainName = (name: string): boolean =>
  /^[\w+-]+$/.test(name) && !/^_\d+$/.test(name) && !(name in Object.prototype);

/** The keys are the arguments of one call, of which an engine takes only so many. */
const MAX_VARIANTS = 1000;

/** A longer chain of declarations could overflow the stack. */
const MAX_DECLARATIONS = 50;

/** A number can match this key, which the helpers would take for a plural category. */
const INFINITY_KEY = "∞";

/**
 * Gives nothing for what is left to `format`. The message must be valid.
 *
 * @param neighbours Without them, so is any reference.
 */
export function compileEntry(
  message: LocalizedMessage,
  isRich: boolean,
  outer: Context,
  neighbours?: Neighbours,
): string | undefined {
  if (message.declarations.length > MAX_DECLARATIONS) return undefined;
  const { use, share } = outer;
  const values = createValues(message, outer);
  const { locale } = message;
  try {
    return compileMessage(message, {
      use,
      share,
      values,
      isRich,
      locale,
      textDir: directionOf(locale),
      neighbours,
    });
  } catch (thrown) {
    if (!(thrown instanceof RareShape)) throw thrown;
    return undefined;
  }
}

function compileMessage(message: LocalizedMessage, context: PatternContext): string {
  const { values } = context;
  const [only] = message.variants as [Variant];
  let body: string;
  if (message.variants.length > 1) body = compileMatcher(message, context);
  else {
    const pattern = compilePattern(only.pattern, context);
    if (only.pattern.every(({ type }) => type === "text")) return pattern;
    body = values.statements.length > 0 ? `return ${pattern};` : pattern;
  }
  const isExpression = message.variants.length === 1 && values.statements.length === 0;
  const entry = `(call) => ${isExpression ? body : `{\n${indent([...values.statements, body].join("\n"))}\n}`}`;
  return withArgumentNames([...values.argumentNames], entry, context);
}

export function withArgumentNames(names: string[], entry: string, context: Context): string {
  return names.every(isPlainName)
    ? entry
    : `/* @__PURE__ */ ${context.use("withArguments")}(${literal(names)}, ${entry})`;
}

/** No other string normalizes to one of these. Three signs beyond ASCII become `K`, `;` and a backtick. */
const isOwnNormalForm = (key: string): boolean => /^[ -~]*$/.test(key) && !/[K;`]/.test(key);

/** Gives nothing unless the only selector is an argument under a plain `:string`, which no pattern needs. */
function compileStringChoice(
  message: LocalizedMessage,
  keys: string[],
  context: PatternContext,
): string | undefined {
  const [selector, second] = message.selectors;
  const name =
    selector && !second && keys.every(isOwnNormalForm) && context.values.unusedString(selector.name);
  return name ? `${context.use("selectString")}(call, ${literal(name)}, ${literal(keys)})` : undefined;
}

function compileMatcher(message: LocalizedMessage, context: PatternContext): string {
  const { selectors, variants } = message;
  if (variants.length > MAX_VARIANTS || variants.flatMap(keysOf).includes(INFINITY_KEY))
    throw new RareShape();
  const hasKey = (variant: Variant): boolean => keysOf(variant).some((key) => key !== undefined);
  const keyed = variants.filter(hasKey);
  const fallback = variants.find((variant) => !hasKey(variant)) as Variant;
  const isSingle = selectors.length === 1;
  const labels = keyed.map((variant, index) => (isSingle ? literal(keysOf(variant)[0]) : `${index}`));
  const result = ({ pattern }: Variant): string => `return ${compilePattern(pattern, context)};`;
  const cases = [
    ...keyed.map((variant, index) => `case ${labels[index]}: ${result(variant)}`),
    `default: ${result(fallback)}`,
  ];
  const selectorCode = ({ name }: VariableReference): string => {
    const value = context.values.resolveVariable(name);
    if (value.type !== "result" || !value.selects) throw new RareShape();
    return value.code;
  };
  const choice =
    compileStringChoice(message, keyed.flatMap(keysOf) as string[], context) ??
    (isSingle
      ? `${context.use("select")}(${[...selectors.map(selectorCode), ...labels].join(", ")})`
      : `${context.use("selectVariant")}([${selectors.map(selectorCode).join(", ")}], ${literal(keyed.map(keysOf))})`);
  return `switch (${choice}) {\n${indent(cases.join("\n"))}\n}`;
}

/**
 * The entry of a rare shape.
 *
 * @param referenced The name of the list in which its references find their messages.
 */
export function compileFormatEntry(
  bundle: MessageBundle,
  isRich: boolean,
  context: Context,
  referenced?: string,
): string {
  const helper = context.use(isRich ? "viaFormatToParts" : "viaFormat");
  return `/* @__PURE__ */ ${helper}(${literal(bundle)}${referenced ? `, ${referenced}` : ""})`;
}
