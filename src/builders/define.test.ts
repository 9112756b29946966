import { createMessageBundle, createTranslator, defineMessages, format } from "mf2kit";
import { expect, it } from "vitest";

it("builds a bundle for each id", () => {
  const hi = { en: "Hi {$name}", de: "Hallo {$name}" };
  const messages = defineMessages({ "home.hi": hi, shout: { en: "{home.hi :catalog:message}!" } });
  expect(messages["home.hi"]).toEqual(createMessageBundle({ id: "home.hi", messages: hi }));
  expect(format(messages.shout, "en", { name: "Ada" }, { bundles: messages })).toBe("Hi Ada!");
  const t = createTranslator(messages, "de", { namespace: "home", defaults: { name: "Ada" } });
  expect(t("hi")).toBe("Hallo Ada");
});

it("keeps a broken message as text, and __proto__ as an id", () => {
  const messages = defineMessages({ ["__proto__"]: { en: "Hi {$name" } });
  expect(createTranslator(messages, "en")("__proto__")).toBe("Hi {$name");
});

it.each([
  [undefined, /^defineMessages expects \{ id: \{ locale: source \} \}/],
  [[], /^defineMessages expects/],
  [{ hi: "Hi" }, /^The message "hi" expects sources by locale/],
  [{ home: { hi: { en: "Hi" } } }, /^The message "home" expects a string for the locale "hi"/],
])("names the place of the mistake in %j", (sources, message) => {
  expect(() => defineMessages(sources)).toThrow(message);
});
