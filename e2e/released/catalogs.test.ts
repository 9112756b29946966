import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { app, load, read } from "../support/app.ts";
import { OUTPUTS, outputsOf, readJson } from "./support.ts";

const { text, transform } = await load("mf2kit");
const { checkCatalog, readCatalog, writeCatalog } = await load("mf2kit/catalog");
const syntaxes = await load("mf2kit/syntax");

const ALL_IDS = Object.keys(readJson("trees/sources.json"));
const SIMPLE_IDS = ["greeting", "basket.apples"];
const textsOf = (outputs) => outputs.map(({ text }) => text);
const treesOf = (bundles) => Object.fromEntries(bundles.map(({ id, messages }) => [id, messages]));

describe.each([
  { files: "mf2/{locale}.mf2", syntax: "mf2", ids: ALL_IDS },
  { files: "yaml/{locale}.yml", syntax: "mf2", ids: ALL_IDS },
  { files: "icu/{locale}.json", syntax: "icu", ids: SIMPLE_IDS },
  { files: "i18next/{locale}.json", syntax: "i18next", ids: SIMPLE_IDS },
  { files: "inlang/{locale}.json", syntax: "inlang", ids: SIMPLE_IDS },
])("$files", ({ files, syntax, ids }) => {
  const optionsIn = (folder) => ({ pathPattern: join(app, folder, files), syntax: syntaxes[syntax] });
  const options = optionsIn("catalogs");
  const readFiles = () => ["en", "pl"].map((locale) => read(`catalogs/${files.replace("{locale}", locale)}`));

  it("opens with no error, and formats as the release did", async () => {
    const catalog = await readCatalog(options);
    expect(catalog.bundles.map(({ id }) => id).sort()).toEqual(ids.toSorted());
    expect(checkCatalog(catalog).filter(({ severity }) => severity === "error")).toEqual([]);
    // The release formatted every bare number, as this option still does.
    expect(textsOf(outputsOf(catalog.bundles, { bareNumbers: "localized" }))).toEqual(
      textsOf(OUTPUTS.filter(({ id }) => ids.includes(id))),
    );
  });

  if (syntax === "mf2") {
    it("holds the trees that the release wrote to it", async () => {
      expect(treesOf((await readCatalog(options)).bundles)).toEqual(treesOf(readJson("trees/bundles.json")));
    });
  }

  it("is saved whole to new files", async () => {
    const { bundles } = await readCatalog(options);
    await writeCatalog({ bundles }, optionsIn("copy"));
    expect(treesOf((await readCatalog(optionsIn("copy"))).bundles)).toEqual(treesOf(bundles));
  });

  it("keeps every other byte when a message is edited", async () => {
    const before = readFiles();
    const catalog = await readCatalog(options);
    const edit = (node) => (node.value === "No apples" ? text("No pears") : node);
    await writeCatalog(
      { ...catalog, bundles: catalog.bundles.map((bundle) => transform(bundle, edit)) },
      options,
    );
    expect(readFiles()).toEqual(before.map((file) => file.replace("No apples", "No pears")));
    expect(readFiles()).not.toEqual(before);
  });
});
