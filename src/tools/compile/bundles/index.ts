/**
 * The modules that export bundles: `index.js`, `locales.js` and `locales/`. They import no package. Their values are
 * plain AST JSON, which a few small functions build from short source as a module loads.
 */
import type { LocalizedMessage, MessageBundle } from "../../../ast/nodes.ts";
import { exportNames } from "../../../project/export-names.ts";
import type { Catalog } from "../../../project/types.ts";
import { declaration } from "../declaration.ts";
import { type Loadable, loadersModule, localesModule, localesTypes } from "../locales-module.ts";
import { bundleDefaultsOf, createLocaleMessages } from "../references.ts";
import { indexModule } from "./index-module.ts";
import { messagesModule } from "./messages-module.ts";
import { joiningModule, neededParts, splitByNamespace } from "./namespaces.ts";

const MESSAGES_TYPES =
  'import type { Messages } from "../locales.js";\n\ndeclare const messages: Messages;\nexport default messages;\n';

/** @param inlined The result of `bundlesForIndex`. */
export function bundleModules(
  catalog: Catalog,
  inlined: ReadonlyMap<string, MessageBundle>,
): Map<string, string> {
  const { locales, sourceLocale } = catalog;
  const defaults = bundleDefaultsOf(catalog);
  const translated = catalog.bundles.filter(({ messages }) => messages.length > 0);
  const ids = translated.map(({ id }) => id);
  const names = exportNames(ids);
  const exported = translated.map((written, index) => ({
    name: names[index] as string,
    written,
    bundle: inlined.get(written.id) ?? written,
  }));
  const declarations = exported.map(({ name, written, bundle }) => `${declaration(name, written, bundle)}\n`);
  const files = new Map([
    ["index.js", indexModule(new Map(exported.map(({ name, bundle }) => [name, bundle])), defaults)],
    ["index.d.ts", `${declarations.join("")}export {};\n`],
  ]);

  const split = splitByNamespace(catalog, ids);
  const namespaces = [...(split?.idsByNamespace.keys() ?? [])];
  const loadable: Loadable = { locales, sourceLocale, namespaces, parts: new Map() };
  const messagesIn = createLocaleMessages(catalog);
  for (const locale of locales) {
    const messages = messagesIn(locale);
    for (const part of split?.parts ?? []) {
      const own = new Map(part.ids.map((id) => [id, messages.get(id) as LocalizedMessage]));
      files.set(`locales/${locale}/${part.fileName}.js`, messagesModule(own, defaults));
    }
    if (split) loadable.parts.set(locale, neededParts(split, messages));
    files.set(
      `locales/${locale}.js`,
      split ? joiningModule(split, locale) : messagesModule(messages, defaults),
    );
    files.set(`locales/${locale}.d.ts`, MESSAGES_TYPES);
  }
  files.set("load-messages.js", loadersModule(loadable));
  files.set("locales.js", localesModule(loadable));
  files.set(
    "locales.d.ts",
    localesTypes(loadable, new Map(exported.map(({ name, bundle }) => [bundle.id, name]))),
  );
  return files;
}
