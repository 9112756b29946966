import { MessageError, type MessageErrorType } from "./errors.ts";
import { MAX_DECLARATIONS } from "./limits.ts";
import type { Located, Message, Option } from "./nodes.ts";
import { declaredExpression } from "./pattern.ts";

/**
 * Returns the message's data model errors. Names and keys are compared in NFC.
 *
 * @example
 * validateMessage(parseMessage(".input {$n :number} .match $n one {{x}}"));
 * // [MessageError { type: "missing-fallback-variant" }]
 */
export function validateMessage(message: Message): MessageError[] {
  const { declarations, selectors, variants } = message;
  const errors: MessageError[] = [];
  const report = (type: MessageErrorType, sentence: string, { range }: Located): void => {
    errors.push(new MessageError(type, sentence, { range }));
  };
  const checkOptions = (options: Option[] = []): void => {
    const names = new Set<string>();
    for (const option of options) {
      if (repeats(names, option.name)) {
        report("duplicate-option-name", `The option ${option.name} is set twice.`, option);
      }
    }
  };

  if (declarations.length > MAX_DECLARATIONS) {
    report("limit-exceeded", `The message has over ${MAX_DECLARATIONS} declarations.`, message);
  }
  const seen = new Set<string>();
  const annotated = new Set<string>();
  for (const declaration of declarations) {
    const { name, type } = declaration;
    const { arg, annotation } = declaredExpression(declaration);
    const operand = type === "local-variable" && arg?.type === "variable-reference" && arg.name.normalize();
    if (operand) seen.add(operand);
    for (const { value } of annotation?.options ?? []) {
      if (value.type === "variable-reference") seen.add(value.name.normalize());
    }
    if (repeats(seen, name)) {
      report("duplicate-declaration", `$${name} is already declared or used.`, declaration);
    }
    if (annotation || (operand && annotated.has(operand))) annotated.add(name.normalize());
    checkOptions(annotation?.options);
  }

  for (const selector of selectors) {
    if (!annotated.has(selector.name.normalize())) {
      const sentence = `Declare $${selector.name} with a function, such as :number.`;
      report("missing-selector-annotation", sentence, selector);
    }
  }

  const keyLists = new Set<string>();
  let hasFallback = false;
  for (const variant of variants) {
    const { matches, pattern } = variant;
    const keys = matches.map((match) => (match.type === "literal-match" ? match.value.normalize() : null));
    if (keys.length !== selectors.length || matches.some(({ key }, i) => key !== selectors[i]?.name)) {
      report("variant-key-mismatch", "A variant needs one key for each selector.", variant);
    } else if (keyLists.size === keyLists.add(JSON.stringify(keys)).size) {
      report("duplicate-variant", "Another variant has the same keys.", variant);
    }
    hasFallback ||= keys.every((key) => key === null);
    for (const node of pattern) {
      if (node.type !== "text") checkOptions((node.type === "expression" ? node.annotation : node)?.options);
    }
  }
  if (!hasFallback) {
    report("missing-fallback-variant", "Add a variant whose keys are all *.", selectors[0] ?? message);
  }
  return errors;
}

/** Adds the name, and tells whether it was there already. */
function repeats(names: Set<string>, name: string): boolean {
  return names.size === names.add(name.normalize()).size;
}
