import { loadProjectInMemory, newProject } from "@inlang/sdk";
import { expect, it } from "vitest";
import plugin from "../../entries/inlang.ts";

const FILES = {
  en: '{"file":"{{count}} file","file_plural":"{{count}} files","all":"All $t( file_plural )","won":"Won"}',
  pl: '{"file_0":"plik","file_1":"pliki","file_2":"plików","won":"Wygrał","won_female":"Wygrała"}',
};
const settings = {
  baseLocale: "en",
  locales: ["en", "pl"],
  modules: [],
  "plugin.mf2kit": {
    pathPattern: "./{locale}.json",
    syntax: "i18next",
    syntaxOptions: { contexts: ["female"] },
  },
};

it("exports v3 keys, contexts and a nesting of one form as they were imported", async () => {
  const project = await loadProjectInMemory({
    blob: await newProject({ settings }),
    providePlugins: [plugin],
  });
  const files = Object.entries(FILES).map(([locale, text]) => ({ locale, content: Buffer.from(text) }));
  await project.importFiles({ pluginKey: plugin.key, files });
  const exported = await project.exportFiles({ pluginKey: plugin.key });
  expect(
    Object.fromEntries(exported.map(({ locale, content }) => [locale, `${Buffer.from(content)}`])),
  ).toEqual(FILES);
});
