import { expect, it } from "vitest";
import { checkFiles } from "../../../spec-tests/support/check.ts";

const check = (en, de) =>
  checkFiles({ "en.yml": `m: ${en}\n`, "de.yml": `m: ${de}\n` }, "{locale}.yml", {
    variableReferencePattern: ["%{", "}"],
  });

it.each([
  ["We are #1 here", "Text", "#1 here"],
  ["Join #general today", "Text", "#general today"],
  ["Order #%{id}", "Text", "#%{id}"],
  ["Order # %{id}", "Text", "# %{id}"],
  ["Phone #", "Text", "#"],
  ["You have {n, plural, other {about # files}}", "Text", "# files}}"],
  ["Press # to go on", '"Weiter mit # bitte"', "# to go on"],
  ["Two\n  lines #1", "Text", "#1"],
  ["#1 fan", "Text", "#1 fan"],
  ["True", "Wahr", "True"],
  ["404", "Fehler", "404"],
  ["1.10", '"1,10"', "1.10"],
  ["zero", "null", "null"],
  ["No", "Nein", "No"],
  ["Enabled", "on", "on"],
  ["\n  - 1", "\n  - eins", "1"],
])("says to quote %j beside %j", async (en, de, mark) => {
  const { found, advice } = await check(en, de);
  expect([found, advice]).toEqual([[`unquoted-text ${mark}`], expect.stringContaining("in quotes")]);
});

it.each([
  ["Hello # a greeting", "Hallo  #1 of 2"],
  ["Hello #TODO shorten", "Hallo # %{name} is left out here"],
  ["Hello ## a heading", "Hallo #--"],
  ['"We are #1" #quoted', "C# und F#"],
  ["3 #digits", "2"],
  ["true", "false"],
  ["yes", "no"],
  ['"No"', "!!str no"],
  ["Text", "~"],
  ["Text", "# to do"],
  ["\n  - a", "\n  - null"],
  ["|\n  We are #1", ">\n  no"],
])("raises no alarm on %j beside %j", async (en, de) => {
  expect((await check(en, de)).found.filter((found) => found.startsWith("unquoted-text"))).toEqual([]);
});
