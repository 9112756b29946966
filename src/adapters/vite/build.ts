/**
 * Splits a client build. Each module imports stand-ins of its own, so that they land in its chunk, and its calls ask
 * for them by slot. Once the chunks are known, the markers that are left say which texts go into each one's files.
 */
import { posix } from "node:path";
import type { Environment, Plugin } from "vite";
import { getOrCreate } from "../../meaning/maps.ts";
import { literal } from "../../tools/compile/argument-types.ts";
import { withOptionsKnownLater } from "../../tools/compile/functions/helpers-module.ts";
import type { CompiledFunction } from "../../tools/compile/functions/index.ts";
import { applyEdits, createImportReader, READ_MODULES, redirect } from "./imports.ts";
import { waitAtImports, waitAtStart } from "./lazy-chunks.ts";
import {
  findMarkers,
  GLOBAL_MARKER,
  IMPORT_MARKER,
  type Marker,
  OPTIONS_MARKER,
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
import { type Modules, type Plan, planTexts, textNamesOf } from "./plan.ts";
import type { Output, Project } from "./project.ts";
import { allowsSplit } from "./requirements.ts";
import { fileSuffixes, hashOf, minifyText, plainName } from "./text-files.ts";
import { ANY, type Edit, type Use } from "./uses.ts";

/** The importer's path follows. */
const STAND_INS = "virtual:mf2kit/functions/";

/** The names that a rewritten call uses. The first is an export of the stand-ins. */
const MESSAGE_AT = "__mf2kit_messageAt";
const HELPERS = "__mf2kit_helpers";

export function buildPlugin(project: Project): Plugin {
  const reader = createImportReader();
  const namesByStandIns = new Map<string, Set<string>>();
  const usesByModule = new Map<string, Use[]>();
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
        usesByModule.set(id, all);
        const names = uses.flatMap((use) => use.names).filter((name) => name !== ANY);
        namesByStandIns.set(`\0${specifier}`, new Set(names));
        return applyEdits(code, [
          ...redirect(uses, specifier),
          ...callBySlot(code, uses, specifier, project.output),
        ]);
      },
    },

    load: {
      filter: LOADED,
      handler(id) {
        const { output } = project;
        if (!output) return undefined;
        if (id === CLIENT_ID) return buildClientCode(output);
        if (id === `${output.folder}/locales.js`) return localesCode("loadLocale");
        if (id === `${output.folder}/helpers.js`)
          return withOptionsKnownLater(output.files.get("helpers.js") as string, OPTIONS_MARKER);
        if (id === output.functionsId) return standInsCode([...output.functions.values()], id, output);
        const names = namesByStandIns.get(id);
        // The bundler reports a name that the catalog lacks.
        const functions = names && [...names].flatMap((name) => output.functions.get(name) ?? []);
        return functions && standInsCode(functions, id, output);
      },
    },

    renderStart() {
      plans.delete(this.environment);
    },

    renderChunk(code, chunk, { sourcemap }, { chunks }) {
      const { output } = project;
      if (!output) return undefined;
      const modules: Modules = {
        hasMarkers: (id) =>
          id === output.functionsId || namesByStandIns.has(id) || !!usesByModule.get(id)?.length,
        callsWhileLoading: (id) =>
          !!usesByModule
            .get(id)
            ?.some(({ calls }) => calls?.some(({ runsWhileLoading }) => runsWhileLoading)),
      };
      const plan = getOrCreate(plans, this.environment, () => planTexts(chunks, output, modules));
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

/** The code that gives a message's stand-in. It names the helpers, so that the bundler keeps only those in use. */
function standInCode(
  { exportName, wrapper, helpers }: CompiledFunction,
  standIns: string,
  mayGetOptions = true,
): string {
  const names = [wrapper, ...helpers].map((name) => `${HELPERS}.${name}`);
  return `${MESSAGE_AT}(${[slotMarker({ standIns, exportName, mayGetOptions }), ...names].join(", ")})`;
}

const helpersImport = ({ folder }: Output): string =>
  `import * as ${HELPERS} from ${literal(`${folder}/helpers.js`)};`;

/** A message that is only called then needs neither a name nor a definition. */
function callBySlot(code: string, uses: Use[], specifier: string, output: Output): Edit[] {
  const callees = uses.flatMap((use) => (use.redirect && use.calls) || []).flatMap(({ callees }) => callees);
  const edits = callees.flatMap(({ name, start, end, mayGetOptions }) => {
    const compiled = output.functions.get(name);
    return compiled ? { start, end, text: standInCode(compiled, `\0${specifier}`, mayGetOptions) } : [];
  });
  const imports = `\nimport { ${MESSAGE_AT} } from ${literal(specifier)};\n${helpersImport(output)}\n`;
  return edits.length > 0 ? [...edits, { start: code.length, end: code.length, text: imports }] : [];
}

function standInsCode(functions: CompiledFunction[], id: string, output: Output): string {
  const exports = exportsCode(
    functions,
    (compiled) => `$shared(${literal(compiled.id)}, /* @__PURE__ */ ${standInCode(compiled, id)})`,
  );
  // The whole of `functions.js` may be listed, so it exports nothing but messages.
  const keyword = id === output.functionsId ? "const" : "export const";
  return `import { messagesOf as $messagesOf, shared as $shared } from "${CLIENT}";
${helpersImport(output)}
${keyword} ${MESSAGE_AT} = /* @__PURE__ */ $messagesOf(${TEXTS_MARKER});
${exports}`;
}

function codeFor(marker: Marker, fileName: string, plan: Plan): string {
  const texts = plan.texts.get(fileName);
  switch (marker.kind) {
    case "IMPORT":
      return "import";
    case "OPTIONS":
      return `${plan.hasOptions}`;
    case "GLOBAL":
      return literal(plan.globalName);
    case "TEXTS":
      return literal(texts?.name);
    case "OWN_TEXTS":
      return literal(textNamesOf([fileName], plan));
    case "SLOT":
      return `${plan.slots.get(marker.slot.standIns)?.get(marker.slot.exportName)}`;
  }
}
