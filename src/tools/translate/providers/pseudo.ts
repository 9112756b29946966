import { directionOf, parseLocale } from "../../../registry/locale.ts";
import type { Provider } from "./types.ts";

const PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ACCENTED = "áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ";
/** Translations from English are often this much longer. */
const GROWTH = 0.35;

const RIGHT_TO_LEFT_MARK = "\u200f";
const RIGHT_TO_LEFT_OVERRIDE = "\u202e";
const POP_DIRECTIONAL_FORMATTING = "\u202c";

/** A placeholder with its sample, another tag, or an entity. */
const PROTECTED = /(<x\b[^>]*[^/]>[^<]*<\/x>|<[^>]*>|&#?\w+;)/;

/**
 * Makes text that is still readable, to try a layout before there are translations. `en-XA` is accented and longer,
 * and `ar-XB` runs from right to left. Any other locale gets the one of the two that has its direction.
 *
 * @example
 * await pseudo().translate([{ text: "Save" }], { from: "en", to: "en-XA" }); // ["[Šáṽé ··]"]
 */
export function pseudo(): Provider {
  return {
    name: "pseudo",
    async translate(segments, { to }) {
      const isRightToLeft = parseLocale(to)?.canonical.region === "XB" || directionOf(to) === "rtl";
      return segments.map(({ text }) => (isRightToLeft ? mirror(text) : accent(text)));
    },
  };
}

/** The brackets show where a text is cut off, or pieced together from several messages. */
function accent(xml: string): string {
  let length = 0;
  const accented = mapText(xml, (text) => {
    length += text.length;
    return text.replace(/[a-z]/gi, (letter) => ACCENTED.charAt(PLAIN.indexOf(letter)));
  });
  // In short words, so that a line can break within it.
  const padding = "·".repeat(Math.ceil(length * GROWTH)).replace(/·{1,6}/g, " $&");
  const start = xml.length - xml.trimStart().length;
  return `${accented.slice(0, start)}[${accented.trim()}${padding}]${accented.slice(xml.trimEnd().length)}`;
}

/** The marks make each word count as right-to-left for what stands around it. */
function mirror(xml: string): string {
  const before = RIGHT_TO_LEFT_MARK + RIGHT_TO_LEFT_OVERRIDE;
  const after = POP_DIRECTIONAL_FORMATTING + RIGHT_TO_LEFT_MARK;
  return mapText(xml, (text) => text.replace(/[\p{L}\p{M}]+/gu, (word) => before + word + after));
}

function mapText(xml: string, change: (text: string) => string): string {
  // `split` puts what it captures at the odd indexes.
  return xml
    .split(PROTECTED)
    .map((part, index) => (index % 2 === 0 ? change(part) : part))
    .join("");
}
