import fc from "fast-check";
import { checkCatalog, readCatalog } from "mf2kit/catalog";
import { chrome, icu } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { checkFiles } from "../../../spec-tests/support/check.ts";
import { mutated, soup } from "../../../spec-tests/support/helpers.ts";

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const pathPattern = "{locale}/messages.json";
const placeholders = {
  User: { content: "$1", example: "Ada" },
  site: { content: "<b>$2</b>" },
  app: { content: "Atlas" },
};
const EN = { hi: { message: "$USER$ uses $app$ on $Site$", description: "A greeting", placeholders } };

const filesOf = (locales) =>
  Object.fromEntries(
    Object.entries(locales).map(([locale, value]) => [`${locale}/messages.json`, json(value)]),
  );
const openChrome = (locales) => open(filesOf(locales), pathPattern, { syntax: chrome });
const checkChrome = (locales) => checkFiles(filesOf(locales), pathPattern, { syntax: chrome });

async function saveAll(project, options) {
  const errors = [];
  await project.save({ ...options, onError: ({ message }) => errors.push(message) });
  return errors;
}

it("fills in placeholders, in any case", async () => {
  const { catalog, show } = await openChrome({ en: EN });
  expect(outline(catalog)).toEqual({ hi: { en: "{$_0} uses Atlas on <b>{$_1}</b>" } });
  expect(catalog.bundles[0].description).toBe("A greeting");
  expect(show("hi", "en", ["Ada", "Mars"])).toBe("Ada uses Atlas on <b>Mars</b>");
});

it.each([
  ["On <b>{$_1}</b>, Atlas has {$_0} and {$_2}", "On $Site$, $app$ has $USER$ and $3", {}],
  ["Nothing", "Nothing", {}],
  ["{$_2}{$_3} $x$", "$ARG3$$4 $DOLLAR$x$$", { arg3: { content: "$3" }, dollar: { content: "$$" } }],
])("keeps the placeholders and their spelling for %s", async (source, message, more) => {
  const project = await openChrome({ en: EN });
  project.set("hi", "en", source);
  await project.save();
  expect(project.text("en/messages.json")).toBe(
    json({ hi: { ...EN.hi, message, placeholders: { ...placeholders, ...more } } }),
  );
});

it("adds and removes entries and locales", async () => {
  const project = await openChrome({ en: EN });
  project.set("bye", "en", "Bye {$_0}");
  project.set("bye", "de", "Tschüss {$_0}");
  project.catalog.bundles[1].description = "A farewell";
  project.remove("hi");
  await project.save();
  expect(project.text("en/messages.json")).toBe(
    json({ bye: { message: "Bye $1", description: "A farewell" } }),
  );
  expect(project.text("de/messages.json")).toBe(json({ bye: { message: "Tschüss $1" } }));
});

it.each(["a.b", "HI"])("refuses the new id %s, which Chrome would not load or tell apart", async (id) => {
  const project = await openChrome({ en: EN });
  project.set(id, "en", "x");
  expect(await saveAll(project)).toEqual([expect.stringContaining("another id")]);
  expect(project.text("en/messages.json")).toBe(json(EN));
});

it("gives names the source's order in every locale, and reports each loss", async () => {
  const files = {
    "en.mf2":
      "# Note\nmail.sent = {$from} wrote to {#b}{$toUser}{/b}\nn = .input {$n :number} .match $n one {{One}} * {{{$n} files}}\n",
    "de.mf2": "mail.sent = {$toUser} hat Post von {$from}\nn =\n",
  };
  const project = await open(files, "{locale}.mf2");
  const errors = (await saveAll(project, { pathPattern, syntax: chrome })).join("\n");
  const named = { from: { content: "$1" }, touser: { content: "$2" } };
  expect(JSON.parse(project.text("en/messages.json"))).toEqual({
    mail_sent: { message: "$FROM$ wrote to <b>$TOUSER$</b>", description: "Note", placeholders: named },
    n: { message: "$N$ files", placeholders: { n: { content: "$1" } } },
  });
  expect(JSON.parse(project.text("de/messages.json"))).toEqual({
    mail_sent: { message: "$TOUSER$ hat Post von $FROM$", placeholders: named },
  });
  for (const loss of ['"toUser", which is renamed to "$2"', '"mail_sent"', "{#b}", "selection", ":number"])
    expect(errors).toContain(loss);
});

