/** Libraries differ in which numbers they format. That concerns too many messages to list, so it is said once. */

import { getInputs } from "../ast/inputs.ts";
import type { Message } from "../ast/nodes.ts";
import { declaredExpression } from "../ast/pattern.ts";
import type { SyntaxOptions } from "../ast/syntax.ts";
import { selectionsOf } from "../meaning/declarations.ts";
import type { Catalog } from "../project/types.ts";

const BARE_NUMBERS = `A number in a bare placeholder is 2,026 in MF2, and 2026 in the other syntaxes. In mf2kit, the format option
bareNumbers: "raw" gives 2026. It does not apply to the argument that a plural selects on by .input, which is always formatted.`;

const BARE_DATES =
  "A Date in a bare placeholder showed no time, and now does. Where an app passes one, give its placeholder a date format.";

const PLURAL_COUNTS =
  "The number that a plural selects on is 1200 in i18next's {{count}}, and 1,200 in the other syntax.";

/** These leave a plural's number unformatted, as i18next does. */
const WITH_RAW_COUNTS = ["i18next", "printf", "vue"];

const VUE_CALLS = `vue-i18n shows a missing argument as nothing, takes a missing count for 1, and leaves a count unformatted. Its own rule takes -1
for 1. It finds no form for 0.5 or 1.5 among three, nor for a category that the app's rule lacks, where the other syntaxes show one.`;

export function hintsOnNumbers({ bundles }: Catalog, from: SyntaxOptions, to: SyntaxOptions): string[] {
  // Plain delimiters have no library of their own, and are formatted as MF2 is. So is plain XLIFF.
  const names = [from, to].map(({ syntax }) => (!syntax || syntax.name === "xliff" ? "mf2" : syntax.name));
  const isOnOneSide = (name: string): boolean => names.includes(name) && names[0] !== names[1];
  const formatsCounts = names.some((name) => !WITH_RAW_COUNTS.includes(name));
  const someMessage = (test: (message: Message) => boolean): boolean =>
    bundles.some(({ messages }) => messages.some(test));
  return [
    ...(isOnOneSide("mf2") && someMessage(hasBarePlaceholder) ? [BARE_NUMBERS] : []),
    ...(from.syntax?.bareDates && !to.syntax?.bareDates && someMessage(hasBarePlaceholder)
      ? [BARE_DATES]
      : []),
    ...(isOnOneSide("i18next") && formatsCounts && someMessage(showsItsCount) ? [PLURAL_COUNTS] : []),
    ...(isOnOneSide("vue") && someMessage((message) => getInputs(message).length > 0) ? [VUE_CALLS] : []),
  ];
}

/** The variables that stand in a placeholder with no function. */
function shownNames({ variants }: Message): string[] {
  return variants
    .flatMap(({ pattern }) => pattern)
    .flatMap((node) =>
      node.type === "expression" && !node.annotation && node.arg?.type === "variable-reference"
        ? node.arg.name
        : [],
    );
}

function hasBarePlaceholder(message: Message): boolean {
  const isFormatted = (name: string): boolean =>
    message.declarations.some(
      (declaration) => declaration.name === name && declaredExpression(declaration).annotation,
    );
  return !shownNames(message).every(isFormatted);
}

function showsItsCount(message: Message): boolean {
  if (message.selectors.length === 0) return false;
  const shown = shownNames(message);
  const selections = selectionsOf(message);
  return message.selectors.some(
    ({ name }, index) => shown.includes(name) && selections[index]?.kind !== "string",
  );
}
