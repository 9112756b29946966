/** A key that stands twice loses nothing where both agree. */
import { checkCatalog } from "mf2kit/catalog";
import { chrome } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open } from "./support/catalogs.ts";

const unit = (text) => `<trans-unit id="a"><source>${text}</source></trans-unit>`;
const FILES = [
  ["json", (text) => `{"a":"Hi","a":"${text}"}`],
  ["json", (text) => `{"a":{"b":"Hi","c":1},"a":{"c":1,"b":"${text}"}}`],
  ["json", (text) => `{"a":{"b":"Hi"},"a.b":"${text}"}`],
  ["json", (text) => `{"a":{"message":"Hi"},"a":{"message":"${text}"}}`, chrome],
  ["arb", (text) => `{"a":"Hi","a":"${text}"}`],
  ["yml", (text) => `a: Hi\na: ${text}\n`],
  ["yml", (text) => `a:\n  b: Hi\na:\n  b: ${text}\n`],
  ["ts", (text) => `export default { a: "Hi", a: "${text}" };`],
  ["ts", (text) => `export default { a: { b: "Hi" }, a: { b: "${text}" } };`],
  ["ftl", (text) => `a = Hi\na = ${text}\n`],
  ["mf2", (text) => `a = Hi\na = ${text}\n`],
  ["po", (text) => `msgid "a"\nmsgstr "Hi"\n\nmsgid "a"\nmsgstr "${text}"\n`],
  ["xlf", (text) => `<xliff version="1.2"><file><body>${unit("Hi")}${unit(text)}</body></file></xliff>`],
];

async function severities(extension, text, syntax) {
  const { catalog } = await open({ [`en.${extension}`]: text }, `{locale}.${extension}`, { syntax });
  return [...new Set(checkCatalog(catalog).map(({ rule, severity }) => `${severity} ${rule}`))];
}

it.each(FILES)("in %s it is a warning, and otherwise an error: %#", async (extension, file, syntax) => {
  expect(await severities(extension, file("Hi"), syntax)).toEqual(["warning duplicate-key"]);
  expect(await severities(extension, file("Ho"), syntax)).toContain("error duplicate-key");
});

it("is an error where the second map lacks a key of the first", async () => {
  expect(await severities("json", '{"a":{"b":"Hi","c":"Ho"},"a":{"b":"Hi"}}')).toContain(
    "error duplicate-key",
  );
});

it("gets an edit in both places", async () => {
  const project = await open({ "en.json": '{"a":"Hi","a":"Hi"}' }, "{locale}.json");
  project.set("a", "en", "Ho");
  await project.save();
  expect(project.text("en.json")).toBe('{"a":"Ho","a":"Ho"}');
});

it.each([
  ["json", '{"n":{"a":"A"},"n":{"b":"B"}}'],
  ["yml", "n:\n  a: A\nn:\n  b: B\n"],
])("in %s, takes no edit below a key that a later one replaces", async (extension, text) => {
  const project = await open({ [`en.${extension}`]: text }, `{locale}.${extension}`);
  project.set("n.b", "en", "Seen");
  await project.save();
  project.set("n.a", "en", "Hidden");
  await expect(project.save()).rejects.toThrow('The key "n" stands again');
  expect(project.text(`en.${extension}`)).toBe(text.replace("B", "Seen"));
});
