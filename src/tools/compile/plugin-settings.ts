import { CONFIG_NAME, findConfig } from "../../project/settings/find.ts";
import type { Settings } from "../../project/settings/settings.ts";

/** A bundler's plugin has no flags, so it needs a configuration that names the folder to write to. */
export async function readPluginSettings(root: string): Promise<Settings> {
  const found = await findConfig(root, process.cwd());
  if (!found) throw new Error(`There is no ${CONFIG_NAME} in ${root} or above. Run mf2kit init.`);
  if (found.config.compile?.out === undefined)
    throw new Error(`Name the folder to write to, as "compile": { "out": … } in ${found.file}.`);
  return { ...found.config, configFile: found.file };
}
