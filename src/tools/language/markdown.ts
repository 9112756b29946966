/** Users' text in Markdown. It stays text: no link, image or tag comes of it. */

/** On one line, so it also fits a table's cell. */
export function asMarkdownText(text: string): string {
  return text
    .trim()
    .replace(/\r\n?|[\n\u2028\u2029]/g, " ↵ ")
    .replace(/[\\`*_[\]<>&|~#$@!]|^[-+=]|(?<=^\d+)[.)]|:(?=\S)|(?<=www)\./gi, "\\$&");
}

export function asCodeBlock(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}

/** Leaves out what is empty. */
export const asParagraphs = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join("\n\n");
