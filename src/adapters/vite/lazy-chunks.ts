/**
 * Makes code that loads later wait for its texts, which download beside it. Vite 8 has lowered the chunks to the build's
 * target by then, so what is added here has no syntax later than ES2015's, but for a top-level `await` and `import.meta`.
 */
import { posix } from "node:path";
import type { Rollup } from "vite";
import { spanOf, stringOf } from "../../files/module/parse.ts";
import type { Node } from "../../tools/check/usage/nodes.ts";
import { createScope, type Visit, visitAll } from "../../tools/check/usage/scopes.ts";
import { literal } from "../../tools/compile/argument-types.ts";
import { withImports } from "./chunk-graph.ts";
import { type Plan, textNamesOf } from "./plan.ts";
import { parseProgram } from "./syntax-tree.ts";
import type { Edit } from "./uses.ts";

/** Vite preloads a chunk only if it has imports of its own, and this one's `import()` is held back. */
const PRELOAD = `
  if (globalThis.document && import.meta.resolve) {
    const nonce = (document.querySelector("meta[property=csp-nonce]") || {}).nonce || "";
    const link = { rel: "modulepreload", crossOrigin: "", nonce, href: import.meta.resolve(path) };
    document.head.appendChild(Object.assign(document.createElement("link"), link)).remove();
  }`;

/** The code that downloads text files. Until the client has run, no locale is loaded, and there is nothing to wait for. */
const prepareCode = (names: string, plan: Plan): string =>
  `(globalThis[${literal(plan.globalName)}] || (() => Promise.resolve()))(${names})`;

/** Holds a late chunk back until its texts are there, and those of the chunks that it imports. */
export function waitAtStart({ fileName }: Rollup.RenderedChunk, plan: Plan): Edit[] {
  const names = plan.lateChunks.has(fileName) ? textNamesOf(withImports(fileName, plan.chunks), plan) : [];
  return names.length > 0
    ? [{ start: 0, end: 0, text: `await ${prepareCode(literal(names), plan)};\n` }]
    : [];
}

/** Holds each `import()` of a chunk back until the texts of what it brings are there. */
export function waitAtImports(
  code: string,
  chunk: Rollup.RenderedChunk,
  plan: Plan,
  preloads: boolean,
): Edit[] {
  const present = withImports(chunk.fileName, plan.chunks);
  const missingFor = (target: string): string[] =>
    textNamesOf(
      [...withImports(target, plan.chunks)].filter((fileName) => !present.has(fileName)),
      plan,
    );
  if (chunk.dynamicImports.every((target) => missingFor(target).length === 0)) return [];

  const edits: Edit[] = [];
  for (const { path, visit } of findDynamicImports(code, chunk.fileName)) {
    const missing = missingFor(posix.join(posix.dirname(chunk.fileName), path));
    if (missing.length === 0) continue;
    const names = literal(missing);
    edits.push(...wrap(visit.node, `__mf2kit_import(${names}, ${literal(path)}, () => `, ")"));
    // Vite calls the import only once the chunk's styles are there, so the texts set out beside those.
    const dependencies = preloadArgumentOf(visit, code);
    if (dependencies)
      edits.push(...wrap(dependencies, `(${prepareCode(names, plan)}.catch(() => {}), `, ")"));
  }
  return [...edits, { start: code.length, end: code.length, text: importerCode(plan, preloads) }];
}

/** The second wait is for a locale that was loaded in the meantime, by a client that had not run before. */
function importerCode(plan: Plan, preloads: boolean): string {
  return `
function __mf2kit_import(names, path, load) {${preloads ? PRELOAD : ""}
  const prepare = () => ${prepareCode("names", plan)};
  return prepare().then(load).then((module) => prepare().then(() => module));
}\n`;
}

function findDynamicImports(code: string, fileName: string): { path: string; visit: Visit }[] {
  const program = parseProgram(code);
  if (!program) throw new Error(`${fileName} cannot be parsed, so its imports cannot wait for their texts.`);
  return visitAll(program, createScope(), new Set()).flatMap((visit) => {
    const path = visit.node.type === "ImportExpression" ? stringOf(visit.node.source) : undefined;
    return path === undefined ? [] : { path, visit };
  });
}

/** The second argument in Vite's `__vitePreload(() => import(…), __VITE_PRELOAD__)`. */
function preloadArgumentOf(visit: Visit, code: string): Node | undefined {
  let loader: Visit | undefined = visit;
  while (loader && !loader.node.type.includes("Function")) loader = loader.parent;
  const call = loader?.parent?.node;
  const argument = call?.type === "CallExpression" ? call.arguments[1] : undefined;
  if (!argument) return undefined;
  const { start, end } = spanOf(argument);
  return code.slice(start, end).includes("__VITE_PRELOAD__") ? argument : undefined;
}

function wrap(node: Node, before: string, after: string): Edit[] {
  const { start, end } = spanOf(node);
  return [
    { start, end: start, text: before },
    { start: end, end, text: after },
  ];
}
