import { expect, it } from "vitest";
import { charsetByName } from "../../../files/charset.ts";
import { readSheets } from "./index.ts";

async function faultsOf(...texts) {
  const [{ rows }] = await readSheets(Buffer.from(texts.map((text) => `a\t${text}\n`).join("")), ".tsv");
  return rows.map(({ cells }) => cells.get("B").fault);
}

it.each(["Für", "café", "voilà", "Usuń", "Żaden", "It’s", "Сохранить", "保存", "שלום", "حفظ", "😀"])(
  "finds %s garbled",
  async (text) => {
    const garbled = ["windows-1252", "iso-8859-1"].map((name) =>
      charsetByName(name).decode(Buffer.from(text)),
    );
    expect(await faultsOf(text, ...garbled)).toEqual([
      undefined,
      expect.stringContaining("garbled"),
      expect.stringContaining("garbled"),
    ]);
  },
);

it.each([
  "Spaß…",
  "ACTIVÉ\u00a0!",
  "«\u00a0activé\u00a0»",
  "VÝŠKA",
  "AMANHÃ…",
  "„groß“",
  "Why??",
  "/a?page=1",
])("takes %s as it is", async (text) => {
  expect(await faultsOf(text)).toEqual([undefined]);
});

it("finds a replacement character", async () => {
  expect(await faultsOf("F\ufffdr")).toEqual([expect.stringContaining("a letter was lost")]);
});

it.each(["?????? {$name}", "B??d", "Zako?cz"])(
  "doubts each question mark of an ASCII file that has %s",
  async (text) => {
    const fault = expect.stringContaining("CSV UTF-8");
    expect(await faultsOf(text, "Usu?", "Tak")).toEqual([fault, fault, undefined]);
    expect(await faultsOf(text, "Usuń?")).toEqual([undefined, undefined]);
  },
);
