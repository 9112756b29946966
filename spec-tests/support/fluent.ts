import { FluentBundle, FluentResource } from "@fluent/bundle";
import fc from "fast-check";
import { formatToParts } from "mf2kit";

/** Formats a locale's files with `@fluent/bundle`, by name. */
export function createPeer(locale, texts, functions) {
  const bundle = new FluentBundle(locale, { useIsolating: false, functions });
  for (const text of texts) bundle.addResource(new FluentResource(text));
  return (id, args) => {
    const [name, attribute] = id.split(".");
    const message = bundle.getMessage(name);
    return bundle.formatPattern(attribute ? message.attributes[attribute] : message.value, args, []);
  };
}

/** Fluent's result has its tags as text. */
export function showWithTags(bundles, id, locale, args, options) {
  const bundle = bundles.find((bundle) => bundle.id === id);
  const show = (part) => {
    if (part.type === "fallback") return `{${part.source}}`;
    if (part.type !== "markup") return part.parts?.map(({ value }) => value).join("") ?? part.value;
    const list = Object.entries(part.options ?? {}).map(([name, value]) => ` ${name}="${value}"`);
    return `<${part.kind === "close" ? "/" : ""}${part.name}${list.join("")}${part.kind === "standalone" ? "/" : ""}>`;
  };
  return formatToParts(bundle, locale, args, { bidiIsolation: "none", bundles, ...options })
    .map(show)
    .join("");
}

export const TERMS = `-t = { $case ->
    [gen] of T
    [one] one T
    [3] three T
   *[nom] T
}
    .gender = feminine
-count = { $n ->
    [2] both
    [one] one { $n }
   *[other] { $n } of them
}
-bare = { $case }!
other = O { $s }
    .title = Title { $n }
`;

const SELECTORS = {
  $n: ["0", "1", "2", "1.0", "1.5", "zero", "one", "two", "few", "many", "other"],
  "NUMBER($n, minimumFractionDigits: 1)": ["1", "2", "one", "few", "other", "a"],
  $s: ["a", "b", "other"],
  "-t.gender": ["feminine", "masculine", "other", "1"],
  2: ["2", "few", "two", "other"],
};

const PIECES = [
  ...[
    "a",
    "b c",
    " ",
    "é",
    "\\",
    '"',
    "]",
    "#",
    "\n    x",
    "\n      y",
    "\n\n    z",
    "<b>x</b>",
    "<br/>",
    "<",
  ],
  ...[
    "{ $n }",
    "{$s}",
    '{ "{" }',
    '{" "}',
    '{ "\\u005B" }',
    '{ "\\"\\\\" }',
    "{ 1.50 }",
    "{ -1000 }",
    "{{ $n }}",
  ],
  ...[
    "{ -t }",
    '{ -t(case: "gen") }',
    "{ -t(case: 1) }",
    "{ -t(case: 3) }",
    '{ -t(case: "3") }',
    '{ -count(n: "1") }',
    '{ -count(n: "one") }',
    "{ -count(n: 2) }",
    "{ -bare }",
    "{ other }",
    "{ other.title }",
  ],
  ...[
    "{ NUMBER($n, maximumFractionDigits: 0) }",
    "{ NUMBER($n, useGrouping: 0) }",
    '{ DATETIME($d, month: "long") }',
  ],
];

/** Valid patterns, to stand after an `=`. `$n` is a number, `$s` a string, and `$d` a date. */
export const { pattern: fluentSources } = fc.letrec((tie) => ({
  pattern: fc
    .array(fc.oneof({ maxDepth: 2, depthIdentifier: "fluent" }, fc.constantFrom(...PIECES), tie("select")), {
      maxLength: 2,
    })
    .map((pieces) => `p${pieces.join("")}`),
  select: fc.constantFrom(...Object.keys(SELECTORS)).chain((selector) =>
    fc
      .tuple(
        fc.array(fc.tuple(fc.constantFrom(...SELECTORS[selector]), tie("pattern")), {
          minLength: 1,
          maxLength: 3,
        }),
        fc.nat(),
      )
      .map(([variants, star]) => {
        const lines = variants.map(
          ([key, value], index) =>
            `\n   ${index === star % variants.length ? "*" : " "}[${key}] ${index}${value}`,
        );
        return `{ ${selector} ->${lines.join("")}\n  }`;
      }),
  ),
}));
