/** A file's new text. A tool plans these and writes nothing, so a command can save them and an editor can apply them. */
export interface TextChange {
  path: string;
  /** The text that the plan started from, with no byte-order mark. It is absent for a new file. */
  before: string | undefined;
  after: string;
}
