/** Files that an earlier release exported may be with a translator for months. */
import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { problemsIn, project } from "../../../../spec-tests/support/exchange.ts";

const fixture = (name) => readFileSync(`e2e/released/fixtures/sheets/${name}`);
const pl = JSON.parse(fixture("messages/pl.json"));

const open = (name, content) =>
  project({
    "en.json": fixture("messages/en.json"),
    "pl.json": fixture("messages/pl.json"),
    "mf2kit.lock.json": fixture("mf2kit.lock.json"),
    [name]: content,
  });

/** Changes three translations, and confirms the outdated one. */
const translate = (text) =>
  text
    .replace("Cześć", "Witaj")
    .replace(" plików", " zbiorów")
    .replace("Dwa", "Dwa!")
    .replace("on a new line here.", "$&\nok pl")
    .replace(/state="(initial|needs-review-translation)"(?=>(\s*<source>Color|Kolor))/, 'state="translated"');

function edited(name) {
  if (!name.endsWith(".xlsx")) return translate(fixture(name).toString());
  const parts = unzipSync(fixture(name));
  const strings = "xl/sharedStrings.xml";
  return zipSync({ ...parts, [strings]: strToU8(translate(strFromU8(parts[strings]))) });
}

describe.each(["sheet.csv", "sheet.xlsx", "sheet-1.2.xlf", "sheet-2.0.xlf"])("%s", (name) => {
  it("changes nothing while it is untouched, though the catalog has moved on", async () => {
    const shop = await open(name, fixture(name));
    await shop.write({ "pl.json": { ...pl, hello: "Hej {name}" } });
    expect(await shop.import(name)).toEqual({ status: 0, out: "No changes.\n", notes: "" });
  });

  it("is imported whole", async () => {
    const shop = await open(name, edited(name));
    const out = "Saved 3 translations: pl 3.\nConfirmed 1 translation: pl 1.\n";
    expect(await shop.import(name)).toEqual({ status: 0, out, notes: "" });
    const files = pl.files.replace("plików", "zbiorów");
    expect(await shop.json("pl.json")).toEqual({ ...pl, hello: "Witaj {name}", files, lines: "Raz\r\nDwa!" });
  });
});

it("shows letters that were lost at the end of a word, though its stamps have no letter", async () => {
  const csv = fixture("sheet.csv")
    .toString()
    .slice(1)
    .replace("ść", "??")
    .replace("ó", "o")
    .replaceAll("␍", "");
  const shop = await open("sheet.csv", csv);
  expect(problemsIn(await shop.import())).toEqual({ E2: expect.stringContaining("in the place of letters") });
});
