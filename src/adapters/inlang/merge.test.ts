import fc from "fast-check";
import { createMessageBundle, parseMessage, serializeMessage } from "mf2kit";
import plugin from "mf2kit/inlang";
import { bundleArbitrary } from "mf2kit/testing";
import { describe, expect, it } from "vitest";
import { importProject } from "../../../spec-tests/support/paraglide.ts";
import { I18NEXT, ICU, INLANG, MF2, MF2_BEYOND_ARRAYS } from "../../../spec-tests/support/paraglide-cases.ts";
import { toInlang } from "./bundles.ts";

const text = (value) => ({ type: "text", value });
const MARK = "\u2603";

/** Each variant in turn, or `only` one, gets a mark at its end, and that must be all that changes in the files. */
async function expectLoneEdits(catalogs, own, { normalize = (saved) => saved, only } = {}) {
  const project = await importProject(plugin, catalogs, own);
  expect(await project.save()).toEqual(catalogs);
  const { variants } = project.rows;
  for (const { pattern } of only === undefined ? variants : [variants[only % variants.length]]) {
    pattern.push(text(MARK));
    const saved = JSON.stringify(await project.save());
    expect(saved).toContain(MARK);
    expect(normalize(JSON.parse(saved.replace(MARK, "")))).toEqual(normalize(catalogs));
    pattern.pop();
    for (const [locale, catalog] of Object.entries(catalogs)) project.writeFile(locale, catalog);
  }
}

const LOSSY = {
  hidden:
    "{$p :currency currency=EUR currencyDisplay=never} {$p :currency currency=EUR} {$l :intl:list} {:now} {$x @a}",
  custom: ".input {$os :platform} .local $unused = {1} .match $os mac {{a {$os :upper}}} * {{b}}",
};

describe("an edit of one variant changes its text alone", () => {
  it.each(Object.entries({ ...MF2, ...MF2_BEYOND_ARRAYS, ...LOSSY }))("in MF2: %s", (id, source) =>
    expectLoneEdits({ en: { [id]: source } }),
  );
  it.each(Object.entries(ICU))("in ICU: %s", (id, source) =>
    expectLoneEdits({ en: { [id]: source } }, { syntax: "icu" }),
  );
  it("in i18next", () => expectLoneEdits({ ar: I18NEXT }, { syntax: "i18next" }));
  it("in inlang", () => expectLoneEdits({ en: INLANG }, { syntax: "inlang" }));

  it("in any bundle", async () => {
    const parseAll = (catalogs) => Object.values(catalogs).map(({ a }) => parseMessage(a));
    await fc.assert(
      fc.asyncProperty(bundleArbitrary(), fc.nat(), async ({ messages }, only) => {
        const sources = messages
          .map((message) => serializeMessage(message))
          .filter(Boolean)
          .slice(0, 2);
        fc.pre(sources.length > 0);
        const catalogs = Object.fromEntries(sources.map((a, index) => [["en", "de"][index], { a }]));
        await expectLoneEdits(catalogs, {}, { normalize: parseAll, only });
      }),
    );
  });
});

describe("a larger edit keeps the file's terms", () => {
  const en = { f: "{n, plural, offset:1 one {# of {p, number, ::currency/EUR}} other {# more}}" };

  it("for a new translation", async () => {
    const project = await importProject(plugin, { en, de: {} }, { syntax: "icu" });
    project.rows.messages.push({ ...project.messageOf("f", "en"), locale: "de" });
    for (const variant of project.variantsOf("f", "en"))
      project.rows.variants.push({ ...structuredClone(variant), messageLocale: "de" });
    project.edit("f", "de", "more", "mehr");
    expect(await project.save()).toEqual({ en, de: { f: en.f.replace("more", "mehr") } });
  });

  it.each([
    ["icu", en, { f: en.f.replace("one", "=0 {none} one") }],
    ["i18next", { f_one: "a", f_other: "b" }, { f_zero: "none", f_one: "a", f_other: "b" }],
  ])("for a new exact key in %s", async (syntax, en, wanted) => {
    const project = await importProject(plugin, { en }, { syntax });
    const [{ name }] = project.rows.bundles[0].declarations;
    project.messageOf("f", "en").selectors.unshift({ type: "variable-reference", name });
    const matches = [{ type: "literal-match", key: name, value: "0" }];
    project.rows.variants.push({
      messageBundleId: "f",
      messageLocale: "en",
      matches,
      pattern: [text("none")],
    });
    expect(await project.save()).toEqual({ en: wanted });
  });

  it("for a new selector, and a placeholder from another locale", async () => {
    const catalogs = { en: { f: ".input {$n :integer} {{{$n} x}}" }, de: { f: "{$p :percent}" } };
    const project = await importProject(plugin, catalogs);
    project.messageOf("f", "en").selectors.push({ type: "variable-reference", name: "g" });
    const matches = [{ type: "literal-match", key: "g", value: "she" }];
    project.rows.variants.push({ ...project.variantsOf("f", "de")[0], messageLocale: "en", matches });
    expect(parseMessage((await project.save()).en.f)).toEqual(
      parseMessage(
        ".input {$g :string} .input {$n :integer} .local $pPercent = {$p :percent} .match $g she {{{$pPercent}}} * {{{$n} x}}",
      ),
    );
  });
});

it("saves the project's version over the disk's", async () => {
  const en = { a: "{$p :currency currency=EUR currencyDisplay=never} due", b: "Hi" };
  const project = await importProject(plugin, { en });
  project.writeFile("en", { a: "changed", b: "changed" });
  project.edit("b", "en", "Hi", "Hello");
  expect(await project.save()).toEqual({ en: { ...en, b: "Hello" } });
});

it("saves a project that holds the trees of toInlang", async () => {
  const en = {
    a: ".input {$n :integer} .match $n 0 {{none}} * {{{$n} {$d :date}}}",
    b: "{$d :datetime} {:now}",
  };
  const project = await importProject(plugin, { en });
  const nested = Object.entries(en).map(([id, source]) =>
    toInlang(createMessageBundle({ id, messages: { en: source } })),
  );
  project.rows.bundles = nested;
  project.rows.messages = nested.map(({ id, messages }) => ({ ...messages[0], bundleId: id }));
  project.rows.variants = nested.flatMap(({ id, messages }) =>
    messages[0].variants.map((variant) => ({ ...variant, messageBundleId: id, messageLocale: "en" })),
  );
  expect(await project.save()).toEqual({ en });
  project.edit("a", "en", "none", "zero");
  project.edit("b", "en", " ", " at ");
  expect(await project.save()).toEqual({
    en: { a: en.a.replace("none", "zero"), b: "{$d :datetime} at {:now}" },
  });
});
