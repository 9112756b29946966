import fc from "fast-check";
import { expect, it } from "vitest";
import { parseMessage } from "../entries/index.ts";
import { COMMON_TAGS, chooseFirstValid, chooseMessage } from "./choose.ts";

const SOURCES = ["a", "b {$x}", ".input {$x} .input {$x} {{invalid}}"];

it.each(COMMON_TAGS)("chooses for %s as the general path does", (tag) => {
  const tags = fc.constantFrom(tag, tag, tag.toUpperCase(), `${tag.slice(0, 2)}-CA`, "ar", "en");
  const message = fc
    .record({ locale: tags, source: fc.constantFrom(...SOURCES) })
    .map(({ locale, source }) => ({ locale, ...parseMessage(source, { onError() {} }) }));
  const messages = fc.array(fc.option(message, { freq: 10 }), { maxLength: 4 });
  fc.assert(
    fc.property(messages, fc.option(tags, { nil: undefined }), (messages, fallback) => {
      const chosen = chooseMessage({ id: "m", messages }, tag, fallback);
      const general = chooseFirstValid(messages, tag, fallback);
      expect(chosen).toEqual(general);
      expect(chosen.message).toBe(general.message);
    }),
  );
});
