import { chrome, lingui } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { workIn } from "../../../spec-tests/support/commands.ts";
import { readCatalog } from "../read.ts";

const PO = 'msgid "a"\nmsgstr "A"\n';
const CHROME = [
  { "en/messages.json": '{"a": {"message": "A"}}' },
  "{locale}/messages.json",
  { syntax: chrome },
];
const GETTEXT = [{ "de.po": PO }, "{locale}.po"];
const FLUTTER = [{ "app_en.arb": '{"a": "A"}' }, "app_{locale}.arb"];

it.each([
  ["pt-BR", ["pt_BR/messages.json"], CHROME],
  ["pt-BR", ["pt_BR.po"], GETTEXT],
  ["sr-Latn-RS", ["sr_RS@latin.po"], GETTEXT],
  ["ca-valencia", ["ca@valencia.po"], GETTEXT],
  ["zh-Hans", ["zh_Hans.po"], GETTEXT],
  ["pt-BR", ["pt-BR.po"], [{ "de-CH.po": PO }, "{locale}.po"]],
  ["pt-BR", ["pt-BR.po"], [...GETTEXT, { syntax: lingui }]],
  ["pt-BR", ["app_pt_BR.arb", "app_pt.arb"], FLUTTER],
  ["en-GB", ["app_en_GB.arb"], FLUTTER],
  ["pt-BR", ["pt-BR.json"], [{ "en.json": '{"a": "A"}' }, "{locale}.json"]],
])("saves a first %s as %j", async (locale, paths, [files, pathPattern, options]) => {
  const project = await open(files, pathPattern, options);
  project.set("a", locale, "New");
  await project.save();
  expect([...project.files.keys()]).toEqual([...Object.keys(files), ...paths]);
  const again = await readCatalog({ pathPattern, fs: project.fs, ...options });
  expect([again.diagnostics, outline(again).a[locale]]).toEqual([[], "New"]);
});

it("leaves Flutter's base file as it is, though it was not read", async () => {
  const files = { ...FLUTTER[0], "app_pt.arb": '{"a": "Um"}' };
  const project = await open(files, FLUTTER[1], { locales: ["en"] });
  project.set("a", "pt-BR", "New");
  await project.save();
  expect(project.text("app_pt.arb")).toBe(files["app_pt.arb"]);
});

it("gives translate's first regional locale its base file", async () => {
  const { run, files } = await workIn(FLUTTER[0]);
  expect((await run("translate app_{locale}.arb --provider pseudo --locales pt-BR")).status).toBe(0);
  expect(JSON.parse((await files())["app_pt.arb"])).toEqual({ "@@locale": "pt" });
});

it.each([
  ["new/{locale}/messages.json --to chrome", ["en_US/messages.json", "ja/messages.json"]],
  ["new/{locale}.po", ["en_US.po", "ja.po"]],
  ["new/{locale}.arb", ["en.arb", "en_US.arb", "ja.arb"]],
  ["new/{locale}.mf2", ["en-US.mf2", "jp.mf2"]],
])("converts to %s as %j", async (target, paths) => {
  const { run, files } = await workIn({ "m/en-US.json": { a: "A" }, "m/jp.json": { a: "J" } });
  expect((await run(`convert m/{locale}.json ${target} --locale-names jp=ja`)).status).toBe(0);
  const written = Object.keys(await files()).filter((path) => path.startsWith("new/"));
  expect(written).toEqual(paths.map((path) => `new/${path}`));
});

it("does not take an empty base file for the source", async () => {
  const { catalog } = await open(
    { "en.arb": '{"@@locale": "en"}', "en_US.arb": '{"a": "A"}' },
    "{locale}.arb",
  );
  expect(catalog.sourceLocale).toBe("en-US");
});

it("writes zh-Hans for Chrome only under the name that Chrome knows", async () => {
  const { run, files } = await workIn({ "m/en.json": { a: "A" }, "m/zh-Hans.json": { a: "Z" } });
  const command = "convert m/{locale}.json new/{locale}/messages.json --to chrome --force";
  expect(await run(command)).toEqual({ status: 1, output: expect.stringContaining('"zh_CN": "zh-Hans"') });
  expect((await run(`${command} --locale-names zh_CN=zh-Hans`)).status).toBe(0);
  expect(await files()).toHaveProperty(["new/zh_CN/messages.json"]);
});
