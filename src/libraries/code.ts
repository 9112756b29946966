/** What a library is shown of an app's code, where a call decides how a string is to be read. */
import type { Shape } from "./calls.ts";

/** What a call says besides its key. */
export interface CallManner {
  /** As in `i18n.t` or `$t`. A component has none, and nor has a plain function, which may wrap any. */
  method?: string;
  /** What its option `context` may be. Absent where it is not seen to pass one. */
  contexts?: readonly Shape[];
  /** Whether it may have options that are out of sight. */
  isOpen?: boolean;
}

export interface CodeCall extends CallManner {
  /** How much of its key the code spells out. */
  spelled: "all" | "part" | "nothing";
}

export interface AppCode {
  /** Gives a lookup of the calls that may ask for an id, among those that pass the test. The id need not exist. */
  indexCalls(isWanted: (call: CodeCall) => boolean): (id: string) => CodeCall[];
  /** Whether any string in the code spells out an id's key or its end. */
  mentions(id: string): boolean;
  fits(shape: Shape, text: string): boolean;
}

/** The code shows that a list among the syntax's settings lacks an item, so that a message is misread. */
export interface MissingItem {
  setting: string;
  item: string;
  /** Where it is not, the code only leaves that possible. */
  isCertain: boolean;
}
