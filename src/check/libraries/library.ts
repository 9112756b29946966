import type { CatalogRule, IdContext, MessageContext, MessageRule } from "../context.ts";
import type { Finding } from "../finding.ts";

/** What `check` knows of the library that a syntax belongs to. */
export interface Library {
  /** They run before the general rules, so that they can explain what those would find. */
  messageRules?: MessageRule[];
  /** The general rules that its own take the place of. */
  replaces?: MessageRule[];
  catalogRules?: CatalogRule[];
  /** Whether a number whose plural category has no form gets the form `other`. */
  fallsBackToOther: boolean;
  /** The variables that a translation may use though its source does not, since the library passes them anyway. */
  implicitVariables?(context: MessageContext): readonly string[];
  /** For an id that the source lacks and that is not simply stale, what is wrong with it. That may be nothing. */
  explainExtra?(context: IdContext): Finding[] | undefined;
  /** A sentence on each way in which a sound message shows differently once it is in the target syntax. */
  changesOnLeaving?(context: IdContext, target: string): Iterable<string>;
}
