import { describe, expect, test } from "vitest";
import {
  createMessageBundle,
  createRegistry,
  createTranslator,
  format,
  formatToParts,
} from "../entries/index.ts";

const bundlesOf = (sources, locale = "en") =>
  Object.entries(sources).map(([id, source]) =>
    createMessageBundle({ id, messages: typeof source === "string" ? { [locale]: source } : source }),
  );

const textOf = (parts) =>
  parts
    .map((part) =>
      part.type === "fallback"
        ? `{${part.source}}`
        : (part.parts?.map(({ value }) => value).join("") ?? part.value ?? ""),
    )
    .join("");

/** Formats the first message in three ways, which must agree. */
function show(sources, args = {}, { locale = "en", ...options } = {}) {
  const bundles = bundlesOf(sources, locale);
  const errors = [];
  const text = format(bundles[0], locale, args, {
    ...options,
    bundles,
    onError: ({ type }) => errors.push(type),
  });
  expect(textOf(formatToParts(bundles[0], locale, args, { ...options, bundles }))).toBe(text);
  expect(createTranslator(bundles, locale, options)(bundles[0].id, args)).toBe(text);
  return [text, ...errors];
}

const ref = (operand, options = "") => `{${operand} :catalog:message ${options}}`;
const cat = ".input {$count :number} .match $count one {{{$count} cat}} * {{{$count} cats}}";

describe("a reference", () => {
  test.each([
    ["a literal id", { a: `Open ${ref("app")}`, app: "Atlas" }, {}, ["Open Atlas"]],
    ["a variable id", { a: ref("$key"), app: "Atlas" }, { key: "app" }, ["Atlas"]],
    ["a prefix", { a: ref("$n", "catalog:prefix=day."), "day.1": "Monday" }, { n: 1 }, ["Monday"]],
    ["inherited arguments", { a: ref("b"), b: ref("cat"), cat }, { count: 1 }, ["1 cat"]],
    [
      "a literal option",
      { a: `${ref("cat", "count=1")}, ${ref("cat")}`, cat },
      { count: 5 },
      ["1 cat, 5 cats"],
    ],
    ["a variable option", { a: ref("cat", "count=$n"), cat }, { n: 2000 }, ["2,000 cats"]],
    [
      "no inheritance",
      { a: ref("b", "catalog:inherit=false y=2"), b: "{$x}{$y}" },
      { x: 1 },
      ["{$x}2", "unresolved-variable"],
    ],
    ["upper", { a: `a ${ref("b", "catalog:case=upper")}`, b: "b {$x} {$n}" }, { x: "c", n: 1 }, ["a B C 1"]],
    ["lower", { a: ref("b", "catalog:case=lower"), b: "B {$x}" }, { x: "C" }, ["b c"]],
    [
      "capitalize",
      { a: ref("b", "catalog:case=capitalize"), b: "{#b}{$e}{$x} y" },
      { e: "", x: "אb" },
      ["\u2068אb\u2069 y"],
    ],
    [
      "capitalize past markup",
      { a: ref("b", "catalog:case=capitalize"), b: "{#b}{$x} y" },
      { x: "ab" },
      ["Ab y"],
    ],
    [
      "bad own options",
      { a: ref("b", "catalog:case=odd catalog:inherit=no"), b: "b" },
      {},
      ["b", "bad-option", "bad-option"],
    ],
    [
      "a selector",
      { a: `.local $g = ${ref("g")} .match $g f {{she, {$g}}} * {{it}}`, g: "{$x}" },
      { x: "f" },
      ["she, f"],
    ],
    ["an operand", { a: `.local $n = ${ref("n")} {{{$n :number}}}`, n: "1000" }, {}, ["1,000"]],
    ["a missing id", { a: `x ${ref("nope")}` }, {}, ["x {|nope|}", "missing-message"]],
    ["an inherited name as id", { a: ref("constructor") }, {}, ["{|constructor|}", "missing-message"]],
    ["a missing operand", { a: ref("$key") }, {}, ["{$key}", "unresolved-variable", "bad-operand"]],
    ["an object as id", { a: ref("$key") }, { key: {} }, ["{$key}", "bad-operand"]],
    ["no operand", { a: ref("") }, {}, ["{:catalog:message}", "bad-operand"]],
    ["a cycle", { a: `x${ref("b")}`, b: ref("a") }, {}, ["{a}", "limit-exceeded"]],
    [
      "another variant of itself",
      { a: `.input {$n :number} .match $n 1 {{cat}} * {{${ref("a", "n=1")}s}}` },
      { n: 2 },
      ["cats"],
    ],
    ["u:dir", { a: ref("b", "u:dir=rtl"), b: "b" }, {}, ["\u2067b\u2069"]],
  ])("with %s", (_, sources, args, expected) => {
    expect(show(sources, args)).toEqual(expected);
  });

  test("is looked up in the requested locale, and keeps its own plural rules", () => {
    const sources = {
      a: { en: `${ref("b")} ${ref("cat")}` },
      b: { en: "b", ru: "б" },
      cat: { de: "Katze", en: cat },
    };
    expect(show(sources, { count: 21 }, { locale: "ru", fallbackLocale: "en" })).toEqual(["б 21 cats"]);
  });

  test("takes a full id, and sees a translator's defaults", () => {
    const bundles = bundlesOf({ "home.a": ref("b"), "home.b": "wrong", b: "{$app}" });
    expect(createTranslator(bundles, "en", { namespace: "home", defaults: { app: "Atlas" } })("a", {})).toBe(
      "Atlas",
    );
  });

  test("gives way to a function of the same name", () => {
    const registry = createRegistry({ "catalog:message": () => "mine" });
    expect(show({ a: ref("b"), b: "b" }, {}, { registry })).toEqual(["mine"]);
  });

  test("gives the parts of its text in its place, in any direction and strategy", () => {
    const texts = ["a", "א", "{$x}", "{#b}{$n :number}{/b} א"];
    for (const locale of ["en", "ar"])
      for (const bidiIsolation of ["auto", "spec", "none"])
        for (const outer of texts)
          for (const inner of texts) {
            const sources = {
              a: outer + ref("b"),
              declared: `.local $b = ${ref("b")} {{${outer}{$b}}}`,
              b: inner,
            };
            const t = createTranslator(
              bundlesOf({ ...sources, whole: `${outer}{#cut/}${inner}` }, locale),
              locale,
              { bidiIsolation },
            );
            const args = { x: "x", n: 1 };
            const expected = t.parts("whole", args).filter(({ name }) => name !== "cut");
            expect(t.parts("a", args)).toEqual(expected);
            expect(t.parts("declared", args)).toEqual(expected);
            expect(t("a", args)).toBe(t("whole", args));
          }
  });
});

