/** The compiler judges: an inferred type must equal the one that `compile` writes for the parsed message. */
import { resolve } from "node:path";
import fc from "fast-check";
import { defineMessages, getInputs, parseMessage, serializeMessage } from "mf2kit";
import { messageArbitrary } from "mf2kit/testing";
import ts from "typescript";
import { expect, it } from "vitest";
import { callsOf } from "../../meaning/demands.ts";
import { inlineBundles } from "../../meaning/references/bundles.ts";
import { argumentsType, tagsType } from "../../tools/compile/argument-types.ts";

const LOOSE = "Record<string, unknown>";
const PATH = resolve("src/builders/infer/cases.ts");
const PRELUDE = `import type { ArgumentsOf, TagsIn } from "./arguments.ts";
  import type { TextArgument } from "../../ast/text-argument.ts";
  type TagsOfM<S extends { m: object }> = TagsIn<S["m"][keyof S["m"]], S>;
  type ArgumentsOfM<S extends { m: object }> = ArgumentsOf<S["m"][keyof S["m"]], S>;
  type Keys<T> = T extends unknown ? keyof T : never;
  type Same<A, B> = [A, B, Keys<A> | 0, Keys<B> | 0] extends [B, A, Keys<B> | 0, Keys<A> | 0] ? true : false;`;

const options = {
  strict: true,
  noEmit: true,
  types: [],
  lib: ["lib.es2022.d.ts"],
  module: ts.ModuleKind.NodeNext,
  allowImportingTsExtensions: true,
};
const host = ts.createCompilerHost(options);
const parsed = new Map();

/** Gives the cases in which the message `m` of `sources` has another type than `expected`, or is a compiler error. */
function disagreements(cases) {
  const lines = cases.map(({ sources, expected, tags }, index) => {
    const literal = JSON.stringify(sources).replace(/[\u0085\u2028\u2029]/g, escaped);
    return `const case${index}: Same<ArgumentsOfM<${literal}>, ${expected}> = true;${tags ? ` const tags${index}: Same<TagsOfM<${literal}>, ${tags}> = true;` : ""}`;
  });
  const text = [PRELUDE.replaceAll("\n", ""), ...lines].join("\n");
  const getSourceFile = (path, version) => {
    if (resolve(path) === PATH) return ts.createSourceFile(path, text, version);
    if (!parsed.has(path)) parsed.set(path, host.getSourceFile(path, version));
    return parsed.get(path);
  };
  const program = ts.createProgram([PATH], options, { ...host, getSourceFile });
  const file = program.getSourceFile(PATH);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((fault) => ({
    ...cases[file.getLineAndCharacterOfPosition(fault.start).line - 1],
    fault: ts.flattenDiagnosticMessageText(fault.messageText, " "),
  }));
}

const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
const alone = (source, expected) => ({ sources: { m: { en: source } }, expected });
const repeat = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join(" ");

function asCompiled(sources) {
  const bundles = Object.values(defineMessages(sources));
  const inlined = inlineBundles(bundles, { sourceLocale: "en", locales: ["en"] });
  const [written, compiled] = [bundles, inlined].map((list) => list.find(({ id }) => id === "m").messages);
  return { sources, expected: argumentsType(compiled, written[0]), tags: tagsType(compiled[0]) ?? "never" };
}

function isWellFormed(source) {
  const errors = [];
  parseMessage(source, { onError: (error) => errors.push(error) });
  return errors.every(({ type }) => type !== "syntax-error");
}

const VALID = String.raw`
  No arguments, $5 | and a bar
  {name} {|$name|} {:now} {-1.5 :number}
  {$a} { $b } {$c @note} {$d @note = |$e| @x}
  {$a :number} {$b :integer} {$c :percent} {$d :offset add=$e} {$f :string} {$g :custom} {$h :constructor}
  {$a :date} {$b :time} {$c :datetime timeZone=$zone} {$d :intl:list} {$e :intl:relativetime}
  {$a :currency} {$b :currency currency=EUR} {$c :currency currency = $code} {$d :unit} {$e :unit unit=meter}
  {$a :currency @currency=EUR} {$b :unit currency=EUR} {$c :number minimumFractionDigits=$digits}
  {$a} {$a :string} {$a :number}
  {#a href=$url add=$b}x{/a id=$c} {#br/} {#img src=$src/} {#img alt=|a/| /} { #b }
  \{$no\} \\{$yes} \\\{$no\} \| {$last}
  {|{$no}| :string a=|} $no \| b=$no| c=$yes} | {$after} |
  {|| :string a=|=|} {$名前} {$a-b} {$+}
  {$user.name} {$user.age :integer} {$a.b.c :date} {$plain} {$odd.} {$a..b}
  {$_0} {$_1 :number} {$_12} {$_} {$_a} {$_1e3} {$name}
  {{{$a} .input}}
  .input{$a :number}.local $b={$c}{{{$b}}}
  .input {$unused} {{}}
  .input {$a} {{{$a :date}}}
  .input {$a :integer} .input {$b :custom} {{{$a :string} {$b :date}}}
  .local $a = {$x} .local $b = {$a} {{{$b :number}}}
  .local $a = {$x :custom} .local $b = {1} {{{$a :number} {$b :date} {#i n=$b}}}
  .input {$n :integer} .match $n 0 {{none}} one {{{$a}}} * {{{$b} \}\} {$c}}}
  .input {$a :string} .input {$b :string} .match $a $b 1 x {{}} y |true| {{}} * * {{}}
  .local $s = {$a :string} .match $s -1 {{}} false{{}}*{{}}
  .input {$a :string} .match $a |{{$no}}| {{|}} |a b| {{{$yes}|}} * {{}}`
  .trim()
  .split(/\n +/);

