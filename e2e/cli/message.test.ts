import { describe, expect, it } from "vitest";
import { mf2kit, write } from "../support/app.ts";
import { writeCatalogs } from "./catalogs.ts";

writeCatalogs();

describe("parse and format", () => {
  it.each([
    [["format", "{$n :number} {$id}", "n=1234.5", "id=007", "--locale", "de"], "1.234,5 007"],
    [
      ["format", "{$n} {$big}", "big=12345678901234567891", "--args", '{"n": "1000"}'],
      "1000 12,345,678,901,234,567,891",
    ],
    [["format", "--delimiters", "%{", "}", "Hi %{x}", "x=a=b"], "Hi a=b"],
    [["format", "--delimiters", ":", "Hi :x", "x=1"], "Hi 1"],
    [["format", "Hi BxE", "--delimiters", "B", "E", "x=1"], "Hi 1"],
    [
      ["format", "files", "n=22", "--catalog", "icu/{locale}.json", "--syntax", "icu", "--locale", "pl"],
      "22 pliki",
    ],
  ])("%j", (args, output) =>
    expect(mf2kit(args)).toMatchObject({ status: 0, stdout: `${output}\n`, stderr: "" }),
  );

  it("resolves a reference among the catalog's messages", () => {
    write("linked/en.json", '{"open": "Open $t(app)", "app": "Atlas"}');
    write("linked/de.json", '{"app": "Karte"}');
    const args = [
      "format",
      "open",
      "--catalog",
      "linked/{locale}.json",
      "--syntax",
      "i18next",
      "--locale",
      "de",
    ];
    expect(mf2kit(args)).toMatchObject({ status: 0, stdout: "Open Karte\n" });
  });

  it("reads standard input, and keeps errors out of the result", () => {
    const { status, stdout, stderr } = mf2kit(["parse", "-"], "\ufeffHi {$a b}\r\n");
    expect([status, JSON.parse(stdout).variants[0].pattern]).toEqual([
      1,
      [{ type: "text", value: "Hi {$a b}" }],
    ]);
    expect(stderr).toMatch(/^1:4 syntax-error.*\n {2}Hi \{\$a b\}\n {5}\^{6}\n$/);
  });
});
