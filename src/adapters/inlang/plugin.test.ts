import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  loadProjectFromDirectory,
  loadProjectInMemory,
  newProject,
  saveProjectToDirectory,
} from "@inlang/sdk";
import { expect, it, vi } from "vitest";
import { importProject } from "../../../spec-tests/support/paraglide.ts";
import plugin from "../../entries/inlang.ts";

const FILES = {
  en: '{\n    "Inbox": {\n        "files": "{count,plural,\\n one {# file}\\n other {# files}}",\n        "hi": "Hi <b>{ name }</b>",\n        "broken": "{oops"\n    }\n}',
  ja: '{"Inbox": {"hi": "", "files": "{count}件"}}\n',
};
const settings = {
  baseLocale: "en",
  locales: ["en", "ja"],
  modules: [],
  "plugin.mf2kit": { pathPattern: "./messages/{locale}.json", syntax: "icu" },
};
const EDITED = { ...FILES, en: FILES.en.replace("# file}", "# document}") };

async function editVariant({ db }) {
  const variants = await db.selectFrom("inlang_variant").selectAll().execute();
  const { id, pattern } = variants.find(({ matches }) => matches[0]?.value === "one");
  await db
    .updateTable("inlang_variant")
    .set({ pattern: [pattern[0], { type: "text", value: " document" }] })
    .where("id", "=", id)
    .execute();
}

it("imports a next-intl catalog from a folder, and saves one edited variant alone", async () => {
  const root = fs.mkdtempSync(join(tmpdir(), "mf2kit-"));
  const path = join(root, "project.inlang");
  for (const folder of [path, join(root, "messages")]) fs.mkdirSync(folder);
  fs.writeFileSync(join(path, "settings.json"), JSON.stringify(settings));
  for (const [locale, text] of Object.entries(FILES))
    fs.writeFileSync(join(root, `messages/${locale}.json`), text);

  const project = await loadProjectFromDirectory({ path, fs, providePlugins: [plugin] });
  expect(await project.errors.get()).toEqual([]);
  await editVariant(project);
  await saveProjectToDirectory({ path, fs: fs.promises, project });
  await project.close();
  const saved = Object.keys(FILES).map((locale) => [
    locale,
    fs.readFileSync(join(root, `messages/${locale}.json`), "utf8"),
  ]);
  fs.rmSync(root, { recursive: true });
  expect(Object.fromEntries(saved)).toEqual(EDITED);
});

it("does so in memory too, where the host does not pass the old files", async () => {
  const project = await loadProjectInMemory({
    blob: await newProject({ settings }),
    providePlugins: [plugin],
  });
  const files = Object.entries(FILES).map(([locale, text]) => ({
    locale,
    content: new TextEncoder().encode(text),
  }));
  await project.importFiles({ pluginKey: plugin.key, files });
  await editVariant(project);
  const exported = await project.exportFiles({ pluginKey: plugin.key });
  await project.close();
  expect(
    Object.fromEntries(exported.map(({ locale, content }) => [locale, new TextDecoder().decode(content)])),
  ).toEqual(EDITED);
});

it("takes namespaces and delimiters, and refuses a malformed file", async () => {
  const own = {
    ...settings,
    "plugin.mf2kit": { pathPattern: { app: "{locale}/app.yml" }, variableReferencePattern: ["%{", "}"] },
  };
  expect(plugin.toBeImportedFiles({ settings: own })[1]).toEqual({
    path: "ja/app.yml",
    locale: "ja",
    metadata: { namespace: "app" },
  });
  const read = (text) =>
    plugin.importFiles({
      settings: own,
      files: [{ locale: "en", content: Buffer.from(text), toBeImportedFilesMetadata: { namespace: "app" } }],
    });
  expect((await read("a: Hi %{x}")).bundles).toEqual([
    { id: "app.a", declarations: [{ type: "input-variable", name: "x" }] },
  ]);
  await expect(read("a: [")).rejects.toThrow("en.yml:1:");
});

it("refuses settings under which one file would be saved as another", async () => {
  const twins = { ...settings, locales: ["en", "fil", "tl"] };
  await expect(plugin.importFiles({ settings: twins, files: [] })).rejects.toThrow(
    '"fil" and "tl" are one locale',
  );
  const mixed = {
    ...settings,
    "plugin.mf2kit": { pathPattern: { a: "a/{locale}.yml", b: "b/{locale}.json" } },
  };
  expect(() => plugin.toBeImportedFiles({ settings: mixed })).toThrow("one file format");
});

it("keeps a file's layout when a locale is added between import and export", async () => {
  const own = { ...settings, locales: ["en"], "plugin.mf2kit": { pathPattern: "flat/{locale}.json" } };
  await plugin.importFiles({
    settings: own,
    files: [{ locale: "en", content: Buffer.from('{"$schema":"s","n":5}') }],
  });
  const rows = { bundles: [], messages: [], variants: [] };
  const [{ content }] = await plugin.exportFiles({ ...rows, settings: { ...own, locales: ["en", "de"] } });
  expect(new TextDecoder().decode(content)).toBe('{"$schema":"s","n":5}');
});

it.each([
  ["mf2", "Due {$when :date}", 1],
  ["mf2", "Due soon", 0],
  ["icu", "Due {when, date}", 0],
])("says once how Paraglide reads a date that is a string: %s, %s", async (syntax, due, count) => {
  const info = vi.spyOn(console, "info").mockImplementation(() => {});
  await importProject(plugin, { en: { due }, de: { due } }, { syntax, strict: true });
  expect(info.mock.calls).toEqual(Array(count).fill([expect.stringContaining("midnight in UTC")]));
  info.mockRestore();
});
