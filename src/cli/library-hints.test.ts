import { parseMessage } from "mf2kit";
import { fluent, flutter, i18next, icu, inlang, lingui } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { hintsOnLibraries } from "./library-hints.ts";

it.each([
  ["Due {$when}", fluent, ["Date"]],
  ["Due {$when :date}", fluent, []],
  [".input {$n :number} .match $n one {{a}} * {{b}}", flutter, ["Dart"]],
  [".input {$g :string} .match $g a {{a}} * {{b}}", flutter, []],
  ["{#my-link}a{/my-link}", lingui, ["Lingui 5"]],
  ["Due {$when :date}", inlang, ["midnight in UTC"]],
  ["Due {$when}", inlang, []],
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

it.each([
  ["menu:open", "Open", ["nsSeparator"]],
  ["Note: open", "Open", []],
  ["place", "{$lat}, {$lng}", ["replace"]],
])("names what i18next would take for its own in %s: %s", (id, source, hints) => {
  const catalog = { bundles: [{ id, messages: [parseMessage(source)] }] };
  expect(hintsOnLibraries(catalog, {}, { syntax: i18next })).toEqual(
    hints.map((hint) => expect.stringContaining(hint)),
  );
  expect(hintsOnLibraries(catalog, { syntax: i18next }, {})).toEqual([]);
});

it.each([
  ["integer", 1],
  ["number", 0],
])("says whether ICU's plural differs from :%s", (name, count) => {
  const message = parseMessage(`.input {$n :${name}} .match $n one {{a}} * {{b}}`);
  expect(hintsOnLibraries({ bundles: [{ id: "m", messages: [message] }] }, {}, { syntax: icu })).toHaveLength(
    count,
  );
});
