import type { CatalogRule, MessageContext, MessageRule } from "../context.ts";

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
}
