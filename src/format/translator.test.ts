import { createMessageBundle } from "mf2kit";
import { expect, it } from "vitest";
import { collect } from "../../spec-tests/support/helpers.ts";
import { createTranslator } from "./translator.ts";

const hello = createMessageBundle({ id: "home.hello", messages: { en: "Hi {$name} of {$app}" } });

it("finds bundles in a list, by key, and in an object by id", () => {
  const args = { name: "Ada", app: "X" };
  for (const bundles of [[hello], { "home.hello": hello }, { home_hello: hello }]) {
    expect(createTranslator(bundles, "en")("home.hello", args)).toBe("Hi Ada of X");
  }
});

it("takes a namespace and default arguments", () => {
  const t = createTranslator([hello], "en", { namespace: "home", defaults: { app: "X", name: "you" } });
  expect([t("hello"), t("hello", { name: "Ada" })]).toEqual(["Hi you of X", "Hi Ada of X"]);
  expect(t.parts("hello")[1]).toEqual({ type: "string", locale: "en", value: "you" });
});

it("resolves a call's arguments in full before any default", () => {
  const bundle = createMessageBundle({ id: "a", messages: { en: "{$user.name} {$valueOf} {$toString}" } });
  const t = createTranslator([bundle], "en", { defaults: { "user.name": "guest" } });
  expect(t("a", { user: { name: "Ada" }, valueOf: "own" })).toBe("Ada own {$toString}");
});

it.each(["nope", "constructor", "length"])("reports the unknown id %s", (id) => {
  const { result, types } = collect((onError) => createTranslator([hello], "en", { onError })(id));
  expect([result, types]).toEqual([`{${id}}`, ["missing-message"]]);
});

it("joins bundles that share an id", () => {
  const bundles = [hello, createMessageBundle({ id: "home.hello", messages: { de: "Hallo" } })];
  expect(["de", "fr"].map((locale) => createTranslator(bundles, locale)("home.hello"))).toEqual([
    "Hallo",
    "Hi {$name} of {$app}",
  ]);
});

it("tells whether an id has a message, in its namespace and in any locale", () => {
  const bundles = [createMessageBundle({ id: "a.b", messages: { de: "x" } }), { id: "a.none", messages: [] }];
  for (const given of [bundles, Object.fromEntries(bundles.map((bundle) => [bundle.id, bundle]))]) {
    const t = createTranslator(given, "en", { namespace: "a" });
    expect(["b", "a.b", "none", "c"].map(t.has)).toEqual([true, false, false, false]);
    expect(["a.b", "constructor"].map(createTranslator(given, "en").has)).toEqual([true, false]);
  }
});
