import { MAX_DECLARATIONS } from "./limits.ts";
import type { Located, Message, Option, Variant } from "./nodes.ts";
import { declaredExpression } from "./pattern.ts";

export type InvalidityType =
  | "limit-exceeded"
  | "duplicate-declaration"
  | "duplicate-option-name"
  | "duplicate-variant"
  | "missing-fallback-variant"
  | "missing-selector-annotation"
  | "variant-key-mismatch";

export type Invalidity = [type: InvalidityType, node: Located & { name?: string }];

/** A variant's keys in NFC. The catch-all is `undefined`. */
export type Keys = (string | undefined)[];

export const keysOf = (variant: Variant): Keys =>
  variant.matches.map((match) => (match.type === "literal-match" ? match.value.normalize() : undefined));

/** Adds the name, and tells whether it was there already. */
const repeats = (names: Set<string>, name: string): boolean =>
  names.size === names.add(name.normalize()).size;

/** Finds the data model errors. Their sentences are in `validate.ts`, which the runtime does not carry. */
export function findInvalidities(message: Message): Invalidity[] {
  const { declarations, selectors, variants } = message;
  const found: Invalidity[] = [];
  const seen = new Set<string>();
  const annotated = new Set<string>();
  const keyLists = new Set<string>();
  const checkOptions = (options?: Option[]): void => {
    const names = new Set<string>();
    for (const option of options ?? [])
      if (repeats(names, option.name)) found.push(["duplicate-option-name", option]);
  };

  if (declarations.length > MAX_DECLARATIONS) found.push(["limit-exceeded", message]);
  for (const declaration of declarations) {
    const { arg, annotation } = declaredExpression(declaration);
    const operands = annotation?.options.map((option) => option.value) ?? [];
    if (declaration.type === "local-variable" && arg) operands.push(arg);
    for (const operand of operands) if (operand.type === "variable-reference") repeats(seen, operand.name);
    if (repeats(seen, declaration.name)) found.push(["duplicate-declaration", declaration]);
    if (annotation || (arg?.type === "variable-reference" && annotated.has(arg.name.normalize()))) {
      repeats(annotated, declaration.name);
    }
    checkOptions(annotation?.options);
  }
  for (const selector of selectors) {
    if (!annotated.has(selector.name.normalize())) found.push(["missing-selector-annotation", selector]);
  }
  for (const variant of variants) {
    const { matches, pattern } = variant;
    if (
      matches.length !== selectors.length ||
      matches.some((match, index) => match.key !== selectors[index]?.name)
    ) {
      found.push(["variant-key-mismatch", variant]);
    } else if (repeats(keyLists, JSON.stringify(keysOf(variant)))) found.push(["duplicate-variant", variant]);
    for (const node of pattern) {
      if (node.type !== "text") checkOptions((node.type === "expression" ? node.annotation : node)?.options);
    }
  }
  if (variants.every((variant) => variant.matches.some((match) => match.type === "literal-match"))) {
    found.push(["missing-fallback-variant", selectors[0] ?? message]);
  }
  return found;
}
