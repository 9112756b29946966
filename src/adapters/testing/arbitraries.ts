/** fast-check arbitraries for trees that are valid, and that MF2 can spell. */
import fc from "fast-check";
import type * as Ast from "../../ast/nodes.ts";
import { mergeText } from "../../ast/pattern.ts";
import { clone } from "../../ast/transform.ts";

const LOCALES = ["en", "de", "pl", "ar", "he", "ja", "pt-BR", "zh-Hant"];
const PLURAL_KEYS = ["0", "1", "zero", "one", "two", "few", "many"];

/** Any text but U+0000, rich in the characters that syntaxes give a meaning. */
function anyText(minLength: number): fc.Arbitrary<string> {
  const unit = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(..."ab ") },
    { weight: 3, arbitrary: fc.constantFrom(..."{}|\\.$:#@*=/<>'\"%,\n\t\u3000\u200e\u2067א") },
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }).filter((char) => char !== "\0"),
  );
  return fc.string({ unit, minLength, maxLength: 12 });
}

const name = () =>
  fc.constantFrom("a", "n", "name", "count", "user.name", "_0", "x-y", "+", "größe", "名前", "𝒳", "שם");
const identifier = () =>
  fc.oneof(
    name(),
    name().map((local) => `ns:${local}`),
  );
const literal = () =>
  fc.oneof(anyText(0), fc.integer().map(String)).map((value): Ast.Literal => ({ type: "literal", value }));
const variable = () => name().map((name): Ast.VariableReference => ({ type: "variable-reference", name }));

function pairs<Value>(value: fc.Arbitrary<Value>): fc.Arbitrary<{ name: string; value: Value }[]> {
  return fc.uniqueArray(fc.record({ name: identifier(), value }), {
    maxLength: 2,
    selector: ({ name }) => name,
  });
}

const options = () => pairs(fc.oneof(literal(), variable()));
const attributes = () => pairs(fc.oneof(literal(), fc.constant(true as const)));

function expression(): fc.Arbitrary<Ast.Expression> {
  const type = fc.constant("expression" as const);
  const arg = fc.oneof(variable(), variable(), literal());
  const annotation = fc.record({
    type: fc.constant("function-reference" as const),
    name: fc.oneof(fc.constantFrom("string", "number", "integer", "date"), identifier()),
    options: options(),
  });
  return fc.oneof(
    fc.record({ type, arg }),
    fc.record({ type, arg, annotation, attributes: attributes() }, { requiredKeys: ["type", "arg"] }),
    fc.record({ type, annotation, attributes: attributes() }),
  );
}

/**
 * Patterns with text, expressions and markup.
 *
 * @example
 * fc.assert(fc.property(patternArbitrary(), (pattern) => typeof serializePattern(pattern) === "string"));
 */
export function patternArbitrary(): fc.Arbitrary<Ast.Pattern> {
  const text = anyText(1).map((value): Ast.Text => ({ type: "text", value }));
  const markup = fc.record({
    type: fc.constantFrom("markup-start", "markup-end", "markup-standalone"),
    name: identifier(),
    options: options(),
    attributes: attributes(),
  });
  const element: fc.Arbitrary<Ast.PatternElement> = fc.oneof(text, text, expression(), markup);
  return fc.array(element, { maxLength: 6 }).map((nodes) => clone(mergeText(nodes)));
}

/**
 * Messages with no data model error: with and without declarations, and with up to three selectors.
 *
 * @example
 * fc.assert(fc.property(messageArbitrary(), (message) => validateMessage(message).length === 0));
 */
export function messageArbitrary(): fc.Arbitrary<Ast.Message> {
  const selectors = fc.uniqueArray(fc.record({ name: name(), fn: fc.constantFrom("number", "string") }), {
    maxLength: 3,
    selector: ({ name }) => name,
  });
  const key = fc.option(fc.oneof(fc.constantFrom(...PLURAL_KEYS), anyText(0)), { freq: 3 });
  const rows = fc.array(fc.tuple(fc.array(key, { minLength: 3, maxLength: 3 }), patternArbitrary()), {
    maxLength: 4,
  });
  const locals = fc.array(expression(), { maxLength: 2 });

  return fc.tuple(selectors, locals, rows, patternArbitrary()).map(([selectors, locals, rows, fallback]) => {
    const variants = new Map<string, Ast.Variant>();
    for (const [keys, pattern] of [...rows, [[], fallback] as [(string | null)[], Ast.Pattern]]) {
      const values = selectors.map((_, index) => keys[index]?.normalize() ?? null);
      const matches = selectors.map(({ name: key }, index): Ast.Match => {
        const value = values[index];
        return typeof value === "string"
          ? { type: "literal-match", key, value }
          : { type: "catchall-match", key };
      });
      variants.set(JSON.stringify(values), { matches, pattern });
    }
    const inputs = selectors.map(
      ({ name, fn }): Ast.Declaration => ({
        type: "input-variable",
        name,
        annotation: { type: "function-reference", name: fn, options: [] },
      }),
    );
    return clone<Ast.Message>({
      declarations: [
        ...inputs,
        ...locals.map((value, index) => ({ type: "local-variable" as const, name: `local${index}`, value })),
      ],
      selectors: selectors.map(({ name }) => ({ type: "variable-reference", name })),
      variants: [...variants.values()],
    });
  });
}

/**
 * Bundles of valid messages in one to three locales.
 *
 * @example
 * fc.assert(fc.property(bundleArbitrary(), (bundle) => typeof format(bundle, "en") === "string"));
 */
export function bundleArbitrary(): fc.Arbitrary<Ast.MessageBundle> {
  const message = fc
    .tuple(fc.constantFrom(...LOCALES), messageArbitrary())
    .map(([locale, rest]) => ({ locale, ...rest }));
  const messages = fc.uniqueArray(message, { minLength: 1, maxLength: 3, selector: ({ locale }) => locale });
  return fc
    .tuple(fc.stringMatching(/^[a-z]{1,6}(\.[a-z]{1,6}){0,2}$/), messages)
    .map(([id, messages]) => ({ id, messages }));
}
