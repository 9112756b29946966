/** intl-messageformat. A plural or a select falls back to `other`, and one without it does not parse. */

import type { Message } from "../../ast/nodes.ts";
import { followQuietly } from "../../meaning/declarations.ts";
import type { Finding, LibraryRules, MessageContext } from "../rules.ts";
import { expectAfter } from "./expect.ts";

export const rules: LibraryRules = {
  expectAfter,
  messageRules: [checkApostrophes],
  fallsBackToOther: true,
  implicitVariables: swallowedInSource,
  hints: [
    {
      when: "arriving",
      concerns: selectsOnInteger,
      text: "ICU's plural does not round its argument, as :integer does. Pass it a whole number.",
    },
  ],
};

/** Two apostrophes stand for one. One before a special character quotes all up to the next lone one, or the end. */
const QUOTATION = /''|'(?<quoted>[{}<>][^']*(?:''[^']*)*)(?<close>')?/g;
const PLACEHOLDER = /^(?:\{\s*(?<name>[\p{L}\p{N}_]+)\s*[,}]|<(?<tag>[\p{L}\p{N}_-]+)>)/u;
const NAMES_IN_BRACES = /(?<=\{)[\p{L}\p{N}_]+(?=[,}])/gu;

/** The apostrophe of `d'{city}` begins a quotation, and so the placeholder is text. */
function* checkApostrophes({ stored, isAsStored, explained }: MessageContext): Generator<Finding> {
  const leaves = stored?.item.entries.filter(({ value }) => /'[{<]/.test(value)) ?? [];
  if (!stored || leaves.length === 0 || !isAsStored) return;
  for (const leaf of leaves) {
    for (const quotation of leaf.value.matchAll(QUOTATION)) {
      const placeholder = PLACEHOLDER.exec(quotation.groups?.quoted ?? "");
      const { name, tag } = placeholder?.groups ?? {};
      if (!placeholder || (tag && isMeant(quotation))) continue;
      if (name) explained.add(name);
      const advice = "Write two apostrophes, or the typographic ’.";
      yield {
        rule: "swallowed-placeholder",
        message: `This apostrophe turns ${name ? `{${name}}` : `<${tag}>`} into text. ${advice}`,
        span: { leaf, range: [quotation.index, quotation.index + 1 + placeholder[0].length] },
      };
    }
  }
}

/** The app passes the `name` of `Delete '{name}'?`, and a translation with other quotation marks shows it. */
export function swallowedInSource({ catalog, id }: MessageContext): string[] {
  const strings = catalog.storedOf(id, catalog.sourceLocale)?.item.entries ?? [];
  return strings.flatMap(({ value }) =>
    [...value.matchAll(QUOTATION)].flatMap(({ groups }) => groups?.quoted?.match(NAMES_IN_BRACES) ?? []),
  );
}

/** `'<b>x</b>'` is how tags are written as text. In `l'<b>x</b> d'or`, two elisions only happen to pair up. */
function isMeant({ input, index, groups }: RegExpExecArray): boolean {
  if (!groups?.close) return false;
  return groups.quoted?.endsWith(">") || !/\p{L}/u.test(input.charAt(index - 1));
}

function selectsOnInteger(message: Message): boolean {
  const follow = followQuietly(message);
  return message.selectors.some((arg) => follow({ arg }).steps.some(({ name }) => name === "integer"));
}
