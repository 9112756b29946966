/** Exports that real LibreOffice has opened and saved. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { describeWithData, filesOf } from "../../spec-tests/support/public-data.ts";
import { AWKWARD_TEXTS, zipOf } from "../../spec-tests/support/sheets.ts";
import { columnIndex } from "../../src/tools/translate/sheet-files/address.ts";
import { readSheets } from "../../src/tools/translate/sheet-files/index.ts";
import { app, run } from "../support/app.ts";
import { createProject } from "./projects.ts";

const PROFILE = `-env:UserInstallation=${pathToFileURL(mkdtempSync(join(app, "libreoffice-")))}`;
const hasLibreOffice = spawnSync("soffice", [PROFILE, "--version"]).status === 0;

/** Commas, double quotes and UTF-8, with dates and percentages detected. Headless, it heeds no byte-order mark. */
const OPEN_CSV = "--infilter=CSV:44,34,76,1,,0,false,true";
const SAVE_AS = { xlsx: "xlsx", csv: "csv:Text - txt - csv (StarCalc):44,34,76" };

/** Saves the files into the folder `saved`. */
function openAndSave(project, names, from, to) {
  const files = names.map((name) => `${name}.${from}`);
  const open = from === "csv" ? [OPEN_CSV] : [];
  run(
    "soffice",
    [PROFILE, "--headless", ...open, "--convert-to", SAVE_AS[to], "--outdir", "saved", ...files],
    project.path,
  );
}

/** Types into the cells of an export. An edit is `{ id, locale, typed }`. */
async function withEdits(bytes, format, edits) {
  const [{ rows }] = await readSheets(bytes, `.${format}`);
  const cells = edits.map(({ id, locale, typed }) => ({
    row: rows.find((row) => row.cells.get("A").text === id).number,
    column: [...rows[0].cells].find(([, { text }]) => text === locale)[0],
    typed,
  }));
  if (format === "csv") {
    const records = parse(bytes, { bom: true });
    for (const { row, column, typed } of cells) {
      const fields = records[row - 1];
      // Someone who edits a guarded cell leaves its apostrophe.
      fields[columnIndex(column)] = fields[columnIndex(column)].startsWith("'") ? `'${typed}` : typed;
    }
    return stringify(records, { bom: true });
  }
  const parts = unzipSync(bytes);
  let xml = Buffer.from(parts["xl/worksheets/sheet1.xml"]).toString();
  for (const { row, column, typed } of cells) {
    const cell = new RegExp(`(<c r="${column}${row}" s="\\d+") t="s"><v>\\d+</v>`);
    xml = xml.replace(
      cell,
      (_, start) => `${start} t="inlineStr"><is><t xml:space="preserve">${typed}</t></is>`,
    );
  }
  return zipOf({ ...parts, "xl/worksheets/sheet1.xml": xml });
}

/** Each line that differs, as `file: value`. */
function changedLines(project, files) {
  return Object.entries(files).flatMap(([path, text]) => {
    const before = text.split("\n");
    const after = project.read(path).split("\n");
    expect(after.length, path).toBe(before.length);
    return after
      .filter((line, index) => line !== before[index])
      .map((line) => `${path}: ${line.replace(/^\s*".*?": |,?\r?$/g, "")}`);
  });
}

async function expectRoundTrip({ files, syntax, edits }, from, to) {
  const project = createProject({
    ...files,
    "mf2kit.config.json": { pathPattern: "m/{locale}.json", syntax },
  });
  const exported = project.run(`export plain.${from}`);
  expect(exported.status, exported.stderr).toBe(0);
  const bytes = readFileSync(join(project.path, `plain.${from}`));
  writeFileSync(join(project.path, `edited.${from}`), await withEdits(bytes, from, edits));
  openAndSave(project, ["plain", "edited"], from, to);

  expect(project.run(`import saved/plain.${to}`)).toMatchObject({ status: 0, stdout: "No changes.\n" });
  expect(changedLines(project, files)).toEqual([]);

  const imported = project.run(`import saved/edited.${to}`);
  expect(imported.status, imported.stdout + imported.stderr).toBe(0);
  const expected = edits.map(
    ({ locale, typed, stored = typed }) => `m/${locale}.json: ${JSON.stringify(stored)}`,
  );
  expect(changedLines(project, files).sort()).toEqual(expected.sort());
}

describe.skipIf(!hasLibreOffice)("through LibreOffice", () => {
  const messages = Object.fromEntries(AWKWARD_TEXTS.map((text, index) => [`k${index}`, text]));
  const json = JSON.stringify({ ...messages, "=id": "a", "0042": "b" }, null, 2);
  const edit = (before, typed, stored) => ({
    id: `k${AWKWARD_TEXTS.indexOf(before)}`,
    locale: "de",
    typed,
    stored,
  });
  const awkward = {
    files: { "m/en.json": json, "m/de.json": json },
    syntax: "i18next",
    edits: [
      edit("=1+1", "=2+2"),
      edit("007", "008"),
      edit("1/2", "3/4"),
      edit("- item", "Punkt"),
      edit("a ", " ä  ö "),
      edit("a\r\nb", "c␍\nd", "c\r\nd"),
      { id: "0042", locale: "de", typed: "'s Abends" },
    ],
  };

  it.each([
    ["xlsx", "xlsx"],
    ["csv", "csv"],
    ["csv", "xlsx"],
    ["xlsx", "csv"],
  ])("awkward cells in .%s, saved as .%s, change only where edited", (from, to) =>
    expectRoundTrip(awkward, from, to),
  );

  describeWithData("MF2_CATALOGS", "real catalogs", (root) => {
    const PROJECTS = {
      seerr: {
        syntax: "icu",
        edits: [
          {
            id: "components.AirDateBadge.airedrelative",
            locale: "de",
            typed: "Lief {$relativeTime}",
            stored: "Lief {relativeTime}",
          },
          { id: "i18n.cancel", locale: "ar", typed: "تراجع" },
          { id: "i18n.save", locale: "ja", typed: "保存する" },
        ],
      },
      dim: {
        syntax: "i18next",
        edits: [
          {
            id: "AWA.ErrorMessage",
            locale: "de",
            typed: "{$plug} passt nicht zu {$item}.\n{$error}",
            stored: "{{plug}} passt nicht zu {{item}}.\n{{error}}",
          },
          { id: "AWA.ConfirmTitle", locale: "ru", typed: 'Да, "точно"; да' },
        ],
      },
    };
    const filesIn = (name) =>
      Object.fromEntries(
        Object.entries(filesOf(root, name)).map(([path, bytes]) => [`m/${path}`, bytes.toString()]),
      );

    describe.each(Object.keys(PROJECTS))("%s", (name) => {
      it.each(["xlsx", "csv"])("as .%s changes only where edited", (format) =>
        expectRoundTrip({ ...PROJECTS[name], files: filesIn(name) }, format, format),
      );
    });
  });
});
