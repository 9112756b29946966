/** Works out each chunk's text files, from what tree-shaking has left in it. */
import { getOrCreate } from "../../meaning/maps.ts";
import { type Chunks, findLateChunks } from "./chunk-graph.ts";
import { findMarkers, type Slot } from "./markers.ts";
import { CLIENT_ID } from "./page-modules.ts";
import type { Output } from "./project.ts";
import { hashOf, type TextFiles, writeTextFiles } from "./text-files.ts";

/** Chunks are named by their file names. */
export interface Plan {
  chunks: Chunks;
  /** A chunk with no messages has none. */
  texts: Map<string, TextFiles>;
  /** For each module of stand-ins, each export's place in the files of its chunk. */
  slots: Map<string, Map<string, number>>;
  /** The chunks that must wait for their own texts before they run. */
  lateChunks: Set<string>;
  /** Whether a call may pass a registry or a time zone. */
  hasOptions: boolean;
  /** It differs between builds, so that two apps can share a page. */
  globalName: string;
}

/** What a build has learned of its modules, by their ids. */
export interface Modules {
  hasMarkers(id: string): boolean;
  callsWhileLoading(id: string): boolean;
}

export function planTexts(chunks: Chunks, output: Output, modules: Modules): Plan {
  const used = findUsedSlots(chunks, modules);
  const texts: Plan["texts"] = new Map();
  const slots: Plan["slots"] = new Map();
  for (const [fileName, chunk] of Object.entries(chunks)) {
    const standIns = chunk.moduleIds.filter((id) => used.has(id));
    if (standIns.length === 0) continue;
    const names = new Set(standIns.flatMap((id) => used.get(id) ?? []).map(({ exportName }) => exportName));
    const functions = [...names].flatMap((name) => output.functions.get(name) ?? []);
    const places = new Map(functions.map(({ exportName }, place) => [exportName, place]));
    for (const id of standIns) slots.set(id, places);
    texts.set(fileName, writeTextFiles(chunk.name, functions, output));
  }
  const client = Object.values(chunks).find(({ moduleIds }) => moduleIds.includes(CLIENT_ID));
  const lateChunks = client
    ? findLateChunks(chunks, client.fileName, modules.callsWhileLoading)
    : new Set<string>();
  const names = Array.from(texts.values(), ({ name }) => name);
  // An import with a query gets the real functions, whose calls nobody has read.
  const hasRealFunctions = Object.values(chunks).some(({ moduleIds }) =>
    moduleIds.some((id) => id.startsWith(`${output.functionsId}?`)),
  );
  const hasOptions = hasRealFunctions || [...used.values()].flat().some(({ mayGetOptions }) => mayGetOptions);
  return { chunks, texts, slots, lateChunks, hasOptions, globalName: `mf2kit:${hashOf(names.sort())}` };
}

/** By the module of stand-ins, which `manualChunks` may have parted from the module that calls them. */
function findUsedSlots(chunks: Chunks, { hasMarkers }: Modules): Map<string, Slot[]> {
  const slots = new Map<string, Slot[]>();
  for (const { moduleIds, modules } of Object.values(chunks)) {
    for (const id of moduleIds.filter(hasMarkers)) {
      for (const marker of findMarkers(modules[id]?.code ?? "")) {
        if (marker.kind === "TEXTS") getOrCreate(slots, id, () => []);
        if (marker.kind === "SLOT") getOrCreate(slots, marker.slot.standIns, () => []).push(marker.slot);
      }
    }
  }
  return slots;
}

/** What the text files of these chunks are called. */
export function textNamesOf(fileNames: Iterable<string>, { texts }: Plan): string[] {
  return [...fileNames].flatMap((fileName) => texts.get(fileName)?.name ?? []);
}
