import { expect, it } from "vitest";
import { load, read, typeCheck } from "../support/app.ts";
import { OUTPUTS, outputsOf, readJson } from "./support.ts";

const kit = await load("mf2kit");
const { fromInlang } = await load("mf2kit/inlang");

const bundles = readJson("trees/bundles.json");
const sources = readJson("trees/sources.json");
const withoutLocale = ({ locale, ...message }) => message;

it("walks every kind of node", () => {
  const types = new Set();
  for (const bundle of bundles) kit.walk(bundle, ({ type }) => types.add(type));
  expect([...types].sort().join(" ")).toBe(
    "catchall-match expression function-reference input-variable literal literal-match local-variable markup-end markup-standalone markup-start text variable-reference",
  );
});

it("formats stored trees as the release did", () => expect(outputsOf(bundles)).toEqual(OUTPUTS));

it.each(bundles)("validates, copies and writes $id whole", (bundle) => {
  const [message] = bundle.messages;
  expect(kit.validateMessage(message)).toEqual([]);
  expect(kit.transform(bundle, (node) => node)).toEqual(bundle);
  expect(kit.parseMessage(kit.serializeMessage(message))).toEqual(withoutLocale(message));
  expect(kit.parseMessage(sources[bundle.id])).toEqual(withoutLocale(message));
});

it("takes trees with ranges", () => {
  const ranged = readJson("trees/ranges.json");
  const ids = ranged.map(({ id }) => id);
  expect(outputsOf(ranged)).toEqual(OUTPUTS.filter(({ id }) => ids.includes(id)));
  expect(ranged.map(({ messages }) => kit.serializeMessage(messages[0]))).toEqual(
    ids.map((id) => sources[id]),
  );
});

it("opens and writes the interchange data model", () => {
  const models = readJson("trees/data-model.json");
  const messages = models.map((model) => kit.fromDataModel(model));
  expect(messages).toEqual(bundles.map(({ messages }) => withoutLocale(messages[0])));
  expect(messages.map((message) => kit.toDataModel(message))).toEqual(models);
});

it("opens what toInlang gave", () => {
  expect(outputsOf(readJson("trees/inlang.json").map((bundle) => fromInlang(bundle)))).toEqual(OUTPUTS);
});

it("has types that stored trees fit", () => {
  typeCheck(
    "trees.ts",
    `import type { DataModelMessage, MessageBundle } from "mf2kit";
    import type { InlangBundle } from "mf2kit/inlang";
    const bundles: MessageBundle[] = ${read("trees/bundles.json")};
    const ranged: MessageBundle[] = ${read("trees/ranges.json")};
    const models: DataModelMessage[] = ${read("trees/data-model.json")};
    const nested: InlangBundle[] = ${read("trees/inlang.json")};`,
  );
});
