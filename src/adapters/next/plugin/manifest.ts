/** What the plugin tells its loader, which runs in other processes. A change of this file makes the loader run again. */
import { readFileSync, statSync } from "node:fs";
import type { CompiledFunction } from "../../../tools/compile/functions/index.ts";

/** It lists every message. `check` passes over a file with such a name, and so takes none of them for used. */
export const MANIFEST_NAME = "mf2kit.next.json";

export interface ManifestFunction extends Pick<CompiledFunction, "exportName" | "wrapper" | "helpers"> {
  entries: (string | null | undefined)[];
}

export interface Manifest {
  /** The catalog's errors, for the overlay. */
  error?: string;
  /** The source locale comes first. Each has the indexes of the entries that it tries. */
  locales: { name: string; order: number[] }[];
  functions: ManifestFunction[];
}

let last: { stamp: string; manifest: Manifest } | undefined;

export function readManifest(path: string): Manifest {
  const { mtimeMs, size, ino } = statSync(path);
  const stamp = `${[path, mtimeMs, size, ino]}`;
  if (last?.stamp !== stamp) last = { stamp, manifest: JSON.parse(readFileSync(path, "utf8")) };
  return last.manifest;
}
