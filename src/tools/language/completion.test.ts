import { describe, expect, it } from "vitest";
import { applyEdits, openAtCursor } from "../../../spec-tests/support/editor.ts";
import { completionsAt } from "./index.ts";
import { completionsInMessage } from "./message/index.ts";

/** By label, the file's text after each completion. It leaves out those that an editor would filter away. */
async function complete(files, settings) {
  const { at, text } = await openAtCursor(files, settings);
  const shown = completionsAt(...at).filter(({ range, label, filterText = label }) =>
    filterText.toLowerCase().startsWith(text.slice(range[0], at[2]).toLowerCase()),
  );
  return Object.fromEntries(shown.map((one) => [one.label, applyEdits(text, [one])]));
}

/** The same for one string of a Polish JSON file. */
async function completeString(syntax, source, typed, more = {}) {
  const files = {
    "en.json": JSON.stringify({ a: source, ...more }),
    "pl.json": JSON.stringify({ a: typed }),
  };
  const texts = await complete(files, syntax === "mf2" ? {} : { syntax });
  return Object.fromEntries(Object.entries(texts).map(([label, text]) => [label, JSON.parse(text).a]));
}

describe("the source message's variables and tags", () => {
  it.each([
    ["mf2", "Hi {$name}", "Hej {$‸", { name: "Hej {$name}" }],
    ["mf2", "Hi {$name}", "Hej {$n‸}!", { name: "Hej {$name}!" }],
    ["mf2", "Hi {$name}", "Hej {$na‸xx :string}", { name: "Hej {$name :string}" }],
    ["mf2", "{$n :integer}", "😀\n{‸}", { n: "😀\n{$n :integer}" }],
    ["mf2", "{#b}{$n}{/b}", "{‸", { n: "{$n}", b: "{#b}", "/b": "{/b}" }],
    ["mf2", "{#b}{$n}{/b}", "{#b}x{/‸}", { "/b": "{#b}x{/b}" }],
    ["mf2", "{#b}x{/b}", "{$‸", {}],
    ["mf2", "Hi {$name}", "Hej ‸", { name: "Hej {$name}" }],
    ["mf2", "Hi {$name}", "Hej wszyscy‸", {}],
    ["mf2", "Hi {$name}", "{$typo} {$‸", { name: "{$typo} {$name}" }],
    [
      "mf2",
      "{$n}",
      ".local $x = {1} {{{$‸}}",
      { n: ".local $x = {1} {{{$n}}}", x: ".local $x = {1} {{{$x}}}" },
    ],
    ["mf2", "{$n}", "{1 :number u:id=$‸}", { n: "{1 :number u:id=$n}" }],
    ["icu", "Hi {name}", "Hej {‸", { name: "Hej {name}" }],
    ["icu", "Hi <b>{name}</b>", "<b>Hej</‸", { "/b": "<b>Hej</b>" }],
    ["icu", "{n, plural, other {#}}", "{‸, plural, other {#}}", { n: "{n, plural, other {#}}" }],
    ["icu", "{n, plural, other {#}}", "{n, plural, other {‸}}", { n: "{n, plural, other {{n}}}" }],
    ["icu", "{n, plural, other {#}}", "{n, plural, other {A, {‸}}", { n: "{n, plural, other {A, {n}}}" }],
    ["i18next", "Hi {{name}}", "Hej {‸}", { name: "Hej {{name}}" }],
    ["i18next", "Hi {{name}}", "Hej {{n‸}}", { name: "Hej {{name}}" }],
    ["i18next", "<1>Hi</1>", "<‸", { 1: "<1>", "/1": "</1>" }],
    ["i18next", '<a href="/x">Hi</a>', "<a‸", { a: '<a href="/x">', "/a": "</a>" }],
    ["vue", "A | {n} B", "@:c | {‸", { n: "@:c | {n}" }],
    ["vue", "Hi {name}", "Hej {‸}", { name: "Hej {name}" }],
    ["printf", "%(name)s", "Hej %‸", { name: "Hej %(name)s" }],
    ["printf", "%1$s of %2$d", "%2‸", { "%2$d": "%2$d" }],
  ])("in %s, from %s: %s", async (syntax, source, typed, expected) => {
    expect(await completeString(syntax, source, typed)).toEqual(expected);
  });
});

