import { describe, expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { check, checkFiles } from "../../../spec-tests/support/check.ts";
import { workIn } from "../../../spec-tests/support/commands.ts";
import { checkCatalog } from "./index.ts";

const FUNCTIONS = {
  gender: { operand: "string", keys: ["male", "female"] },
  names: { operand: "list", options: { type: ["conjunction", "disjunction"], max: "number" } },
  age: { operand: "date", keys: "number" },
  platform: { keys: "any" },
};

async function findingsIn(source, functions = FUNCTIONS) {
  const { catalog } = await open({ "en.json": JSON.stringify({ m: source }) }, "{locale}.json");
  return checkCatalog(catalog, { functions }).filter(({ rule }) => rule !== "missing-plural-category");
}

const match = (declaration, key) => `${declaration} .match $x ${key} {{a}} * {{b}}`;

describe("signatures", () => {
  it.each([
    [match(".input {$x :date}", "a"), "bad-selector", ":date cannot select"],
    [match(".input {$x :currency}", "one"), "bad-selector", ":currency cannot select"],
    [match(".input {$x :intl:number}", "one"), "bad-selector", ":intl:number cannot select"],
    [match(".input {$y :time} .local $x = {$y}", "a"), "bad-selector", ":time cannot select"],
    [match(".input {$x :names}", "a"), "bad-selector", 'give its signature "keys"'],
    ["{|a b| :number}", "bad-operand", ':number expects a number, and gets "a b"'],
    ["{count :number}", "bad-operand", "write $count"],
    ["{:number}", "bad-operand", "gets no operand"],
    ["{:string}", "bad-operand", "gets no operand"],
    ["{2026-02-30 :date}", "bad-operand", "expects a date"],
    ["{5 :currency}", "bad-operand", "Add the option currency"],
    [".input {$n :number} {{{$n :unit}}}", "bad-operand", "Add the option unit"],
    [".local $a = {|x y|} {{{$a :integer}}}", "bad-operand", '"x y"'],
    [".input {$a :intl:list} {{{$a :number}}}", "bad-operand", "the result of :intl:list"],
    ["{|a| :intl:list}", "bad-operand", "an array"],
    ["{|a b| :names}", "bad-operand", "a list"],
    ["{:gender}", "bad-operand", "no operand"],
    ["{12 :age}", "bad-operand", "a date"],
    ["{$n :intl:number notaton=compact}", "bad-option", 'Did you mean "notation"?'],
    [".input {$a :unit} {{{$a :intl:relativetime unit=quarter numeric=x}}}", "bad-option", "numeric=x"],
    ["{$n :intl:number scale=big}", "bad-option", "scale=big"],
    ["{$n :intl:number colour=red}", "ignored-option", "Remove it"],
    ["{$d :intl:datetime dateStyle=$style year=numeric}", "bad-option", "year=numeric"],
    ["{$d :date length=lnog}", "bad-option", 'Did you mean "long"?'],
    [".local $d = {x} {{{$n :number minimumFractionDigits=$d}}}", "bad-option", "Digits=x"],
    [".input {$n :number select=ordinal} {{{$n :integer}}}", "bad-option", "take over select=ordinal"],
    ["{$n :unit unit=meter usage=road}", "ignored-option", "cannot apply usage"],
    ["{#b u:dir=rtl}a{/b}", "bad-option", "Markup cannot take u:dir"],
    ["{$a :names tpye=conjunction}", "bad-option", 'Did you mean "type"?'],
    ["{$a :names type=both}", "bad-option", "type=both"],
    ["{$a :names max=few}", "bad-option", "max=few"],
    ["{$a :nmes}", "unknown-function", 'Did you mean "names"?'],
    [match(".input {$x :gender}", "femal"), "bad-variant-key", 'Did you mean "female"?'],
    [match(".input {$x :gender}", "neuter"), "bad-variant-key", 'Its keys are "male" and "female"'],
    [match(".input {$x :age}", "old"), "bad-variant-key", "never gives"],
    [match(".input {$x :number}", "1.0"), "bad-variant-key", 'Did you mean "1"?'],
    [match(".input {$x :number}", "007"), "bad-variant-key", 'Did you mean "7"?'],
    [match(".input {$x :number}", "1st"), "bad-variant-key", "Correct or remove"],
    [match(".input {$x :integer}", "1.5"), "bad-variant-key", "Correct or remove"],
    ["{$x :number} {$x :intl:list}", "mismatched-type", "as a number, and as a list"],
  ])("finds %s", async (source, rule, advice) => {
    expect(await findingsIn(source)).toMatchObject([{ rule, message: expect.stringContaining(advice) }]);
  });

  it.each([
    "{-1.5 :number} {2026-03-01 :date} {5 :currency currency=EUR} {$p :currency} {|a| :string}",
    ".input {$p :currency currency=EUR} {{{$p :currency currencyDisplay=code}}}",
    ".input {$p :currency} {{{$p :number} {$p :currency currency=EUR}}}",
    "{$n :currency currency=$code} {$n :unit unit=$unit} {$n :intl:number style=currency currency=$code}",
    "{$t :number} {$t :date}",
    ".input {$d :string} .input {$n :string} {{{$d :date} {$n :number}}}",
    ".input {$a :gender} {{{$a :number}}}",
    "{:platform} {2026-03-01 :age} {$a :names type=disjunction max=3 u:dir=rtl}",
    match(".input {$x :gender}", "male"),
    match(".local $x = {:platform}", "anything"),
    match(".input {$x :number}", "-1.5"),
    match(".input {$y :currency} .local $x = {$y :number}", "one"),
  ])("passes %s", async (source) => {
    expect(await findingsIn(source)).toEqual([]);
  });

  it("knows nothing of a function that is only named, though it replaces a built-in one", async () => {
    const source = match(".input {$x :date when=now} .local $y = {:upper a=b}", "today");
    expect(await findingsIn(source, ["date", "upper"])).toEqual([]);
  });

  it("tells an amount from a number in a translation", async () => {
    const { found } = await check("{$price :currency currency=EUR}", "{$price :currency}");
    expect(found).toEqual(["mismatched-type $price"]);
  });

  it("are read from the configuration, by check and by compile", async () => {
    const en = { a: "{$who :gender} {$all :names type=$type max=$max}", b: "{$t :number} {$t :date}" };
    const config = { pathPattern: "{locale}.json", functions: FUNCTIONS, compile: { out: "out" } };
    const { run, write, files } = await workIn({ "en.json": en }, config);
    expect(await run("compile")).toMatchObject({ status: 0 });
    const types = (await files())["out/functions.d.ts"];
    expect(types).toContain(
      '{ "who": string; "all": readonly unknown[]; "type": "conjunction" | "disjunction"; "max": number | bigint }',
    );
    expect(types).toContain('{ "t": number }');
    await write({ "en.json": { a: "{:gender}" } });
    expect(await run("check")).toMatchObject({ status: 1, output: expect.stringContaining("bad-operand") });
    await write({ "mf2kit.config.json": { ...config, functions: { gender: { operand: "strng" } } } });
    expect(await run("check")).toMatchObject({ status: 2, output: expect.stringContaining('"string"?') });
  });
});

describe("@max-length", () => {
  const lengths = async (en, de) => {
    const { diagnostics } = await checkFiles({ "en.mf2": en, "de.mf2": de }, "{locale}.mf2");
    return diagnostics.map(
      ({ rule, locale, id, message }) => `${rule} ${locale} ${id} ${message.match(/\d+/g)}`,
    );
  };

  it("holds each locale to its entry's, its section's or its file's", async () => {
    const en = "@max-length 6\n---\na = Save\n\n@max-length 3\n[s]\nb = Long\n@max-length 9\nc = Cancel\n";
    const de = "a = Speichern\n[s]\nb = Ja\nc = Abbrechen\n";
    expect(await lengths(en, de)).toEqual(["too-long de a 9,6", "too-long en s.b 4,3"]);
  });

  it("counts what a reader sees of the longest variant, with no placeholder or tag", async () => {
    const plural = (one) => `m =\n  .input {$n :number}\n  .match $n\n  one {{${one}}}\n  * {{{$n} x}}\n`;
    const en = `@max-length 3\n${plural("{#b}a{/b}")}`;
    expect(await lengths(en, plural("{#b}e\u0301👩‍👩‍👧x{/b}"))).toEqual([]);
    expect(await lengths(en, plural("{#b}eins{/b}"))).toEqual(["too-long de m 4,3"]);
  });
});
