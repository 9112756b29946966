export const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2})/g;

/** Decodes escapes such as `\u00a0` and `\xa0`, as Lingui's runtime does. */
export function readText(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (sequence) => String.fromCharCode(Number.parseInt(sequence.slice(2), 16)));
}

export function writeText(text: string, inPlural: boolean, isLast: boolean): string {
  // Alone, even a quoted `#` is the number.
  if (text === "#" && inPlural) return String.raw`\u0023`;
  const escaped = text.replace(ESCAPE, (sequence) => `\\u005c${sequence.slice(1)}`);
  return quoteText(escaped, inPlural, isLast);
}

/**
 * Writes text with the fewest apostrophes. One starts a quotation only before a brace or `#`, and two stand for one.
 *
 * @param isLast Whether the message ends with this text.
 */
export function quoteText(text: string, inPlural: boolean, isLast: boolean): string {
  return text.replace(/[{}#']+/g, (run, offset: number) => {
    const special = run.search(inPlural ? /[{}#]/ : /[{}]/);
    if (special >= 0) return `${doubled(run.slice(0, special))}'${doubled(run.slice(special))}'`;
    const endsText = offset + run.length === text.length;
    return run === "'" && (!endsText || isLast) ? run : doubled(run);
  });
}

const doubled = (text: string): string => text.replaceAll("'", "''");
