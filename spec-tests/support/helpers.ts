import fc from "fast-check";
import { createMessageBundle, format, parseMessage } from "mf2kit";

export const bundleOf = (source, locale = "en", options = {}) =>
  createMessageBundle({ id: "test", messages: { [locale]: source }, ...options });

/** Runs `action(onError)`, and gives its result with the errors and their types. */
export function collect(action) {
  const errors = [];
  const result = action((error) => errors.push(error));
  return { result, errors, types: errors.map(({ type }) => type) };
}

/** Formats one source, and gives `[output, ...error types]`. */
export function run(source, args = {}, { locale = "en", ...options } = {}) {
  const { result, types } = collect((onError) =>
    format(bundleOf(source, locale), locale, args, { bidiIsolation: "none", ...options, onError }),
  );
  return [result, ...types];
}

/** A pattern at a glance: text as it is, and each placeholder as `[name]`. */
export const sketch = (pattern) =>
  pattern.map((node) =>
    node.type === "text" ? node.value : [node.name ?? node.arg?.name ?? node.arg?.value],
  );

export const patternOf = (source, options) => parseMessage(source, options).variants[0].pattern;

/** Strings made of the given pieces, which reach far more of a parser than random characters do. */
export const soup = (pieces, maxLength = 14) =>
  fc.string({
    unit: fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...pieces) },
      fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
    ),
    maxLength,
    size: "max",
  });

export const MF2_PIECES = [
  ..."{}|\\$:#/@=*. \n1a\0\u200e\u2069\u3000\ud800é",
  ...[
    "{{",
    "}}",
    "{$a}",
    "{$n :number}",
    ".input ",
    ".local ",
    ".match ",
    "$n ",
    " o=1",
    "{#b}",
    "* {{x}}",
    "one ",
  ],
];

/** A source with up to three pieces put in, cut out or replaced. */
export const mutated = (sources, pieces) =>
  fc
    .tuple(sources, fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...pieces)), { maxLength: 3 }))
    .map(([source, edits]) =>
      edits.reduce((text, [seed, length, piece]) => {
        const at = seed % (text.length + 1);
        return text.slice(0, at) + piece + text.slice(at + length);
      }, source),
    );
