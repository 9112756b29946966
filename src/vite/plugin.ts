/**
 * The plugin has three parts. The first keeps the generated modules on disk current, which is all that a server needs.
 * For a page, one of the others then takes the place of `functions.js` and of `loadLocale`.
 */
import type { Plugin } from "vite";
import { buildPlugin } from "./build.ts";
import { compilePlugin } from "./compile.ts";
import { developPlugin } from "./develop.ts";
import { createProject } from "./project.ts";

/**
 * Compiles the catalog that `mf2kit.config.json` names. A page downloads only its own messages, in only the locales
 * that it gives to `loadLocale`.
 *
 * @example
 * export default defineConfig({ plugins: [mf2kit()] });
 */
export function mf2kit(): Plugin[] {
  const project = createProject();
  const { plugin: develop, updateUsers } = developPlugin(project);
  return [compilePlugin(project, updateUsers), develop, buildPlugin(project)];
}
