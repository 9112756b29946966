/** An inlang project in plain objects, and Paraglide's compiler on it. No database, so it is quick. */

import { posix } from "node:path";
import { compileCatalog } from "@inlang/paraglide-js";
import { build } from "esbuild";
import { vi } from "vitest";

const encode = (value) => new TextEncoder().encode(JSON.stringify(value, null, 2));

/**
 * Imports catalogs, by locale, through a plugin.
 *
 * @param own The plugin's settings.
 */
export async function importProject(plugin, catalogs, own = {}) {
  const locales = Object.keys(catalogs);
  const settings = {
    baseLocale: locales[0],
    locales,
    [plugin.key]: { pathPattern: "./{locale}.json", ...own },
  };
  let files = locales.map((locale) => ({ locale, content: encode(catalogs[locale]) }));
  const warnings = [];
  const quietly = async (work) => {
    const warn = vi.spyOn(console, "warn").mockImplementation((text) => warnings.push(...text.split("\n")));
    return work().finally(() => warn.mockRestore());
  };
  const rows = JSON.parse(JSON.stringify(await quietly(() => plugin.importFiles({ settings, files }))));
  const idOf = (bundleId, locale) => `${locale} ${bundleId}`;
  const messageOf = (id, locale) => rows.messages.find((row) => row.bundleId === id && row.locale === locale);
  const variantsOf = (id, locale) =>
    rows.variants.filter((row) => row.messageBundleId === id && row.messageLocale === locale);

  return {
    rows,
    warnings,
    messageOf,
    variantsOf,
    /** Replaces a part of the text in one message. */
    edit(id, locale, from, to) {
      for (const node of variantsOf(id, locale).flatMap(({ pattern }) => pattern))
        if (node.type === "text") node.value = node.value.replace(from, to);
    },
    /** Changes a file behind the project's back. */
    writeFile(locale, catalog) {
      files = files.map((file) => (file.locale === locale ? { locale, content: encode(catalog) } : file));
    },
    /** Exports, and gives the catalogs. */
    async save() {
      const messages = rows.messages.map((row) => ({ ...row, id: idOf(row.bundleId, row.locale) }));
      const variants = rows.variants.map((row) => ({
        ...row,
        messageId: idOf(row.messageBundleId, row.messageLocale),
      }));
      files = await quietly(() =>
        plugin.exportFiles({ settings, files, bundles: rows.bundles, messages, variants }),
      );
      return Object.fromEntries(
        files.map(({ locale, content }) => [locale, JSON.parse(new TextDecoder().decode(content))]),
      );
    },
    /** Gives Paraglide's message functions, by id. */
    async compile() {
      const bundles = rows.bundles.map((bundle) => ({
        ...bundle,
        messages: locales
          .filter((locale) => messageOf(bundle.id, locale))
          .map((locale) => ({ ...messageOf(bundle.id, locale), variants: variantsOf(bundle.id, locale) })),
      }));
      const compilerOptions = { outputStructure: "locale-modules", strategy: ["baseLocale"] };
      return load(await compileCatalog({ catalog: { settings, bundles }, compilerOptions }), "messages.js");
    },
  };
}

/** Imports one of some modules that are only in memory. */
async function load(modules, entry) {
  const setup = ({ onResolve, onLoad }) => {
    onResolve({ filter: /^\./ }, ({ path, importer }) => ({
      path: posix.join(posix.dirname(importer), path),
      namespace: "memory",
    }));
    onLoad({ filter: /./, namespace: "memory" }, ({ path }) => ({ contents: modules[path] }));
  };
  const { outputFiles } = await build({
    entryPoints: [`./${entry}`],
    bundle: true,
    format: "esm",
    write: false,
    plugins: [{ name: "memory", setup }],
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`);
}
