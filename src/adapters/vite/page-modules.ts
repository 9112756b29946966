/** What development and a build both serve to a page in the place of the generated modules. */
import type { Environment } from "vite";
import { literal } from "../../tools/compile/argument-types.ts";
import type { CompiledFunction } from "../../tools/compile/functions/index.ts";
import CLIENT_CODE from "./client/index.ts?bundled";
import type { Output } from "./project.ts";

/** The code in `client/`, as an import names it. */
export const CLIENT = "virtual:mf2kit/client";

/** The same once it is resolved. A null character tells other plugins that it is no file. */
export const CLIENT_ID = `\0${CLIENT}`;

/** Asks for a generated module as it is on disk. */
export const WHOLE = "?mf2kit-whole";

/** Filters, so that the bundler calls the hooks `resolveId` and `load` only for modules that may be ours. */
export const RESOLVED = { id: /^virtual:mf2kit\// };
export const LOADED = { id: /^\0virtual:mf2kit\/|\/(functions|helpers|locales)\.js(\?mf2kit-whole)?$/ };

/** Vitest runs tests for jsdom as client code, but they are no page. */
export function isPage(environment: Pick<Environment, "config" | "getTopLevelConfig">): boolean {
  const { plugins } = environment.getTopLevelConfig();
  return environment.config.consumer === "client" && !plugins.some(({ name }) => /^vitest(:|$)/.test(name));
}

export function clientCode({ folder }: Output): string {
  return `import { readerOf } from ${literal(`${folder}/helpers.js`)};\n${CLIENT_CODE}\n`;
}

/** `locales.js`, with an export of the client as its `loadLocale`. */
export function localesCode(loaderName: string): string {
  return `export * from "./locales.js${WHOLE}";\nexport { ${loaderName} as loadLocale } from "${CLIENT}";\n`;
}

/** Exports each function under its own name, with the code that `write` gives in its place. */
export function exportsCode(
  functions: Iterable<CompiledFunction>,
  write: (compiled: CompiledFunction) => string,
): string {
  return Array.from(
    functions,
    (compiled, index) =>
      `const $${index} = /* @__PURE__ */ ${write(compiled)};\nexport { $${index} as ${literal(compiled.exportName)} };\n`,
  ).join("");
}
