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

const PARTIAL = {
  en: { won: "Won", won_female: "She", won_male: "He", n_one: "One", n_other: "Many" },
  pl: { won_male: "On", n_one: "Jeden" },
};

it.each([
  ["On", { won_male: "On!" }],
  ["She", { won_female: "She!" }],
  ["Won", { won: "Won!" }],
  ["Jeden", { n_one: "Jeden!" }],
])(
  "saves an edit of %s in a partial translation, and none of the fallback's other texts",
  async (text, edit) => {
    const own = { ...settings["plugin.mf2kit"], syntaxOptions: { contexts: ["female", "male"] } };
    const project = await loadProjectInMemory({
      blob: await newProject({ settings: { ...settings, "plugin.mf2kit": own } }),
      providePlugins: [plugin],
    });
    const files = Object.entries(PARTIAL).map(([locale, texts]) => ({
      locale,
      content: Buffer.from(JSON.stringify(texts)),
    }));
    await project.importFiles({ pluginKey: plugin.key, files });
    const rows = await project.db
      .selectFrom("inlang_variant")
      .innerJoin("inlang_message", "inlang_message.id", "inlang_variant.message_id")
      .where("locale", "=", "pl")
      .select(["inlang_variant.id", "pattern"])
      .execute();
    const { id } = rows.find(({ pattern }) => pattern[0].value === text);
    const pattern = [{ type: "text", value: `${text}!` }];
    await project.db.updateTable("inlang_variant").set({ pattern }).where("id", "=", id).execute();
    const exported = await project.exportFiles({ pluginKey: plugin.key });
    expect(exported.map(({ content }) => JSON.parse(Buffer.from(content)))).toEqual([
      PARTIAL.en,
      { ...PARTIAL.pl, ...edit },
    ]);
  },
);
