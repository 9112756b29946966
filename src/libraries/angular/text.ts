/** Angular has no escapes of its own. But it reads a branch as HTML, so character references work there. */

const NAMED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" }));
const REFERENCE = /&(?:#(\d{1,7})|#x([\da-fA-F]{1,6})|([a-z]+));/g;

export function readBranchText(source: string): string {
  return source.replace(REFERENCE, (reference, decimal?: string, hex?: string, name?: string) => {
    if (name) return NAMED.get(name) ?? reference;
    const codePoint = decimal ? Number(decimal) : Number.parseInt(hex as string, 16);
    return codePoint > 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : reference;
  });
}

/** @param isFirst Whether the branch begins with this text. Angular drops white space there. */
export function writeBranchText(text: string, isFirst: boolean): string {
  const numeric = (char: string): string => `&#${char.charCodeAt(0)};`;
  const escaped = text
    .replace(/&(?=[#a-zA-Z])/g, "&amp;")
    .replace(/<(?=[a-zA-Z/!?])/g, "&lt;")
    .replace(/[{}\r]/g, numeric);
  return isFirst ? escaped.replace(/^[\t\n \u00a0]/, numeric) : escaped;
}

/** Outside branches, this is the one form in which `{` is text. */
export const DOUBLE_BRACES = String.raw`\{\{(?!\$)[^{}]*\}\}`;
