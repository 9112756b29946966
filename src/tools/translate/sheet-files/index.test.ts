import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { AWKWARD_TEXTS, partsOf, tableOf, textsOf, zipOf } from "../../../../spec-tests/support/sheets.ts";
import { readSheets, SheetError, writeSheet } from "./index.ts";

/** Each run packs or unpacks a file. */
const RUNS = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 5) };
const PIECES = [..."'=-@\"\r\n\t ,;_x015␍␛\0\ud800é", "_x0041_", "000D", "TRUE", "id"];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(""));

describe.each([".xlsx", ".csv"])("%s", (extension) => {
  async function expectUnchanged(texts) {
    const [{ rows }] = await readSheets(await writeSheet(extension, tableOf(texts)), extension);
    expect(rows.slice(1).map(({ cells }) => cells.get("B")?.text ?? "")).toEqual(texts);
    expect(rows.map(({ number }) => number - 1)).toEqual([...rows.keys()]);
    return rows.flatMap(({ cells }) => [...cells.values()]);
  }

  it("gives awkward texts back unchanged, as sound text", async () => {
    const cells = await expectUnchanged(AWKWARD_TEXTS);
    expect(cells.filter(({ storedAs, fault }) => storedAs !== "text" || fault)).toEqual([]);
  });

  it("gives any texts back unchanged", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(text, { maxLength: 100, size: "max" }),
        async (texts) => void (await expectUnchanged(texts)),
      ),
      RUNS,
    ));

  it("keeps an apostrophe that only looks like a guard", () => expectUnchanged(["'007"]));

  it("writes nothing that it would refuse to read", async () => {
    await expect(writeSheet(extension, tableOf(["a".repeat(1_000_001)]))).rejects.toThrow(
      "a cell of over 1,000,000",
    );
  });

  it("reads a damaged file, or refuses it with its own error", async () => {
    const bytes = await writeSheet(extension, tableOf(["a", 'b"\n', "é"]));
    await fc.assert(
      fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), fc.boolean(), async (at, byte, isCut) => {
        const damaged = isCut ? bytes.slice(0, at) : Uint8Array.from(bytes).with(at, byte);
        const result = await readSheets(damaged, extension).catch((error) => error);
        expect(result instanceof SheetError || Array.isArray(result), String(result)).toBe(true);
      }),
      RUNS,
    );
  });
});

describe("a file of another kind", () => {
  const compound = (name) =>
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(name, "utf16le")]);
  const workbook = zipOf(partsOf("<row><c><v>1</v></c></row>"));

  it.each([
    ["Excel 97-2003 (.xls)", ".xls", compound("Workbook")],
    ["Excel 97-2003 (.xls)", ".csv", compound("Workbook")],
    ["is encrypted", ".xlsx", compound("EncryptedPackage")],
    ["OpenDocument", ".ods", zipOf({ mimetype: "", "content.xml": "" })],
    ["OpenDocument", ".xlsx", zipOf({ mimetype: "", "content.xml": "" })],
    ["Apple Numbers", ".numbers", zipOf({ "Index/Document.iwa": "" })],
    ["(.xlsb)", ".xlsx", zipOf({ "xl/workbook.bin": "" })],
    ["unpack it first", ".xlsx", zipOf({ "de.xlsx": workbook })],
    ["cut short", ".xlsx", workbook.slice(0, -30)],
    ["rename it to .csv", ".xlsx", Buffer.from("id,de\n")],
    ["a web page", ".csv", Buffer.from("<!DOCTYPE html><title>Sign in</title>")],
    ["an XML document", ".xls", Buffer.from('<?xml version="1.0"?><Workbook/>')],
    ["a PDF document", ".xlsx", Buffer.from("%PDF-1.7")],
    ["is empty", ".xlsx", Buffer.alloc(0)],
  ])("is named: %s, as %s", async (cause, extension, bytes) => {
    await expect(readSheets(bytes, extension)).rejects.toThrow(cause);
  });

  it("is read if it is a workbook, whatever its name", async () => {
    expect((await readSheets(workbook, ".csv")).map(textsOf)).toEqual([{ A1: "1" }]);
  });
});
