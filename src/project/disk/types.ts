/** A file's new content. */
export interface Write {
  path: string;
  content: Uint8Array;
  /** Set where the path is a companion's. Any other fits the pattern of the save. */
  isCompanion?: boolean;
}

/** A file that is no part of the catalog and changes with it, as the lock does. It may lie in any folder. */
export interface Companion<Plan = void> {
  path: string;
  /** Its new content, or nothing to leave it alone. It is asked once the plan is final and its folder is locked. */
  revise(current: Uint8Array | undefined, plan: Plan): Promise<Uint8Array | undefined>;
}

/** At least one. */
export type Writes = [Write, ...Write[]];
