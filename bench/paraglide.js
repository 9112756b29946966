/** Paraglide, as it builds for production. Its plugin for message files is a local file, so nothing is fetched. */
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// Its logger reads this as it loads. Otherwise its progress would stand between the tables.
process.env.CONSOLA_LEVEL = "1";
const { compile, paraglideVitePlugin } = await import("@inlang/paraglide-js");

const CLI = join(import.meta.dirname, "../dist/cli.js");
const FILES_PLUGIN = fileURLToPath(import.meta.resolve("@inlang/plugin-message-format"));

/** The caller names the locale, as it does for mf2kit. So Paraglide gets its lightest strategy, with no cookie code. */
const optionsFor = (folder) => ({
  project: join(folder, "project.inlang"),
  outdir: join(folder, "paraglide"),
  strategy: ["baseLocale"],
});

/**
 * Makes `folder` an inlang project, with a catalog converted to Paraglide's own format.
 *
 * @param catalog Its `pathPattern`, from `folder`, its `syntax`, and its `locales`, the source first. With
 * `mayRefuse`, what that format cannot hold is left out, so Paraglide has that much less to do.
 */
export function writeParaglideProject(folder, { pathPattern, syntax, locales, mayRefuse }) {
  const converted = "./inlang/{locale}.json";
  const flags = ["--from", syntax, "--to", "inlang", "--source-locale", locales[0]];
  const { status, stderr } = spawnSync(process.execPath, [CLI, "convert", pathPattern, converted, ...flags], {
    cwd: folder,
    encoding: "utf8",
  });
  if (status > (mayRefuse ? 1 : 0)) throw new Error(stderr);
  copyFileSync(FILES_PLUGIN, join(folder, "message-format.js"));
  const settings = {
    baseLocale: locales[0],
    locales,
    modules: ["./message-format.js"],
    telemetry: "off",
    "plugin.inlang.messageFormat": { pathPattern: converted },
  };
  mkdirSync(join(folder, "project.inlang"), { recursive: true });
  writeFileSync(join(folder, "project.inlang/settings.json"), JSON.stringify(settings));
}

/** Its own Vite plugin, which chooses the production settings. A page imports `./paraglide/messages.js`. */
export const paraglidePlugin = (folder) => paraglideVitePlugin(optionsFor(folder));

/**
 * Compiles the project with no bundler, in the settings that Paraglide's plugins choose for a production client.
 * Gives the path of the module, whose exports are called as `m[id](args, { locale })`.
 */
export async function compileParaglide(folder) {
  const options = optionsFor(folder);
  await compile({
    ...options,
    outputStructure: "message-modules",
    isDevelopment: "false",
    isServer: "false",
  });
  writeFileSync(join(options.outdir, "package.json"), '{ "type": "module" }');
  return join(options.outdir, "messages.js");
}
