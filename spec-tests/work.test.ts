/** How much work the commands do, counted in calls and never in time. */
import { Session } from "node:inspector/promises";
import { afterEach, describe, expect, it, vi } from "vitest";
import { json } from "../src/files/json/index.ts";
import { icu } from "../src/libraries/icu/index.ts";
import { workIn } from "./support/commands.ts";

const CONFIG = { pathPattern: "messages/{locale}.json", syntax: "icu", compile: { out: "out" } };

const messagesOf = (locale) => ({
  plain: `Plain ${locale}`,
  bare: `Bare {name} ${locale}`,
  plural: `{n, plural, one {# ${locale}} other {# ${locale}s}}`,
});

afterEach(() => vi.restoreAllMocks());

describe("no command parses a file or a string twice", () => {
  const files = {
    "messages/en.json": { ...messagesOf("en"), added: "Added {name}" },
    "messages/de.json": messagesOf("de"),
    "messages/nl.json": messagesOf("nl"),
    "returned.csv": "id,en,de\nplain,Plain en,Schlicht\n",
  };

  async function parsedBy(line) {
    const { run } = await workIn(files, CONFIG);
    const [reads, parses] = [vi.spyOn(json, "read"), vi.spyOn(icu, "parseMessage")];
    expect(await run(line)).toMatchObject({ status: 0 });
    const [texts, strings] = [reads, parses].map(({ mock }) =>
      mock.calls.map(([text]) => text).filter(Boolean),
    );
    return { texts, strings };
  }

  const repeatsIn = (list) => list.filter((item, index) => list.indexOf(item) !== index);

  it.each([
    "check",
    "compile",
    "lock",
    "export all.csv",
    "export de.xlf --locales de",
    "convert other/{locale}.mf2 --to mf2",
  ])("%s", async (line) => {
    const { texts, strings } = await parsedBy(line);
    expect(texts).toContain(JSON.stringify(files["messages/en.json"]));
    expect([repeatsIn(texts), repeatsIn(strings)]).toEqual([[], []]);
  });

  it.each(["import returned.csv", "translate --provider pseudo --locales de"])("%s", async (line) => {
    const { texts, strings } = await parsedBy(line);
    expect(texts).toContain(JSON.stringify(files["messages/de.json"]));
    // Reading a save back takes the saved locale's hard strings once more.
    expect([repeatsIn(texts), repeatsIn(strings).filter((text) => !text.includes("de"))]).toEqual([[], []]);
  });

  it("and check parses only what is hard, in the locales that it is asked about", async () => {
    const { texts, strings } = await parsedBy("check --locales de");
    expect(texts.join()).not.toContain("Plain nl");
    expect(strings.filter((text) => text.includes("de")).filter((text) => !text.startsWith("Added"))).toEqual(
      [messagesOf("de").plural],
    );
  });
});

it.each(["check", "compile"])("%s does ten times the work for ten times the locales", async (line) => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const languages = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((tag) => tag !== "en" && names.of(tag) && Intl.getCanonicalLocales(tag)[0] === tag);
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");

  const callsFor = async (languageCount) => {
    const withRegions = (language) => ["", "-CA", "-CH", "-IN"].map((region) => language + region);
    const locales = ["en", ...languages.slice(0, languageCount).flatMap(withRegions)];
    // A plural would cost more in one language than in another.
    const select = "{kind, select, a {A} other {B}}";
    const gaps = Object.fromEntries(Array.from({ length: 10 }, (_, index) => [`gap${index}`, "Gap"]));
    const files = locales.map((locale) => [
      `messages/${locale}.json`,
      { ...messagesOf(locale), plural: select, ...(locale === "en" ? gaps : { stale: "Stale" }) },
    ]);
    const { run } = await workIn(Object.fromEntries(files), CONFIG);
    await session.post("Profiler.startPreciseCoverage", { callCount: true });
    expect(await run(line)).toMatchObject({ status: 0 });
    const { result } = await session.post("Profiler.takePreciseCoverage");
    await session.post("Profiler.stopPreciseCoverage");
    const ours = result.filter(({ url }) => url.includes("/src/") && !url.includes("node_modules"));
    return ours.flatMap(({ functions }) => functions).reduce((sum, { ranges }) => sum + ranges[0].count, 0);
  };
  const [few, many] = [await callsFor(15), await callsFor(150)];
  session.disconnect();
  expect(few).toBeGreaterThan(1000);
  expect(many / few).toBeLessThanOrEqual(10.5);
});
