/** Finds the values without quotes that YAML reads otherwise than their writer most likely meant. */
import type { FileWarning, Leaf } from "../types.ts";

/** Text in YAML 1.2, and booleans in YAML 1.1, which Ruby and Python read. */
const OLD_BOOLEANS = ["yes", "no", "on", "off"];
/** How a comment begins even where it has no space after its `#`. */
const COMMENT_WORDS = [
  "todo",
  "fixme",
  "note",
  "xxx",
  "hack",
  "noqa",
  "nolint",
  "yamllint",
  "prettier",
  "cspell",
];

/** After a value, or after the key where the comment has taken all of the value. */
const TRAILING_COMMENT = /:?(?<gap>[ \t]+)#(?<comment>[^\r\n]*)/y;

/** @param leaf That of a scalar with no quotes and no tag. */
export function warningOf(text: string, leaf: Leaf): FileWarning | undefined {
  return cutShort(text, leaf) ?? noText(text, leaf);
}

function cutShort(text: string, leaf: Leaf): FileWarning | undefined {
  const written = text.slice(leaf.start, leaf.end);
  TRAILING_COMMENT.lastIndex = written === "" ? leaf.keyEnd : leaf.end;
  const { gap, comment } = TRAILING_COMMENT.exec(text)?.groups ?? {};
  // A comment that is set apart by more space is one.
  if (gap !== " " || comment === undefined) return undefined;

  const end = TRAILING_COMMENT.lastIndex;
  const warning: FileWarning = {
    rule: "unquoted-text",
    message: 'YAML takes " #" for the start of a comment, so the text ends before it. Put it in quotes.',
    leaf,
    start: end - comment.length - 1,
    end,
  };
  const goesOn = continuesText(written, comment);
  if (typeof leaf.value !== "string") return goesOn ? { ...warning, confirmedBy: () => true } : undefined;
  if (goesOn) return warning;
  // `Press # to go on` looks like any comment, until another locale has that sign in its text.
  // Inside braces it would be the number of an ICU plural.
  return written.includes("#")
    ? undefined
    : { ...warning, confirmedBy: (other) => /^[^{]*\s#\s/.test(other) };
}

/** Whether what follows a `#` reads as the rest of the text. */
function continuesText(written: string, comment: string): boolean {
  const opensBrace = written.lastIndexOf("{") > written.lastIndexOf("}");
  if (opensBrace && comment.includes("}")) return true;
  // `Phone #`, `Order # 12` and `Order # %{id}`
  if (/^\s*(\d+|%?\{+[^{}]*\}+)?[\s.:!?]*$/.test(comment.slice(0, 200))) return written !== "";
  const word = /^[\p{L}\p{N}{%$]\p{L}*/u.exec(comment)?.[0];
  return word !== undefined && !COMMENT_WORDS.includes(word.toLowerCase());
}

function noText(text: string, leaf: Leaf): FileWarning | undefined {
  const written = text.slice(leaf.start, leaf.end);
  const meaning = meaningOf(leaf, written);
  if (!meaning) return undefined;
  return {
    rule: "unquoted-text",
    message: `Without quotes, ${written} is ${meaning}, and another locale has text here. Put it in quotes.`,
    leaf,
    start: leaf.start,
    end: leaf.end,
    confirmedBy: () => true,
  };
}

function meaningOf({ value, path }: Leaf, written: string): string | undefined {
  if (typeof value === "string") {
    const isOldBoolean = value.length <= 3 && OLD_BOOLEANS.includes(value.toLowerCase());
    return isOldBoolean ? "a boolean in YAML 1.1, which Rails reads" : undefined;
  }
  if (value !== null) return typeof value === "boolean" ? "a boolean" : "a number";
  // These are the usual ways to leave a gap. Elsewhere `null` may be the German for 0.
  const isGap = written === "" || written === "~" || (written === "null" && typeof path.at(-1) === "number");
  return isGap ? undefined : "no value at all";
}
