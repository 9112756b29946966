import { compileMessageOrThrow } from "@lingui/message-utils/compileMessage";
import fc from "fast-check";
import { po } from "gettext-parser";
import { parseMessage, serializeMessage } from "mf2kit";
import { lingui, mf2 } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open } from "./support/catalogs.ts";
import { collect } from "./support/helpers.ts";
import { showInLingui, showLikeLingui } from "./support/lingui.ts";
import { linguiSources } from "./support/lingui-sources.ts";
import { describeWithData, filesOf } from "./support/public-data.ts";

const syntax = lingui;
const read = (source) => collect((onError) => parseMessage(source, { syntax, onError }));
const write = (mf2) => collect((onError) => serializeMessage(parseMessage(mf2), { syntax, onError }));
const d = Date.UTC(2026, 2, 1, 9, 5, 7);
const VALUES = [0, 1, 2, 3, 1200].map((n, index) => ({ 0: "Ada", g: "xyz"[index % 3], n, m: 4 - index, d }));

/** Lingui's own output is the judge of the tree, of its MF2, and of what that is written back as. */
function expectSameAsLingui(source) {
  const { result: message, errors } = read(source);
  expect(errors).toEqual([]);
  const mf2 = serializeMessage(message, { onError() {} });
  const back = write(mf2);
  expect(back.errors).toEqual([]);
  for (const values of VALUES) {
    const expected = showInLingui(source, "cy", values);
    expect(showLikeLingui(message, "cy", values)).toBe(expected);
    expect(showLikeLingui(parseMessage(mf2), "cy", values)).toBe(expected);
    expect(showInLingui(back.result, "cy", values)).toBe(expected);
  }
}

function compiles(source) {
  try {
    return Boolean(compileMessageOrThrow(source));
  } catch {
    return false;
  }
}

describe("reading", () => {
  it.each([
    "Read <0>{0}</0><1/> and <link>this</link>",
    "<0>a <0>b</0></0> <1>never closed <b><2>crossed</b></2> <br /> <a href='x'>y</a>",
    "{n, plural, one {<0>a} other {<0>b}}</0>",
    "d'{0} l'<0>eau</0> d''or",
    "'{0}' '{a''b}' '}' '#' '# a' '<0/>'",
    '{} { "a": 1 } }',
    "{n, plural, other {# '#' {g, select, x {# '#'} other {#}}}}",
    "{n, plural, other {'#'}} {n, plural, other {\\u0023}}",
    "{n, plural, offset:1 =1 {a} =1 {b} =02 {c} one {# d} other {# e}}",
    "{g, select, x {a}}.",
    "\\u00e9 \\xa0 \\u005cu0041 \\u12 \\n \\x3c0/>",
    "{n, number} {n, number, decimal} {n, number, percent}",
    "{d, date} {d, date, short} {d, date, long} {d, date, full} {d, date, } {d, date, ::}",
    "{d, time} {d, time, short} {d, time, long}",
  ])("%s shows as in Lingui", expectSameAsLingui);

  it("shows generated messages as Lingui does", () => {
    fc.assert(fc.property(linguiSources.filter(compiles), expectSameAsLingui));
  });

  it("takes the date skeletons that Lingui takes, and shows the same", () => {
    const letters = [..."GyYuUrQqMLwWdDFgEecabBhHkKjJCmsSAzZOvVXxi-"];
    const symbols = letters.flatMap((letter) => [1, 2, 3, 4, 5, 6].map((length) => letter.repeat(length)));
    for (const skeleton of [...symbols, "yMy", "hmH", "GyMMMMEEEEdKmsa"]) {
      const source = `{d, date, ::${skeleton}}`;
      const { result, errors } = read(source);
      expect(errors.length === 0, source).toBe(compiles(source));
      if (errors.length > 0) continue;
      expect(showLikeLingui(result, "en", { d }), source).toBe(showInLingui(source, "en", { d }));
      expect(read(serializeMessage(result, { syntax })).result, source).toEqual(result);
    }
  });

  it.each([
    ["Hi {name", "{name", /never closed/],
    ["{first name}", "{first ", /spaces/],
    ["{n, plural, uno {a} other {b}}", "uno", /no key of a plural/],
    ["{n, plural, one a}", "one ", /in braces/],
    ["{n, select, =1 {a}}", "{n, select, ", /key/],
    ["'# {a}'", "'# {a}'", /Double both/],
    ["{d, date, ::QQ}", "{d, date, ::QQ}", /cannot show "QQ"/],
  ])("%s is an error, as in Lingui", (source, place, sentence) => {
    const [error] = read(source).errors;
    expect([compiles(source), source.slice(...error.range)]).toEqual([false, place]);
    expect(error.message).toMatch(sentence);
  });

  it("gives each tag its place, through quotes and escapes", () => {
    const source = "it''s \\u00e9<0>{a}</0>'{'<br/>.";
    const [{ pattern }] = parseMessage(source, { syntax, ranges: true }).variants;
    const places = pattern.map(({ range }) => source.slice(...range));
    expect(places).toEqual(["it''s \\u00e9", "<0>", "{a}", "</0>", "'{'", "<br/>", "."]);
  });
});

