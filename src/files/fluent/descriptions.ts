/**
 * A comment describes a whole entry, and so its first value. An attribute can have no comment of its own, so a line
 * of the entry's comment that begins with `.name: ` describes that attribute.
 */

const OF_ATTRIBUTE = /^\.([a-zA-Z][\w-]*):(?: (.*))?$/s;

export interface CommentLine {
  /** Absent for a line about the whole entry. */
  attribute: string | undefined;
  text: string;
}

export function readComment(content: string, attributes: ReadonlySet<string | undefined>): CommentLine[] {
  return content.split("\n").map((line) => {
    const [, attribute, text = ""] = OF_ATTRIBUTE.exec(line) ?? [];
    return attribute && attributes.has(attribute)
      ? { attribute, text }
      : { attribute: undefined, text: line };
  });
}

/** By attribute. The lines about the whole entry go to `first`. */
export function descriptionsIn(
  lines: CommentLine[],
  first: string | undefined,
): Map<string | undefined, string> {
  const descriptions = new Map<string | undefined, string>();
  for (const { attribute = first, text } of lines) {
    const before = descriptions.get(attribute);
    descriptions.set(attribute, before === undefined ? text : `${before}\n${text}`);
  }
  return descriptions;
}

export function linesFor(description: string | undefined, attribute: string | undefined): CommentLine[] {
  // `@fluent/bundle` looks for an entry after each of these.
  return description ? description.split(/\r\n|[\n\r\u2028\u2029]/).map((text) => ({ attribute, text })) : [];
}

/** Each line has its line break. */
export function writeComment(lines: CommentLine[]): string {
  return lines
    .map(({ attribute, text }) => `${["#", attribute && `.${attribute}:`, text].filter(Boolean).join(" ")}\n`)
    .join("");
}
