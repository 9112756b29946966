/**
 * In development `functions.js` has stand-ins, which call the real functions once their locale is loaded. An edit
 * swaps the real functions, and updates only the modules that use an edited message.
 */
import type { DevEnvironment, Plugin } from "vite";
import { literal } from "../../tools/compile/argument-types.ts";
import type { UsersUpdater } from "./compile.ts";
import { applyEdits, createImportReader, READ_MODULES, redirect } from "./imports.ts";
import {
  CLIENT,
  CLIENT_ID,
  clientCode,
  exportsCode,
  isPage,
  LOADED,
  localesCode,
  RESOLVED,
  WHOLE,
} from "./page-modules.ts";
import type { Output, Project } from "./project.ts";
import { ANY, type Use } from "./uses.ts";

export function developPlugin(project: Project): { plugin: Plugin; updateUsers: UsersUpdater } {
  const reader = createImportReader();
  const usesByModule = new Map<string, Use[]>();

  const plugin: Plugin = {
    name: "mf2kit:develop",
    apply: "serve",
    enforce: "post",
    applyToEnvironment: isPage,
    resolveId: { filter: RESOLVED, handler: (id) => `\0${id}` },
    load: {
      filter: LOADED,
      handler(id) {
        const code = project.output && load(id, project.output);
        // Vite would make up a source map, which for a large catalog takes longer than the rest of its work.
        return code === undefined ? undefined : { code, map: { mappings: "" } };
      },
    },
    transform: {
      filter: READ_MODULES,
      async handler(code, id) {
        const { output } = project;
        if (!output) return undefined;
        const uses = await reader.read(this, code, id, output);
        usesByModule.delete(id);
        if (uses.length > 0) usesByModule.set(id, uses);
        return applyEdits(code, redirect(uses, output.functionsId));
      },
    },
    watchChange: (id) => reader.forget(id),
  };

  return { plugin, updateUsers: (...change) => updateUsers(...change, usesByModule) };
}

function load(id: string, output: Output): string | undefined {
  const whole = literal(output.functionsId + WHOLE);
  switch (id) {
    case CLIENT_ID:
      return `import * as whole from ${whole};
${clientCode(output)}
setFunctions(whole);
if (import.meta.hot) {
  import.meta.hot.accept(${whole}, (newer) => newer && setFunctions(newer));
  import.meta.hot.accept(${literal(`${output.folder}/helpers.js`)}, () => {});
}\n`;
    case output.functionsId + WHOLE:
      return output.files.get("functions.js");
    case output.functionsId: {
      const functions = output.functions.values();
      const code = exportsCode(
        functions,
        ({ id, exportName }) => `withheld(${literal(id)}, ${literal(exportName)})`,
      );
      return `import { withheld } from "${CLIENT}";\n${code}`;
    }
    case `${output.folder}/locales.js`:
      return localesCode("revealLocale");
    default:
      return undefined;
  }
}

async function updateUsers(
  environment: DevEnvironment,
  before: Output,
  after: Output,
  usesByModule: ReadonlyMap<string, Use[]>,
): Promise<void> {
  const { moduleGraph } = environment;
  const standIns = moduleGraph.getModuleById(after.functionsId);
  if (!standIns) return;

  const { edited, hasOtherExports } = compare(before, after);
  if (hasOtherExports) {
    const allUses = [...usesByModule.values()].flat();
    if (allUses.some(({ names, redirect }) => names.includes(ANY) && !redirect))
      return environment.reloadModule(standIns);
    // Modules that run from now on get the new exports. An update would run every importer again.
    standIns.lastHMRTimestamp = Date.now();
  }

  const isAffected = (id: string): boolean =>
    usesByModule.get(id)?.some(({ names }) => names.some((name) => name === ANY || edited.has(name))) ?? true;
  const importers = Array.from(standIns.importers, ({ id }) => id ?? "");
  for (const id of new Set([...usesByModule.keys(), ...importers])) {
    const module = moduleGraph.getModuleById(id);
    if (module && isAffected(id)) await environment.reloadModule(module);
  }
}

function compare(before: Output, after: Output): { edited: Set<string>; hasOtherExports: boolean } {
  const edited = new Set<string>();
  let hasOtherExports = false;
  for (const name of new Set([...before.functions.keys(), ...after.functions.keys()])) {
    const [old, current] = [before.functions.get(name), after.functions.get(name)];
    // The wrapper says whether a function has parts.
    const isOther = old?.wrapper !== current?.wrapper;
    if (isOther || old?.code !== current?.code) edited.add(name);
    hasOtherExports ||= isOther;
  }
  return { edited, hasOtherExports };
}
