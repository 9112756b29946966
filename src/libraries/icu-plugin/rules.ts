import type { SyntaxOptions } from "../../ast/syntax.ts";
import { type Mark, SINGLE_BRACES, TYPED_ARGUMENT } from "../marks.ts";
import type { Finding, MessageContext } from "../rules.ts";
import type { PluginSettings } from "./settings.ts";

export function hasPlugin(options: SyntaxOptions | undefined): boolean {
  const settings: PluginSettings = options?.syntax?.settings ?? {};
  return Boolean(settings.messageformat);
}

export function readsAsIcu(_text: string, mark: Mark, options: SyntaxOptions): true | undefined {
  return (hasPlugin(options) && (mark === SINGLE_BRACES || mark === TYPED_ARGUMENT)) || undefined;
}

const QUOTED_PLACEHOLDER = /\{\s*(?<name>[\p{L}\p{N}_]+)\s*[,}]/gu;

/** The apostrophes of `d'{city} et d'ici` make a quotation, and so the placeholder is text. */
export function* checkApostrophes({
  message,
  stored,
  isAsStored,
  origin,
  explained,
}: MessageContext): Generator<Finding> {
  const leaf = stored?.item.entries[0];
  if (!leaf || !isAsStored || !hasPlugin(origin?.syntax) || !leaf.value.includes("'{")) return;
  const shown = message.variants.flatMap(({ pattern }) =>
    pattern.map((node) => (node.type === "text" ? node.value : "")),
  );
  for (const { 0: text, index, groups } of leaf.value.matchAll(QUOTED_PLACEHOLDER)) {
    const isElision = /\p{L}'$/u.test(leaf.value.slice(Math.max(index - 2, 0), index));
    if (!isElision || !shown.some((value) => value.includes(text))) continue;
    explained.add(groups?.name ?? "");
    yield {
      rule: "swallowed-placeholder",
      message: `This apostrophe turns {${groups?.name}} into text. Write two apostrophes, or the typographic ’.`,
      span: { leaf, range: [index - 1, index + text.length] },
    };
    return;
  }
}
