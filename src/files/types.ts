import type { Path } from "../ast/entries.ts";
import type { FileFault } from "./fault.ts";

export type Scalar = string | number | boolean | null;

/** A scalar in a file, and where it stands. */
export interface Leaf {
  path: Path;
  value: Scalar;
  keyStart: number;
  /** The value as it is written, with its quotes. */
  start: number;
  end: number;
  /** What a backslash does in it. In a resource, MF2's own escapes pass through. */
  escapes: "all" | "resource" | undefined;
}

/** A scalar to add. Its `rank` places it among the others. */
export interface Addition {
  path: Path;
  value: Scalar;
  rank: number;
}

export interface Changes {
  replace: Map<Leaf, string>;
  remove: Set<Leaf>;
  add: Addition[];
  /** The place of each message's leaves in the source locale's order. */
  ranks: Map<Leaf, number>;
}

/** A file to take the manner of writing from, where the file at hand is too empty to show its own. */
export interface Model {
  text: string;
  locale: string;
}

export interface FileFormat {
  /** Whether it holds numbers, booleans and `$schema`, and has one place for a key: a value, or more keys. */
  readonly isTree: boolean;
  /** Throws a `FileFault` for a file that cannot be read, and reports those that it gets past. */
  read(text: string, locale: string, report: (fault: FileFault) => void): Leaf[];
  /** Makes the changes, and touches nothing else. A new file has the text "". */
  edit(text: string, locale: string, changes: Changes, model: Model | undefined): string;
}