describe("functions, options and values", () => {
  it.each([
    ["mf2", "{$n :inte‸", { integer: "{$n :integer" }],
    ["mf2", "{$n :intl:l‸}", { "intl:list": "{$n :intl:list}" }],
    ["mf2", "{$n :number sel‸}", { select: "{$n :number select=}" }],
    ["mf2", "{$n :number sel‸=exact}", { select: "{$n :number select=exact}" }],
    ["mf2", "{$n :number select=exact sel‸}", {}],
    ["mf2", ".input {$n :number select = o‸", { ordinal: ".input {$n :number select = ordinal" }],
    ["mf2", "{b :catalog:message catalog:case=u‸}", { upper: "{b :catalog:message catalog:case=upper}" }],
    ["mf2", "At 5 :n‸", {}],
    ["mf2", "\\{ :n‸", {}],
    ["mf2", ".input {$n :number} .m‸", { ".match": ".input {$n :number} .match" }],
    ["icu", "{n, pl‸}", { plural: "{n, plural}" }],
    ["icu", "{n, number, p‸", { percent: "{n, number, percent" }],
    ["icu", "{n, plural, other {Hi, pl‸", {}],
    ["i18next", "{{n, cu‸}}", { currency: "{{n, currency}}" }],
    ["i18next", "{{n, number(notation: c‸", { compact: "{{n, number(notation: compact" }],
  ])("in %s: %s", async (syntax, typed, expected) => {
    expect(await completeString(syntax, "Text", typed)).toEqual(expected);
  });

  it("has the app's own, in a lone message", () => {
    const functions = { gender: { keys: ["male", "female"], options: { case: ["dative"] } } };
    const labels = (source) =>
      completionsInMessage(source, source.length, { functions }).map(({ label }) => label);
    expect(labels("{$g :")).toContain("gender");
    expect(labels("{$g :gender case=")).toEqual(["dative"]);
    expect(labels(".input {$g :gender} .match $g ")).toEqual(["male", "female", "*"]);
  });
});

describe("keys", () => {
  const TWO = ".input {$n :number} .input {$g :string} .match $n $g";
  it.each([
    ["mf2", "", ".input {$n :number} .match $n ‸", "one few many other *"],
    ["mf2", "", ".input {$n :number select=ordinal} .match $n ‸", "other *"],
    ["mf2", "", ".input {$n :number} .match $n one {{{$n}}}\nf‸ {{x", "few"],
    ["mf2", `${TWO} one she {{}} * * {{}}`, `${TWO} one she {{}} few ‸`, "she *"],
    ["mf2", "", `${TWO} one * ‸`, ""],
    ["icu", "", "{n, plural, one {#} ‸}", "one few many other"],
    ["icu", "{g, select, she {} other {}}", "{n, plural, one {{g, select, ‸", "she other"],
  ])("in %s, from %s: %s", async (syntax, source, typed, expected) => {
    expect(Object.keys(await completeString(syntax, source, typed)).join(" ")).toBe(expected);
  });
});

describe("ids in references", () => {
  it.each([
    ["mf2", "{br‸}", "{brand.name :catalog:message}"],
    ["mf2", "{brand.n‸ :catalog:message}", "{brand.name :catalog:message}"],
    ["i18next", "See $t(‸)", "See $t(brand.name)"],
    ["vue", "See @:br‸", "See @:brand.name"],
  ])("in %s: %s", async (syntax, typed, expected) => {
    expect(await completeString(syntax, "Text", typed, { brand: { name: "Acme" } })).toEqual({
      "brand.name": expected,
    });
  });
});

