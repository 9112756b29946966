import { parseMessage } from "mf2kit";
import { fluent, flutter, i18next, lingui } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { hintsOnLibraries } from "./library-hints.ts";

it.each([
  ["Due {$when}", fluent, ["Date"]],
  ["Due {$when :date}", fluent, []],
  [".input {$n :number} .match $n one {{a}} * {{b}}", flutter, ["Dart"]],
  [".input {$g :string} .match $g a {{a}} * {{b}}", flutter, []],
  ["{#my-link}a{/my-link}", lingui, ["Lingui 5"]],
  ["{#_0}a{/_0}", lingui, []],
  ["{a :catalog:message n=1} {b :catalog:message}", i18next, ["i18next 21"]],
  ["{b :catalog:message} {a :catalog:message n=1}", i18next, []],
])("names what %s may show differently, where the syntax changes", (source, syntax, hints) => {
  const catalog = { bundles: [{ id: "m", messages: [parseMessage(source)] }] };
  expect(hintsOnLibraries(catalog, { syntax }, {})).toEqual(
    hints.map((hint) => expect.stringContaining(hint)),
  );
  expect(hintsOnLibraries(catalog, { syntax }, { syntax })).toEqual([]);
});
