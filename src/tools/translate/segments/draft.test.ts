import fc from "fast-check";
import { format, parseMessage, serializeMessage } from "mf2kit";
import { icu } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { messageArbitrary } from "../../../adapters/testing/arbitraries.ts";
import { fingerprint } from "../../../ast/fingerprint.ts";
import { MAX_SEGMENTS } from "./cases.ts";
import { assemble, draftOf, findSegment, readCell, sourceCell, translationCell } from "./index.ts";

const parse = (text) => parseMessage(text, /\{\w+, /.test(text) ? { syntax: icu } : {});

function draft(source, locale, translation, options) {
  const messages = [{ locale: "en", ...parse(source) }];
  if (translation) messages.push({ locale, ...parse(translation) });
  return draftOf({ id: "a", messages }, { sourceLocale: "en", locale, ...options });
}

const outline = ({ segments }) =>
  segments.map((one) => `${one.label}${one.isOptional ? "?" : ""} (${one.sample ?? ""}) ${sourceCell(one)}`);
const labels = ({ segments }) => segments.map(({ label }) => label).join(", ");

function edit(draft, cells) {
  const patterns = Object.entries(cells).map(([label, cell]) => {
    const segment = findSegment(draft, label);
    const { pattern, reason } = readCell(segment, cell);
    expect(reason).toBeUndefined();
    return [segment, pattern];
  });
  const { message, reason } = assemble(draft, new Map(patterns));
  return message ? serializeMessage(message).replaceAll("\n", " ") : reason;
}

const FILES = "{n, plural, one {One file} other {# files}}";

describe("a new translation", () => {
  it.each([
    ["de", ["one (1) One file", "other (2) {$n} files"]],
    ["ja", ["other (2) {$n} files"]],
    ["pl", ["one (1) One file", "few (2) {$n} files", "many (5) {$n} files", "other (1.5) {$n} files"]],
    ["ru", ["one (21) {$n} files", "few (2) {$n} files", "many (5) {$n} files", "other (1.5) {$n} files"]],
    ["fr", ["one (0) {$n} files", "many? (1000000) {$n} files", "other (2) {$n} files"]],
    ["cs", ["one (1) One file", "few (2) {$n} files", "many? (1.5) {$n} files", "other (5) {$n} files"]],
  ])("has the categories of %s", (locale, expected) => {
    expect(outline(draft(FILES, locale))).toEqual(expected);
  });

  it("takes the source's singular for Russian one if that shows the number", () => {
    expect(outline(draft("{n, plural, one {# file} other {# files}}", "ru"))[0]).toBe("one (1) {$n} file");
  });

  it.each([
    [FILES, "ar", "zero, one, two, few, many, other"],
    ["{n, plural, other {# files}}", "pl", "one, few, many, other"],
    ["{n, plural, =0 {None} =1 {A file} other {# files}}", "pl", "0, 1, few, many, other"],
    ["{n, plural, =0 {None} =1 {A file} other {# files}}", "ru", "0, 1, one, few, many, other"],
    ["{n, plural, =0 {None} one {A file} other {# files}}", "ja", "0, other"],
    ["{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}", "fr", "one, other"],
    ["{n, selectordinal, one {#st} other {#th}}", "cy", "zero, one, two, few, many, other"],
    [".input {$n :number select=exact} .match $n 1 {{a}} * {{b}}", "pl", "1, other"],
    [".input {$n :number} .match $n one {{a}} other {{b}} * {{b}}", "de", "one, other"],
    [".input {$n :number} .match $n one {{a}} other {{b}} * {{c}}", "de", "one, other, *"],
    [".input {$s :string} .match $s |a b| {{a}} |*| {{b}} * {{c}}", "de", '"a b", "*", other'],
    [
      "{n, plural, =0 {No} other {#}} {n, plural, one {file} other {files}}",
      "pl",
      "0, one, few, many, other",
    ],
    [
      "{g, select, female {{n, plural, one {Her file} other {Her # files}}} other {Files}}",
      "pl",
      "female one, female few, female many, female other, other other",
    ],
    ["Hello {$name}", "pl", ""],
  ])("of %s has in %s the segments: %s", (source, locale, expected) => {
    expect(labels(draft(source, locale))).toBe(expected);
  });

  it("takes an offset off its samples", () => {
    const source =
      "{n, plural, offset:1 =0 {Nobody} =1 {You} one {You and # other} other {You and # others}}";
    const { segments } = draft(source, "pl");
    expect(segments.map(({ label, sample, samples }) => `${label} ${sample} ${samples.get("n")}`)).toEqual([
      "0 0 0",
      "1 1 1",
      "one 1 2",
      "few 2 3",
      "many 5 6",
      "other 1.5 2.5",
    ]);
  });

  it("is refused past the limit", () => {
    const source = ["a", "b", "c", "d"].map((name) => `{${name}, plural, one {#} other {#s}}`).join(" ");
    expect(draft(source, "ar")).toMatchObject({
      segments: [],
      problem: expect.stringContaining(`${MAX_SEGMENTS}`),
    });
    expect(draft(source, "de").segments).toHaveLength(16);
  });

  it("names the forms that it lacks", () => {
    expect(edit(draft(FILES, "pl"), { one: "Plik", many: "{$n} plików" })).toBe(
      'The forms "few", "other" are needed too.',
    );
  });

  it("needs no form for millions, and none for an empty variant", () => {
    const source = "{n, plural, =0 {} one {# file} other {# files}}";
    expect(edit(draft(source, "fr"), { one: "{$n} fichier", other: "{$n} fichiers" })).toBe(
      ".input {$n :number} .match $n 0 {{}} one {{{$n} fichier}} * {{{$n} fichiers}}",
    );
  });

  it.each(["ar", "pl", "ru", "ja", "fr", "cy", "lv"])(
    "in %s shows for each value what its source means",
    (locale) => {
      const source =
        "{n, plural, offset:1 =0 {Nobody} =1 {{g, select, f {She} other {They}}} other {{g, select, f {Her #} other {Their #}}}}";
      const made = draft(source, locale);
      const { message } = assemble(made, new Map(made.segments.map((one) => [one, one.source])));
      const show = (message, args) => format({ id: "a", messages: [{ ...message, locale }] }, locale, args);
      for (const n of [0, 1, 2, 3, 4, 6, 12, 22, 101, 2.5])
        for (const g of ["f", "x"]) expect(show(message, { n, g })).toBe(show(parse(source), { n, g }));
    },
  );
});

describe("an existing translation", () => {
  it("keeps its keys and options, and is offered the categories that it lacks", () => {
    const made = draft(
      FILES,
      "pl",
      ".input {$n :integer} .match $n 12 {{Tuzin}} one {{Plik}} * {{{$n} plików}}",
    );
    expect(made.segments.map((one) => `${one.label}: ${translationCell(one)}`)).toEqual([
      "12: Tuzin",
      "one: Plik",
      "few: ",
      "many: ",
      "other: {$n} plików",
    ]);
    expect(edit(made, { few: "{$n} pliki" })).toBe(
      ".input {$n :integer} .match $n 12 {{Tuzin}} one {{Plik}} few {{{$n} pliki}} * {{{$n} plików}}",
    );
  });

  it("stays plain where the source is a plural", () => {
    const made = draft(FILES, "pl", "Pliki: {$n}");
    expect(outline(made)).toEqual([" () {$n} files"]);
    expect(edit(made, { "": "Plików: {$n}" })).toBe("Plików: {$n}");
    expect(labels(draft(FILES, "pl", "Pliki: {$n}", { afresh: true }))).toBe("one, few, many, other");
  });

  it("stays a plural where the source is plain", () => {
    const made = draft("Files: {$n}", "de", "{n, plural, one {Eine Datei} other {# Dateien}}");
    expect(outline(made)).toEqual(["one (1) Files: {$n}", "other (2) Files: {$n}"]);
  });

  it("has the source's labels, whatever the order of its selectors", () => {
    const inputs = ".input {$g :string} .input {$n :number}";
    const source = `${inputs} .match $g $n f one {{a}} f * {{b}} * one {{c}} * * {{d}}`;
    const made = draft(source, "de", `${inputs} .match $n $g one f {{A}} one * {{C}} * f {{B}} * * {{D}}`);
    expect(made.segments.map((one) => `${one.label} ${sourceCell(one)}${translationCell(one)}`)).toEqual([
      "f one aA",
      "other one cC",
      "f other bB",
      "other other dD",
    ]);
  });

  it("does not let a new form take over another case", () => {
    const inputs = ".input {$n :number} .input {$g :string} .match $n $g";
    const made = draft("{$n}", "pl", `${inputs} * f {{ona {$n}}} * * {{on {$n}}}`);
    expect(edit(made, { "few other": "on {$n}!" })).toBe('The form "few f" is needed too.');
  });

  it("keeps a variant that its language never selects", () => {
    const made = draft(FILES, "ja", "{n, plural, one {一つ} other {#個}}");
    expect(outline(made)).toEqual(["other (2) {$n} files", "one (1) One file"]);
  });

  it("keeps its own format of a placeholder, and can take one that it lacked", () => {
    const source = ".local $t = {$d :time} {{{$d :date} {$t}}}";
    const made = draft(source, "de", "Am {$d :date length=long}");
    expect(edit(made, { "": "Am {$d} um {$t}" })).toBe(
      ".local $t = {$d :time} {{Am {$d :date length=long} um {$t}}}",
    );
  });

  it("is assembled as it was, whatever it and its source are", () => {
    fc.assert(
      fc.property(messageArbitrary(), messageArbitrary(), (source, translation) => {
        const messages = [
          { ...source, locale: "en" },
          { ...translation, locale: "pl" },
        ];
        const made = draftOf({ id: "a", messages }, { sourceLocale: "en", locale: "pl" });
        expect(made.problem).toBeUndefined();
        for (const segment of made.segments) expect(findSegment(made, segment.label)).toBe(segment);
        expect(fingerprint(assemble(made, new Map()).message)).toBe(fingerprint(translation));
      }),
    );
  });
});

describe("a broken message", () => {
  it("has no segments if it is the source", () => {
    const made = draft("Hi {$name", "de", undefined, { errors: { source: "Unclosed." } });
    expect(made).toMatchObject({ segments: [], problem: "The source message is broken: Unclosed." });
    expect(assemble(made, new Map()).reason).toBe(made.problem);
  });

  it("is written anew if it is the translation", () => {
    const made = draft(FILES, "de", ".input {$n :number} .match $n one {{Datei}}");
    expect(made.translationError).toMatch(/No variant covers/);
    expect(made.segments.map(translationCell)).toEqual(["", ""]);
  });
});

it("takes `other` for the one text of a plain translation, and no label for a lone `other`", () => {
  expect(findSegment(draft(FILES, "ja", "{$n}個"), "other").label).toBe("");
  expect(findSegment(draft(FILES, "ja"), "").label).toBe("other");
});

it.each([
  [" Few (2) ", "few"],
  ["=0", "0"],
  ["*", "other"],
  ["two", undefined],
  ["", undefined],
])("reads the label %j as %s", (label, expected) => {
  expect(findSegment(draft("{n, plural, =0 {No} other {#}}", "pl"), label)?.label).toBe(expected);
});
