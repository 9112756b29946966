/**
 * Splits a client build. Each module imports stand-ins of its own, so that they land in its chunk. Once the chunks
 * are known, the stand-ins that are left in each say which texts go into its files.
 */
import { posix } from "node:path";
import type { Environment, Plugin } from "vite";
import { getOrCreate } from "../../meaning/maps.ts";
import { literal } from "../../tools/compile/argument-types.ts";
import type { CompiledFunction } from "../../tools/compile/functions/index.ts";
import { applyEdits, createImportReader, READ_MODULES, redirect } from "./imports.ts";
import { waitAtImports, waitAtStart } from "./lazy-chunks.ts";
import {
  findMarkers,
  GLOBAL_MARKER,
  IMPORT_MARKER,
  type Marker,
  OWN_TEXTS_MARKER,
  slotMarker,
  TEXTS_MARKER,
} from "./markers.ts";
import {
  CLIENT,
  CLIENT_ID,
  clientCode,
  exportsCode,
  isPage,
  LOADED,
  localesCode,
  RESOLVED,
} from "./page-modules.ts";
import { type Plan, planTexts, textNamesOf } from "./plan.ts";
import type { Output, Project } from "./project.ts";
import { allowsSplit } from "./requirements.ts";
import { fileSuffixes, hashOf, minifyText, plainName } from "./text-files.ts";
import { ANY } from "./uses.ts";

/** The importer's path follows. */
const STAND_INS = "virtual:mf2kit/functions/";

export function buildPlugin(project: Project): Plugin {
  const reader = createImportReader();
  const namesByStandIns = new Map<string, Set<string>>();
  const plans = new WeakMap<Environment, Plan>();

  return {
    name: "mf2kit:split",
    apply: "build",
    enforce: "post",
    applyToEnvironment: (environment) => isPage(environment) && allowsSplit(environment),
    resolveId: { filter: RESOLVED, handler: (id) => `\0${id}` },
    watchChange: (id) => reader.forget(id),

    transform: {
      filter: READ_MODULES,
      async handler(code, id) {
        if (!project.output) return undefined;
        const all = await reader.read(this, code, id, project.output);
        const uses = all.filter(({ names }) => !names.includes(ANY));
        const path = posix.relative(this.environment.config.root, id);
        // It drops the importer's extension, since Svelte's plugin compiles whatever ends in `.svelte.js`.
        const specifier = `${STAND_INS}${plainName(path)}-${hashOf([path])}.js`;
        const names = uses.flatMap((use) => use.names).filter((name) => name !== ANY);
        namesByStandIns.set(`\0${specifier}`, new Set(names));
        return redirect(code, uses, specifier);
      },
    },

    load: {
      filter: LOADED,
      handler(id) {
        const { output } = project;
        if (!output) return undefined;
        if (id === CLIENT_ID) return buildClientCode(output);
        if (id === `${output.folder}/locales.js`) return localesCode("loadLocale");
        if (id === output.functionsId) return standInsCode([...output.functions.values()], output);
        const names = namesByStandIns.get(id);
        // The bundler reports a name that the catalog lacks.
        const functions = names && [...names].flatMap((name) => output.functions.get(name) ?? []);
        return functions && standInsCode(functions, output);
      },
    },

    renderStart() {
      plans.delete(this.environment);
    },

    renderChunk(code, chunk, { sourcemap }, { chunks }) {
      const { output } = project;
      if (!output) return undefined;
      const holdsStandIns = (id: string): boolean => id === output.functionsId || namesByStandIns.has(id);
      const plan = getOrCreate(plans, this.environment, () => planTexts(chunks, output, holdsStandIns));
      const preloads = this.environment.config.build.modulePreload !== false;
      const edits = [
        ...findMarkers(code).map((marker) => ({ ...marker, text: codeFor(marker, chunk.fileName, plan) })),
        ...waitAtStart(chunk, plan),
        ...waitAtImports(code, chunk, plan, preloads),
      ];
      return applyEdits(code, edits, Boolean(sourcemap));
    },

    async generateBundle(_options, bundle) {
      const client = Object.values(bundle).find(
        (file) => file.type === "chunk" && file.moduleIds.includes(CLIENT_ID),
      );
      const plan = plans.get(this.environment);
      if (!client || !plan) return;
      // Chunks with the same name and the same texts share their files.
      const files = new Map([...plan.texts.values()].flatMap(({ files }) => [...files]));
      for (const [name, code] of files) {
        const source = this.environment.config.build.minify ? await minifyText(name, code) : code;
        // The client imports them by a relative path, which holds under any base.
        this.emitFile({ type: "asset", fileName: posix.join(posix.dirname(client.fileName), name), source });
      }
    },
  };
}

/** It announces the texts of its own chunk at once, since a module may load a locale before their stand-ins run. */
function buildClientCode(output: Output): string {
  return `${clientCode(output)}
const suffixes = ${literal(fileSuffixes(output.locales))};
const importTexts = (name, index, query) => ${IMPORT_MARKER}(\`./\${name}.\${suffixes[index]}.js\${query}\`);
globalThis[${GLOBAL_MARKER}] = prepare;
prepare(${OWN_TEXTS_MARKER});\n`;
}

function standInsCode(functions: CompiledFunction[], { folder }: Output): string {
  const helpers = new Set(functions.flatMap(({ wrapper, helpers }) => [wrapper, ...helpers]));
  const exports = exportsCode(functions, ({ id, exportName, wrapper, helpers }) => {
    return `$define(${[slotMarker(exportName), literal(id), wrapper, ...helpers].join(", ")})`;
  });
  return `import { messagesOf as $messagesOf } from "${CLIENT}";
import { ${[...helpers].join(", ")} } from ${literal(`${folder}/helpers.js`)};
const $define = /* @__PURE__ */ $messagesOf(${TEXTS_MARKER});
${exports}`;
}

function codeFor(marker: Marker, fileName: string, plan: Plan): string {
  const texts = plan.texts.get(fileName);
  switch (marker.kind) {
    case "IMPORT":
      return "import";
    case "GLOBAL":
      return literal(plan.globalName);
    case "TEXTS":
      return literal(texts?.name);
    case "OWN_TEXTS":
      return literal(textNamesOf([fileName], plan));
    case "SLOT":
      return `${texts?.slots.get(marker.exportName)}`;
  }
}
