/** Works out each chunk's text files, from what tree-shaking has left in it. */
import type { Rollup } from "vite";
import { findMarkers } from "./markers.ts";
import type { Output } from "./project.ts";
import { hashOf, type TextFiles, writeTextFiles } from "./text-files.ts";

export interface Plan {
  chunks: Record<string, Rollup.RenderedChunk>;
  /** By the chunk's file name. A chunk with no messages has none. */
  texts: Map<string, TextFiles & { slots: Map<string, number> }>;
  /** It differs between builds, so that two apps can share a page. */
  globalName: string;
}

export function planTexts(
  chunks: Plan["chunks"],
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
  const names = Array.from(texts.values(), ({ name }) => name);
  return { chunks, texts, globalName: `mf2kit:${hashOf(names.sort())}` };
}
