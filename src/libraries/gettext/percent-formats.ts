/** printf and its kin. Each has the directives that `msgfmt` accepts under its flag. */
import { BARE_NAMES, UNLIKE_C_IN_SCRIPTS } from "../printf/directive.ts";
import { ANY_TYPE, type Arguments, escapePercents, type Format, PRINTF_ARGUMENTS } from "../printf/format.ts";

interface Dialect extends Partial<Arguments>, Pick<Format, "bareNames" | "localizesPoint" | "unlikeC"> {
  flags: string;
  /** What may stand before the conversion, as a pattern. */
  sizes?: string;
  /** Those in one word take the same kind of value. */
  conversions: string;
  /** A flag of two characters, and another ending than a conversion, as patterns. */
  padding?: string;
  macro?: string;
  /** A width or a precision that an argument gives, as a pattern. */
  star?: string;
  /** What may follow the flags, as a pattern, where that is not a width and a precision. */
  measures?: string;
  /** How a directive names its argument, as a pattern. */
  argument?: string;
  /** Further alternatives of `Format.pattern`. */
  others?: string;
  /** Whether `%ld` takes another kind of value than `%d`. */
  hasSizedTypes?: boolean;
  /** Whether it reads escapes such as `\n` itself. */
  hasBackslashes?: boolean;
}

const NUMBER = String.raw`[1-9]\d{0,3}`;
const POSITION = String.raw`(?<position>${NUMBER})\$`;
const STAR = String.raw`\*`;
const NUMBERED_STAR = String.raw`\*(?:${NUMBER}\$)?`;
const NOTHING = "(?!)";
/** In Python and Ruby it takes a value of any kind, and shows nothing. */
const HIDING = ".0s";
const FLOATS = "eEfFgGaA";

function percent(dialect: Dialect): Format {
  const {
    flags,
    padding = NOTHING,
    sizes = "",
    conversions,
    macro = NOTHING,
    star = NOTHING,
    ...rest
  } = dialect;
  const {
    argument = POSITION,
    others = NOTHING,
    measures: ownMeasures,
    hasSizedTypes,
    hasBackslashes,
    bareNames,
    localizesPoint,
    unlikeC,
    ...own
  } = rest;
  const size = `(?:${NUMBER}|${star})`;
  const measures = ownMeasures ?? String.raw`${size}?(?:\.(?:0?${size}|0)?)?`;
  const ending = `(?:${sizes})?[${conversions.replaceAll(" ", "")}]|${macro}`;
  const specification = `(?:[${flags}]|${padding}){0,6}${measures}(?:${ending})`;
  const directive = `%(?:${argument})?(?<specification>${specification})`;
  const sized = new RegExp(`(${sizes}).$`);
  const pattern = hasBackslashes
    ? String.raw`(?<escaped>%%|\\\\)|(?<optional>\\(?:[abfnrtv]|[0-7]{1,3}))|${directive}|(?<stray>[%\\])`
    : `(?<escaped>%%)|${others}|${directive}|(?<stray>%)`;
  return {
    pattern: new RegExp(pattern, "g"),
    escape: hasBackslashes ? (text) => text.replace(/[%\\]/g, "$&$&") : escapePercents,
    bareNames,
    localizesPoint,
    unlikeC,
    arguments: {
      ...PRINTF_ARGUMENTS,
      typeOf(specification) {
        if (specification === HIDING && own.named) return ANY_TYPE;
        if (specification.endsWith(">"))
          return specification
            .replace(/.*<PRI/, "")
            .replace(/^i/, "d")
            .replace(/^[oxX]/, "u");
        const kind = conversions.split(" ").find((word) => word.includes(specification.slice(-1)));
        const size = hasSizedTypes ? (sized.exec(specification)?.[1] ?? "") : "";
        return kind === FLOATS && size === "l" ? kind : size + kind;
      },
      ...own,
    },
  };
}

/** C ends a directive in a conversion, or in a macro such as `<PRIu64>`. `I` asks for the locale's digits. */
function c(objects: string): Format {
  return percent({
    flags: "-+ #0'I",
    sizes: "wf?(?:8|16|32|64)|[hlLqjzZt]{1,3}",
    conversions: `di ouxXb ${FLOATS} s S c C p n${objects}`,
    star: NUMBERED_STAR,
    others: "(?<unordered>%m)",
    hasSizedTypes: true,
    localizesPoint: true,
    needs: "leading",
    rejects: /b$/,
    macro: "<PRI[diouxX](?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)>",
  });
}

const SIGNS = "-+ #0";
const EMPTY_PRECISION = /\.\D/;
const USUAL = "di ouxX eEfgG s c";

