/** The formats that are no printf: those with braces, Qt's and KDE's, and those whose text stays as it is typed. */
import type { Arguments, Format } from "../printf/format.ts";

const asTyped = (text: string): string => text;
const inBraces = (argument: string | number, specification: string): string =>
  `{${argument}${specification}}`;

const POSITION = String.raw`(?<position>0|[1-9]\d{0,3})`;
const IDENTIFIER = String.raw`[\p{L}_][\p{L}\p{N}_]{0,99}`;
const BARE_NAMES = /\{[A-Za-z]\w{0,99}\}/g;
const BRACES: Arguments = { family: "brace", first: 0, numbered: inBraces, typeOf: () => "" };
const next = (specification: string): string => inBraces("", specification);

const withoutPadding = (specification: string): string =>
  specification.replace(/^:(.?[<>^])?|(?<![.\d])[1-9]\d*/g, "");

function doublingBraces(field: string, own: Partial<Arguments>): Format {
  return {
    pattern: new RegExp(String.raw`(?<escaped>\{\{|\}\})|\{${field}\}|(?<stray>[{}])`, "gu"),
    escape: (text) => text.replace(/[{}]/g, "$&$&"),
    bareNames: own.named && BARE_NAMES,
    arguments: { ...BRACES, ...own },
  };
}

/** `MessageFormat` quotes with apostrophes. A choice holds text to translate, so it is no placeholder. */
const java: Format = {
  pattern: new RegExp(
    String.raw`(?<escaped>''|'(?:[^']|'')*'?)|\{${POSITION}(?<specification>,(?:number|date|time)(?:,[^{}]{1,100})?)?\}|(?<stray>[{}])`,
    "g",
  ),
  localizesNumbers: true,
  unescape: (written) => written.replace(/'('?)/g, "$1"),
  escape: (text) =>
    text.replace(/'|[{}][{}']*/g, (run) => (run === "'" ? "''" : `'${run.replaceAll("'", "''")}'`)),
  arguments: {
    ...BRACES,
    rejects: /^,number,(?!(?:currency|percent|integer)$)[^#0]*$/,
    typeOf: (specification) => specification.split(",")[1]?.replace("time", "date") ?? "",
  },
};

/** `%n` is the number of a plural, and `L` asks for the locale's digits. Nothing escapes a percent sign. */
const qt: Format = {
  pattern: /%(?<specification>L?)(?:(?<position>[1-9]\d?)|(?<count>n))|(?<ordered>%L?0\d?)/g,
  escape: asTyped,
  arguments: {
    family: "brace",
    first: 1,
    numbered: (number, specification) => `%${specification}${number}`,
    named: (_name, specification) => `%${specification}n`,
    typeOf: (specification, name) => (name === "count" ? "" : specification),
    needs: "all",
  },
};

function kde(pattern: RegExp): Format {
  const numbered = (number: number): string => `%${number}`;
  return {
    pattern,
    escape: asTyped,
    localizesNumbers: true,
    arguments: { ...BRACES, first: 1, numbered, needs: "all-but-one" },
  };
}

export const OTHER_FORMATS: Record<string, Format> = {
  "python-brace": doublingBraces(
    String.raw`(?:${POSITION}|(?<name>(?:${IDENTIFIER}|\d{1,4})(?:\.${IDENTIFIER}|\[\w{1,100}\]){0,9}))?(?<specification>(?:![rsa])?(?::[^{}]{0,100})?)`,
    { next, named: inBraces, typeOf: asTyped },
  ),
  rust: doublingBraces(`(?:${POSITION}|(?<name>${IDENTIFIER}))?(?<specification>:[^{}$*]{0,100})?`, {
    next,
    named: inBraces,
    rejects: /^:(?!(?:.?[<>^])?[-+]?#?\d*(?:\.\d+)?\?? *$)/u,
    needs: "all-but-one",
  }),
  "c++": doublingBraces(`${POSITION}?(?<specification>:[^{}]{0,100})?`, { next, typeOf: withoutPadding }),
  csharp: doublingBraces(String.raw`${POSITION}(?<specification>(?:,-?\d{1,4})?(?::[^{}]{0,100})?)`, {}),
  java,
  "perl-brace": {
    pattern: /\{(?<name>[A-Za-z_]\w{0,199})\}/g,
    escape: asTyped,
    bareNames: BARE_NAMES,
    arguments: { ...BRACES, numbered: undefined, named: inBraces },
  },
  qt,
  "qt-plural": qt,
  kde: kde(/%(?<position>[1-9]\d{0,3})/g),
  "kde-kuit": kde(/%(?<position>[1-9]\d{0,3})|(?<ordered><(?:[^<>]{1,200}>)?)/g),
};

const kept = (pattern: RegExp): Format => ({ pattern, escape: asTyped });

const TILDES = kept(/(?<optional>~[%&~])|(?<ordered>~(?:[-+\d,#vV:@]|'.){0,20}(?:\/[^/\s]{1,100}\/|.)?)/gs);
const DIGITS = kept(/(?<optional>%%)|(?<unordered>%[1-9]?)/g);

export const KEPT_BRACES = kept(
  /(?<optional>\{\{|\}\})|(?<unordered>\{\w(?:[^{}]|\{[^{}]{0,50}\}){0,100}\})|(?<ordered>\{(?:[:!](?:[^{}]|\{[^{}]{0,50}\}){0,100})?\}|[{}])/g,
);

export const KEPT_PERCENTS = kept(
  /(?<optional>%%)|(?<unordered>%\d+%|%[-\d.]{0,9}(?:\{\w+\}|(?:\d\$|<\w+>|\(\w+\))[-+#\d.]{0,9}[hlL]{0,2}[A-Za-z]))|(?<ordered>%(?:[-+ #']{1,9}%|\|[^|]{0,20}\||[-+ #]{0,3}[-\d.*$:',<[\]]{0,20}[hlLqtTvwz]{0,3}[A-Za-z]|[^\s\p{L}%])?)/gu,
);

/** For a flag that gettext does not know, such as `elixir-format`. */
export const KEPT_NAMES = kept(/(?<unordered>[%$]?\{[^\s{}]{1,100}\})/g);

/** For a format whose arguments we do not read, or a string that uses more of its format than we know. */
export const KEPT_FORMATS: Record<string, Format> = {
  boost: KEPT_PERCENTS,
  lisp: TILDES,
  scheme: TILDES,
  smalltalk: DIGITS,
  ycp: DIGITS,
  sh: kept(/(?<unordered>\$(?:\{[^{}]{0,100}\}|\w+)?)/g),
  java: kept(
    /(?<optional>'')|(?<ordered>\{\d+,choice,[^#<≤{}]{0,20}[#<≤]|\|(?:[^#<≤{}|]{1,20}[#<≤])?|\{\d[^{}]{0,100}\}|[{}'])/g,
  ),
};
