/** Makes `import source from "./module.ts?bundled"` the text of that module with all that it imports. */
import { dirname, resolve } from "node:path";
import { Rolldown } from "tsdown";

const SUFFIX = /\?bundled$/;

/** Keeps other plugins from taking the result for TypeScript. */
const PREFIX = "\0bundled:";

async function bundle(input) {
  const build = await Rolldown.rolldown({ input, platform: "neutral", transform: { target: "es2022" } });
  const { output } = await build.generate({ format: "esm" });
  await build.close();
  return output[0].code.replace(/^\/\/#region .*\n/gm, "").replace(/^\/\/#endregion/gm, "");
}

/** Unlike a string in quotes, it keeps the lines of the published file short. */
const templateOf = (text) => `\`${text.replace(/[\\`]|\$\{/g, "\\$&")}\``;

export const bundledPlugin = {
  name: "bundled",
  enforce: "pre",
  resolveId: {
    filter: { id: SUFFIX },
    handler: (id, importer) => `${PREFIX}${resolve(dirname(importer), id.replace(SUFFIX, ""))}.js`,
  },
  load: {
    filter: { id: /^\0bundled:/ },
    handler: async (id) =>
      `export default ${templateOf(await bundle(id.slice(PREFIX.length, -".js".length)))};`,
  },
};
