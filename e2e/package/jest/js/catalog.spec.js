const { cpSync, mkdtempSync, readdirSync } = require("node:fs");
const { format, text, transform } = require("mf2kit");
const { checkCatalog, readCatalog, writeCatalog } = require("mf2kit/catalog");

test.each(readdirSync("samples"))("reads and saves %s", async (file) => {
  const folder = mkdtempSync("catalog-");
  cpSync(`samples/${file}`, `${folder}/${file}`);
  const options = { pathPattern: `${folder}/${file.replace("de", "{locale}")}` };
  const greetingIn = ({ bundles }) =>
    format(
      bundles.find(({ id }) => id === "hi"),
      "de",
    );

  const catalog = await readCatalog(options);
  expect(greetingIn(catalog)).toBe("Grüß dich");
  // This fails on an object of another realm.
  expect(catalog.bundles).toStrictEqual(JSON.parse(JSON.stringify(catalog.bundles)));
  expect(checkCatalog(catalog).filter(({ severity }) => severity === "error")).toEqual([]);

  const bundles = catalog.bundles.map((bundle) =>
    transform(bundle, (node) => (node.value === "Grüß dich" ? text("Tschüss") : node)),
  );
  await writeCatalog({ ...catalog, bundles }, options);
  expect(greetingIn(await readCatalog(options))).toBe("Tschüss");
});