describe("the limits on references", () => {
  const steps = (count, step, leaf) =>
    Object.fromEntries([
      ...Array.from({ length: count }, (_, n) => [`m${n}`, step(`m${n + 1}`)]),
      [`m${count}`, leaf],
    ]);
  const locals = Array.from({ length: 900 }, (_, n) => `.local $v${n + 1} = {$v${n} :string}`).join(" ");
  const twice = (id) => ref(id) + ref(id);

  test.each([
    ["doubling", steps(40, twice, "ha")],
    ["doubling with empty leaves", steps(40, twice, "")],
    ["doubling in a declaration", steps(40, (id) => `.local $a = ${ref(id)} {{{$a}{$a}}}`, "")],
    [
      "doubling in selectors",
      steps(40, (id) => `.local $a = ${ref(id)} .local $b = ${ref(id)} .match $a $b * * {{}}`, ""),
    ],
    ["a long result", steps(11, twice, "x".repeat(513))],
    [
      "a chain of long chains of declarations",
      steps(20, (id) => `.local $v0 = ${ref(id)} ${locals} {{{$v900}}}`, "end"),
    ],
    ["a long chain", steps(101, ref, "end")],
  ])("stop %s", (_, sources) => {
    const errors = [];
    const t = createTranslator(bundlesOf(sources), "en", { onError: ({ type }) => errors.push(type) });
    expect(t.parts("m0")).toEqual([{ type: "fallback", source: "m0" }]);
    expect(errors).toEqual(["limit-exceeded"]);
  });

  test("let the longest result and the longest chain through", () => {
    expect(show(steps(11, twice, "x".repeat(512)))[0]).toHaveLength(1_048_576);
    expect(show(steps(100, ref, "{$x}"), { x: "end" })).toEqual(["end"]);
  });
});

test("$_0 reads the argument 0 where there is no _0", () => {
  expect(show({ a: "{$_0} {$_1.name}" }, ["a", { name: "b" }])).toEqual(["a b"]);
  expect(show({ a: "{$_0}" }, { 0: "a", _0: "b" })).toEqual(["b"]);
  expect(show({ a: ref("b"), b: "{$_0} {$_1} {$x}" }, [0], { defaults: {} })[0]).toBe("0 {$_1} {$x}");
  const t = createTranslator(bundlesOf({ a: "{$_0} {$_1} {$x}" }), "en", {
    defaults: { _0: "no", _1: "b", x: "c" },
  });
  expect(t("a", ["a"])).toBe("a b c");
});
