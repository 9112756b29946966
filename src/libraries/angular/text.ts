/** Angular has no escapes of its own. But it reads a branch as HTML, so character references work there. */
import { decodeHTML } from "entities/decode";

/** What begins a tag or a comment in HTML. */
export const TAG_START = /<(?=[a-zA-Z/!?])/g;

export const readBranchText = (source: string): string => decodeHTML(source);

/** @param isFirst Whether the branch begins with this text. Angular drops white space there. */
export function writeBranchText(text: string, isFirst: boolean): string {
  const numeric = (char: string): string => `&#${char.charCodeAt(0)};`;
  const escaped = text
    .replace(/&(?=[#a-zA-Z])/g, "&amp;")
    .replace(TAG_START, "&lt;")
    .replace(/[{}\r]/g, numeric);
  return isFirst ? escaped.replace(/^[\t\n \u00a0]/, numeric) : escaped;
}
