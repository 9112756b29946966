/** Compiles the catalog in Next's own process, and in development again after each change. */
import * as disk from "node:fs/promises";
import { join } from "node:path";
import { writeWhole } from "../../../project/disk/write-file.ts";
import { followProject } from "../../../tools/compile/follow.ts";
import { readPluginSettings } from "../../../tools/compile/plugin-settings.ts";
import { problemsOf, summarize } from "../../../tools/compile/problems.ts";
import { nextChange } from "../../../tools/compile/watch.ts";
import { type Written, writeModules } from "../../../tools/compile/write.ts";
import { MANIFEST_NAME, type Manifest } from "./manifest.ts";

/**
 * A fault in the catalog is thrown in a build, and left for the overlay in development.
 *
 * @returns The real path of the generated folder.
 */
export async function startCompiling(root: string, isDevelopment: boolean): Promise<string> {
  const follower = followProject(() => readPluginSettings(root), { emitFunctions: true });
  const written: Written = new Map();
  let manifest: Manifest = { locales: [], functions: [] };
  let folder = "";

  async function compile(): Promise<void> {
    const { settings, catalog, diagnostics, files, functions } = await follower.compile();
    const problems = problemsOf(diagnostics, catalog);
    const [warning, fault] = [summarize(problems, "warning"), summarize(problems, "error")];
    const error = fault && [fault.message, fault.frame].filter(Boolean).join("\n\n");
    if (warning) console.warn(warning.message);
    if (error && !isDevelopment) throw new Error(error);

    const out = settings.compile?.out as string;
    await disk.mkdir(out, { recursive: true });
    if (folder && folder !== (await disk.realpath(out)))
      throw new Error("compile.out has changed. Restart Next.");
    folder = await disk.realpath(out);
    if (files && functions) {
      await writeModules(out, files, written);
      const locales = catalog.locales.map((name, index) => ({ name, order: functions.orders[index] ?? [] }));
      manifest = {
        locales,
        functions: functions.functions.map(({ exportName, wrapper, helpers, entries }) => ({
          exportName,
          wrapper,
          helpers,
          entries,
        })),
      };
    }
    await writeManifest(folder, { ...manifest, error });
  }

  async function watch(): Promise<never> {
    for (;;) {
      // Next also loads its configuration in processes that must end.
      await nextChange(follower, false);
      await compile().catch((error: Error) => writeManifest(folder, { ...manifest, error: error.message }));
    }
  }

  await compile();
  if (isDevelopment)
    watch().catch((error: Error) => console.error(`mf2kit has stopped watching: ${error.message}`));
  return folder;
}

async function writeManifest(folder: string, manifest: Manifest): Promise<void> {
  const [path, text] = [join(folder, MANIFEST_NAME), JSON.stringify(manifest)];
  if (text !== (await disk.readFile(path, "utf8").catch(() => "")))
    await writeWhole(disk, path, Buffer.from(text));
}
