import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "@fluent/syntax";
import fc from "fast-check";
import { createRegistry, getInputs, parseMessage, serializeMessage } from "mf2kit";
import { checkCatalog, readCatalog, writeCatalog } from "mf2kit/catalog";
import { fluent, i18next, icu, mf2, vue } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { inLocale } from "../src/adapters/web/served-bundles.ts";
import { inlineBundles } from "../src/meaning/references/bundles.ts";
import { open } from "./support/catalogs.ts";
import { workIn } from "./support/commands.ts";
import { compileAndLoad } from "./support/compiled.ts";
import { scratch } from "./support/disk.ts";
import { createPeer, fluentSources, showWithTags, TERMS } from "./support/fluent.ts";
import { compileCatalog, compileFunctions } from "./support/generate.ts";
import { soup } from "./support/helpers.ts";
import { describeWithData } from "./support/public-data.ts";

const d = new Date("2024-03-05T14:07:00Z");
const ARGS = [0, 1, 2, 3, 1.5, 5, 11, 1234].map((n, index) => ({
  n,
  s: ["a", "b", "other", "x"][index % 4],
  d,
}));

/** A catalog as it is read, as MF2, as Fluent again, and with its references inlined. */
async function stagesOf(files, pathPattern, options) {
  const { catalog, fs, save, text } = await open(files, pathPattern, options);
  const inMf2 = `mf2/${pathPattern.replace(".ftl", ".mf2")}`;
  await save({ pathPattern: inMf2, syntax: mf2 });
  const converted = await readCatalog({ pathPattern: inMf2, fs, ...options });
  await writeCatalog(converted, { pathPattern: `back/${pathPattern}`, fs, syntax: fluent });
  const back = await readCatalog({ pathPattern: `back/${pathPattern}`, fs, ...options });
  expect([...catalog.diagnostics, ...back.diagnostics]).toEqual([]);
  const inlined = inlineBundles(catalog.bundles, { ...catalog, onProblem() {} });
  return {
    catalog,
    stages: [catalog.bundles, converted.bundles, back.bundles, inlined],
    written: (path) => text(`back/${path}`),
  };
}

async function expectSame(source, locale, argsList = ARGS, functions = {}) {
  const text = `${TERMS}m = ${source}\n`;
  const { stages, written } = await stagesOf({ [`${locale}.ftl`]: text }, "{locale}.ftl", {
    sourceLocale: locale,
  });
  const [peer, peerOnOurs] = [text, written(`${locale}.ftl`)].map((text) =>
    createPeer(locale, [text], functions),
  );
  const registry = createRegistry({
    PLATFORM: () => "linux",
    JOIN: (a, options) => `${a}${options.by}${options["fluent:arg1"]}`,
  });
  for (const args of argsList) {
    const shown = stages.map((bundles) => showWithTags(bundles, "m", locale, args, { registry }));
    expect([...shown, peerOnOurs("m", args)], JSON.stringify(args)).toEqual(Array(5).fill(peer("m", args)));
  }
}

const select = (selector, ...keys) =>
  `{ ${selector} ->${keys.map((key) => `\n  ${key} ${key.replace(/\W/g, "")}!`).join("")}\n}`;

