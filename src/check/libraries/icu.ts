import type { MessageContext } from "../context.ts";
import type { Finding } from "../finding.ts";
import { elementsOf } from "../placeholders.ts";
import type { Library } from "./library.ts";

export const icu: Library = { messageRules: [checkApostrophes], fallsBackToOther: true };

/** In ICU, the apostrophe of `d'{city}` begins a quotation, and so the placeholder is text. */
function* checkApostrophes({ message, stored, explained }: MessageContext): Generator<Finding> {
  const strings = stored?.item.entries ?? [];
  for (const leaf of strings) {
    for (const { 0: found, 1: name, 2: tag, index } of leaf.value.matchAll(
      /'(?:\{\s*([\p{L}\p{N}_]+)\s*[,}]|<([\p{L}\p{N}_-]+)>)/gu,
    )) {
      if (!elementsOf(message).some((node) => node.type === "text" && node.value.includes(found.slice(1))))
        continue;
      // `'<b>'` is how a tag is meant to be text.
      if (tag && leaf.value[index + found.length] === "'") continue;
      if (name) explained.add(name);
      const advice = "Write two apostrophes, or the typographic ’.";
      yield {
        rule: "swallowed-placeholder",
        message: `This apostrophe turns ${name ? `{${name}}` : `<${tag}>`} into text. ${advice}`,
        span: { leaf, range: [index, index + found.length] },
      };
    }
  }
}
