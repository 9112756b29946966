/** Differences between libraries that concern too many messages to list, so that each is said once. */
import { DEFAULT_NAMES, type DefaultName } from "../ast/defaults.ts";
import type { BundleDefaults, Message, MessageBundle } from "../ast/nodes.ts";
import { declaredExpression, elementsOf } from "../ast/pattern.ts";
import type { SyntaxOptions } from "../ast/syntax.ts";
import { selectionsOf } from "../meaning/declarations.ts";
import { bareNamesIn } from "./bare-names.ts";
import { importRules } from "./by-name.ts";
import type { Hint, LibraryRules } from "./rules.ts";

/** For each default: the messages that it concerns, and what they do with it and without. */
const CHANGES: Record<DefaultName, { concerns(message: Message): boolean; lost: string; gained?: string }> = {
  bareNumbers: {
    concerns: hasBarePlaceholder,
    lost: `A number in a bare placeholder was 2026, and is now 2,026. To keep 2026, convert to .mf2 files, which hold that
setting, or give the option bareNumbers: "raw" to format and to compile.`,
    gained:
      'A number in a bare placeholder was 2,026, and is now 2026, as with bareNumbers: "raw". To keep 2,026, give it a number format.',
  },
  bareDates: {
    concerns: hasBarePlaceholder,
    lost: "A Date in a bare placeholder now shows in another way. Where an app passes one, give its placeholder a date format.",
  },
  bareNull: {
    concerns: hasBarePlaceholder,
    lost: 'null in a bare placeholder showed as nothing, and now counts as a missing argument. Pass "" instead.',
  },
  bareFalse: {
    concerns: hasBarePlaceholder,
    lost: 'false in a bare placeholder showed as nothing, and now shows as "false".',
  },
  bareObjects: {
    concerns: hasBarePlaceholder,
    lost: "A list or an object in a bare placeholder now shows in another way. Pass a string instead.",
  },
  brTag: {
    concerns: (message) => elementsOf(message).some((node) => "name" in node && node.name === "br"),
    lost: "The tag br left a line break in a string, and no longer does.",
  },
  counts: {
    concerns: (message) => selectionsOf(message).some(({ kind }) => kind !== "string"),
    lost: "A plural now has other rules for a count that is negative, a fraction or a string, so that may take another form.",
  },
};

/** @param after Gives the defaults that a bundle has once it is converted. */
export function hintsOnDefaults(
  bundles: readonly MessageBundle[],
  after: (id: string) => BundleDefaults | undefined,
): string[] {
  const hints = new Set<string>();
  for (const bundle of bundles) {
    const now = after(bundle.id);
    for (const name of DEFAULT_NAMES) {
      const { concerns, lost, gained } = CHANGES[name];
      const hint = now && now[name] !== bundle[name] && (bundle[name] ? lost : gained);
      if (hint && !hints.has(hint) && bundle.messages.some(concerns)) hints.add(hint);
    }
  }
  return [...hints];
}

const RECORDS_LEFT =
  "Of each id's object only the message is carried over, and not such fields as its description or its origin.";

export async function hintsOnConversion(
  { bundles, files = [] }: { bundles: readonly MessageBundle[]; files?: readonly { text: string }[] },
  { syntax: from }: SyntaxOptions,
  { syntax: to }: SyntaxOptions,
): Promise<string[]> {
  const onRecords = from?.groups?.areRecords && !to?.groups?.areRecords ? [RECORDS_LEFT] : [];
  if (from?.name === to?.name) return onRecords;
  // Plain delimiters are formatted as MF2 is.
  const [left, reached] = [await importRules({ syntax: from }), await importRules({ syntax: to })];
  const textsOf = (hints: Hint[], other: LibraryRules): string[] =>
    hints.flatMap(({ text, concerns, concernsFile }) => {
      const isInMessages =
        concerns &&
        bundles.some(({ id, messages }) => messages.some((message) => concerns(message, id, other)));
      return isInMessages || files.some((file) => concernsFile?.(file.text)) ? text : [];
    });
  const leaving = left.hints?.filter(({ when }) => when !== "arriving") ?? [];
  const arriving = reached.hints?.filter(({ when }) => when !== "leaving") ?? [];
  return [...onRecords, ...textsOf(leaving, reached), ...textsOf(arriving, left)];
}

function hasBarePlaceholder(message: Message): boolean {
  const isFormatted = (name: string): boolean =>
    message.declarations.some(
      (declaration) => declaration.name === name && declaredExpression(declaration).annotation,
    );
  return !bareNamesIn(message).every(isFormatted);
}
