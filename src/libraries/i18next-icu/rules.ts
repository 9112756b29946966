import { checkLessThan } from "../i18next/rules/less-than.ts";
import { rules as ofIcu } from "../icu/rules.ts";
import type { Finding, LibraryRules, MessageContext } from "../rules.ts";
import { findLeftover } from "./parse.ts";

export const rules: LibraryRules = {
  ...ofIcu,
  messageRules: [checkLeftovers, checkLessThan, ...(ofIcu.messageRules ?? [])],
};

function* checkLeftovers({ stored, isAsStored, explained }: MessageContext): Generator<Finding> {
  for (const leaf of (isAsStored && stored?.item.entries) || []) {
    const leftover = findLeftover(leaf.value);
    if (!leftover) continue;
    const { name, range } = leftover;
    explained.add(name);
    const message = `i18next-icu has no {{${name}}}, and shows this whole string as it is written. Write {${name}}.`;
    yield { rule: "literal-placeholder", message, span: { leaf, range } };
  }
}
