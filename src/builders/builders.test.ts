import { expect, it } from "vitest";
import { collect } from "../../spec-tests/support/helpers.ts";
import { parseMessage, parsePattern } from "../parser/parse.ts";
import { createMessage, createMessageBundle, createVariant } from "./builders.ts";
import { expression, literal, text, variable } from "./nodes.ts";

it("builds the same bundle from sources, messages and patterns", () => {
  const bundle = createMessageBundle({ id: "inbox", messages: { en: "Hello {$name}" } });
  expect(bundle).toEqual({ id: "inbox", messages: [{ locale: "en", ...parseMessage("Hello {$name}") }] });
  for (const message of [
    { source: "Hello {$name}" },
    { pattern: [text("Hel"), "lo ", variable("name"), ""] },
  ]) {
    expect(
      createMessageBundle({ id: "inbox", messages: [createMessage({ locale: "en", ...message })] }),
    ).toEqual(bundle);
  }
});

it("builds nodes", () => {
  const nodes = [
    expression(variable("n"), "number", { useGrouping: "never", a: variable("b") }),
    expression(literal("x")),
    expression(undefined, "now"),
  ];
  expect(nodes).toEqual(parsePattern("{$n :number useGrouping=never a=$b}{x}{:now}"));
});

it("puts matches in selector order, and fills in the catch-all", () => {
  const expected = parseMessage(
    ".input {$g :string} .input {$count :number} .match $g $count f one {{A}} * one {{B}} * * {{C}}",
  );
  const variants = [
    createVariant({ match: { count: "one", g: "f" }, source: "A" }),
    createVariant({ match: { count: "one" }, source: "B" }),
    createVariant({ match: { count: "*" }, pattern: ["C"] }),
  ];
  expect(createMessage({ ...expected, locale: "en", variants })).toEqual({ locale: "en", ...expected });
});

it("passes on the parse options", () => {
  const { result, types } = collect((onError) =>
    createMessageBundle({
      id: "a",
      messages: { en: "<x> <" },
      variableReferencePattern: ["<", ">"],
      onError,
    }),
  );
  expect([result.messages[0].variants[0].pattern, types]).toEqual([parsePattern("{$x} <"), ["syntax-error"]]);
});

it("shares no node with its input", () => {
  const objects = (value) =>
    typeof value === "object" ? [value, ...Object.values(value).flatMap(objects)] : [];
  const message = {
    locale: "en",
    ...parseMessage(".input {$n :number a=1 @b} .match $n * {{{#b c=$n}x}}", { ranges: true }),
  };
  const given = new Set(objects(message));
  for (const built of [createMessage(message), createMessageBundle({ id: "a", messages: [message] })]) {
    expect(objects(built).filter((object) => given.has(object))).toEqual([]);
  }
});

it("names a wrong call", () => {
  expect(() => createMessageBundle({ messages: {} })).toThrow("needs an id");
  expect(() => createMessage({ locale: "en" })).toThrow("a source, a pattern or variants");
  expect(() => expression(undefined)).toThrow(TypeError);
});
