import { expect, it } from "vitest";
import { mf2kit } from "../support/app.ts";
import { writeCatalogs } from "./catalogs.ts";

writeCatalogs();

it.each([
  [[]],
  [["nope"]],
  [["parse"]],
  [["parse", "x", "--syntax", "po"]],
  [["parse", "x", "--syntax", "icu", "--delimiters", "{"]],
  [["format", "x", "novalue"]],
  [["format", "x", "--args", "[1]"]],
  [["format", "file", "--catalog", "icu/{locale}.json"]],
  [["check", "icu/en.json"]],
  [["check", "none/{locale}.json"]],
  [["compile", "icu/{locale}.json"]],
])("exits with 2 and no stack trace on the wrong call %j", (args) => {
  const { status, stdout, stderr } = mf2kit(args);
  expect([status, stdout, stderr.length > 0, /\n\s+at /.test(stderr)]).toEqual([2, "", true, false]);
});

it.each(["parse", "format", "check", "convert", "compile", "lock", "translate", "export", "import"])(
  "%s --help has an example",
  (command) => {
    expect(mf2kit([command, "--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Example:\n  mf2kit ${command} `),
    });
  },
);
