import { parseMessage } from "mf2kit";
import { icu } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { FINGERPRINT, fingerprintOf, isSame } from "./fingerprint.ts";

const of = (source, locale = "en") =>
  fingerprintOf(parseMessage(source, { syntax: /, (plural|select)/.test(source) ? icu : undefined }), locale);
const plural = (variants, head = ".input {$n :number} .match $n") => `${head} ${variants}`;
const FILES = "one {{a file}} * {{{$n} files}}";

it.each([
  ["ICU and MF2", "{n, plural, one {a file} other {# files}}", plural(FILES)],
  [":plural and :number", plural(FILES, ".local $p = {$n :plural} .match $p"), plural(FILES)],
  ["a local and an input", ".local $x = {$d :date} {{{$x}}}", ".input {$d :date} {{{$d}}}"],
  ["a declaration and its use", ".input {$d :date} {{{$d}}}", "{$d :date}"],
  ["the order of variants", plural("* {{{$n} files}} one {{a file}}"), plural(FILES)],
  ["other beside *", plural(`other {{{$n} files}} ${FILES}`), plural(FILES)],
  ["1 and one in English", plural("1 {{a file}} * {{{$n} files}}"), plural(FILES)],
  ["a form that repeats another", plural(`0 {{{$n} files}} ${FILES}`), plural(FILES)],
  ["a selector that decides nothing", plural("* {{{$n} files}}"), "{$n} files"],
  ["the name of a plural's number", "{count, plural, one {a file} other {# files}}", plural(FILES)],
  [
    "the order of selectors",
    "{g, select, f {{n, plural, one {a} other {b}}} other {{n, plural, one {c} other {d}}}}",
    "{n, plural, one {{g, select, f {a} other {c}}} other {{g, select, f {b} other {d}}}}",
  ],
  ["the order of options", "{$n :number a=1 b=2}", "{$n :number b=2 a=1}"],
  ["positions", "{$_0} {$_1}", "{$arg0} {$arg1}"],
  ["names and positions", "{$from} to {$to}", "{$_0} to {$_1}"],
  ["a name's characters", "{$user.name}", "{$user_name}"],
  ["tags", "{#_0}a{/_0} {#z-Link}b{/z-Link}", "<0>a</0> {#z_link}b{/z_link}"],
  ["standalone tags", "a{#br/}b{#br}{/br}", "a<br />b<br/>"],
  ["attributes and literals", "{$n @note} {|x|}", "{$n} x"],
  ["line ends", "a\r\nb", "a\nb"],
])("is the same across %s", (_, a, b) => {
  expect(isSame(of(a), of(b))).toBe(true);
});

it("changes with any word, placeholder, tag or key", () => {
  const sources = [
    ...["Save", "save", "Save ", "Save.", "Press <Enter>", "Press <enter>", "$0", "{$a}", "{$b}", "{|a| :f}"],
    ...["{$a} to {$b}", "{$b} to {$a}", "{$a} to {$a}", "{$_0} in {$_1}", "{$_1} in {$_0}", "{$a :currency}"],
    ...["{$a :date}", "{$a :time}", "{$a :date length=long}", "{$a :date length=$b}", "{$a :date length=$c}"],
    ...["{#b}a{/b} b", "{#i}a{/i} b", "a {#b}b{/b}", "{#a href=x}a{/a}", "{#a href=y}a{/a}"],
    ...["{x :catalog:message}", "{y :catalog:message}", "{x :catalog:message catalog:case=upper}"],
    ...[plural(FILES), plural(`0 {{none}} ${FILES}`), plural(`2 {{none}} ${FILES}`)],
    ...[plural("one {{one file}} * {{{$n} files}}"), plural("one {{a file}} * {{files}}")],
    plural("* {{a file}} one {{{$n} files}}"),
    plural(FILES, ".input {$n :number select=ordinal} .match $n"),
    "{n, plural, offset:1 one {a file} other {# files}}",
    ...["{g, select, f {a} other {b}}", "{g, select, m {a} other {b}}"],
  ];
  const alike = sources.flatMap((a, index) =>
    sources.slice(0, index).flatMap((b) => (isSame(of(a), of(b)) ? [[a, b]] : [])),
  );
  expect(alike).toEqual([]);
});

it("tells 1 from one where 21 is one too", () => {
  expect(of(plural(FILES), "ru")).not.toBe(of(plural("1 {{a file}} * {{{$n} files}}"), "ru"));
});

it("sees each word of a message with too many cases to list, and of an invalid one", () => {
  const names = Array.from({ length: 40 }, (_, index) => `$v${index}`);
  const head = `${names.map((name) => `.input {${name} :string}`).join("")} .match ${names.join(" ")}`;
  const wide = (word) => `${head} ${"a ".repeat(40)}{{${word}}} ${"* ".repeat(40)}{{b}}`;
  expect(of(wide("x"))).not.toBe(of(wide("y")));
  const invalid = (word) =>
    fingerprintOf(parseMessage(plural(`one two {{${word}}} * {{b}}`), { onError() {} }), "en");
  expect(invalid("x")).toMatch(FINGERPRINT);
  expect(invalid("x")).not.toBe(invalid("y"));
});

it("stays as lock files have it", () => {
  expect([
    of("Save"),
    of("Hi {#b}{$name}{/b}"),
    of("{$_0 :date}"),
    of(plural(FILES), "pl"),
  ]).toMatchInlineSnapshot(`
    [
      "hfvqeufh",
      "89yx6rvz.w7md",
      "f1fbs4u1#tmge",
      "rogspvw8",
    ]
  `);
});
