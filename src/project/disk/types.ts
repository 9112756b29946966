/** A file's new content. Its path fits the pattern of the save. */
export interface Write {
  path: string;
  content: Uint8Array;
}

/** At least one. */
export type Writes = [Write, ...Write[]];
