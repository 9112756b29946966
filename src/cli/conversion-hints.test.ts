import { parseMessage } from "mf2kit";
import { i18next, icu, mf2, vue } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { hintsOnNumbers } from "./conversion-hints.ts";

const PLURAL = ".input {$n :number} .match $n one {{a file}} * {{{$n} files}}";

it.each([
  ["{$year}", icu, ["bareNumbers"]],
  ["{$year}", mf2, []],
  ["{$n :number} {a :catalog:message x=$x}", icu, []],
  [PLURAL, icu, []],
  [PLURAL, vue, ["missing count"]],
  ["No argument", vue, []],
  [PLURAL, i18next, ["{{count}}"]],
  [".input {$g :string} .match $g a {{x}} * {{{$g}}}", i18next, []],
])("gives only the hints that hold for %s", (source, syntax, hints) => {
  const catalog = { bundles: [{ id: "m", messages: [parseMessage(source)] }] };
  expect(hintsOnNumbers(catalog, {}, { syntax })).toEqual(hints.map((hint) => expect.stringContaining(hint)));
});
