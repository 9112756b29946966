/** Differences between libraries that concern too many messages to list, so that each is said once. */
import type { Message, MessageBundle } from "../ast/nodes.ts";
import { declaredExpression } from "../ast/pattern.ts";
import type { SyntaxOptions } from "../ast/syntax.ts";
import { bareNamesIn } from "./bare-names.ts";
import { importRules } from "./by-name.ts";
import type { Hint, LibraryRules } from "./rules.ts";

const BARE_NUMBERS: Hint = {
  concerns: hasBarePlaceholder,
  text: `A number in a bare placeholder is 2,026 in MF2, and 2026 in the other syntaxes. In mf2kit, the format option
bareNumbers: "raw" gives 2026. It does not apply to the argument that a plural selects on by .input, which is always formatted.`,
};

const BARE_DATES: Hint = {
  concerns: hasBarePlaceholder,
  text: "A Date in a bare placeholder showed no time, and now does. Where an app passes one, give its placeholder a date format.",
};

export async function hintsOnConversion(
  { bundles, files = [] }: { bundles: readonly MessageBundle[]; files?: readonly { text: string }[] },
  { syntax: from }: SyntaxOptions,
  { syntax: to }: SyntaxOptions,
): Promise<string[]> {
  if (from?.name === to?.name) return [];
  // Plain delimiters are formatted as MF2 is.
  const [left, reached] = [await importRules({ syntax: from }), await importRules({ syntax: to })];
  const textsOf = (hints: Hint[], other: LibraryRules): string[] =>
    hints.flatMap(({ text, concerns, concernsFile }) => {
      const isInMessages =
        concerns &&
        bundles.some(({ id, messages }) => messages.some((message) => concerns(message, id, other)));
      return isInMessages || files.some((file) => concernsFile?.(file.text)) ? text : [];
    });
  const leaving = [
    ...(left.formatsBareNumbers !== reached.formatsBareNumbers ? [BARE_NUMBERS] : []),
    ...(from?.bareDates && !to?.bareDates ? [BARE_DATES] : []),
    ...(left.hints?.filter(({ when }) => when !== "arriving") ?? []),
  ];
  const arriving = reached.hints?.filter(({ when }) => when !== "leaving") ?? [];
  return [...textsOf(leaving, reached), ...textsOf(arriving, left)];
}

function hasBarePlaceholder(message: Message): boolean {
  const isFormatted = (name: string): boolean =>
    message.declarations.some(
      (declaration) => declaration.name === name && declaredExpression(declaration).annotation,
    );
  return !bareNamesIn(message).every(isFormatted);
}
