/**
 * To hydrate a page, SvelteKit runs its `load` functions again, all at once. So a page's would call its messages before
 * a layout's had loaded the locale. Their modules therefore wait for the locale that the page was served in.
 */
import type { Plugin } from "vite";
import { literal } from "../../tools/compile/argument-types.ts";
import { isPage } from "./page-modules.ts";
import type { Project } from "./project.ts";

/** Only Svelte's server writes this comment. A page that starts in the browser has no served locale. */
const WAIT = `if (globalThis.document?.body.innerHTML.includes("<!--[")) await $mf2kitLoad(document.documentElement.lang);`;

export function svelteKitPlugin(project: Project): Plugin {
  return {
    name: "mf2kit:sveltekit",
    enforce: "post",
    applyToEnvironment: (environment) =>
      isPage(environment) &&
      environment.getTopLevelConfig().plugins.some(({ name }) => name.startsWith("vite-plugin-sveltekit")),
    transform: {
      filter: { id: /\/\+(page|layout)\.[jt]s$/, code: /\bload\b/ },
      handler(code) {
        if (!project.output) return undefined;
        const locales = literal(`${project.output.folder}/locales.js`);
        // At the end it moves no line, so the source map holds.
        return {
          code: `${code}\nimport { loadLocale as $mf2kitLoad } from ${locales};\n${WAIT}\n`,
          map: null,
        };
      },
    },
  };
}
