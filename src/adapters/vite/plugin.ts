/**
 * The plugin has three parts. The first keeps the generated modules on disk current, which is all that a server needs.
 * For a page, one of the others then takes the place of `functions.js` and of `loadLocale`: one in development, and
 * one in a build.
 *
 * Its files share these words:
 * - A stand-in is what a page gets for a message's function. It holds no text, and looks that up when it is called.
 * - A text file has one chunk's messages in one locale. A slot is a message's place in it.
 * - The client is the code in `client/`, which runs in the page. It knows the loaded locales, and downloads text files.
 * - A marker stands in the code for what only the finished chunks can tell, such as a slot.
 *
 * A build goes in this order:
 * 1. `imports.ts` and `uses.ts` find the messages that a module calls, and point it to stand-ins of its own.
 *    The calls that `calls.ts` finds ask for theirs by slot.
 * 2. The bundler drops unused stand-ins, and puts the others into chunks.
 * 3. `plan.ts` reads from the markers which are left in each chunk, and `text-files.ts` writes their texts.
 * 4. `build.ts` replaces the markers, and `lazy-chunks.ts` makes code wait for its texts.
 */
import { type Plugin, version } from "vite";
import { buildPlugin } from "./build.ts";
import { compilePlugin } from "./compile.ts";
import { developPlugin } from "./develop.ts";
import { createProject } from "./project.ts";
import { checkVersion } from "./requirements.ts";
import { svelteKitPlugin } from "./sveltekit.ts";

/**
 * Compiles the catalog that `mf2kit.config.json` names. A page downloads only its own messages, in only the locales
 * that it gives to `loadLocale`.
 *
 * @example
 * export default defineConfig({ plugins: [mf2kit()] });
 */
export function mf2kit(): Plugin[] {
  checkVersion(version);
  const project = createProject();
  const { plugin: develop, updateUsers } = developPlugin(project);
  return [compilePlugin(project, updateUsers), svelteKitPlugin(project), develop, buildPlugin(project)];
}
