/** New YAML text, which reads the same in YAML 1.1 and 1.2. */

import { isScalar, parseDocument } from "yaml";
import { unicodeEscape } from "../../serialize/unicode-escape.ts";
import { type Draft, isListDraft, membersOf, type NewMember, writeNonString } from "../tree/draft.ts";
import type { FlowStyle } from "../tree/flow.ts";

interface YamlStyle extends FlowStyle {
  /** Where a block scalar would take in the comment that follows it. */
  avoidsBlocks?: boolean;
}

const UNPRINTABLE = /[^\n\x20-\x7e\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;

export function quote(text: string): string {
  return JSON.stringify(text).replace(new RegExp(UNPRINTABLE, "gu"), unicodeEscape);
}

/** Ruby takes these words in any case, and a comma in a number for grouping, so that `1,5` is 15. */
const NO_TEXT_IN_RUBY = /^(yes|no|on|off|true|false|null|[\d,._]+(e[-+]\d+)?|0[bx][\da-f,_]*)$/i;

/** Whether text needs no quotes, also in YAML 1.1, where `no` is a boolean and `:a` is a Ruby symbol. */
function isPlain(text: string): boolean {
  if (!/^[\p{L}\p{N}_(]/u.test(text) || /\n|\s$|:$|:\s|\s#/.test(text) || UNPRINTABLE.test(text))
    return false;
  if (NO_TEXT_IN_RUBY.test(text)) return false;
  const isWord = /^\S+$/.test(text) || /^\d/.test(text);
  return (
    !isWord ||
    (["1.1", "1.2"] as const).every((version) => {
      const { contents } = parseDocument(text, { version });
      return isScalar(contents) && contents.value === text;
    })
  );
}

/**
 * @param indent That of a block scalar's lines, where one may stand.
 * @param manner The first character of the value that it replaces, whose quoting it keeps if it can.
 */
export function writeString(text: string, indent: string | undefined, newline: string, manner = ""): string {
  const fitsBlock = /^\S/.test(text) && !/\n\s*\n$|\n[ ]+(\n|$)/.test(text) && !UNPRINTABLE.test(text);
  const wantsBlock = manner === "|" || manner === ">" || (text.includes("\n") && manner !== '"');
  if (indent !== undefined && fitsBlock && wantsBlock) {
    const lines = text.replace(/\n$/, "").split("\n");
    const head = manner === ">" && lines.length === 1 ? ">" : "|";
    return (
      head +
      (text.endsWith("\n") ? "" : "-") +
      lines.map((line) => newline + (line && indent + line)).join("")
    );
  }
  if (manner === "'" && !text.includes("\n") && !UNPRINTABLE.test(text))
    return `'${text.replaceAll("'", "''")}'`;
  return manner !== '"' && isPlain(text) ? text : quote(text);
}

/** Each member on lines of its own, with a line break before it. */
export function writeBlock(
  members: NewMember[],
  isList: boolean | undefined,
  indent: string,
  style: YamlStyle,
): string {
  const lines = members.map(({ key, draft }) => {
    const head = isList ? "-" : `${isPlain(`${key}`) ? key : quote(`${key}`)}:`;
    return style.newline + indent + head + writeAfterKey(draft, indent + style.unit, style);
  });
  return lines.join("");
}

export function writeAfterKey(draft: Draft, indent: string, style: YamlStyle): string {
  if (draft instanceof Map) return writeBlock(membersOf(draft), isListDraft(draft), indent, style) || " {}";
  if (typeof draft !== "string") return ` ${writeNonString(draft)}`;
  return ` ${writeString(draft, style.avoidsBlocks ? undefined : indent, style.newline)}`;
}
