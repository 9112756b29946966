/** What only the finished chunks can tell stands in the code as a marker until then. */
import { literal } from "../../tools/compile/argument-types.ts";

/** Becomes the name of the chunk's text files. */
export const TEXTS_MARKER = '"__MF2KIT_TEXTS__"';

/** Becomes a list with that name, which is empty for a chunk with no messages. */
export const OWN_TEXTS_MARKER = '"__MF2KIT_OWN_TEXTS__"';

/** Becomes the name of the global through which chunks reach the client's `prepare`. */
export const GLOBAL_MARKER = '"__MF2KIT_GLOBAL__"';

/** Becomes `import`. Vite would add its preloader to that, which a text file has no use for. */
export const IMPORT_MARKER = "__MF2KIT_IMPORT__";

/** Becomes whether any call in the build may pass options. */
export const OPTIONS_MARKER = "__MF2KIT_OPTIONS__";

/** A message of one module of stand-ins. */
export interface Slot {
  standIns: string;
  exportName: string;
  /** False for a call with no third argument. */
  mayGetOptions: boolean;
}

/** Becomes its place in the text files of that module's chunk. It is in hexadecimal, so that no printer changes it. */
export const slotMarker = (slot: Slot): string =>
  literal(`__MF2KIT_SLOT_${Buffer.from(JSON.stringify(slot)).toString("hex")}__`);

const QUOTED_KINDS = ["TEXTS", "OWN_TEXTS", "GLOBAL"] as const;

export type Marker = { start: number; end: number } & (
  | { kind: (typeof QUOTED_KINDS)[number] | "IMPORT" | "OPTIONS" }
  | { kind: "SLOT"; slot: Slot }
);

const MARKER =
  /["'`]__MF2KIT_(?:(TEXTS|OWN_TEXTS|GLOBAL)|SLOT_([\da-f]*))__["'`]|__MF2KIT_(?:IMPORT|OPTIONS)__/g;

export function findMarkers(code: string): Marker[] {
  return Array.from(code.matchAll(MARKER), ({ 0: text, 1: kind, 2: hex, index }): Marker => {
    const span = { start: index, end: index + text.length };
    if (hex !== undefined) return { ...span, kind: "SLOT", slot: JSON.parse(`${Buffer.from(hex, "hex")}`) };
    if (text === OPTIONS_MARKER) return { ...span, kind: "OPTIONS" };
    return { ...span, kind: QUOTED_KINDS.find((known) => known === kind) ?? "IMPORT" };
  });
}
