/** MF2's grammar is regular, so one expression can judge a source, independently of our parser and of any other. */
const raw = String.raw;
const bidi = raw`[\u061c\u200e\u200f\u2066-\u2069]`;
const ws = raw`[ \t\r\n\u3000]`;
const o = `(?:${ws}|${bidi})*`;
const s = `${bidi}*${ws}${o}`;

const planes = Array.from({ length: 16 }, (_, i) => (i + 1).toString(16)).map(
  (p) => raw`\u{${p}0000}-\u{${p}fffd}`,
);
const start = raw`A-Za-z+_\xa1-\u061b\u061d-\u167f\u1681-\u1fff\u200b-\u200d\u2010-\u2027\u2030-\u205e\u2060-\u2065\u206a-\u2fff\u3001-\ud7ff\ue000-\ufdcf\ufdf0-\ufffd${planes.join("")}`;
const NAME_CHAR = `[${start}0-9.-]`;
const name = `${bidi}?[${start}]${NAME_CHAR}*${bidi}?`;
const identifier = `(?:${name}:)?${name}`;
const escaped = raw`\\[\\{|}]`;
const literal = raw`(?:\|(?:[^\0\\|]|${escaped})*\||${NAME_CHAR}+)`;
const variable = raw`\$${name}`;

const options = `(?:${s}${identifier}${o}=${o}(?:${literal}|${variable}))*`;
const attributes = `(?:${s}@${identifier}(?:${o}=${o}${literal})?)*`;
const fn = `:${identifier}${options}`;
const braces = (inside, end = "") => raw`\{${o}${inside}${attributes}${o}${end}\}`;
const expression = braces(`(?:(?:${literal}|${variable})(?:${s}${fn})?|${fn})`);
const placeholder = `${expression}|${braces(`#${identifier}${options}`, "/?")}|${braces(`/${identifier}${options}`)}`;
const pattern = raw`(?:[^\0\\{}]|${escaped}|${placeholder})*`;

const quoted = raw`\{\{${pattern}\}\}`;
const key = raw`(?:${literal}|\*)`;
const declaration = raw`\.input${o}${braces(`${variable}(?:${s}${fn})?`)}|\.local${s}${variable}${o}=${o}${expression}`;
const matcher = raw`\.match(?:${s}${variable})+(?=${s})(?:${o}${key}(?:${s}${key})*${o}${quoted})+`;
const complex = `${o}(?:(?:${declaration})${o})*(?:${quoted}|${matcher})${o}`;
const simple = raw`(?!${ws}*\.)${pattern}`;

const MESSAGE = new RegExp(`^(?:${simple}|${complex})$`, "u");

export const isWellFormed = (source) => MESSAGE.test(source);
