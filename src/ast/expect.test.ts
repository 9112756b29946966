import { expect, test } from "vitest";
import * as entry from "../entries/index.ts";

const kit = { ...entry };

const message = kit.createMessage({ locale: "en", source: "Hi" });
const pattern = kit.parsePattern("Hi");
const bundle = kit.createMessageBundle({ id: "hi", messages: [message] });

test.each([
  ["serializeMessage", pattern, "expects a message, as from parseMessage, not a pattern"],
  ["serializeMessage", bundle, "not a bundle"],
  ["serializeMessage", "Hi", "not a string"],
  ["serializePattern", message, "expects a pattern, as from parsePattern, not a message"],
  ["serializePattern", ["Hi"], "a node at index 0 of the pattern, not a string"],
  ["serializePattern", pattern[0], "not a node of the type text"],
  ["validateMessage", bundle, "expects a message"],
  ["toDataModel", undefined, "not undefined"],
  ["parseMessage", message, "must be a string"],
  ["createMessageBundle", undefined, "expects { id, messages }"],
  ["createMessageBundle", { id: "hi", messages: ["Hi"] }, "not a string"],
  ["createMessageBundle", { id: "hi", messages: { en: pattern } }, "needs a source, a pattern or variants"],
  ["createMessage", "Hi", "expects { locale, source }, not a string"],
  ["createMessage", { locale: "en", pattern: [message] }, "nodes and strings, not a message"],
  ["createMessage", { locale: "en", variants: [{ source: "Hi" }] }, "as from createVariant"],
  ["createVariant", "Hi", "expects { match, source }"],
  ["expression", "name", "variable(…) or literal(…), not a string"],
])("%s says what it expected (%#)", (name, argument, sentence) => {
  expect(() => kit[name](argument)).toThrow(TypeError);
  expect(() => kit[name](argument)).toThrow(sentence);
});

function errorsOf(call) {
  const errors = [];
  call({ onError: (error) => errors.push(error.message) });
  return errors.join("\n");
}

test.each([[message], [pattern], ["Hi"], [undefined], [[bundle]]])(
  "format reports what is no bundle (%#)",
  (wrong) => {
    expect(errorsOf((options) => kit.format(wrong, "en", {}, options))).toContain("expected a bundle");
    expect(Object.isFrozen(message)).toBe(false);
  },
);

test("format reports arguments in the place of the locale", () => {
  expect(errorsOf((options) => kit.format(bundle, { name: "Ada" }, {}, options))).toContain(
    "expected a language tag",
  );
});

test("a translator says what it expected", () => {
  expect(errorsOf((options) => kit.createTranslator(bundle, "en", options)("hi"))).toContain(
    "Put it in a list",
  );
  expect(errorsOf((options) => kit.createTranslator(Promise.resolve([]), "en", options)("hi"))).toContain(
    "Await it",
  );
  expect(() => kit.createTranslator(undefined, "en")("hi")).toThrow("a list or an object of bundles");
});
