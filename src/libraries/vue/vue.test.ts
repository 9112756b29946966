import { parseMessage, serializeMessage, text } from "mf2kit";
import { checkCatalog } from "mf2kit/catalog";
import { vue } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { collect } from "../../../spec-tests/support/helpers.ts";

const syntax = vue.with({ plurals: { pl: ["0", "one", "few", "many"], ar: "cldr", uk: "cldr" } });
const FORM = ".local $form = {$count :number} .match $form";
const COUNT = ".input {$count :number} .match $count";

const read = (source, locale = "en") =>
  serializeMessage(parseMessage(source, { syntax, locale })).replaceAll("\n", " ");
const write = (source, locale = "en") =>
  collect((onError) => serializeMessage(parseMessage(source), { syntax, locale, onError }));

describe("reading", () => {
  it.each([
    ["a car | {n} cars", "en", `${FORM} one {{a car}} * {{{$count} cars}}`],
    ["a | b", "fr", `${FORM} 1 {{a}} -1 {{a}} * {{b}}`],
    ["a|b|c", "de", `${FORM} 0 {{a}} one {{b}} * {{c}}`],
    ["a|b|c|d", "pl-PL", `${FORM} 0 {{a}} one {{b}} few {{c}} * {{d}}`],
    ["a|b|c|d|e|f", "ar", `${FORM} zero {{a}} one {{b}} two {{c}} few {{d}} many {{e}} * {{f}}`],
    [
      "a|b|c| d|e",
      "en",
      ".local $form = {$count :number @vue:unreached=|d\\|e|} .match $form 0 {{a}} one {{b}} * {{c}}",
    ],
    ["{''} | s", "en", `${FORM} one {{}} * {{s}}`],
    ["{n} <b>{'@'}</b> \\{", "en", "{$n} <b>@</b> \\{"],
    [
      "@:a.b @.lower:{'c d'}! @:{k}",
      "en",
      "{a.b :catalog:message} {|c d| :catalog:message catalog:case=lower}! {$k :catalog:message}",
    ],
    ["@:steps[0]", "en", "{steps.0 :catalog:message}"],
    ["@.snake:a", "en", ".local $link.1 = {a :catalog:message} {{{$link.1 :snake}}}"],
  ])("%s in %s", (source, locale, expected) => expect(read(source, locale)).toBe(expected));

  it.each([
    ["me@example.com", "@", "{'@'}"],
    ["a {b", "{", "never closed"],
    ["a } b", "}", "closes nothing"],
    ["{{a}}", "{", "one pair"],
    ["{user.name}", "user.name", "one name"],
    ["a || b", "||", "{''}"],
    ["a |", "|", "{'|'}"],
    ["@:(a)", "@:", "@:{'key'}"],
    ["{'\\U110000'}", "{'", "code point"],
    [`a${" ".repeat(501)}{b}`, " ", "long runs"],
    [`@:${"a".repeat(100_000)}`, "@", "cannot parse"],
  ])("keeps broken string %# as text", (source, marked, advice) => {
    const { result, errors } = collect((onError) => parseMessage(source, { syntax, onError }));
    expect(result.variants[0].pattern).toEqual([text(source)]);
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining(advice)]);
    expect(source.slice(...errors[0].range).slice(0, marked.length)).toBe(marked);
  });

  it.each(
    [
      { pl: "CLDR" },
      { pl: [] },
      { pl: ["one", "one"] },
      { pl: ["single"] },
      { pl: [0] },
      { pl: { 3: ["one", "few"] } },
      ["cldr"],
    ].map((value) => [value]),
  )("refuses the plurals %j", (plurals) =>
    expect(() => vue.with({ plurals })).toThrow(/"plurals" of vue must be/),
  );
});

