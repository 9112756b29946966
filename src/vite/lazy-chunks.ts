/** Makes code that loads later wait for its texts, which download beside it. */
import { posix } from "node:path";
import type { Rollup } from "vite";
import type { Node } from "../check/usage/nodes.ts";
import { createScope, type Visit, visitAll } from "../check/usage/scopes.ts";
import { literal } from "../compile/argument-types.ts";
import { spanOf, stringOf } from "../files/module/parse.ts";
import type { Plan } from "./plan.ts";
import { parseProgram } from "./syntax-tree.ts";
import type { Edit } from "./uses.ts";

/** Vite preloads a chunk only if it has imports of its own, and this one's `import()` is held back. */
const PRELOAD = `
  if (globalThis.document && import.meta.resolve) {
    const nonce = document.querySelector("meta[property=csp-nonce]")?.nonce ?? "";
    const link = { rel: "modulepreload", crossOrigin: "", nonce, href: import.meta.resolve(path) };
    document.head.appendChild(Object.assign(document.createElement("link"), link)).remove();
  }`;

export function waitForTexts(
  code: string,
  chunk: Rollup.RenderedChunk,
  plan: Plan,
  preloads: boolean,
): Edit[] {
  // Until the client has run, no locale is loaded, and there is nothing to wait for.
  const prepare = (names: string): string => `globalThis[${literal(plan.globalName)}]?.(${names})`;
  const present = withImports(chunk.fileName, plan);
  const missingFor = (target: string): string[] =>
    textNamesOf(
      [...withImports(target, plan)].filter((fileName) => !present.has(fileName)),
      plan,
    );

  const edits: Edit[] = [];
  const hasLazyTexts = chunk.dynamicImports.some((target) => missingFor(target).length > 0);
  for (const { path, visit } of hasLazyTexts ? findDynamicImports(code, chunk.fileName) : []) {
    const missing = missingFor(posix.join(posix.dirname(chunk.fileName), path));
    if (missing.length === 0) continue;
    const names = literal(missing);
    edits.push(...wrap(visit.node, `__mf2kit_import(${names}, ${literal(path)}, () => `, ")"));
    // Vite calls the import only once the chunk's styles are there.
    const dependencies = preloadArgumentOf(visit, code);
    if (dependencies) edits.push(...wrap(dependencies, `(${prepare(names)}.catch(() => {}), `, ")"));
  }
  if (edits.length > 0) {
    // The second wait is for a locale that was loaded in the meantime, by a client that had not run before.
    const text = `
async function __mf2kit_import(names, path, load) {${preloads ? PRELOAD : ""}
  await ${prepare("names")};
  const module = await load();
  await ${prepare("names")};
  return module;
}\n`;
    edits.push({ start: code.length, end: code.length, text });
  }

  const own = textNamesOf([...present], plan);
  if (own.length > 0 && mayRunLate(chunk, plan))
    edits.push({ start: 0, end: 0, text: `await ${prepare(literal(own))};\n` });
  return edits;
}

/** A framework may import one of several entries by its URL, as a route or an island. A page has only one. */
function mayRunLate(chunk: Rollup.RenderedChunk, { chunks }: Plan): boolean {
  if (!chunk.isEntry || chunk.facadeModuleId?.endsWith(".html")) return false;
  return Object.values(chunks).filter(({ isEntry }) => isEntry).length > 1;
}

/** A chunk, and all that run before it. */
function withImports(fileName: string, { chunks }: Plan): Set<string> {
  const fileNames = new Set([fileName]);
  for (const name of fileNames) for (const imported of chunks[name]?.imports ?? []) fileNames.add(imported);
  return fileNames;
}

const textNamesOf = (fileNames: string[], { texts }: Plan): string[] =>
  fileNames.flatMap((fileName) => texts.get(fileName)?.name ?? []);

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
