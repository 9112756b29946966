/** References multiply, so inlining counts its work, in units of about one character of output. */
import { MAX_SOURCE_LENGTH } from "../../ast/limits.ts";

export const COST = { node: 16, reference: 64 };

/** What one message may take. */
export const MAX_WORK = 2 * MAX_SOURCE_LENGTH;

/** Each message has this much to itself, which is enough for most, however many there are. */
const ALLOWANCE = 4096;

/** What a whole catalog may take beyond that. Without it, each of many small messages could become a huge one. */
const RESERVE = 16 * MAX_SOURCE_LENGTH;

export type Spend = (work: number) => void;

/** Ends the inlining of one message. */
export class PastLimit extends Error {
  /** The ids that lead round in a circle, if that is the cause. The first is also the last. */
  readonly cycle?: string[];

  constructor(message: string, cycle?: string[]) {
    super(message);
    this.cycle = cycle;
  }
}

export const TOO_LARGE = "With the messages that it refers to, the message is too large.";

/** Gives a function that opens one message's account. */
export function createBudget(): () => Spend {
  let reserve = RESERVE;
  return () => {
    let spent = 0;
    return (work) => {
      spent += work;
      if (spent > MAX_WORK) throw new PastLimit(TOO_LARGE);
      if (spent <= ALLOWANCE) return;
      reserve -= Math.min(work, spent - ALLOWANCE);
      if (reserve < 0) throw new PastLimit("The catalog's references add up to too much text.");
    };
  };
}