describe("shows what @fluent/bundle shows, before and after conversion", () => {
  it.each([
    ["a category before a number", select("$n", "[one]", "[0]", "[1]", "*[other]")],
    ["a default before a number", select("$n", "*[other]", "[1]", "[5]")],
    ["a default that is not other", select("$n", "[one]", "[other]", "*[few]")],
    [
      "sibling selects",
      select("$n", "[1]", "*[other]") + select("$n", "[one]", "*[many]") + select("$s", "*[a]", "[b]"),
    ],
    ["a term's attribute", select("-t.gender", "*[masculine]", "[feminine]")],
    ["a parameter that is not passed", '{ -bare } { -t } { -bare(case: "x") } { -bare(case: 1000) }'],
    ["a block with blank lines", '\n\n      a\n\n    b  \n    { "" }  c\n\n'],
    ["an inline start", "[a]\n      b\n        { $s }"],
    ["a brace in the first column", `a ${select("$s", "[a]", "*[b]")}\n    c\n{ $s }`],
    ["escapes", '{ "\\U01F600 \\uD800 \\\\ \\" {" } \\n'],
    ["numbers", "{ 007 } { -0 } { 1234.50 } { NUMBER(2, minimumIntegerDigits: 3) }"],
    ["nested calls", "{ NUMBER(NUMBER($n, minimumFractionDigits: 2), useGrouping: 0) }"],
    [
      "dates",
      '{ DATETIME($d) } { DATETIME($d, dateStyle: "full") } { DATETIME($d, hour: "numeric", hour12: 0) }',
    ],
    ["tags", '<a data-l10n-name="x">{ $s }</a> <a href="{ $s }">b</a> { "<" }i>c</i>'],
  ])("%s", async (_, source) => {
    for (const locale of ["fr", "pl"]) await expectSame(source, locale);
  });

  it("a variable that is a number or a string", async () => {
    const source = `${select("$x", "[0]", "[none]", "[one]", "*[other]")} { $x }`;
    await expectSame(
      source,
      "en",
      [0, 1, 1000, "none", "one", "what"].map((x) => ({ x })),
    );
  });

  it("the app's own functions", async () => {
    const functions = { PLATFORM: () => "linux", JOIN: ([a, b], { by }) => a + by + b };
    await expectSame(
      `${select("PLATFORM()", "[linux]", "*[other]")} { JOIN($s, "z", by: "-") }`,
      "en",
      ARGS,
      functions,
    );
  });

  it("generated messages", async () => {
    await fc.assert(
      fc.asyncProperty(fluentSources, fc.constantFrom("en", "fr", "cy", "ar"), (source, locale) =>
        expectSame(source, locale),
      ),
    );
  });

  it("generated messages that are parsed with no locale", () => {
    fc.assert(
      fc.property(
        fluentSources.filter((source) => !/-t|-count|-bare|\{ other/.test(source)),
        (source) => {
          const peer = createPeer("cy", [`m =\n ${source.replaceAll("\n", "\n ")}`]);
          const bundles = [
            { id: "m", messages: [{ locale: "cy", ...parseMessage(source, { syntax: fluent }) }] },
          ];
          for (const args of ARGS) expect(showWithTags(bundles, "m", "cy", args)).toBe(peer("m", args));
        },
      ),
    );
  });
});

it.each(["en", "de", "ja"])(
  "shows a bare date as @fluent/bundle does, also compiled and served: %s",
  async (locale) => {
    const text = "m = On { $d }\nouter = { m }!\n";
    const { catalog } = await open({ [`${locale}.ftl`]: text }, "{locale}.ftl");
    const peer = createPeer(locale, [text]);
    const files = new Map([...compileCatalog(catalog), ...compileFunctions(catalog).files]);
    const { path } = await scratch(Object.fromEntries(files));
    const [index, module, functions] = await Promise.all(
      ["index.js", `locales/${locale}.js`, "functions.js"].map((name) => import(path(name))),
    );
    for (const id of ["m", "outer"]) {
      const shown = [
        catalog.bundles,
        Object.values(index),
        Object.values(module.default),
        inLocale(catalog.bundles, locale),
      ].map((bundles) => showWithTags(bundles, id, locale, { d }));
      expect([...shown, functions[id](locale, { d })]).toEqual(Array(5).fill(peer(id, { d })));
    }
  },
);

describe("a term that is given a string as its count", () => {
  const COUNTS = ['"1"', '"2"', '"one"', '"1000"', '"x"', "1", "2", "1000"];
  const text = `${TERMS}${COUNTS.map((count, index) => `m${index} = { -count(n: ${count}) }\n`).join("")}`;
  const ids = COUNTS.map((_, index) => `m${index}`);
  const expected = ids.map((id) => createPeer("en", [text])(id, {}));

  it("is compiled to plain text", async () => {
    const { m, files } = compileAndLoad((await open({ "en.ftl": text }, "{locale}.ftl")).catalog);
    expect(ids.map((id) => m[id]("en"))).toEqual(expected);
    expect(files.get("functions.js")).toContain('"1 of them"');
  });

  it.each([
    ["mf2", "mf2", mf2],
    ["mf2", "json", mf2],
    ["icu", "json", icu],
    ["i18next", "json", i18next],
    ["vue", "json", vue],
  ])("is converted to %s in .%s", async (_, extension, syntax) => {
    const { fs, save } = await open({ "en.ftl": text }, "{locale}.ftl");
    const pathPattern = `new/{locale}.${extension}`;
    const lost = [];
    await save({ pathPattern, syntax, onError: ({ message }) => lost.push(message) });
    const { bundles } = await readCatalog({ pathPattern, fs, syntax });
    expect(ids.map((id) => showWithTags(bundles, id, "en", {}))).toEqual(expected);
    expect(lost.filter((message) => /"m\d"/.test(message))).toEqual([]);
  });
});

it.each(["-a = { $n }\nm = { -a(n: 1.0) }", "-a = a\n-b = { -a }{ $x }\nm = { -b(x: 1) }", "m = a\n  \tb"])(
  "neither compiles nor converts without an error what would show otherwise: %j",
  async (text) => {
    const { run } = await workIn({ "en.ftl": `${text}\n` }, { pathPattern: "{locale}.ftl" });
    for (const line of ["compile --out out", "convert {locale}.ftl {locale}.mf2 --to mf2"])
      expect(await run(line)).toEqual({ status: 1, output: expect.stringContaining("fluent-quirk") });
  },
);

it("writes any text so that both of Fluent's parsers read it back", async () => {
  const pieces = [...'[]*.{}#-="\\ \t\n\r\u00a0\u2028\ufeffa', "\n\n", "x = y", "<b>", "</b>", "<br/>"];
  await fc.assert(
    fc.asyncProperty(soup(pieces), fc.boolean(), async (value, isVariant) => {
      const quoted = `{{${value.replace(/[\\{}]/g, "\\$&")}}}`;
      const project = await open({ "en.ftl": "" }, "{locale}.ftl");
      project.set("m.a", "en", isVariant ? `.input {$s :string} .match $s a ${quoted} * {{b}}` : quoted);
      project.catalog.bundles[0].description = value;
      await project.save();
      const text = project.text("en.ftl");
      expect(parse(text, {}).body.map(({ type }) => type)).toEqual(["Message"]);
      expect(createPeer("en", [text])("m.a", { s: "a" })).toBe(value);
      expect((await open({ "en.ftl": text }, "{locale}.ftl")).show("m.a", "en", { s: "a" })).toBe(value);
    }),
  );
});

describeWithData("MF2_CATALOGS", "Firefox Send", (root) => {
  it("shows every message as @fluent/bundle does", async () => {
    const locales = readdirSync(join(root, "send")).filter((name) => name !== "LICENSE");
    const files = Object.fromEntries(
      locales.map((name) => [`${name}/send.ftl`, readFileSync(join(root, "send", name, "send.ftl"), "utf8")]),
    );
    const { catalog, stages, written } = await stagesOf(files, "{locale}/send.ftl", {
      sourceLocale: "en-US",
    });
    const broken = checkCatalog(catalog).filter(({ rule }) => rule === "unknown-reference");
    expect(broken).toEqual([]);
    let compared = 0;
    for (const locale of locales) {
      const path = `${locale}/send.ftl`;
      const [peer, peerOnOurs] = [files[path], written(path)].map((text) => createPeer(locale, [text]));
      for (const { id, messages } of catalog.bundles) {
        const message = messages.find((message) => message.locale === locale);
        if (!message || id.startsWith("-")) continue;
        compared++;
        expect(
          parseMessage(serializeMessage(message, { syntax: fluent }), { syntax: fluent, locale }).variants,
        ).toEqual(message.variants);
        for (const n of message.selectors.length > 0 ? [0, 1, 2, 3, 5, 11, 21, 100, 1.5, 1000] : [1000]) {
          const args = Object.fromEntries(getInputs(message).map(({ name }) => [name, n]));
          const shown = [
            ...stages.map((bundles) => showWithTags(bundles, id, locale, args)),
            peerOnOurs(id, args),
          ];
          expect(shown, `${locale} ${id} ${n}`).toEqual(Array(5).fill(peer(id, args)));
        }
      }
    }
    expect(compared).toBeGreaterThan(400);
  });
});
