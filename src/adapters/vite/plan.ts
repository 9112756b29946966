/** Works out each chunk's text files, from what tree-shaking has left in it. */
import { type Chunks, findLateChunks } from "./chunk-graph.ts";
import { findMarkers } from "./markers.ts";
import { CLIENT_ID } from "./page-modules.ts";
import type { Output } from "./project.ts";
import { hashOf, type TextFiles, writeTextFiles } from "./text-files.ts";

/** Chunks are named by their file names. */
export interface Plan {
  chunks: Chunks;
  /** A chunk with no messages has none. `slots` has each export's place in the files. */
  texts: Map<string, TextFiles & { slots: Map<string, number> }>;
  /** The chunks that must wait for their own texts before they run. */
  lateChunks: Set<string>;
  /** It differs between builds, so that two apps can share a page. */
  globalName: string;
}

export function planTexts(
  chunks: Chunks,
  output: Output,
  holdsStandIns: (moduleId: string) => boolean,
): Plan {
  const texts: Plan["texts"] = new Map();
  for (const [fileName, chunk] of Object.entries(chunks)) {
    const { modules } = chunk;
    const markers = chunk.moduleIds
      .filter(holdsStandIns)
      .flatMap((id) => findMarkers(modules[id]?.code ?? ""));
    if (markers.length === 0) continue;
    const names = [
      ...new Set(markers.flatMap((marker) => (marker.kind === "SLOT" ? marker.exportName : []))),
    ];
    const functions = names.flatMap((name) => output.functions.get(name) ?? []);
    const slots = new Map(functions.map(({ exportName }, slot) => [exportName, slot]));
    texts.set(fileName, { ...writeTextFiles(chunk.name, functions, output), slots });
  }
  const client = Object.values(chunks).find(({ moduleIds }) => moduleIds.includes(CLIENT_ID));
  const lateChunks = client ? findLateChunks(chunks, client.fileName) : new Set<string>();
  const names = Array.from(texts.values(), ({ name }) => name);
  return { chunks, texts, lateChunks, globalName: `mf2kit:${hashOf(names.sort())}` };
}

/** What the text files of these chunks are called. */
export function textNamesOf(fileNames: Iterable<string>, { texts }: Plan): string[] {
  return [...fileNames].flatMap((fileName) => texts.get(fileName)?.name ?? []);
}