export const PERCENT_FORMATS: Record<string, Format> = {
  c: c(""),
  objc: c(" @"),
  python: percent({
    flags: SIGNS,
    sizes: "[hlL]",
    conversions: "diuoxX eEfFgG sra c",
    star: STAR,
    argument: String.raw`\((?<name>[^()]{1,200})\)`,
    bareNames: BARE_NAMES,
    rejects: /[aF]$/,
    numbered: undefined,
    named: (name, specification) => `%(${name})${specification}`,
    needs: "all",
  }),
  ruby: percent({
    flags: SIGNS,
    conversions: "diuoxXbB eEfgGaA s p c",
    star: NUMBERED_STAR,
    argument: `${POSITION}|<(?<name>[^<>]{1,200})>`,
    others: String.raw`%\{(?<bareName>[^{}]{1,200})\}`,
    bareNames: /%\{[A-Za-z]\w{0,99}\}/g,
    named: (name, specification, source) =>
      specification === "s" && !source.includes(`%<${name}>s`) ? `%{${name}}` : `%<${name}>${specification}`,
    needs: "all",
  }),
  javascript: percent({
    flags: "-+ 0I",
    conversions: "bdoxX f s c j",
    rejects: EMPTY_PRECISION,
    unlikeC: UNLIKE_C_IN_SCRIPTS,
  }),
  php: percent({
    flags: "- 0",
    padding: "'.",
    sizes: "l",
    conversions: "bduoxX eEfFgGhH s c",
    rejects: /\.\D|[EFgGhH]$/,
    unlikeC: /\..*[du]$|c$/,
    mixing: "stays",
  }),
  "java-printf": percent({
    flags: "-+ #0,(",
    conversions: "doxX eEfgGaA sSbBhH cC",
    others: "(?<optional>%n)",
    localizesPoint: true,
    rejects: /\.\D|\..*[doxXcC]$|^-*[+ #0,(].*[sSbBhHcC]$|#.*d$|,.*[oxXaA]$|\(.*[aA]$/,
    mixing: "stays",
  }),
  perl: percent({
    flags: SIGNS,
    sizes: "ll|[hlLqV]",
    conversions: "di uboxX eEfFgG s c p",
    star: NUMBERED_STAR,
    hasSizedTypes: true,
    mixing: "stays",
  }),
  awk: percent({ flags: SIGNS, conversions: USUAL, star: NUMBERED_STAR }),
  tcl: percent({ flags: SIGNS, sizes: "[hl]", conversions: USUAL, star: STAR, hasSizedTypes: true }),
  "sh-printf": percent({
    flags: SIGNS,
    conversions: `di ouxX ${FLOATS} s c`,
    hasBackslashes: true,
    localizesPoint: true,
    rejects: /#.*[csidu]$|^[-+ ]*0.*[cs]$/,
  }),
  lua: percent({
    flags: "0",
    conversions: "diouxX aAeEfgG s q c",
    argument: "",
    numbered: undefined,
    needs: "all",
  }),
  modula2: percent({
    flags: "-0",
    conversions: "d ux s c",
    argument: "",
    numbered: undefined,
    hasBackslashes: true,
    rejects: /\.|.-/,
  }),
  elisp: percent({ flags: SIGNS, conversions: "dioxX eEfgG s S c", star: STAR, mixing: "moves" }),
  librep: percent({ flags: "-+ 0^", conversions: "doxX s S c", mixing: "moves" }),
  go: percent({
    flags: SIGNS,
    conversions: "do O b xX eEfFgG s q cU v T t",
    argument: "",
    others: String.raw`%(?<before>[${SIGNS}]{0,6}(?:${NUMBER})?(?:\.\d{0,4})?)\[(?<position>${NUMBER})\](?<verb>[A-Za-z])`,
    numbered: (number, specification) =>
      `%${specification.slice(0, -1)}[${number}]${specification.slice(-1)}`,
    mixing: "moves",
    rejects: EMPTY_PRECISION,
    needs: "all",
  }),
  d: percent({ flags: "-+ #0=", conversions: "dubo xX eEfFgGaA s c r", star: NUMBERED_STAR, needs: "all" }),
  boost: percent({
    flags: SIGNS,
    sizes: "hh|ll|[hlL]",
    conversions: "diouxX eEfgG sS cC p",
    star: NUMBERED_STAR,
  }),
  ocaml: percent({
    flags: SIGNS,
    sizes: "[lnL]",
    conversions: "diuxXo eEfgGhH F s S c C B",
    star: NUMBERED_STAR,
    others: "(?<optional>%[!@,])",
    hasSizedTypes: true,
    needs: "all",
  }),
  "object-pascal": percent({
    flags: "-",
    conversions: "dDuUxX eEfFgGnNmM sS pP",
    star: STAR,
    argument: String.raw`(?<position>\d{1,4}):`,
    first: 0,
    localizesPoint: true,
    unlikeC: /^[^.]*[fF]$/,
    rejects: /\.\D|--/,
    numbered: (number, specification) => `%${number}:${specification}`,
    mixing: "stays",
  }),
  "gcc-internal": percent({
    flags: "q+#",
    sizes: "ll|[lwzt]",
    conversions: "di oux f s c p D E F T V v A H I O P Q S X C L e Z",
    measures: String.raw`(?:\.(?:${NUMBER}|${NUMBERED_STAR})(?=s))?`,
    others: "(?<ordered>%[<>m])|(?<optional>%')",
    hasSizedTypes: true,
  }),
  "gfc-internal": percent({
    flags: "",
    sizes: "l",
    conversions: "di u s c C L",
    measures: "",
    hasSizedTypes: true,
    mixing: "moves",
    needs: "all",
  }),
};
