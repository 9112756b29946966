import { createMessageBundle, createTranslator } from "mf2kit";
import { expect, it } from "vitest";
import { renameArguments } from "./rename-arguments.ts";

const SOURCES = {
  cat: ".input {$n :number} .match $n one {{a cat}} * {{{$n} cats}}",
  number: "#{$n}",
  byOption: "{cat :catalog:message n=$k}",
  inherited: "{cat :catalog:message}",
  outer:
    ".input {$n :number} .match $n one {{one}} * {{{number :catalog:message}, {inherited :catalog:message}}}",
};

it.each([
  ["byOption", { k: 2 }, "2 cats"],
  ["inherited", { n: 1 }, "a cat"],
  ["outer", { count: 3 }, "#3, 3 cats"],
])("keeps the references of %s working", (id, args, expected) => {
  const bundles = Object.entries(SOURCES).map(([id, en]) => createMessageBundle({ id, messages: { en } }));
  const renamed = [];
  const t = createTranslator(
    renameArguments({ bundles, sourceLocale: "en" }, [], (_, id) => renamed.push(id)),
    "en",
  );
  expect([t(id, args), renamed]).toEqual([expected, ["cat", "outer"]]);
});
