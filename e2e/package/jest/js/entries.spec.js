const { statSync } = require("node:fs");
const fc = require("fast-check");
const { createElement } = require("react");
const { createMessageBundle, format, MessageError, parseMessage, validateMessage } = require("mf2kit");
const { fromInlang, toInlang } = require("mf2kit/inlang");
const { FormattedMessage } = require("mf2kit/react");
const runtime = require("mf2kit/runtime");
const syntaxes = require("mf2kit/syntax");
const { messageArbitrary } = require("mf2kit/testing");
const { pseudo, translateBundles } = require("mf2kit/translate");
const { createCatalogHandler, negotiateLocale } = require("mf2kit/web");

const bundleOf = (en, syntax) => createMessageBundle({ id: "a", messages: { en }, syntax });

function render(element) {
  if (!globalThis.document) return require("react-dom/server").renderToStaticMarkup(element);
  const container = document.createElement("div");
  require("react-dom").flushSync(() => require("react-dom/client").createRoot(container).render(element));
  return container.innerHTML;
}

// Only Vite loads its plugin, and only Svelte's compiler a component. This project has no Vue and no Next.
const subpaths = Object.keys(require("mf2kit/package.json").exports).filter(
  (subpath) => !["./vite", "./svelte", "./vue", "./next", "./next/plugin"].includes(subpath),
);

test.each(subpaths)("loads the entry %s", (subpath) => {
  expect(Object.keys(require(subpath.replace(".", "mf2kit")))).not.toHaveLength(0);
});

test("builds and formats a message", () => {
  expect(format(bundleOf("{$n :number} apples"), "en", { n: 1234 })).toBe("1,234 apples");
});

test("has one MessageError for all entries", () => {
  const onError = jest.fn();
  parseMessage("{broken", { syntax: syntaxes.icu, onError });
  expect(runtime.MessageError).toBe(MessageError);
  expect(onError.mock.calls[0][0]).toBeInstanceOf(MessageError);
});

test.each([
  ["icu", syntaxes.icu, "{count, plural, one {# file} other {# files}}"],
  ["i18next", syntaxes.i18next.with({ prefix: "__", suffix: "__" }), "__count__ files"],
  ["vue", syntaxes.vue.with({ plurals: { ar: "cldr" } }), "{count} file | {count} files"],
  ["fluent", syntaxes.fluent, "{ $count } files"],
])("reads the syntax %s", (_, syntax, source) => {
  expect(format(bundleOf(source, syntax), "en", { count: 2 }, { bidiIsolation: "none" })).toBe("2 files");
});

test("takes a date that Node made, outside the test's realm", () => {
  const date = statSync(__filename).mtime;
  date.setTime(Date.UTC(2020, 0, 2, 12));
  expect(date).not.toBeInstanceOf(Date);
  const show = (source, value) => format(bundleOf(source), "en", { date: value }, { timeZone: "UTC" });
  expect(show("{$date :date}", date)).toBe("Jan 2, 2020");
  for (const source of ["{$date}", "{$date :number}"])
    expect(show(source, date)).toBe(show(source, new Date(date.getTime())));
});

test("makes random trees with the project's fast-check", () => {
  const messages = fc.sample(messageArbitrary(), { numRuns: 20, seed: 1 });
  expect(messages.map((message) => validateMessage(message))).toEqual(Array(20).fill([]));
});

test("converts to inlang's bundles and back", () => {
  const bundle = bundleOf("Hi {$name}");
  expect(format(fromInlang(toInlang(bundle)), "en", { name: "Ada" })).toBe("Hi Ada");
});

test("renders with the project's React", () => {
  const element = createElement(FormattedMessage, {
    bundle: bundleOf("{#i}Hi{/i}"),
    locale: "en",
    components: { i: createElement("i") },
  });
  expect(render(element)).toBe("<i>Hi</i>");
});

test("translates with a cache", async () => {
  const options = { sourceLocale: "en", locales: ["en-XA"], provider: pseudo(), cache: new Map() };
  const [bundle] = await translateBundles([bundleOf("Hi {$name}")], options);
  expect([format(bundle, "en-XA", { name: "Ada" }), options.cache.size]).toEqual(["[Ĥí Ada ··]", 1]);
});

test("negotiates a locale", () => {
  expect(negotiateLocale("de-AT, en;q=0.5", ["en", "de"], "en")).toBe("de");
});

// jsdom has no `Request`.
(globalThis.Request ? test : test.skip)("serves a catalog", async () => {
  const handle = createCatalogHandler({ locales: ["en"], load: () => [bundleOf("Hi")] });
  const response = await handle(new Request("http://localhost/?locale=en"));
  expect(await response.text()).toContain("Hi");
});
