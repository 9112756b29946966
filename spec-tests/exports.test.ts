import { expect, it } from "vitest";

// A released name is never removed, so each new one is added here on purpose.
const EXPORTS = {
  mf2kit:
    "MessageError createMessage createMessageBundle createRegistry createTranslator createVariant defineMessages expression format formatToParts fromDataModel getInputs literal parseMessage parsePattern renameVariable serializeMessage serializePattern text toDataModel tokenize transform validateMessage variable walk",
  "mf2kit/runtime": "MessageError createRegistry createTranslator format formatToParts",
  "mf2kit/syntax":
    "angular chrome fluent flutter i18next i18nextIcu icu inlang lingui mf2 ngxTranslate polyglot printf transloco vue",
  "mf2kit/catalog": "checkCatalog locate readCatalog writeCatalog",
  "mf2kit/inlang": "default fromInlang toInlang",
  "mf2kit/testing": "bundleArbitrary messageArbitrary patternArbitrary",
  "mf2kit/translate": "command openai pseudo translateBundles",
  "mf2kit/vue": "renderParts useLocale",
  "mf2kit/svelte": "Parts",
  "mf2kit/vite": "default",
  "mf2kit/web":
    "createCatalogHandler createLocaleRouter createLocaleStore getTextDirection negotiateLocale renderHtml",
  "mf2kit/react": "FormattedMessage MessageProvider renderParts useLocale useTranslator",
};

it.each(Object.entries(EXPORTS))("%s exports what was released", async (entry, names) => {
  expect(Object.keys(await import(entry)).sort()).toEqual(names.split(" "));
});
