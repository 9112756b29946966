import type { BundleDefaults, Message } from "../../ast/nodes.ts";
import type { Reference } from "../../ast/references.ts";
import type { FormatOptions } from "../../format/types.ts";
import type { Spend } from "./budget.ts";
import type { Lookup } from "./find.ts";
import type { Locals, Operand } from "./locals.ts";

/** Why a result is not the whole story. */
export interface InlineProblem {
  /**
   * - `unknown`: no message has the id. The reference stays.
   * - `variable`: an argument decides what the reference shows. It stays.
   * - `circular`, `limit`: the message is left as it is.
   * - `missing-argument`: a message shows a variable that cannot reach it. Its fallback becomes text.
   * - `inexact`: the reference is replaced, but shows something else for some arguments.
   */
  kind: "unknown" | "variable" | "circular" | "limit" | "missing-argument" | "inexact";
  /** A sentence that names the cause. */
  message: string;
  /** The ids that lead round in a circle. The first is also the last. */
  cycle?: string[];
}

export interface InlineOptions {
  /** Whether a reference can stay as it is. By default none can. */
  keeps?(reference: Reference, isSelector: boolean): boolean;
  /**
   * Whether the result is for another library, which shows it in exactly its own locale. Numbers that are constant
   * become text then.
   */
  isExport?: boolean;
  /** As the option of `format` that the result will be shown with. By default the bundles decide. */
  bareNumbers?: FormatOptions["bareNumbers"];
  /** Whether the result loses its bundle's `counts`, so that a reference which depends on that cannot stay. */
  dropsCounts?: boolean;
}

/** The work on one message, for one locale. */
export interface Job extends InlineOptions {
  /** The requested locale. */
  locale: string;
  lookup: Lookup;
  defaultsOf(id: string): BundleDefaults;
  locals: Locals;
  spend: Spend;
  report(problem: InlineProblem): void;
  /** Told of each placeholder or selector that follows its language's rules. */
  onLocalized(use: LocalizedUse): void;
}

export interface LocalizedUse {
  id: string;
  /** The locale whose rules the runtime applies to it. */
  rules: string;
  what: "format" | "cardinal" | "ordinal";
}

/** One message among those that are being joined. */
export interface Frame {
  id: string;
  message: Message;
  /** Those of its bundle. */
  defaults: BundleDefaults;
  /** The locale whose rules the runtime applies to it. */
  rules: string;
  /** The arguments that the options of references set, by name in NFC. */
  given: Map<string, Operand>;
  /** Whether the caller's arguments stand behind those. */
  inherits: boolean;
  depth: number;
  referrer?: Frame;
}