describe("writing", () => {
  it.each([
    [`${COUNT} one {{a}} * {{{$count} b}}`, "en", "a | {count} b"],
    [`${COUNT} 0 {{}} one {{ a}} * {{b|}}`, "en", "{''} | {' '}a | b{'|'}"],
    [`${COUNT} one {{a}} * {{b}}`, "fr", "a | a | b"],
    [`${COUNT} * {{{$count}}}`, "ja", "{count}"],
    [`${COUNT} one {{a}} few {{b}} * {{c}}`, "pl", "c | a | b | c"],
    [`${COUNT} one {{a}} few {{b}} many {{c}} * {{d}}`, "uk", "a | b | c | d"],
    ["{$_0} a@b C:\\\\x\\\\", "en", "{0} a{'@'}b C:\\x{'\\\\'}"],
    ["{a :catalog:message} {b :catalog:message catalog:case=upper}.", "en", "@:a @.upper:{'b'}."],
  ])("%s in %s", (source, locale, expected) => {
    expect(write(source, locale)).toMatchObject({ result: expected, errors: [] });
  });

  it.each([
    [`${COUNT} one {{a}} few {{b}} many {{c}} * {{c}}`, "ru", "a | c", /variant for 2, 3, 4 .*"plurals"/],
    [`${COUNT} one {{a}} few {{b}} many {{c}} * {{d}}`, "pl", "c | a | b | c", /variant \*/],
    [`${COUNT} 12 {{a dozen}} * {{b}}`, "en", "b | b", /variant for 12/],
    [`${COUNT} 1 {{a}} -1 {{b}} * {{c}}`, "en", "a | c", /variant for -1/],
    [".input {$n :number} .match $n one {{a}} * {{{$n}}}", "en", "a | {count}", /renamed to "count"/],
    [`${COUNT} one {{a}} * {{{$n}}}`, "en", "a | {n2}", /renamed to "n2"/],
    [".input {$g :string} .match $g a {{a}} * {{b}}", "en", "b", /selection on \$g/],
    ["{$price :currency currency=EUR}", "en", "{price}", /:currency/],
    ["{#b}a{/b}", "en", "<b>a</b>", /markup/],
    ["{$user.name}", "en", "{user_name}", /renamed/],
    ["{a :catalog:message count=2}", "en", "@:a", /reference/],
  ])("reports %s in %s", (source, locale, nearest, sentence) => {
    const { result, errors } = write(source, locale);
    expect(result).toBe(nearest);
    expect(errors[0].message).toMatch(sentence);
  });

  it("breaks up a run of spaces that could not be read back", () => {
    const message = parseMessage(`a${" ".repeat(1000)}{$b}`);
    expect(parseMessage(serializeMessage(message, { syntax }), { syntax })).toEqual(message);
  });
});

describe("an older version", () => {
  const COUNTED = `${FORM} one {{a\\\\}} * {{b}}`;
  it.each([
    [8, "Hi %{name}", "Hi {$name}"],
    [9, "Hi %{name}, 5% {a}", "Hi {$name}, 5% {$a}"],
    [10, "Hi %{name}", "Hi %{$name}"],
    [8, "a\\| b", COUNTED],
    [9, "a\\| b", COUNTED],
    [10, "a\\| b", COUNTED],
    [11, "a\\| b", "a| b"],
    [10, "\\\\host\\{dir}", "\\\\\\\\host\\\\{$dir}"],
    [8, "me@example.com", "me@example.com"],
    [8, "a || b", "a || b"],
    [8, 'Try {"a": 1}', 'Try \\{"a": 1\\}'],
    [8, "{user.name}", "{$user.name}"],
    [8, "@:(a.b). @.lower:c!", "{a.b :catalog:message}. {c :catalog:message catalog:case=lower}!"],
    [8, "<b>{a}</b>", "<b>{$a}</b>"],
  ])("%i reads %s", (version, source, expected) => {
    const { result, errors } = collect((onError) =>
      parseMessage(source, { syntax: vue.with({ version }), locale: "en", onError }),
    );
    expect([serializeMessage(result).replaceAll("\n", " "), errors]).toEqual([expected, []]);
  });

  it.each([
    [8, "%{$a} me@example.com", "%%{a} me@example.com", []],
    [9, "%{$a} 5% off", "{'%'}{a} 5% off", []],
    [8, "{a :catalog:message}. {b :catalog:message}", "@:(a). @:b", []],
    [8, "a | b", "a | b", ['vue-i18n 8 cannot express the text "a | b".']],
  ])("%i writes %s", (version, source, expected, sentences) => {
    const { result, errors } = collect((onError) =>
      serializeMessage(parseMessage(source), { syntax: vue.with({ version }), onError }),
    );
    expect([result, errors.map(({ message }) => message)]).toEqual([expected, sentences]);
  });

  it("refuses what 9 cuts short", () => {
    const { errors } = collect((onError) =>
      parseMessage("a %%{n} b", { syntax: vue.with({ version: 9 }), onError }),
    );
    expect(errors).toMatchObject([{ message: expect.stringContaining("drops the rest"), range: [2, 3] }]);
  });
});