it("notices a type that differs", () => {
  const wrong = ["{ a: number }", "{ b: {} }", "{ a?: {} }", "{}", LOOSE].map((type) => alone("{$a}", type));
  expect(disagreements([...wrong, alone("text", LOOSE)])).toHaveLength(6);
});

it("infers what compile writes", () => {
  const sources = [
    ...VALID,
    "",
    "\n\t.input\u3000{\r\n$n\t:number\n}\n.match $n\n* {{{$\u200ea\u200f}}}\n",
    repeat(60, (index) => `{$a${index}}`),
    "{$__proto__ :number} {$constructor} {$unreadable}",
    repeat(4, (index) => `{$a.b${index}}`),
    `${"Long text. ".repeat(5000)}{$a}`,
  ];
  expect(sources.filter((source) => !isWellFormed(source))).toEqual([]);
  expect(disagreements(sources.map((en) => asCompiled({ m: { en } })))).toEqual([]);
});

it("joins the locales, each with its own locals", () => {
  const cases = [
    asCompiled({ m: { en: "{$n} {$a :string}", de: "{$n :number} {$a :date}" } }),
    {
      sources: { m: { en: ".local $a = {1} {{{$a :date}}}", de: "{$a :string}" } },
      expected: "{ a: string }",
    },
    { sources: { m: { en: "{$a :date} {$a :number}" } }, expected: "{ a: number | bigint }" },
    { sources: { m: { en: "{$a}", de: "{$a" } }, expected: LOOSE },
  ];
  expect(disagreements(cases)).toEqual([]);
});

it("follows references", () => {
  const others = {
    files: { en: ".input {$count :number} .match $count one {{A file}} * {{Files of {$owner}}}" },
    user: { en: "{#b}{$user.name :string}{/b}" },
    a: { en: "{b :catalog:message}" },
    b: { en: "{c :catalog:message}" },
    c: { en: "{|files| :catalog:message}" },
  };
  const referring = (en) => ({ ...others, m: { en } });
  const followed = [
    "{files :catalog:message}",
    "{files :catalog:message count=$n}",
    "{files :catalog:message count=2 owner=me}",
    "{files :catalog:message count=$n catalog:inherit=false}",
    ".local $owner = {1} .local $n = {$total} {{{files :catalog:message count=$n}}}",
    "{user :catalog:message user=$author}",
    "{a :catalog:message}",
  ];
  const unknown = ["$id", "nowhere", "m"].map((id) => `{${id} :catalog:message}`);
  const cases = [
    ...followed.map((en) => asCompiled(referring(en))),
    ...[...unknown, "{a :catalog:message catalog:prefix=x}"].map((en) => ({
      sources: referring(en),
      expected: LOOSE,
    })),
  ];
  expect(disagreements(cases)).toEqual([]);
});

it("is loose for a broken message", () => {
  const broken =
    String.raw`{$a   $a}   {}   {$}   {$1}   {$a b}   {$a:number}   {$a :number b}   {$a b=c}   {|a}   \n {$a}
    Hi {{name}}   {n, plural, other {#}}   {$a {$b}}   {#a $b}   .hi   .input {a} {{}}   .input {$a}   {{{$a}} x
    {{{$a}}} x   .local a = {$b} {{}}   .match {{}}   .match $a   {$a :f b=}`.split(/\s{3,}/);
  expect(broken.filter(isWellFormed)).toEqual([]);
  expect(disagreements(broken.map((source) => alone(source, LOOSE)))).toEqual([]);
});

it("is loose, and no compiler error, for each way of being too long", () => {
  const sources = [
    repeat(1100, () => "{$a}"),
    `${repeat(1100, () => "\\{")}{$a}`,
    `${" ".repeat(1100)}{$a}`,
    `{$a${" ".repeat(1100)}}`,
    `{$a${"\n".repeat(1100)}}`,
    `{$a :f ${repeat(1100, () => "o=||")}}`,
    `{|${" ".repeat(1100)}| :f a=$a}`,
    `${repeat(1100, () => ".input {$a}")} {{}}`,
    `.input {$a :string} .match $a ${repeat(1100, () => "* {{}}")}`,
    repeat(20, (index) => `{$a.b${index}}`),
  ];
  expect(disagreements(sources.map((source) => alone(source, LOOSE)))).toEqual([]);
});

it("reads long chains of locals, at the end of a chain of references", () => {
  const locals = repeat(110, (index) => `.local $a${index + 1} = {$a${index}}`);
  const links = ["m", "n", "o", "p"].map((id, index) => [id, { en: `{${"nopq"[index]} :catalog:message}` }]);
  const sources = { ...Object.fromEntries(links), q: { en: `${locals} {{{$a110 :string b=|\\| c|}}}` } };
  expect(disagreements([{ sources, expected: "{ a0: string }" }])).toEqual([]);
});

it("finds the names of getInputs in generated messages", () => {
  const cases = fc.sample(messageArbitrary()).flatMap((message) => {
    const source = serializeMessage(message);
    // Types cannot normalize, and so tell two spellings of a name apart.
    if (source !== source.normalize() || getInputs(message).length > 8) return [];
    // Nor do they follow a value through one function to the next.
    if (callsOf(message).some(({ chain }) => new Set(chain.steps.map(({ name }) => name)).size > 1))
      return [];
    return alone(source, argumentsType([parseMessage(source)]));
  });
  expect(cases.length).toBeGreaterThan(20);
  expect(disagreements(cases)).toEqual([]);
});
