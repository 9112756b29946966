/** What the code says about messages. It is gathered with no knowledge of the catalog. */
import type { Naming, Shape } from "../../../libraries/calls.ts";
import type { Place } from "../finding.ts";

/** A message that a call, a component or an import asks for. */
export interface Request {
  naming: Naming;
  key: Shape;
  /** What the translator puts before the key, with a dot. */
  prefix?: Shape;
  /** i18next's namespaces. With none, it is the app's default one. */
  namespaces?: Shape[];
  /** Whether the callee is known, and with it all that goes before the key. */
  isKnown: boolean;
  mayHaveContext?: boolean;
  /** Whether it asks for all that is under the key. */
  takesTree?: boolean;
  /** Whether the code has a text to show in the message's place. */
  hasDefault?: boolean;
  /** Only where the message has to exist. */
  place?: Place;
}

export interface Evidence {
  requests: Request[];
  /** Every string, but for the keys and namespaces of known calls. */
  strings: Set<string>;
  /** Every template literal and concatenation. */
  shapes: Shape[];
  /** Those with too little text to tell ids apart, such as `${a}.${b}` and `${a}s`, with `*` for each unknown part. */
  slightShapes: Set<string>;
  /** The namespaces and key prefixes that translators are given. */
  prefixes: Set<string>;
  /** Imported names, and the runs of names in each `a.b.c`. */
  paths: Set<string>;
  /** The keys of objects and the members of enums. */
  propertyNames: Set<string>;
  /** The `defaultMessage` of each descriptor with no id, whose id a build step makes. */
  defaultTexts: Set<string>;
  /** What the app sets i18next's `keySeparator` and `nsSeparator` to. */
  separators: Set<string>;
}

export function createEvidence(): Evidence {
  return {
    requests: [],
    strings: new Set(),
    shapes: [],
    slightShapes: new Set(),
    prefixes: new Set(),
    paths: new Set(),
    propertyNames: new Set(),
    defaultTexts: new Set(),
    separators: new Set(),
  };
}

export function collapseSpace(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}
