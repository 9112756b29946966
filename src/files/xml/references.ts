/** XML's character references. This needs no parser, so that any reader of markup can use it. */

const PREDEFINED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

export const REFERENCE = /&#?\w+;/g;

/** @param readOther Takes each reference that XML does not define. By default it stays as it is written. */
export function decodeReferences(text: string, readOther = (reference: string): string => reference): string {
  if (!text.includes("&")) return text;
  return text.replace(REFERENCE, (reference) => {
    const name = reference.slice(1, -1);
    const codePoint = /^#(?:\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : Number.NaN;
    return codePoint <= 0x10ffff
      ? String.fromCodePoint(codePoint)
      : (PREDEFINED.get(name) ?? readOther(reference));
  });
}
