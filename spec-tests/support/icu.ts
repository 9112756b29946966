import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import fc from "fast-check";
import { IntlMessageFormat } from "intl-messageformat";
import { formatToParts } from "mf2kit";

/** These reach every cardinal and ordinal category of the locales in the tests. */
export const COUNTS = [0, 1, 2, 3, 4, 5, 6, 7, 11, 21, 22, 100, 101, 1.5, 1234, 1000000];

/** Our output, with markup shown as tags. */
export function formatWithTags(message, locale, args) {
  const parts = formatToParts({ id: "test", messages: [{ locale, ...message }] }, locale, args, {
    bidiIsolation: "none",
    bareNumbers: "raw",
  });
  const show = (part) => {
    if (part.type === "markup")
      return { open: `<${part.name}>`, close: `</${part.name}>`, standalone: `<${part.name}/>` }[part.kind];
    return part.type === "fallback"
      ? `{${part.source}}`
      : (part.parts?.map(({ value }) => value).join("") ?? part.value);
  };
  // Node gives a narrow space in a date's parts, and a plain one in its string.
  return parts.map(show).join("").replaceAll("\u202f", " ");
}

/** Reads an ICU message with `intl-messageformat` alone: the values worth trying for each argument, and its output. */
export function readWithPeer(source, locale) {
  const ast = parse(source, { locale: new Intl.Locale(locale) });
  const elements = [];
  const collect = (list) => {
    for (const element of list) {
      elements.push(element);
      collect(element.children ?? Object.values(element.options ?? {}).flatMap(({ value }) => value));
    }
  };
  collect(ast);
  const namesOf = (...types) =>
    new Set(elements.filter(({ type }) => types.includes(type)).map(({ value }) => value));
  const values = new Map([...namesOf(TYPE.argument)].map((name) => [name, [`«${name}»`]]));
  for (const name of namesOf(TYPE.select)) {
    values.set(
      name,
      elements.flatMap(({ type, value, options }) =>
        type === TYPE.select && value === name ? Object.keys(options) : [],
      ),
    );
  }
  for (const name of namesOf(TYPE.date, TYPE.time)) values.set(name, [new Date("2026-03-01T23:04:05Z")]);
  for (const name of namesOf(TYPE.number, TYPE.plural)) values.set(name, COUNTS);

  const tags = Object.fromEntries(
    [...namesOf(TYPE.tag)].map((name) => [name, (chunks) => `<${name}>${chunks.join("")}</${name}>`]),
  );
  const message = new IntlMessageFormat(ast, locale);
  let samples = [{}];
  for (const [name, list] of values)
    samples = samples.flatMap((args) => [...new Set(list)].map((value) => ({ ...args, [name]: value })));
  return {
    samples,
    /** A tag and an argument of one name cannot both be given to the peer. */
    isAmbiguous: Object.keys(tags).some((name) => values.has(name)),
    format: (args) => message.format({ ...args, ...tags }).replaceAll("\u202f", " "),
  };
}

/** Valid ICU with nesting, siblings, offsets, tags and quoting. */
export const icuSources = fc.letrec((tie) => {
  const branches = (keys) =>
    fc
      .shuffledSubarray(keys, { maxLength: Math.min(3, keys.length) })
      .chain((chosen) => fc.shuffledSubarray([...chosen, "other"], { minLength: chosen.length + 1 }))
      .chain((chosen) => fc.tuple(...chosen.map((key) => tie("message").map((text) => `${key} {${text}}`))))
      .map((list) => list.join(" "));
  const leaf = fc.constantFrom(
    ..."a b ' x|b| |.|#|#|''|'{'|'}x{' |'#' |'<'i>|<br/>|a < b|\\|{s}|{n}|{n, number}|{m, number, percent}|{g}".split(
      "|",
    ),
  );
  const plural = fc
    .tuple(
      fc.constantFrom("n", "n", "m"),
      fc.constantFrom("plural", "plural", "selectordinal"),
      fc.constantFrom("", "", "offset:1 ", "offset:2 "),
      branches(["=0", "=1", "=2", "one", "two", "few", "many"]),
    )
    .map(([name, type, offset, list]) => `{${name}, ${type}, ${offset}${list}}`);
  const select = fc
    .tuple(fc.constantFrom("g", "h"), branches(["x", "y"]))
    .map(([name, list]) => `{${name}, select, ${list}}`);
  return {
    element: fc.oneof(
      { maxDepth: 2, depthIdentifier: "icu" },
      { weight: 4, arbitrary: leaf },
      { weight: 3, arbitrary: plural },
      select,
      tie("message").map((text) => `<b>${text}</b>`),
    ),
    message: fc.array(tie("element"), { maxLength: 3 }).map((list) => list.join("")),
  };
}).message;
