import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { textsOf } from "../../../../../spec-tests/support/sheets.ts";
import { readSheets } from "../index.ts";
import { recordsOf } from "./records.ts";

const read = async (content, extension = ".csv") =>
  textsOf((await readSheets(Buffer.from(content), extension))[0]);

describe.each([",", ";", "\t", "|"])("with the delimiter %j", (delimiter) => {
  const join = (...rows) => rows.map((fields) => fields.join(delimiter)).join("\r\n");

  it("reads a table below a title that has the others", async () => {
    const title = ["a", ",", ";", "\t", "b"].filter((char) => char !== delimiter).join("");
    const texts = await read(join([title], [], ["ID", "de"], ["a", '"x, y; z"']));
    expect(texts).toEqual({ A1: title, A3: "ID", B3: "de", A4: "a", B4: "x, y; z" });
  });

  it("finds it with no column id", async () => {
    expect(await read(join(["key", "de"], ["a", "b"]), ".TXT")).toEqual({
      A1: "key",
      B1: "de",
      A2: "a",
      B2: "b",
    });
  });

  it("takes it from Excel's first line", async () => {
    expect(await read(`\ufeffsep=${delimiter}\r\n${join(["a", "b"])}`)).toEqual({ A1: "a", B1: "b" });
  });
});

it("splits what another library writes, in rows of any lengths", () => {
  const field = fc.string({ unit: fc.constantFrom(...'a",;\n é') });
  const records = fc.array(fc.array(field, { minLength: 1 }));
  fc.assert(
    fc.property(records, fc.constantFrom(",", ";"), fc.boolean(), (given, delimiter, quoted) => {
      const text = stringify(given, { delimiter, quoted });
      expect([...recordsOf(text, { delimiter, isPadded: false })]).toEqual(given);
    }),
  );
});

it("is not misled by commas in each row", async () => {
  expect(await read("id;de, informal\na;x, y\nb;x, y\nc, d")).toMatchObject({ B2: "x, y" });
});

it("drops the spaces after delimiters only if the header has them too", async () => {
  expect(await read('id, de, fr\na,   "x, y", z\nb, , " w"')).toMatchObject({
    B2: "x, y",
    C2: "z",
    C3: " w",
  });
  expect(await read("id,de\na, x")).toMatchObject({ B2: " x" });
});

it("numbers rows as a spreadsheet does, whatever their line ends and lengths", async () => {
  const texts = await read('id,de\r\n\r\na,"x\r\ny"\r,,\nb\n\nc,,,z,\n');
  expect(texts).toEqual({ A1: "id", B1: "de", A3: "a", B3: "x\ny", A5: "b", A7: "c", D7: "z" });
});

it.each([
  ['5" disk', '5" disk'],
  ['Say "hi"', 'Say "hi"'],
  ['"Save" first', '"Save" first'],
  ['"A" or "B"', '"A" or "B"'],
  ['"""a"', '"a'],
])("reads the quotes in %s", async (field, text) => {
  expect(await read(`id,de\na,${field}\nb,c\n`)).toMatchObject({ B2: text, A3: "b" });
});

it.each([
  '"Hello\nb,c\n',
  '"Hello\nb,"World"\n',
  '"He said "hi", and left"\n',
  '"Hello,"b"\n',
  '"Hello',
  '"',
])("refuses a quote that would swallow other cells: %j", async (rest) => {
  await expect(read(`id,de\n\na,${rest}`)).rejects.toThrow("Cell B3 opens a quote that is not closed");
});

describe.each(["id\tru\r\na\tДа 😀\r\n", "Перевод\nid;ja\na;一", "一\nid,de\n"])("%j", (text) => {
  const utf16 = (mark) => Buffer.from(mark + text, "utf16le");

  it.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE with a mark", utf16("\ufeff")],
    ["UTF-16BE with a mark", utf16("\ufeff").swap16()],
  ])("reads the same in %s", async (_, bytes) => {
    expect(await read(bytes)).toEqual(await read(text));
  });

  it("is refused in UTF-16 with no mark", async () => {
    for (const bytes of [utf16(""), utf16("").swap16()])
      await expect(read(bytes)).rejects.toThrow(/UTF-16 with no byte-order mark.* "CSV UTF-8"/);
  });
});

it.each([
  [/^Line 2: .* not valid UTF-8.* legacy code page.* "CSV UTF-8"/, Buffer.from("id,de\na,für\n", "latin1")],
  [/^Line 2: .* not valid UTF-16LE.* cut short/, Buffer.from("\ufeffid,de\na,b", "utf16le").subarray(0, -1)],
  [/UTF-32/, Buffer.from(`${[..."id,de\n"].join("\0")}\0`, "utf16le")],
  [/^Line 2: .* NUL/, `id,de\na,${"b".repeat(100)}\0`],
  [/over 16,384 columns/, `id${",".repeat(16_384)}`],
  [/over 1,048,576 rows/, `id,de${"\n".repeat(1_048_576)}a`],
  [/a cell of over 1,000,000/, `id,${"a".repeat(1_000_001)}`],
])("refuses with %s", async (message, content) => {
  await expect(read(content)).rejects.toThrow(message);
});