describe("in each file format", () => {
  const xliff = (target) =>
    `<xliff version="1.2"><file source-language="en" datatype="plaintext" original="ng2.template"><body><trans-unit id="a" datatype="html"><source>Hi <x id="INTERPOLATION" equiv-text="{{ name }}"/></source><target>${target}</target></trans-unit></body></file></xliff>`;
  const LINK = '<a title="it\'s">x</a>';

  it.each([
    ["mf2", "a = {$n}", "a = Hej {$‸\nb = x", "n", "a = Hej {$n}\nb = x"],
    ["mf2", "a = {$n}", "a =\r\n  .input {$n :number}\r\n  .match $n\r\n  ‸", "few", undefined],
    ["ftl", "a = { $n }", "a = Hej { $‸\nb = x", "n", "a = Hej { $n }\nb = x"],
    ["ftl", "a = { NUMBER($n) }", "a = { $‸ }", "n", "a = { $n }"],
    ["json", '{"a": "{$n}"}', '{\n"a": "Hej {$‸\n"b": ""}', "n", '{\n"a": "Hej {$n}\n"b": ""}'],
    [
      "xlf",
      xliff(""),
      xliff("<‸"),
      "INTERPOLATION",
      xliff('<x id="INTERPOLATION" equiv-text="{{ name }}"/>'),
    ],
    ["ftl", "a = { $n }", "a = {‸}", "n", "a = { $n }"],
    ["ftl", "a = { $n }", "a = ‸", "n", "a = { $n }"],
    ["ftl", "a = x\n-brand = B", "a = { -b‸ }", "-brand", "a = { -brand }"],
    ["ftl", "a = { $n }", "a = { $n ->\n  [one] { $n }\n  [‸]\n *[other] x\n}", "many", undefined],
    ["ftl", "a = { $n }", "a = { DATETIME($n, month: ‸) }", "long", 'a = { DATETIME($n, month: "long") }'],
    ["yaml", "a: Hi %{n}", "a: Hej %{‸", "n", "a: Hej %{n}"],
    ["yaml", "a: Hi %{n}", "a: >-\n  Hej\n  %‸", "n", "a: >-\n  Hej\n  %{n}"],
    ["po", 'msgid "%(n)s"\nmsgstr ""', 'msgid "%(n)s"\nmsgstr "‸"', "n", 'msgid "%(n)s"\nmsgstr "%(n)s"'],
    ["arb", '{"a": "{n}"}', '{"a": "\\"{‸"}', "n", '{"a": "\\"{n}"}'],
    [
      "xlf",
      xliff(""),
      xliff("Hej ‸"),
      "INTERPOLATION",
      xliff('Hej <x id="INTERPOLATION" equiv-text="{{ name }}"/>'),
    ],
  ])("%s, from %j: %j", async (ending, source, typed, label, expected = typed.replace("‸", label)) => {
    const texts = await complete({ [`en.${ending}`]: source, [`pl.${ending}`]: typed });
    expect(texts[label]).toBe(expected);
  });

  it.each([
    ["json", JSON.stringify({ a: LINK }), '{"a": "<‸"}', '{"a": "<a title=\\"it\'s\\">"}'],
    ["yaml", `a: ${LINK}`, "a: '<‸'", "a: '<a title=\"it''s\">'"],
    [
      "js",
      `export default { a: \`${LINK}\` }`,
      "export default { a: '<‸' }",
      "export default { a: '<a title=\"it\\'s\">' }",
    ],
  ])("escapes as %s needs", async (ending, source, typed, expected) => {
    const texts = await complete(
      { [`en.${ending}`]: source, [`pl.${ending}`]: typed },
      { syntax: "i18next" },
    );
    expect(texts.a).toBe(expected);
  });

  it("offers nothing that would make a map of a YAML text, nor anything in a key or an escape", async () => {
    expect(await complete({ "en.json": '{"a": "{$n}"}', "pl.json": '{"a": "\\u00‸20"}' })).toEqual({});
    expect(await complete({ "en.yaml": "a: Hi %{n}", "pl.yaml": "a: ‸" })).toEqual({});
    expect(await complete({ "en.yaml": "a: Hi %{n}", "pl.yaml": "{ a: Hej ‸ x }" })).toEqual({});
    expect(await complete({ "en.json": '{"a": "{$n}"}', "pl.json": '{"‸a": ""}' })).toEqual({});
  });
});
