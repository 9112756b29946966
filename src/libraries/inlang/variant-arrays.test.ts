import { expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { inlang } from "./index.ts";

const openArray = (value) =>
  open({ "en.json": JSON.stringify({ m: value }) }, "{locale}.json", { syntax: inlang });

it.each([
  [
    {
      declarations: ["input n", "local p = n: plural"],
      selectors: ["p"],
      match: { "p=one": "A", "p=other": "{n} B" },
    },
    ".local $p = {$n :plural} .match $p one {{A}} * {{{$n} B}}",
  ],
  [
    { match: { "role=1": "A", "role=2": "B" } },
    ".input {$role :string} .match $role 1 {{A}} 2 {{B}} * {{m}}",
  ],
  [
    {
      declarations: ["local p = n: plural"],
      selectors: ["p"],
      match: { "n=0": "A", "p=one": "B", "n=*": "C" },
    },
    ".input {$n :string} .local $p = {$n :plural} .match $n $p 0 * {{A}} * one {{B}} * * {{C}}",
  ],
  [
    {
      declarations: ["input p", "local f = p: number style=currency currency=EUR"],
      match: { "f=*": "A{f}" },
    },
    ".local $f = {$p :currency currency=EUR} {{A{$f}}}",
  ],
])("reads %j, and an edit touches only its text", async (array, mf2) => {
  const project = await openArray([array]);
  expect(outline(project.catalog).m.en.replaceAll("\n", " ")).toBe(mf2);
  project.catalog.bundles[0].messages[0].variants[0].pattern[0].value = "edited";
  await project.save();
  expect(project.text("en.json")).toBe(JSON.stringify({ m: [array] }).replace('"A', '"edited'));
});

it("writes exact keys on the input, and categories and numbers as locals", async () => {
  const project = await openArray("plain");
  project.set("m", "en", ".input {$n :number} .match $n * {{{$n} files}} one {{a file}} 0 {{none}}");
  await project.save();
  const { declarations, selectors, match } = JSON.parse(project.text("en.json")).m[0];
  expect([declarations, selectors, Object.entries(match)]).toEqual([
    ["input n", "local nPlural = n: plural", "local nNumber = n: number"],
    ["n", "nPlural"],
    [
      ["n=0, nPlural=*", "none"],
      ["n=*, nPlural=one", "a file"],
      ["n=*, nPlural=*", "{nNumber} files"],
    ],
  ]);
  project.set("m", "en", "plain again");
  await project.save();
  expect(project.text("en.json")).toBe('{"m":"plain again"}');
});
