import fc from "fast-check";
import { expect, it } from "vitest";
import { importSyntax } from "../../../libraries/by-name.ts";
import { fingerprintOf } from "../../../project/lock/fingerprint.ts";
import { compareWithLock } from "../../../project/lock/index.ts";
import { openCatalogFiles } from "../../../project/open-files.ts";
import { rowsOf } from "./outgoing.ts";
import { presentOf } from "./present.ts";

const PARTS = {
  mf2: ["{$a}", "{$b_2}", "{#b}x{/b}", "{$a :number}"],
  icu: ["{a}", "{b_2}", "<b>x</b>", "{a, number}"],
  lingui: ["{a}", "{0}", "<0>x</0>"],
  i18next: ["{{a}}", "{{count}}", "{{- a}}", "<b>x</b>"],
  inlang: ["{a}", "{b_2}", "{#b}x{/b}"],
  "ngx-translate": ["{{a}}", "{{ b }}", "{{a.b}}", "<b>"],
  transloco: ["{{a}}", "{{ b }}", "<b>"],
  polyglot: ["%{a}", "%{smart_count}"],
  vue: ["{a}", "{n}", "{count}"],
};
const TEXT = ["e\u0301", " ", "\r\n", ..."'#.>|\\%$@{}<&"];

it.each(Object.keys(PARTS))(
  "in %s, rows and fingerprints are the same with no tree and no draft",
  async (name) => {
    const piece = fc.oneof(fc.constantFrom(...PARTS[name]), fc.constantFrom(...TEXT), fc.constant("x"));
    const string = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(""));
    const pairs = fc.array(fc.tuple(string, fc.option(string, { nil: undefined })), {
      minLength: 30,
      maxLength: 30,
    });
    const bareCells = new Set();

    const agrees = async (given) => {
      const textOf = (side) =>
        JSON.stringify(Object.fromEntries(given.map((pair, id) => [`m${id}`, pair[side]])));
      const fs = {
        readdir: async () => ["en.json", "de.json"],
        readFile: async (path) => textOf(path === "en.json" ? 0 : 1),
      };
      const syntax = name === "mf2" ? undefined : await importSyntax(name);
      const { catalog } = await openCatalogFiles({ pathPattern: "{locale}.json", fs, syntax });
      const present = presentOf(catalog, undefined);
      const rowsFrom = (from) =>
        Array.from(
          rowsOf(from, { locales: ["de"], onlyMissing: false, findings: [], onLeftOut() {} }),
          (row) => ({
            ...row,
            cells: Array.from(row.cells.values(), (cell) => ({ ...cell, segment: cell.segment() })),
          }),
        );
      expect(rowsFrom(present)).toEqual(rowsFrom({ ...present, bareCellOf: () => undefined }));

      const locked = compareWithLock(catalog, new Map());
      for (const id of catalog.ids()) {
        const message = catalog.messageOf(id, "de");
        expect(locked.present(id, "de")?.translation).toBe(message && fingerprintOf(message, "de"));
        bareCells.add(present.bareCellOf(id, "de"));
      }
    };
    await fc.assert(fc.asyncProperty(pairs, agrees), { numRuns: 30 });
    expect([...bareCells]).toEqual(expect.arrayContaining(["x", expect.stringContaining("{$a}")]));
  },
);
