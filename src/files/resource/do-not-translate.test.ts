import { pseudo, translateBundles } from "mf2kit/translate";
import { expect, it } from "vitest";
import { checkFiles } from "../../../spec-tests/support/check.ts";
import { indexCatalog } from "../../project/catalog-index.ts";
import { openTranslations } from "../../tools/translate/save.ts";

it.each([
  ["an entry", "@do-not-translate\n# The brand\na = A\nb = B\n", ["b"]],
  ["a section", "a = A\n\n@do-not-translate\n[s]\nb = B\n[t]\nc = C\n", ["a", "t.c"]],
  ["the file", "@do-not-translate\n@locale en\n---\na = A\n[s]\nb = B\n", []],
])("asks for no translation of %s that is marked", async (_, en, needed) => {
  const { catalog, diagnostics } = await checkFiles(
    { "en.mf2": en, "de.mf2": "@locale de\n---\n" },
    "{locale}.mf2",
  );
  expect(diagnostics.map(({ id }) => id)).toEqual(needed);
  expect(
    openTranslations(indexCatalog(catalog))
      .needsOf("de")
      .map(({ id }) => id),
  ).toEqual(needed);
  const bundles = await translateBundles(catalog.bundles, {
    sourceLocale: "en",
    locales: ["de"],
    provider: pseudo(),
  });
  expect(bundles.flatMap(({ id, messages }) => (messages.length > 1 ? id : []))).toEqual(needed);
});
