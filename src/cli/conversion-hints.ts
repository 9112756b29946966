/** Libraries differ in which numbers they format. That concerns too many messages to list, so it is said once. */
import { getInputs } from "../ast/inputs.ts";
import type { Message } from "../ast/nodes.ts";
import type { SyntaxOptions } from "../ast/syntax.ts";
import type { Catalog } from "../catalog/types.ts";

const BARE_NUMBERS = `A number in a bare placeholder is 2,026 in MF2, and 2026 in the other syntaxes. In mf2kit, the format option
bareNumbers: "raw" gives 2026. It does not apply to the argument that a plural selects on, which is always formatted.`;

const PLURAL_COUNTS =
  "The number that a plural selects on is 1200 in i18next's {{count}}, and 1,200 in the other syntaxes.";

export function hintsOnNumbers({ bundles }: Catalog, from: SyntaxOptions, to: SyntaxOptions): string[] {
  // Plain delimiters have no library of their own, and are formatted as MF2 is.
  const names = [from, to].map(({ syntax }) => syntax?.name ?? "mf2");
  const isOnOneSide = (name: string): boolean => names.includes(name) && names[0] !== names[1];
  const someMessage = (test: (message: Message) => boolean): boolean =>
    bundles.some(({ messages }) => messages.some(test));
  return [
    ...(isOnOneSide("mf2") && someMessage(hasBarePlaceholder) ? [BARE_NUMBERS] : []),
    ...(isOnOneSide("i18next") && someMessage(showsItsCount) ? [PLURAL_COUNTS] : []),
  ];
}

const hasBarePlaceholder = (message: Message): boolean =>
  getInputs(message).some(({ type }) => type === "unknown");

function showsItsCount({ declarations, selectors, variants }: Message): boolean {
  const isCount = (name: string): boolean =>
    selectors.some((selector) => selector.name === name) &&
    getInputs({ declarations, selectors: [], variants: [] }).some(
      (input) => input.name === name && input.type === "number",
    );
  return variants.some(({ pattern }) =>
    pattern.some(
      (node) =>
        node.type === "expression" &&
        !node.annotation &&
        node.arg?.type === "variable-reference" &&
        isCount(node.arg.name),
    ),
  );
}