describe("a rule for three forms only", () => {
  const options = { syntax: vue.with({ plurals: { ru: { 3: ["one", "few", "many"] } } }), locale: "ru" };
  it.each([
    ["a | b | c", `${FORM} one {{a}} few {{b}} * {{c}}`],
    ["a | b", `${FORM} 1 {{a}} -1 {{a}} * {{b}}`],
  ])("reads and writes %s", (source, expected) => {
    expect(serializeMessage(parseMessage(source, options)).replaceAll("\n", " ")).toBe(expected);
    expect(serializeMessage(parseMessage(expected), options)).toBe(source);
  });
});

describe("in a catalog", () => {
  const files = {
    "en.json": JSON.stringify({
      cars: "a car|{n} cars",
      page: "p. {n}",
      more: "a|b|c|d",
      own: "@.snake:page",
    }),
    "ja.json": JSON.stringify({ cars: "{n}台", page: "{n}頁" }),
  };

  it("takes {n} for the count where the source is a plural", async () => {
    const { catalog } = await open(files, "{locale}.json", { syntax });
    expect(outline(catalog)).toMatchObject({ cars: { ja: "{$count}台" }, page: { ja: "{$n}頁" } });
  });

  it("shows the singular with no count, where only a translation has forms", async () => {
    const project = await open(
      { "en.json": '{"a":"Group"}', "fr.json": '{"a":"groupe|groupes"}', "pl.json": '{"a":"0|1|2|5"}' },
      "{locale}.json",
      { syntax },
    );
    const shown = (locale) => [undefined, 0, 1, 2, 5].map((count) => project.show("a", locale, { count }));
    expect(shown("fr")).toEqual(["groupe", "groupes", "groupe", "groupes", "groupes"]);
    expect(shown("pl")).toEqual(["1", "0", "1", "2", "5"]);
    expect(checkCatalog(project.catalog).filter(({ rule }) => rule !== "missing-plural-rule")).toEqual([]);

    for (const { pattern } of project.catalog.bundles[0].messages[1].variants) pattern.push(text("!"));
    await project.save();
    expect(project.text("fr.json")).toBe('{"a":"groupe!|groupes!"}');
  });

  it("keeps spelling, modifiers and unreached forms through an edit", async () => {
    const project = await open(files, "{locale}.json", { syntax });
    for (const { variants } of project.catalog.bundles.flatMap(({ messages }) => messages)) {
      variants.at(-1).pattern.push(text(" !"));
    }
    await project.save();
    expect(JSON.parse(project.text("en.json"))).toEqual({
      cars: "a car|{n} cars !",
      page: "p. {n} !",
      more: "a|b|c !|d",
      own: "@.snake:page !",
    });
    expect(JSON.parse(project.text("ja.json"))).toEqual({ cars: "{n}台 !", page: "{n}頁 !" });
  });

  it("goes from MF2 and back, with each loss reported", async () => {
    const en = {
      app: "Atlas",
      maps: ".input {$n :number} .match $n one {{a map}} * {{{$n} maps}}",
      open: "Open {app :catalog:message}, {$_0}",
      two: "{maps :catalog:message n=2}",
      bold: "{#b}a{/b}",
      who: ".input {$g :string} .match $g f {{she}} * {{they}}",
    };
    const project = await open(
      { "en.json": JSON.stringify(en), "ja.json": '{"maps":"{$n}枚"}' },
      "{locale}.json",
    );
    const reported = new Set();
    await project.save({
      pathPattern: "vue/{locale}.json",
      syntax,
      onError: ({ message }) => reported.add(message),
    });
    const written = { "en.json": project.text("vue/en.json"), "ja.json": project.text("vue/ja.json") };
    expect(JSON.parse(written["en.json"])).toEqual({
      app: "Atlas",
      maps: "a map | {count} maps",
      open: "Open @:{'app'}, {0}",
      two: "2 maps",
      bold: "<b>a</b>",
      who: "they",
    });
    expect([...reported].join()).toMatch(/renamed to "count".*\{#b\}.*\{\/b\}.*\$g/);
    const back = await open(written, "{locale}.json", { syntax });
    expect(back.show("maps", "ja", { count: 3 })).toBe("3枚");
  });
});
