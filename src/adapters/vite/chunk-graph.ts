/** Reads from a build's chunks when each of them runs. */
import type { Rollup } from "vite";
import { parseProgram } from "./syntax-tree.ts";

/** By file name. */
export type Chunks = Record<string, Rollup.RenderedChunk>;

/** A chunk, and all that run before it. */
export function withImports(fileName: string, chunks: Chunks): Set<string> {
  const fileNames = new Set([fileName]);
  for (const name of fileNames) for (const imported of chunks[name]?.imports ?? []) fileNames.add(imported);
  return fileNames;
}

/**
 * The chunks that may start after a locale has loaded, though no `import()` has brought their texts. They have to
 * wait for those themselves. The chunk of the client is never late, since no locale loads before it runs.
 */
export function findLateChunks(
  chunks: Chunks,
  clientChunk: string,
  callsWhileLoading: (moduleId: string) => boolean,
): Set<string> {
  const entries = Object.values(chunks).filter(({ isEntry }) => isEntry);
  // A framework may import one of several entries by its URL, as a route or an island. A page has only one.
  const byUrl = entries.filter(
    ({ facadeModuleId }) => entries.length > 1 && !facadeModuleId?.endsWith(".html"),
  );
  const late = new Set(byUrl.map(({ fileName }) => fileName));
  // What they import runs before their wait. Each wait more delays the next download, so only a caller gets one.
  for (const fileName of new Set([...late].flatMap((entry) => [...withImports(entry, chunks)])))
    if (chunks[fileName]?.moduleIds.some(callsWhileLoading)) late.add(fileName);

  const pauses = new Map<string, boolean>();
  const isPausing = (fileName: string): boolean => {
    if (!pauses.has(fileName)) pauses.set(fileName, hasTopLevelAwait(chunks[fileName]));
    return pauses.get(fileName) === true;
  };
  for (const fileName of startingWithClient(entries, chunks, clientChunk))
    if (fileName !== clientChunk && [...withImports(fileName, chunks)].some(isPausing)) late.add(fileName);
  late.delete(clientChunk);
  return late;
}

/** The chunks that come with the same script or `import()` as the client, so that nobody could ask it beforehand. */
function startingWithClient(
  entries: Rollup.RenderedChunk[],
  chunks: Chunks,
  clientChunk: string,
): Set<string> {
  const found = new Set<string>();
  const starts = new Set(entries.map(({ fileName }) => fileName));
  for (const start of starts) {
    const together = withImports(start, chunks);
    for (const fileName of together) {
      if (together.has(clientChunk)) found.add(fileName);
      else for (const target of chunks[fileName]?.dynamicImports ?? []) starts.add(target);
    }
  }
  return found;
}

function hasTopLevelAwait(chunk: Rollup.RenderedChunk | undefined): boolean {
  return Object.values(chunk?.modules ?? {}).some(({ code }) => {
    if (!code?.includes("await")) return false;
    // A wait too many does no harm.
    return parseProgram(code)?.extra?.topLevelAwait !== false;
  });
}
