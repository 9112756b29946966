/** The escapes of ids and values in a message resource. */

const SIMPLE: Record<string, string> = { n: "\n", r: "\r", t: "\t", " ": " ", "\t": "\t" };
const ESCAPE_OR_BREAK =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U(?:0[\da-fA-F]|10)[\da-fA-F]{4}|\r?\n[ \t]*|.)|\r?\n[ \t]*/gsu;

/** The characters that an id holds as they are. */
export const ID_SAFE = String.raw`\w\xa1-\u1fff\u200c\u200d\u2030-\u205e\u2070-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`;

/** @param other What becomes of a backslash before any other character. */
function resolveEscapes(raw: string, other: (sequence: string) => string): string {
  return raw.replace(ESCAPE_OR_BREAK, (sequence) => {
    if (sequence[0] !== "\\") return "\n";
    if (sequence.includes("\n")) return "";
    if (/^\\[xuU]../.test(sequence)) return String.fromCodePoint(Number.parseInt(sequence.slice(2), 16));
    return SIMPLE[sequence.slice(1)] ?? other(sequence);
  });
}

export const readIdPart = (raw: string): string => resolveEscapes(raw, (sequence) => sequence.slice(1));

/** MF2's own escapes pass through. So does a stray backslash, for the message's parser to report. */
export const readValue = (raw: string): string =>
  /[\\\n]/.test(raw) ? resolveEscapes(raw, (sequence) => sequence) : raw;

function hexEscape(char: string): string {
  const code = char.codePointAt(0) as number;
  const [letter, digits] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 6];
  return `\\${letter}${code.toString(16).padStart(digits, "0")}`;
}

const NOT_IN_IDS = new RegExp(`[^${ID_SAFE}-]`, "gu");

export function writeId(parts: readonly (string | number)[]): string {
  const id = parts
    .map((part) =>
      `${part}`.replace(NOT_IN_IDS, (char) => (/[ -~]/.test(char) ? `\\${char}` : hexEscape(char))),
    )
    .join(".");
  // It must not look like the frontmatter's `---`.
  return id.replace(/^(?=-{3}|-+(\.|$))/, "\\");
}

const NOT_IN_VALUES = /\\[\\{|}]|[^\t\n\x20-\x5b\x5d-\x7e\xa0-\u2027\u202a-\ud7ff\ue000-\u{10ffff}]/gu;

/** What follows the `=`. A value of several lines begins on the next one. */
export function writeValue(value: string, indent: string, newline: string): string {
  const escaped = value.replace(NOT_IN_VALUES, (found) =>
    found.length === 2 && found[0] === "\\" ? found : hexEscape(found),
  );
  // Editors trim lines, so white space at their ends is escaped, and so is a break beside an empty line.
  const lines = escaped
    .replace(/(?<=^|\n)\n|\n(?=\n|$)/g, "\\n")
    .split("\n")
    .map((line) => line.replace(/[ \t]$/, hexEscape).replace(/^[ \t]/, "\\$&"));
  return lines.length > 1 ? lines.map((line) => newline + indent + line).join("") : escaped && ` ${lines[0]}`;
}