describe("version 4", () => {
  const syntax = lingui.with({ version: 4 });

  // What Trans of Lingui 4.14 shows.
  it.each([
    [" {0} ", "Ada"],
    [" a\nb ", " a\nb "],
    ["{0}\\u00a0", "Ada\u00a0"],
    ["<0>a\nb</0>\n.", "⟦0|ab⟧."],
    ["{d, date} {d, date, short}", "3/1/2026 3/1/2026"],
  ])("shows %j as %j", (source, shown) => {
    const message = parseMessage(source, { syntax });
    expect(showLikeLingui(message, "en", { 0: "Ada", d: d + 10_000_000 })).toBe(shown);
  });

  it.each([
    ...["{d, time}", "{d, date, long}", "{d, date, ::yM}", "<a-b/>", "{n, plural, other {'#'}}"],
    ...["\\u00e9\\n", '"\\u00e9"', "\\x41", "\\u0020{0} a"],
  ])("neither shows nor writes %s as later versions do", (source) => {
    expect(parseMessage(source, { syntax }).unsupported).toBeDefined();
    if (/date|time|<a/.test(source))
      expect(() => serializeMessage(read(source).result, { syntax })).toThrow(/Lingui/);
  });

  it.each(["{#b/}a\nb", "{$a} ", "\\\\u0041 \\\\n", "{$d :date}"])("refuses to write %j", (source) => {
    expect(() => serializeMessage(parseMessage(source), { syntax })).toThrow(/Lingui/);
  });
});

describe("writing", () => {
  it.each([
    ["{#_0}{$_0}{/_0}{#br/}", "<0>{0}</0><br/>"],
    [".input {$_0 :number} .match $_0 one {{{$_0} a}} * {{#}}", "{0, plural, one {# a} other {\\u0023}}"],
    ["it's \\{a\\} d'{$x} \\\\u0041 <b> a < b", "it's '{'a'}' d''{x} \\u005cu0041 <b> a < b"],
    ["{$d :date} {$d :date length=short} {$d :datetime}", "{d, date} {d, date, short} {d, date, ::yMMMdjm}"],
    ["{$n :number @lingui:style=|number, money|}", "{n, number, money}"],
  ])("%s", (mf2, result) => {
    expect(write(mf2)).toMatchObject({ result, errors: [] });
  });

  it("writes any text so that Lingui shows it, or reports it", () => {
    const texts = [..."{}#'<>/\\ a\n", "u0041", "x41", "''", "<0>", "</0>", "<1/>", "$&"];
    const pieces = [
      ...texts.map((text) => text.replace(/[{}\\]/, "\\$&")),
      "{$n}",
      "{$g}",
      "{#b}",
      "{/b}",
      "{#i/}",
    ];
    const pattern = fc
      .array(fc.constantFrom(...pieces), { maxLength: 7 })
      .map((parts) => `{{${parts.join("")}}}`);
    const inputs = ".input {$n :number} .input {$g :string}";
    const sources = fc
      .tuple(pattern, pattern, pattern)
      .chain(([a, b, c]) =>
        fc.constantFrom(
          a,
          `${inputs} .match $n one ${a} * ${b}`,
          `${inputs} .match $n $g one y ${a} one * ${b} * * ${c}`,
        ),
      );
    let written = 0;
    const showsTheSame = (source) => {
      const { result, errors } = write(source);
      if (errors.length > 0 || result === "") return;
      written++;
      for (const values of VALUES)
        expect(showInLingui(result, "en", values)).toBe(showLikeLingui(parseMessage(source), "en", values));
    };
    fc.assert(fc.property(sources, showsTheSame), { numRuns: 300 });
    expect(written).toBeGreaterThan(50);
  });

  it.each([
    ["<b>a</b>", /would find a tag/],
    ["{#b}a", /without its partner/],
    ["{#b}{#b}a{/b}{/b}", /same name/],
    ["{#a href=x}a{/a}", /its options/],
    ["{#ui:b/}", /renamed to "ui_b"/],
    ["{$n :integer}", /:integer/],
    ["{$n :currency currency=EUR}", /:currency/],
    [".input {$n :number} .match $n -1 {{a}} * {{b}}", /key -1/],
    [".input {$n :number} .local $m = {$n :offset add=1} .match $m one {{{$m}}} * {{b}}", /\$m/],
  ])("reports %s, and still writes what Lingui compiles", (mf2, sentence) => {
    const { result, errors } = write(mf2);
    expect(errors[0].message).toMatch(sentence);
    expect(compiles(result)).toBe(true);
  });
});

describeWithData("MF2_CATALOGS", "commafeed", (root) => {
  it("shows every message as Lingui does, before and after conversion to MF2", async () => {
    const files = filesOf(root, "commafeed", ".po");
    const project = await open(files, "{locale}/messages.po");
    const renamed = [];
    await project.save({
      pathPattern: "{locale}.mf2",
      syntax: mf2,
      onError: ({ message }) => renamed.push(message),
    });
    expect(renamed.filter((message) => !/renamed to "_\d+"|comment/.test(message))).toEqual([]);
    const converted = await open(Object.fromEntries(project.files), "{locale}.mf2");
    const [before, after] = [project, converted].map(
      ({ catalog }) => new Map(catalog.bundles.map(({ id, messages }) => [id, messages])),
    );

    let count = 0;
    for (const [path, bytes] of Object.entries(files)) {
      const [locale] = path.split("/");
      for (const { msgctxt, msgid, msgstr } of Object.values(po.parse(bytes).translations).flatMap(
        Object.values,
      )) {
        const [source] = msgstr;
        if (msgid === "" || source === "") continue;
        const id = msgctxt ? `${msgctxt}::${msgid}` : msgid;
        const messages = [before, after].map((all) =>
          all.get(id).find((message) => message.locale === locale),
        );
        const names = source.match(/(?<=\{)\w+/g) ?? [];
        for (const n of names.length > 0 ? [0, 1, 2, 5, 21, 1200] : [0]) {
          const values = Object.fromEntries(names.map((name) => [name, n]));
          const expected = showInLingui(source, locale, values);
          expect(messages.map((message) => showLikeLingui(message, locale, values))).toEqual([
            expected,
            expected,
          ]);
        }
        count++;
      }
    }
    expect(count).toBe([...before.values()].flat().length);
  });
});
