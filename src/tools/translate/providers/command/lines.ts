/** The protocol: a line for each segment, both ways. */
import { ProviderError, quote } from "../errors.ts";
import type { ProviderSegment } from "../types.ts";

/** What some language's `readline` takes for the end of a line. */
const LINE_BREAKS = ["\n", "\v", "\f", "\r", "\u0085", "\u2028", "\u2029"];

const referenceTo = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Apertium reads across line breaks, even blank lines, and moves words over them. A paragraph's end stops it. */
export function writeLines(segments: readonly ProviderSegment[]): string {
  const escaped = (text: string): string =>
    LINE_BREAKS.reduce((line, character) => line.replaceAll(character, referenceTo(character)), text);
  return segments.map(({ text }) => `<p>${escaped(text)}</p>\n`).join("");
}

export function readLines(output: string, segments: readonly ProviderSegment[], program: string): string[] {
  const lines = output.split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  while (lines.length > segments.length && lines.at(-1)?.trim() === "") lines.pop();
  if (lines.length !== segments.length) {
    const counts = `It was given ${segments.length}, and wrote ${lines.length}: ${JSON.stringify(quote(output))}`;
    throw new ProviderError(`${program} must write one line for each that it reads. ${counts}`);
  }
  if (!lines.every(isOneParagraph))
    throw new ProviderError(`${program} moved text between lines. Each must keep its own <p> and </p>.`);
  return segments.map(({ text }, index) => readLine(lines[index] ?? "", text));
}

/** A program may leave out both tags. */
function isOneParagraph(line: string): boolean {
  const tags = line.match(/<\/?p>/gi)?.join("");
  return tags === undefined || tags.toLowerCase() === "<p></p>";
}

function readLine(line: string, source: string): string {
  const text = line.replace(/<\/?p>/gi, "");
  // Apertium leaves both spaces where it drops a word.
  const spaced = source.includes("  ") ? text : text.replace(/ {2,}/g, " ");
  return LINE_BREAKS.filter((character) => source.includes(character)).reduce(
    (result, character) => result.replaceAll(referenceTo(character), character),
    spaced,
  );
}
