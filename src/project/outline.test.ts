import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { importSyntax } from "../libraries/by-name.ts";
import { rails } from "../libraries/rails/index.ts";
import { parseMessage } from "../parser/parse.ts";
import { checkCatalog } from "../tools/check/index.ts";
import { outlineOfString, PLAIN } from "./outline.ts";
import { readCatalog } from "./read.ts";

const PARTS = {
  mf2: ["{$a}", "{$b}", "{#b}", "{/b}", "{#i}x{/i}", "{a}"],
  icu: ["{a}", "{b}", "<b>", "</b>", "<i>x</i>", "<b/>"],
  lingui: ["{a}", "{0}", "<0>", "</0>", "<1>x</1>", "<0/>"],
  i18next: ["{{a}}", "{{count}}", "<b>", "</b>", "<1>x</1>", "$t(m)"],
  inlang: ["{a}", "{b}", "{#b}", "{/b}"],
  "ngx-translate": ["{{a}}", "{{ b }}", "{{a.b}}", "<b>"],
  transloco: ["{{a}}", "{{ b }}", "{{m1}}", "[[f()]]"],
  polyglot: ["%{a}", "%{smart_count}", "||||", "%{ a }"],
  vue: ["{a}", "{n}", "{count}", "@:m"],
  fluent: ["{ $a }", "{ $b }", "{$a}", "{ m1 }", "<b>", "[", "*"],
  rails: ["%{a}", "%{count}", "%<a>d", "%%"],
  printf: ["%(a)s", "%(b)s", "%s", "%(a)d", "%%"],
};
const TEXT = ["x", "é", " ", "plural", "\u200e", ..."'#.>|\\%$@{}<&\n\r\t\0\u2028"];

const stringOf = (name) =>
  fc
    .array(fc.oneof(fc.constantFrom(...PARTS[name]), fc.constantFrom(...TEXT), fc.constant("x")), {
      maxLength: 5,
    })
    .map((pieces) => pieces.join(""));

describe.each(Object.keys(PARTS))("in %s", async (name) => {
  const syntax = name === "rails" ? rails : await importSyntax(name);
  const options = name === "mf2" ? {} : { syntax };

  it("gives an outline only to a sound string, and calls plain only what is its own text", () => {
    const agrees = (source) => {
      const outline = outlineOfString(source, options);
      fc.pre(outline !== undefined && source !== "");
      const message = parseMessage(source, { syntax, onError: (error) => expect.unreachable(error.message) });
      const [{ pattern }] = message.variants;
      expect([message.declarations, message.selectors]).toEqual([[], []]);
      expect(pattern.filter(({ annotation }) => annotation)).toEqual([]);
      expect(pattern.every(({ type }) => type === "text")).toBe(outline === PLAIN);
      if (outline === PLAIN) expect(pattern).toEqual([{ type: "text", value: source }]);
    };
    fc.assert(fc.property(stringOf(name), agrees), { numRuns: 1000 });
  });

  it("finds the same as a check that parses every string", async () => {
    const withoutForms = (one) => ({
      ...one,
      simpleForms: undefined,
      settle: one.settle && ((...strings) => withoutForms(one.settle(...strings))),
    });
    const agrees = async (pairs) => {
      const textOf = (side) =>
        JSON.stringify(Object.fromEntries(pairs.map((pair, id) => [`m${id}`, pair[side]])));
      const fs = {
        readdir: async () => ["en.json", "de.json"],
        readFile: async (path) => textOf(path === "en.json" ? 0 : 1),
      };
      const check = async (given) =>
        checkCatalog(await readCatalog({ pathPattern: "{locale}.json", fs, ...given }));
      expect(await check(options)).toEqual(await check({ syntax: withoutForms(syntax) }));
    };
    const alike = fc
      .tuple(stringOf(name), fc.constantFrom(...TEXT), fc.constantFrom(...TEXT))
      .map(([text, a, b]) => [text, a + text + b]);
    const pairs = fc.array(fc.oneof(alike, fc.tuple(stringOf(name), stringOf(name))), {
      minLength: 20,
      maxLength: 20,
    });
    await fc.assert(fc.asyncProperty(pairs, agrees), { numRuns: 40 });
  });
});
