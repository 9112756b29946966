import { describe, expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { workIn } from "../../../spec-tests/support/commands.ts";
import { checkCatalog } from "./index.ts";

const CONFIG = { pathPattern: "m/{locale}.json", compile: { out: "out" } };

async function gapsIn(byLocale, extension = "json") {
  const files = Object.entries(byLocale).map(([locale, content]) => [
    `${locale}.${extension}`,
    typeof content === "string" ? content : JSON.stringify(content),
  ]);
  const { catalog } = await open(Object.fromEntries(files), `{locale}.${extension}`);
  return checkCatalog(catalog).map(({ rule, locale, id }) => `${rule} ${locale} ${id}`);
}

describe("a regional locale", () => {
  const BOTH = { a: "A", b: "B" };
  it.each([
    ["de", "de-CH", false],
    ["en", "en-GB", false],
    ["es-419", "es-MX", false],
    ["zh-Hant", "zh-TW", false],
    ["de-CH", "de", true],
    ["de-AT", "de-CH", true],
    ["zh", "zh-TW", true],
    ["sr", "sr-Latn", true],
    ["en", "en-XA", true],
  ])("where %s has an id, it is a gap in %s: %s", async (full, partial, isGap) => {
    const gaps = await gapsIn({ en: BOTH, [full]: BOTH, [partial]: { a: "A" } });
    expect(gaps).toEqual(isGap ? [`missing-translation ${partial} b`] : []);
  });

  it("has a gap where its parent has one, where it has an empty string, and in a plural map of its own", async () => {
    const de = { b: "B", n: { one: "1", other: "2" } };
    expect(await gapsIn({ en: { a: "A", ...de }, de, "de-CH": { b: "", n: { one: "1" } } })).toEqual([
      "missing-translation de-CH a",
      "empty-translation de-CH b",
      "missing-translation de-CH n.other",
      "missing-translation de a",
    ]);
  });

  it("leaves an untranslated PO entry to its parent", async () => {
    expect(await gapsIn({ de: 'msgid "a"\nmsgstr "A"\n', de_CH: 'msgid "a"\nmsgstr ""\n' }, "po")).toEqual(
      [],
    );
  });

  it("is whole to check, export --missing and translate, unless it is new", async () => {
    const given = { "m/en.json": BOTH, "m/de.json": BOTH, "m/de-CH.json": { a: "A" } };
    const { run, files } = await workIn(given, CONFIG);
    expect(await run("check --strict")).toEqual({ status: 0, output: expect.stringMatching(/de-CH.*100%/) });
    expect((await run("export sheet.csv --missing")).output).toContain("0 messages");
    expect((await run("translate --provider pseudo --locales de-CH,de-AT")).status).toBe(0);
    const after = await files();
    expect(["de-CH", "de-AT"].map((name) => Object.keys(JSON.parse(after[`m/${name}.json`])))).toEqual([
      ["a"],
      ["a", "b"],
    ]);
  });
});

describe("an empty file", () => {
  it.each(["json", "arb", "yml", "ts", "xlf"])("is malformed as .%s", async (extension) => {
    const { catalog } = await open(
      { [`de.${extension}`]: "", [`en.${extension}`]: " \n" },
      `{locale}.${extension}`,
    );
    expect(catalog.diagnostics.map(({ rule, locale }) => `${rule} ${locale}`).sort()).toEqual([
      "malformed-file de",
      "malformed-file en",
    ]);
  });

  it.each(["ftl", "mf2"])("is a locale with no messages as .%s, unless all are empty", async (extension) => {
    expect(await gapsIn({ en: "a = A\n", de: "" }, extension)).toEqual(["missing-translation de a"]);
    expect(await gapsIn({ en: "" }, extension)).toEqual(["malformed-file en undefined"]);
  });

  it("stops compile, which keeps the last modules", async () => {
    const { run, write, files } = await workIn({ "m/en.json": { a: "A" }, "m/de.json": { a: "Ja" } }, CONFIG);
    await run("compile");
    await write({ "m/de.json": "" });
    expect((await run("compile --on-error fallback")).status).toBe(1);
    expect((await files())["out/locales/de.js"]).toContain("Ja");
  });

  it.each(["", "{}"])("never makes for a catalog with no problems: %j", async (text) => {
    const { run } = await workIn({ "m/en.json": text, "m/de.json": text }, CONFIG);
    expect(await run("check --strict")).toEqual({ status: 1, output: expect.not.stringContaining("100%") });
  });
});

it("finds no gaps in the empty file that Flutter demands beside a regional locale's", async () => {
  const { run, files } = await workIn({ "en.arb": { hi: "Hi" } }, { pathPattern: "{locale}.arb" });
  await run("translate --locales ar-XB --provider pseudo");
  expect(await files()).toHaveProperty(["ar.arb"]);
  expect(await run("check --strict")).toEqual({ status: 0, output: expect.stringContaining(" 0/0") });
});