it("converts in place, to a plain file and back", async () => {
  const project = await openChrome({
    en: { a: { message: "$X$ and $$", placeholders: { x: { content: "$1" } } } },
  });
  await project.save({ syntax: icu });
  expect(project.text("en/messages.json")).toBe(json({ a: "{0} and $" }));
  const plain = await open(Object.fromEntries(project.files), pathPattern, { syntax: icu });
  await plain.save({ syntax: chrome });
  expect(plain.text("en/messages.json")).toBe(json({ a: { message: "$1 and $$" } }));
});

it.each([
  [{ a: { message: '"$WHO$"' } }, ["syntax-error $WHO$"]],
  [{ a: { message: "$X$: 5 $ only", placeholders: { x: { content: "long text" } } } }, ["syntax-error $"]],
  [{ a: { message: "$X$", placeholders: { x: { content: "$2" } } } }, ["unknown-variable $2"]],
  [{ a: { message: "$1 $X$", placeholders: { x: { content: "" } } } }, []],
  [{ A: { message: "$1" } }, []],
  [{ a: "$1" }, ["malformed-file"]],
])("checks the translation %j", async (de, expected) => {
  const { found } = await checkChrome({ en: { a: { message: "$1" } }, de });
  expect(found.map((line) => line.replace(/^missing-translation.*/, "missing-translation {"))).toEqual(
    expected,
  );
});

it("names the keys that Chrome refuses or takes for one", async () => {
  const keys = ["a-b", "@@ui_locale", "@@own", "x", "X"];
  const { found } = await checkChrome({ en: Object.fromEntries(keys.map((key) => [key, { message: "m" }])) });
  expect(found).toEqual(["duplicate-key", 'invalid-key "a-b"', 'invalid-key "@@ui_locale"']);
});

it("limits what placeholders come to", async () => {
  const a = { message: "$a$".repeat(2000), placeholders: { a: { content: "x".repeat(2000) } } };
  expect((await checkChrome({ en: { a } })).diagnostics.map(({ rule }) => rule)).toEqual(["limit-exceeded"]);
});

it("writes any text and arguments so that they come back", async () => {
  const sources = soup([..."$ a1", "Atlas", "<b>", "</b>", "{$_0}", "{$_1}", "{$_2}"]);
  await fc.assert(
    fc.asyncProperty(sources, async (source) => {
      const project = await openChrome({ en: EN });
      project.set("hi", "en", source);
      const errors = await saveAll(project);
      const again = await readCatalog({ pathPattern, fs: project.fs, syntax: chrome });
      expect(checkCatalog(again)).toEqual([]);
      expect(errors.length > 0).toBe(source.includes("${"));
      if (errors.length === 0) expect(outline(again)).toEqual(outline(project.catalog));
    }),
  );
});

it("parser: a damaged file opens, and is saved as it was", async () => {
  await fc.assert(
    fc.asyncProperty(mutated(fc.constant(json(EN)), [...'$"{}[],:', '"message"']), async (text) => {
      const project = await open({ "en/messages.json": text }, pathPattern, { syntax: chrome });
      await saveAll(project);
      expect(project.text("en/messages.json")).toBe(text);
    }),
  );
});

it("finds a translation whose key differs in case, and keeps its spelling", async () => {
  const fileOf = (key, message) => JSON.stringify({ [key]: { message } });
  const files = { "en.json": fileOf("appName", "Notes"), "de.json": fileOf("APPNAME", "Notizen") };
  const project = await open(files, "{locale}.json", { syntax: chrome });
  expect(outline(project.catalog)).toEqual({ appName: { en: "Notes", de: "Notizen" } });

  project.set("appName", "de", "Zettel");
  await project.save();
  expect(project.text("de.json")).toBe(fileOf("APPNAME", "Zettel"));
});
