import fc from "fast-check";
import {
  format,
  getInputs,
  parseMessage,
  parsePattern,
  serializeMessage,
  serializePattern,
  transform,
} from "mf2kit";
import {
  angular,
  flutter,
  i18next,
  i18nextIcu,
  icu,
  inlang,
  lingui,
  ngxTranslate,
  polyglot,
  printf,
  transloco,
  vue,
} from "mf2kit/syntax";
import { messageArbitrary, patternArbitrary } from "mf2kit/testing";
import { describe, expect, it } from "vitest";
import { FLUTTER_PIECES } from "./support/flutter.ts";
import { collect, mutated, soup } from "./support/helpers.ts";
import { icuSources } from "./support/icu.ts";
import { BRACE_PIECES, PLUGIN_PIECES, POLYGLOT_PIECES } from "./support/interpolation.ts";
import { LINGUI_PIECES } from "./support/lingui-sources.ts";
import { describeWithData, PROJECTS, stringsOf } from "./support/public-data.ts";
import { OLDER_VUE_PIECES, VUE_PIECES } from "./support/vue.ts";

const syntaxes = {
  flutter,
  lingui,
  angular,
  icu,
  i18next,
  inlang,
  vue,
  printf,
  i18nextIcu,
  polyglot,
  "ngx-translate": ngxTranslate,
  "ngx-translate with ICU": ngxTranslate.with({ messageformat: true }),
  "ngx-translate with some ICU": ngxTranslate.with({ messageformat: "where-needed" }),
  transloco,
  "transloco with ICU": transloco.with({ messageformat: true }),
};
syntaxes.lingui4 = lingui.with({ version: 4 });
syntaxes.icuWithoutTags = icu.with({ ignoreTag: true });
for (const version of [8, 9, 10]) syntaxes[`vue${version}`] = vue.with({ version });

const PIECES = {
  flutter: FLUTTER_PIECES,
  lingui: LINGUI_PIECES,
  lingui4: LINGUI_PIECES,
  angular: [
    ..."{}$'#<&, a=",
    "{$PH}",
    "{PH}",
    "{$START_LINK_1}",
    "{$CLOSE_LINK}",
    "{N, plural, ",
    "{G, select, ",
    "=1 {",
    "one {",
    "other {x}}",
    "&lt;",
  ],
  icu: [
    ..."{}<>/'#, a=:",
    "{n}",
    "<b>",
    "</b>",
    "{n, plural, ",
    "{g, select, ",
    "one {",
    "other {x}}",
    "{d, date, ::yMd}",
    "offset:1 ",
  ],
  i18next: [
    ..."{}<>/-, a():;\n",
    "{{",
    "}}",
    "{{n}}",
    "<1>",
    "</1>",
    "<br/>",
    '<a href="x">',
    "</a>",
    "$t(",
    ", number",
    "{{n, f, g}}",
    "{{n, currency(EUR)}}",
  ],
  inlang: [..."{}#/@=|$\\ a", "{n}", "{#b", "{/b}", " o=|x|", "{#br/}"],
  printf: [..."%sdfx$()*.05-+ 'a", "%s", "%%", "%2$", "%(a)", "%.2f", "%l", "[0]"],
  vue: VUE_PIECES,
  vue8: OLDER_VUE_PIECES,
  vue9: OLDER_VUE_PIECES,
  vue10: OLDER_VUE_PIECES,
  polyglot: POLYGLOT_PIECES,
  "ngx-translate": BRACE_PIECES,
  "ngx-translate with ICU": PLUGIN_PIECES,
  "ngx-translate with some ICU": [...PLUGIN_PIECES, ...BRACE_PIECES],
  transloco: BRACE_PIECES,
  "transloco with ICU": [...PLUGIN_PIECES, ...BRACE_PIECES],
};

PIECES.icuWithoutTags = PIECES.icu;
PIECES.i18nextIcu = [...PIECES.icu, "<0>", "</0>", "<br/>", '<a href="x">', "</a>"];
const ESCAPES_ALL_TEXT = [
  "icu",
  "icuWithoutTags",
  "inlang",
  "vue",
  "vue9",
  "vue10",
  "printf",
  "ngx-translate with ICU",
];

const UNSETTLED = [
  "{n, plural, offset:1 =2 {{n, plural, offset:1 other {a} many {b} =2 {c} =1 {d}}} =0 {e} other {{n, plural, other {f} =0 {g}}}}",
  "{n, plural, =1 {a} =2 {{n, plural, offset:2 two {b} other {c} =2 {d}}{n, plural, other {e} one {f}}} other {{g, select, other {g} x {h}}}}" +
    "{n, plural, few {i} other {{m, plural, other {j} =1 {k} two {l}}}}",
  "{n, selectordinal, many {a} other {{n, selectordinal, offset:1 other {b} many {c}}} =0 {d} few {{n, selectordinal, offset:1 one {e} other {f} two {g}}" +
    "{n, selectordinal, offset:2 =0 {h} many {i} one {j} other {k}}}}{g, select, other {l}}{n, plural, offset:2 few {m} other {n} =0 {o}}",
];

