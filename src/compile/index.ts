import type { MessageBundle } from "../ast/nodes.ts";
import { findInvalidities } from "../ast/validity.ts";
import { exportNames } from "../catalog/export-names.ts";
import { HEADER } from "../catalog/generated.ts";
import type { Catalog } from "../catalog/types.ts";
import { rank } from "../format/rank.ts";
import { literal } from "./argument-types.ts";
import { declaration } from "./declaration.ts";
import { LOAD_MESSAGES_TYPES, localesModule } from "./locales-module.ts";
import { bundlesForIndex, createModuleInliner, type ProblemHandler } from "./references.ts";

/** ES modules and their types, by path. They hold plain AST JSON and import nothing, so a bundler can drop what is unused. */
export function compileCatalog(catalog: Catalog, onProblem?: ProblemHandler): Map<string, string> {
  const { bundles, locales, sourceLocale } = catalog;
  const inlined = bundlesForIndex(catalog, onProblem);
  const inlineForModule = createModuleInliner(catalog);
  const translated = bundles.filter(({ messages }) => messages.length > 0);
  const names = exportNames(translated.map(({ id }) => id));
  const lines = (write: (bundle: MessageBundle, name: string) => string): string =>
    translated.map((bundle, index) => `${write(bundle, names[index] as string)}\n`).join("");

  const files = new Map([
    [
      "index.js",
      `${lines((bundle, name) => `export const ${name} = ${literal(inlined.get(bundle.id))};`)}export {};\n`,
    ],
    [
      "index.d.ts",
      `${lines((bundle, name) => declaration(name, bundle, inlined.get(bundle.id) ?? bundle))}export {};\n`,
    ],
    ["locales.js", localesModule(locales, sourceLocale)],
    [
      "locales.d.ts",
      `import type * as bundles from "./index.js";\n\nexport type Locale = ${locales.map(literal).join(" | ")};\n` +
        `export declare const sourceLocale: ${literal(sourceLocale)};\nexport declare const locales: readonly Locale[];\n\n` +
        `/** One locale's bundles, by id. */\nexport type Messages = {\n${lines(({ id }, name) => `  ${literal(id)}: typeof bundles.${name};`)}};\n\n` +
        LOAD_MESSAGES_TYPES,
    ],
  ]);
  for (const locale of locales) {
    const entries = lines(({ id, messages }) => {
      const ranked = rank(messages, [locale, sourceLocale]);
      const best = ranked.find((message) => findInvalidities(message).length === 0) ?? ranked[0];
      const message = best && inlineForModule(id, best, locale);
      // In a literal, a plain `__proto__` key would set the prototype.
      return `  ${id === "__proto__" ? `[${literal(id)}]` : literal(id)}: ${literal({ id, messages: [message] })},`;
    });
    files.set(`locales/${locale}.js`, `export default {\n${entries}};\n`);
    files.set(
      `locales/${locale}.d.ts`,
      'import type { Messages } from "../locales.js";\n\ndeclare const messages: Messages;\nexport default messages;\n',
    );
  }
  return new Map(Array.from(files, ([path, code]) => [path, HEADER + code]));
}
