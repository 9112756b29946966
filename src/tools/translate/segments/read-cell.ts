/** Reads what a person wrote. */
import { fingerprint } from "../../../ast/fingerprint.ts";
import type { Pattern } from "../../../ast/nodes.ts";
import { append, fallbackPattern, textNode } from "../../../ast/pattern.ts";
import { translationCell } from "./cell.ts";
import { checkPersonsPattern, quoted, textOf } from "./checks.ts";
import type { Placeholder, Reading, Segment } from "./types.ts";

const BRACE = /\\+[{}]?|[{}]|｛[$＄#/@][^{}｛｝]{1,100}｝/g;
const BRACED = /\{\{[^{}]*\}\}|\{(?:[^\\{}]|\\.)*\}/sy;

/** A cell that is as it was exported gives the translation itself, whatever faults that has. */
export function readCell(segment: Segment, cell: string): Reading {
  if (segment.translation && cell === translationCell(segment)) return { pattern: segment.translation };
  const typed = readAsInFile(segment, cell);
  const reading: Reading = typed ? { pattern: typed } : parseCell(segment, cell);
  const reason = reading.pattern && checkPersonsPattern(segment, reading.pattern);
  return reason ? { reason } : reading;
}

/** Translators know `%s` and `%{name}` from other tools. Gives nothing for a cell that does not use them throughout. */
function readAsInFile({ syntax, source, placeholders }: Segment, cell: string): Pattern | undefined {
  const { bySpelling } = placeholders;
  if (!syntax || bySpelling.size === 0 || /\{(\$\w|\|)/.test(cell)) return undefined;
  const read = (text: string): Pattern => fallbackPattern(syntax.parseMessage(text, {}));
  const hasPlaceholder = (pattern: Pattern): boolean => pattern.some(({ type }) => type !== "text");
  const isEscaped = !/(?<!\\)[{}]/.test(cell);
  const pattern = read(isEscaped ? cell.replace(/\\([{}])/g, "$1") : cell);
  if (!hasPlaceholder(pattern)) return undefined;
  if (hasPlaceholder(source)) return pattern;
  // Where the source is all text, the `% d` of "50% de" is no placeholder that anyone meant.
  const known = new Set(Array.from(bySpelling.values(), ({ node }) => fingerprint(node)));
  const isMeant = pattern.every((node) => node.type === "text" || known.has(fingerprint(node)));
  return isMeant && !hasPlaceholder(read(textOf(source))) ? pattern : undefined;
}

export function parseCell(segment: Segment, cell: string): Reading {
  const pattern: Pattern = [];
  const addText = (text: string): void => append(pattern, textNode(text));
  const knownText = textOf(segment.source) + textOf(segment.translation ?? []);
  const hasBracesAsText = /[{}]/.test(knownText);
  let position = 0;
  for (const { 0: run, index } of cell.matchAll(BRACE)) {
    if (index < position) continue;
    addText(cell.slice(position, index));
    position = index + run.length;
    if (run.startsWith("｛")) {
      // A Japanese or Chinese keyboard types these.
      const found = knownText.includes(run) ? undefined : findPlaceholder(segment, run.normalize("NFKC"));
      append(pattern, found?.node ?? textNode(run));
      continue;
    }
    const brace = run.at(-1) as string;
    const backslashes = run.length - 1;
    addText(brace === "\\" ? run : "\\".repeat(Math.floor(backslashes / 2)));
    if (brace === "\\") continue;
    if (backslashes % 2 === 1) {
      addText(brace);
      continue;
    }

    BRACED.lastIndex = position - 1;
    const braced = BRACED.exec(cell)?.[0] ?? brace;
    const exact = segment.placeholders.bySpelling.get(braced);
    const isText = !exact && hasBracesAsText && (knownText.includes(braced) || /^\{\{[$#/@]/.test(braced));
    const found = isText ? undefined : (exact ?? findPlaceholder(segment, braced));
    if (found) {
      pattern.push(found.node);
      position += braced.length - 1;
    } else if (isText) addText(brace);
    else return { reason: explain(segment, braced) };
  }
  addText(cell.slice(position));
  return { pattern };
}

/** Takes `{ $name }`, `{name}` and `{{name}}` for `{$name}`, and `{/a#2}` for `{/a}`. */
function findPlaceholder({ placeholders: { bySpelling } }: Segment, braced: string): Placeholder | undefined {
  const name = braced
    .normalize()
    .replace(/^\{\{?|\}\}?$/g, "")
    .replace(/[\s\p{Bidi_Control}\u200b]/gu, "");
  const guesses = [name, `$${name}`, name.replace(/#1(\/?)$/, "$1"), name.replace(/^(\/.*)#\d+$/, "$1")];
  return guesses.map((guess) => bySpelling.get(`{${guess}}`)).find(Boolean);
}

function explain({ placeholders }: Segment, braced: string): string {
  if (braced.length === 1)
    return `"${braced}" is not part of a placeholder. For the character, write \\${braced}.`;
  const known = [...placeholders.bySpelling.keys()].slice(0, 10).join(" ");
  const advice = /^\{[$#/@]/.test(braced) ? "" : " For braces as text, write \\{ and \\}.";
  return `${quoted(braced)} is not a placeholder of this message, which has ${known || "none"}.${advice}`;
}
