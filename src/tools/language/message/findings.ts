import type { Range } from "../../../ast/nodes.ts";
import { parseMessage } from "../../../parser/parse.ts";
import { indexCatalog } from "../../../project/catalog-index.ts";
import { knownFunctions } from "../../../registry/signatures.ts";
import { createContext } from "../../check/index.ts";
import { checkEntry } from "../../check/messages.ts";
import { rangeOfKeys, rangeOfNode } from "../../check/places.ts";
import type { MessageOptions, RangedFinding } from "../types.ts";

const ID = "message";

/** Its errors, or else what the general rules find in it. What a reference names cannot be known here. */
export function findingsInMessage(source: string, options: MessageOptions = {}): RangedFinding[] {
  const whole: Range = [0, source.length];
  const errors: RangedFinding[] = [];
  const tree = parseMessage(source, {
    ...options,
    ranges: true,
    onError: ({ type, message, range = whole }) =>
      errors.push({ rule: type, severity: "error", message, range }),
  });
  if (errors.length > 0) return errors;

  const { locale = "en", functions } = options;
  const bundles = [{ id: ID, messages: [{ ...tree, locale }] }];
  const catalog = indexCatalog({ sourceLocale: locale, locales: [locale], bundles, diagnostics: [] });
  return checkEntry(createContext(catalog, knownFunctions(functions)), ID, locale, "all")
    .filter(({ rule }) => rule !== "unknown-reference" && rule !== "circular-reference")
    .map(({ rule, severity, message, node, variant }) => {
      const range = (node && rangeOfNode(variant ?? tree, node)) ?? (variant && rangeOfKeys(variant));
      return { rule, severity, message, range: range ?? whole };
    });
}
