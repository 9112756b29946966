import fc from "fast-check";
import { createMessageBundle, validateMessage } from "mf2kit";
import { readCatalog } from "mf2kit/catalog";
import { FormattedMessage } from "mf2kit/react";
import { createTranslator, format } from "mf2kit/runtime";
import { icu } from "mf2kit/syntax";
import { messageArbitrary } from "mf2kit/testing";
import { getTextDirection } from "mf2kit/web";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";

const files = createMessageBundle<{ count: number }>({
  id: "files",
  messages: { en: "{count, plural, one {# file} other {# files}}" },
  syntax: icu,
});

test("checks the arguments of a bundle from another entry", () => {
  expect(format(files, "en", { count: 2 })).toBe("2 files");
  // @ts-expect-error The argument is missing.
  format(files, "en", {});
});

test("reads a catalog", async () => {
  const { bundles } = await readCatalog({ pathPattern: "samples/{locale}.yaml" });
  expect(createTranslator(bundles, "de")("hi")).toBe("Grüß dich");
});

test("renders a message", () => {
  const bundle = createMessageBundle({ id: "hi", messages: { en: "Hi" } });
  expect(renderToStaticMarkup(createElement(FormattedMessage, { bundle, locale: "en" }))).toBe("Hi");
});

test("makes random trees", () => {
  const messages = fc.sample(messageArbitrary(), { numRuns: 20, seed: 1 });
  expect(messages.flatMap((message) => validateMessage(message))).toEqual([]);
});

test("tells a locale's direction", () => {
  expect(getTextDirection("ar")).toBe("rtl");
});
