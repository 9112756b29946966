import type { FunctionReference } from "../../../ast/nodes.ts";
import { walk } from "../../../ast/walk.ts";
import { optionWords } from "../../../libraries/expected.ts";
import { signatureOf } from "../../../libraries/mf2/expect.ts";
import { parseMessage } from "../../../parser/parse.ts";
import { tokenize } from "../../../parser/tokenize.ts";
import { knownFunctions, UNICODE_OPTIONS } from "../../../registry/signatures.ts";
import { asMarkdownText, asParagraphs } from "../markdown.ts";
import type { Hover, MessageOptions } from "../types.ts";
import { touches } from "./names.ts";
import type { Sample } from "./samples.ts";

const MAX_SAMPLES = 24;

export function hoverOnFunction(source: string, offset: number, options: MessageOptions): Hover | undefined {
  const tokens = tokenize(source, options);
  const token = tokens.find(
    ({ type, range }) => (type === "function" || type === "option") && touches(range, offset),
  );
  if (!token) return undefined;
  const { type, range } = token;
  const word = source.slice(...range);
  // Another syntax has its own name for the function, and a broken message has no tree.
  const name = callAt(source, range[0], options)?.name ?? (word.startsWith(":") ? word.slice(1) : "");
  const signature = signatureOf(name, knownFunctions(options.functions));
  if (!signature) return undefined;

  const all = optionWords({ options: { ...signature.options, ...UNICODE_OPTIONS } }, "");
  const isOwnSpelling = word === `:${name}`;
  const lines = all
    .filter(({ label }) =>
      type === "option" ? label === word : isOwnSpelling && !(label in UNICODE_OPTIONS),
    )
    .map(({ label, detail = "" }) => `- ${asMarkdownText(label)}: ${asMarkdownText(detail)}`);
  const markdown = asParagraphs(
    `**${asMarkdownText(word)}**`,
    asMarkdownText(signature.description ?? ""),
    lines.join("\n"),
  );
  return { range, markdown };
}

function callAt(source: string, offset: number, options: MessageOptions): FunctionReference | undefined {
  let found: FunctionReference | undefined;
  walk(parseMessage(source, { ...options, ranges: true }), (node, parent) => {
    const range = node.range ?? parent?.range;
    if (node.type === "function-reference" && range && touches(range, offset)) found = node;
  });
  return found;
}

export function describeSamples(samples: Sample[]): string {
  const [first] = samples;
  if (!first?.keys.length) return asMarkdownText(first?.text ?? "");
  const rows = samples.slice(0, MAX_SAMPLES).map(({ keys, selectedBy = {}, text }) => {
    const args = Object.entries(selectedBy).map(([name, value]) => `${name} = ${value}`);
    return `| ${[keys.join(" "), args.join(", "), text].map(asMarkdownText).join(" | ")} |`;
  });
  return asParagraphs(
    ["| Variant | For | Text |", "| :-- | :-- | :-- |", ...rows].join("\n"),
    samples.length > MAX_SAMPLES && `… and ${samples.length - MAX_SAMPLES} more.`,
  );
}
