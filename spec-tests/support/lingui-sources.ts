import fc from "fast-check";

export const LINGUI_PIECES = [
  ..."{}<>/'#, a=:\\",
  ...["{0}", "{n}", "<0>", "</0>", "<1/>", "<b>", "</b>", "'#'", "'{'", "\\u0041", "\\x3c", "u0041"],
  ...["{n, plural, ", "{g, select, ", "one {", "=1 {", "other {x}}", "offset:1 ", "{d, date, ::yMd}"],
];

const TEXTS = [
  "a",
  " ",
  "it's ",
  "''",
  "'{x}'",
  "'#'",
  "#",
  "\\u00e9",
  "\\x41",
  "<0>",
  "</0>",
  "<1/>",
  "<b>",
  "</b>",
  "<",
];
const PLACEHOLDERS = [
  ...[
    "{0}",
    "{n}",
    "{ g }",
    "{m, number}",
    "{m, number, percent}",
    "{d, date}",
    "{d, time}",
    "{d, time, short}",
  ],
  ...[
    "{d, date, short}",
    "{d, date, full}",
    "{d, date, ::yMMMd}",
    "{d, date, ::EEEEjm}",
    "{d, date, ::Hmsz}",
  ],
];

const selection = (heads, keys, body) =>
  fc
    .tuple(
      fc.constantFrom(...heads),
      fc.array(fc.tuple(fc.constantFrom(...keys), body), { maxLength: 3 }),
      body,
    )
    .map(([head, branches, other]) => {
      const written = [...branches, ["other", other]].map(([key, text]) => `${key} {${text}}`);
      return `{${head} ${written.join(" ")}}`;
    });

function bodies(depth) {
  const pieces = [fc.constantFrom(...TEXTS), fc.constantFrom(...TEXTS, ...PLACEHOLDERS)];
  if (depth > 0) {
    const body = bodies(depth - 1);
    const plurals = ["n, plural,", "n, plural, offset:1", "n, selectordinal,", "m, plural,"];
    pieces.push(
      fc.oneof(
        selection(plurals, ["=0", "=1", "=01", "one", "two", "few"], body),
        selection(["g, select,"], ["x", "y"], body),
      ),
    );
  }
  return fc.array(fc.oneof(...pieces), { maxLength: 4 }).map((parts) => parts.join(""));
}

/** Messages over the arguments `0`, `g`, `n`, `m` and `d`. Nearly all are valid. */
export const linguiSources = bodies(2);
