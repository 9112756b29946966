import { expect, it } from "vitest";
import { mf2kit } from "../support/app.ts";
import { writeCatalogs } from "./catalogs.ts";

writeCatalogs();

it("passes with warnings, unless it is strict", () => {
  const args = ["check", "icu/{locale}.json", "--syntax", "icu"];
  expect(mf2kit(args)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/pl {2}█{6}░{18} {2}25% {2}1\/4/),
  });
  const { status, stdout } = mf2kit([...args, "--strict", "--json"]);
  expect([
    status,
    JSON.parse(stdout).coverage[1],
    JSON.parse(stdout).diagnostics.map(({ severity }) => severity),
  ]).toEqual([1, { locale: "pl", translated: 1, total: 4 }, Array(4).fill("error")]);
});

it("marks an error in its line, with no colour in a pipe", () => {
  const { status, stdout } = mf2kit(["check", "broken/{locale}.json", "--syntax", "icu"]);
  expect([status, stdout.split("\n").slice(0, 3), stdout.includes("\x1b")]).toEqual([
    1,
    ["broken/en.json:2:12 error syntax-error a", '  2 │   "a": "Hi {name",', "    │            ^^^^^"],
    false,
  ]);
});
