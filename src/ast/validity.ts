import { MAX_DECLARATIONS } from "./limits.ts";
import type { Declaration, Located, Message, Option, Variant } from "./nodes.ts";
import { declaredExpression } from "./pattern.ts";

export type InvalidityType =
  | "limit-exceeded"
  | "duplicate-declaration"
  | "duplicate-option-name"
  | "duplicate-variant"
  | "missing-fallback-variant"
  | "missing-selector-annotation"
  | "variant-key-mismatch";

interface Invalidity {
  type: InvalidityType;
  /** The node at fault. */
  node: Located & { name?: string };
}

type Flag = (type: InvalidityType, node: Invalidity["node"]) => void;

/** A variant's keys in NFC. The catch-all is `undefined`. */
export type Keys = (string | undefined)[];

export const keysOf = (variant: Variant): Keys =>
  variant.matches.map((match) => (match.type === "literal-match" ? match.value.normalize() : undefined));

/** Finds the data model errors. Their sentences are in `validate.ts`, which the runtime does not carry. */
export function findInvalidities(message: Message): Invalidity[] {
  const { declarations, selectors, variants } = message;
  const found: Invalidity[] = [];
  const flag: Flag = (type, node) => found.push({ type, node });
  if (declarations.length > MAX_DECLARATIONS) flag("limit-exceeded", message);
  const annotated = checkDeclarations(declarations, flag);
  for (const node of selectors) {
    if (!annotated.has(node.name.normalize())) flag("missing-selector-annotation", node);
  }
  checkVariants(message, flag);
  const hasFallback = variants.some(({ matches }) => matches.every(({ type }) => type !== "literal-match"));
  if (!hasFallback) flag("missing-fallback-variant", selectors[0] ?? message);
  return found;
}

/** Gives the names that have a function, directly or through another variable. Only those can be selectors. */
function checkDeclarations(declarations: Declaration[], flag: Flag): Set<string> {
  const declaredOrUsed = new Set<string>();
  const annotated = new Set<string>();
  for (const declaration of declarations) {
    const { arg, annotation } = declaredExpression(declaration);
    const operands = annotation?.options.map((option) => option.value) ?? [];
    if (declaration.type === "local-variable" && arg) operands.push(arg);
    for (const operand of operands) {
      if (operand.type === "variable-reference") declaredOrUsed.add(operand.name.normalize());
    }
    const name = declaration.name.normalize();
    if (declaredOrUsed.has(name)) flag("duplicate-declaration", declaration);
    declaredOrUsed.add(name);
    const hasAnnotatedOperand = arg?.type === "variable-reference" && annotated.has(arg.name.normalize());
    if (annotation || hasAnnotatedOperand) annotated.add(name);
    checkOptions(annotation?.options, flag);
  }
  return annotated;
}

function checkVariants({ selectors, variants }: Message, flag: Flag): void {
  const keyLists = new Set<string>();
  for (const variant of variants) {
    const { matches, pattern } = variant;
    const fitsSelectors =
      matches.length === selectors.length &&
      matches.every((match, index) => match.key === selectors[index]?.name);
    if (fitsSelectors) {
      const keyList = JSON.stringify(keysOf(variant));
      if (keyLists.has(keyList)) flag("duplicate-variant", variant);
      keyLists.add(keyList);
    } else flag("variant-key-mismatch", variant);
    for (const node of pattern) {
      if (node.type === "expression") checkOptions(node.annotation?.options, flag);
      else if (node.type !== "text") checkOptions(node.options, flag);
    }
  }
}

function checkOptions(options: Option[] | undefined, flag: Flag): void {
  const names = new Set<string>();
  for (const option of options ?? []) {
    const name = option.name.normalize();
    if (names.has(name)) flag("duplicate-option-name", option);
    names.add(name);
  }
}
