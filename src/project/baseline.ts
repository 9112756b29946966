/** A baseline lists the faults that a project knows of. Each of its entries excuses one fault, and no second. */

/** Tells one fault from another without its line or its sentence, both of which change while the fault stays. */
export interface Fault {
  /** Absent for a whole file, or for code. */
  locale?: string;
  id?: string;
  rule: string;
  /** Only where locale and id do not say where it is, so that a message may move to another file. */
  file?: string;
  /** The variable, tag or category that is at fault. */
  about?: string;
  /** The faulty text. It may be edited, so it only tells which of several like faults is the new one. */
  near?: string;
}
