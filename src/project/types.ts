import type { MessageBundle, Range } from "../ast/nodes.ts";

/** The part of `node:fs/promises` that catalogs use. Paths have forward slashes. */
export interface FileSystem {
  readFile(path: string): Promise<Uint8Array | string>;
  readdir(path: string): Promise<string[]>;
  /** `flush` asks that the data be on the disk, and not just in a cache, when the call ends. */
  writeFile(path: string, data: Uint8Array, options?: { flush: true }): Promise<unknown>;
  mkdir(path: string, options: { recursive: true }): Promise<unknown>;
  /** With this, a file is written beside its place and then moved there, so it is never half written. */
  rename?(from: string, to: string): Promise<unknown>;
  /** With this and `rename`, a save changes all of its files or none, and locks them against other processes. */
  unlink?(path: string): Promise<unknown>;
  /** With these three, a file that is replaced stays behind its link and keeps its mode. */
  realpath?(path: string): Promise<string>;
  stat?(path: string): Promise<{ mode: number; uid?: number; gid?: number; ino?: number }>;
  chmod?(path: string, mode: number): Promise<unknown>;
  /** With this and `stat`, a file that is replaced keeps its owner. */
  chown?(path: string, uid: number, gid: number): Promise<unknown>;
  /** Removes the empty folders that a failed save made. */
  rmdir?(path: string): Promise<unknown>;
}

/**
 * An entry in a list of path patterns. An object fixes the locale or the namespace that its path lacks.
 *
 * @example
 * ["{locale}/app.po", { path: "app.pot", locale: "en" }]
 */
export type PathPatternEntry = string | { path: string; locale?: string; namespace?: string };

/** A finding in a catalog. Lines and columns count from 1, in UTF-16 units. */
export interface Diagnostic {
  rule: string;
  severity: "error" | "warning";
  /** What is wrong, and how to mend it. */
  message: string;
  /** Absent for a finding about a whole file. */
  id?: string;
  locale?: string;
  /** Absent for a message that is in no file yet. */
  file?: string;
  line?: number;
  column?: number;
  /** How many characters the finding covers. */
  length?: number;
  /** The evident ways to mend it, the likeliest first. They are worked out when this is first read. */
  readonly fixes?: Fix[];
}

/** One way to mend a finding. */
export interface Fix {
  title: string;
  /** Each puts `text` in the place of a range of the file as it was read: UTF-16 offsets, after any byte-order mark. */
  edits: { file: string; range: Range; text: string }[];
}

/**
 * A project's messages. It also remembers its files and its syntax, out of sight, so pass on the object itself
 * or a spread copy: `{ ...catalog, bundles }`.
 */
export interface Catalog {
  sourceLocale: string;
  /** Canonical tags, the source locale first. */
  locales: string[];
  /** In the source locale's order, each with the source locale first. An untranslated message is left out. */
  bundles: MessageBundle[];
  /** What went wrong with files. `checkCatalog` has these too. */
  diagnostics: Diagnostic[];
}
