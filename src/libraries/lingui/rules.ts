/** Lingui. It compiles much that FormatJS refuses, and then shows it as text, or as nothing. */

import type { MessageFormatElement } from "@formatjs/icu-messageformat-parser";
import type { Range } from "../../ast/nodes.ts";
import { elementsOf } from "../../ast/pattern.ts";
import { TYPE } from "../icu/element-types.ts";
import { rangeOf } from "../icu/errors.ts";
import { expectAfter } from "../icu/expect.ts";
import { isSelection } from "../icu/flatten.ts";
import { swallowedInSource } from "../icu/rules.ts";
import type { Finding, LibraryRules, MessageContext } from "../rules.ts";
import { parseElements } from "./grammar.ts";
import { hasPunctuatedTag } from "./tags.ts";

export const rules: LibraryRules = {
  expectAfter,
  messageRules: [checkSpelling, checkStrayTags],
  fallsBackToOther: true,
  implicitVariables: swallowedInSource,
  hints: [
    {
      concerns: ({ variants }) => variants.some(({ pattern }) => hasPunctuatedTag(pattern)),
      text: "Lingui 5 shows a tag with _, . or - in its name as text. Lingui 6 and mf2kit take it for markup.",
    },
  ],
};

const QUOTED_PLACEHOLDER = /(?<!')(?:'')*(?<quoted>'\{\s*(?<name>[\p{L}\p{N}_]+)\s*[,}])/u;
const NUMBERED_TAG = /<\/?\d+\s*\/?>/;

/** The mistakes that show only in how a message is written. */
function* checkSpelling({ stored, isAsStored, explained }: MessageContext): Generator<Finding> {
  const leaves = stored?.item.entries.filter(({ value }) => /'[{#]|plural|select/.test(value)) ?? [];
  if (!stored || leaves.length === 0 || !isAsStored) return;
  for (const leaf of leaves) {
    for (const { range, name, ...finding } of mistakesIn(parseElements(leaf.value), leaf.value, false)) {
      if (name) explained.add(name);
      yield { ...finding, span: { leaf, range } };
    }
  }
}

interface Mistake extends Finding {
  range: Range;
  /** The variable that does not show because of it. */
  name?: string;
}

function* mistakesIn(
  elements: MessageFormatElement[],
  source: string,
  inPlural: boolean,
): Generator<Mistake> {
  for (const element of elements) {
    const range = rangeOf(element.location);
    if (isSelection(element)) {
      const [start, end] = rangeOf(element.options.other?.location);
      const outcome = element.type === TYPE.plural ? "throws" : "shows nothing";
      const message = `There is no branch "other", so Lingui ${outcome} where no key fits.`;
      if (start === end) yield { rule: "missing-variant", message, range };
      for (const { value } of Object.values(element.options)) {
        yield* mistakesIn(value, source, inPlural || element.type === TYPE.plural);
      }
    } else if (element.type === TYPE.literal) yield* mistakesInText(element.value, source, range, inPlural);
    else if (element.type === TYPE.pound && source[range[0]] === "'") {
      const message = String.raw`With no text beside it, Lingui shows '#' as the number. Write \u0023 for the sign.`;
      yield { rule: "literal-placeholder", message, range };
    }
  }
}

function* mistakesInText(text: string, source: string, range: Range, inPlural: boolean): Generator<Mistake> {
  const written = source.slice(...range);
  if (inPlural && written === "#") {
    const message = "In a select, Lingui shows # as it is. Name the number, as in {count, number}.";
    yield { rule: "literal-placeholder", message, range };
  }
  const match = text.includes("{") ? QUOTED_PLACEHOLDER.exec(written) : null;
  const { quoted = "", name } = match?.groups ?? {};
  if (!match) return;
  const end = range[0] + match.index + match[0].length;
  const message = `This apostrophe turns {${name}} into text. Write two apostrophes, or the typographic ’.`;
  yield { rule: "swallowed-placeholder", message, range: [end - quoted.length, end], name };
}

/** Other text that looks like a tag, such as `<name>`, is often meant as text. */
function* checkStrayTags({ message }: MessageContext): Generator<Finding> {
  for (const node of elementsOf(message)) {
    const tag = node.type === "text" && NUMBERED_TAG.exec(node.value)?.[0];
    if (!tag) continue;
    yield {
      rule: "unbalanced-markup",
      message: `${tag} shows as text. A tag needs its partner, and cannot hold a space.`,
      node: (other) => other.type === "text" && other.value.includes(tag),
    };
  }
}
