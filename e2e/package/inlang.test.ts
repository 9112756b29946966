/** Real inlang projects that name a plugin in `modules`, compiled by Paraglide's own command. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadProjectInMemory, newProject, selectBundleNested } from "@inlang/sdk";
import { expect, it } from "vitest";
import {
  ARGUMENTS,
  I18NEXT,
  ICU,
  INLANG,
  LOCALES,
  MF2,
  MF2_BEYOND_ARRAYS,
} from "../../spec-tests/support/paraglide-cases.ts";
import { app, load, mf2kit, read, run, tool, write } from "../support/app.ts";
import { serve } from "../support/browser.ts";

const { format } = await load("mf2kit");
const { readCatalog } = await load("mf2kit/catalog");
const syntaxes = await load("mf2kit/syntax");

const PLUGIN = "./node_modules/mf2kit/dist/inlang-plugin.js";

function writeCatalog(folder, catalog) {
  for (const locale of LOCALES) write(`${folder}/${locale}.json`, JSON.stringify(catalog));
}

function compile(name, settings) {
  write(
    `${name}.inlang/settings.json`,
    JSON.stringify({ baseLocale: "en", locales: LOCALES, telemetry: "off", ...settings }),
  );
  run(tool("paraglide-js"), ["compile", "--project", `./${name}.inlang`, "--outdir", `./${name}-out`]);
  return import(pathToFileURL(join(app, `${name}-out/messages.js`)).href);
}

/** Gives the number of outputs that it compared. */
async function compare(compiled, folder, syntax, bareNumbers) {
  const { bundles } = await readCatalog({
    pathPattern: join(app, folder, "{locale}.json"),
    syntax: syntaxes[syntax],
  });
  const options = { bidiIsolation: "none", bareNumbers, bundles };
  for (const bundle of bundles) {
    for (const locale of LOCALES) {
      const shown = ARGUMENTS.map((args) => compiled[bundle.id](args, { locale }));
      expect(shown, `${bundle.id} in ${locale}`).toEqual(
        ARGUMENTS.map((args) => format(bundle, locale, args, options)),
      );
    }
  }
  return bundles.length * LOCALES.length * ARGUMENTS.length;
}

const REFERENCES = { brand: "Atlas", referring: "{brand :catalog:message}: {plural :catalog:message n=$m}" };

it.each([
  ["mf2", { ...MF2, ...MF2_BEYOND_ARRAYS, ...REFERENCES }, "localized", 3366],
  ["icu", ICU, "raw", 714],
  ["i18next", I18NEXT, "raw", 408],
  ["inlang", INLANG, "raw", 408],
])(
  "compiles %s files through the packed plugin to what format gives",
  async (syntax, catalog, bareNumbers, count) => {
    writeCatalog(syntax, catalog);
    const own = { pathPattern: `./${syntax}/{locale}.json`, syntax, strict: true };
    const compiled = await compile(syntax, { modules: [PLUGIN], "plugin.mf2kit": own });
    expect(await compare(compiled, syntax, syntax, bareNumbers)).toBe(count);
  },
);

it("compiles the result of convert through Paraglide's own plugin to the same", async () => {
  writeCatalog("source", MF2);
  const { status, stdout } = mf2kit(
    "convert source/{locale}.json converted/{locale}.json --from mf2 --to inlang".split(" "),
  );
  expect(status, stdout).toBe(0);
  const compiled = await compile("converted", {
    modules: ["./node_modules/@inlang/plugin-message-format/dist/index.js"],
    "plugin.inlang.messageFormat": { pathPattern: "./converted/{locale}.json" },
  });
  expect(await compare(compiled, "source", "mf2", "localized")).toBe(2652);
});

it("loads from a URL, and reads a format whose library is otherwise loaded late", async () => {
  const site = await serve((_, response) => response.end(read(PLUGIN)));
  const own = { pathPattern: "./{locale}.yml", syntax: "icu" };
  const settings = {
    baseLocale: "en",
    locales: ["en"],
    modules: [`${site.origin}/plugin.js`],
    "plugin.mf2kit": own,
  };
  const project = await loadProjectInMemory({
    blob: await newProject({ settings: { ...settings, telemetry: "off" } }),
  });
  await project.importFiles({
    pluginKey: "plugin.mf2kit",
    files: [{ locale: "en", content: Buffer.from("hi: Hé") }],
  });
  const [{ messages }] = await selectBundleNested(project.db).execute();
  await project.close();
  await site.close();
  expect(messages[0].variants[0].pattern).toEqual([{ type: "text", value: "Hé" }]);
});

it("ships the licences of what the plugin inlines, in the file and beside it", () => {
  for (const text of [read(PLUGIN), read("node_modules/mf2kit/dist/THIRD-PARTY-LICENSES.txt")]) {
    for (const name of [
      "chevrotain",
      "lodash-es",
      "yaml",
      "jsonc-parser",
      "@formatjs/icu-messageformat-parser",
    ])
      expect(text).toContain(`includes parts of ${name} `);
    expect(text).toContain(readFileSync("node_modules/yaml/LICENSE", "utf8"));
  }
});