/** Formats in Welsh, which has every category, over the arguments and keys of a model. */
function showEach(message, model) {
  const keys = model.variants.flatMap(({ matches }) => matches.flatMap(({ value }) => value ?? []));
  const values = ({ type }) => (type === "string" ? fc.constantFrom("", ...keys) : fc.nat(9));
  const args = fc.record(Object.fromEntries(getInputs(model).map((input) => [input.name, values(input)])));
  const bundle = { id: "a", messages: [{ locale: "cy", ...structuredClone(message) }] };
  return fc
    .sample(args, { seed: 1, numRuns: 100 })
    .map((args) => format(bundle, "cy", args, { bidiIsolation: "none" }));
}

describe.each(Object.keys(PIECES))("%s", (name) => {
  const syntax = syntaxes[name];
  const sources =
    name === "icu" ? fc.oneof(soup(PIECES.icu), mutated(icuSources, PIECES.icu)) : soup(PIECES[name]);

  it("law 1: a tree that it can express comes back", () => {
    fc.assert(
      fc.property(sources, (source) => {
        let message = parseMessage(source, { syntax });
        // What Lingui 4 misreads is a spelling, and writing the tree mends that.
        if (name === "lingui4") fc.pre(!message.unsupported);
        // Nesting can order selectors anew and drop unreachable ones, so such a tree is first written once.
        if (message.declarations.length > 1 && /icu/i.test(name))
          message = parseMessage(serializeMessage(message, { syntax }), { syntax });
        const { result, errors } = collect((onError) => serializeMessage(message, { syntax, onError }));
        fc.pre(errors.length === 0);
        const again = parseMessage(result, { syntax });
        // Three selectors, or two on one argument, need never settle, so there the law holds for what is shown.
        const hasLocals = message.declarations.some(({ type }) => type === "local-variable");
        if (message.selectors.length > (hasLocals ? 1 : 2))
          expect(showEach(again, message)).toEqual(showEach(message, message));
        else expect(again).toEqual(message);
      }),
      { examples: name === "icu" ? UNSETTLED.map((source) => [source]) : [] },
    );
  });

  it("law 2, parser: every string comes back through original", () => {
    fc.assert(
      fc.property(sources, (original) => {
        const { result, errors } = collect((onError) => parseMessage(original, { syntax, onError }));
        expect(serializeMessage(result, { syntax, original })).toBe(original);
        expect(serializePattern(parsePattern(original, { syntax }), { syntax, original })).toBe(original);
        for (const { range } of errors)
          expect(range[0] <= range[1] && range[1] <= original.length).toBe(true);
      }),
    );
  });

  it("law 3: any message shows the same when read back, or is reported", () => {
    const plain = (message) =>
      transform(message, (node) =>
        node.type === "expression"
          ? { type: node.type, arg: node.arg?.name ? node.arg : { type: "variable-reference", name: "a" } }
          : node.type.startsWith("markup") || node.type === "local-variable"
            ? null
            : node,
      );
    const show = (message, n) =>
      format({ id: "a", messages: [{ locale: "ar", ...message }] }, "ar", new Proxy({}, { get: () => n }), {
        bidiIsolation: "none",
      });
    fc.assert(
      fc.property(fc.oneof(messageArbitrary(), messageArbitrary().map(plain)), (message) => {
        const { result, types } = collect((onError) => serializeMessage(message, { syntax, onError }));
        const back = parseMessage(result, { syntax });
        if (types.length > 0) expect(new Set(types)).toEqual(new Set(["unrepresentable"]));
        else for (const n of [0, 1, 2, 3, 11, 100]) expect(show(back, n)).toBe(show(message, n));
      }),
    );
  });

  it("law 3: text comes back, or is reported", () => {
    fc.assert(
      fc.property(soup(PIECES[name]), patternArbitrary(), (value, rest) => {
        const nodes = [
          { type: "text", value },
          ...rest.filter(
            (node) =>
              node.type === "text" || (node.arg?.name === "a" && !node.annotation && !node.attributes),
          ),
        ];
        const pattern = transform(nodes, () => {});
        const { result, errors } = collect((onError) => serializePattern(pattern, { syntax, onError }));
        if (ESCAPES_ALL_TEXT.includes(name) || errors.length === 0)
          expect([parsePattern(result, { syntax }), errors]).toEqual([pattern, []]);
      }),
    );
  });
});

describeWithData("MF2_CATALOGS", "real strings in their own syntax", (root) => {
  it.each(Object.keys(PROJECTS).filter((project) => PROJECTS[project].syntax))(
    "%s comes back byte for byte",
    (project) => {
      const syntax = syntaxes[PROJECTS[project].syntax];
      for (const { source } of stringsOf(root, project)) {
        const message = parseMessage(source, { syntax });
        expect(serializeMessage(message, { syntax, original: source })).toBe(source);
        expect(parseMessage(serializeMessage(message, { syntax }), { syntax }), source).toEqual(message);
      }
    },
  );
});
