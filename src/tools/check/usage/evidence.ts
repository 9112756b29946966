/** What the code says about messages. It is gathered with no knowledge of the catalog. */
import type { Naming, Shape } from "../../../libraries/calls.ts";
import type { CallManner } from "../../../libraries/code.ts";
import type { Place } from "../finding.ts";

/** A message that a call, a component or an import asks for. */
export interface Request extends CallManner {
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

/** The characters in code that give a key, a prefix or a namespace, or its beginning. */
export interface Spelling {
  /**
   * The inside of a string or a template, the name in `m.name`, a whole specifier of an import or an export, a whole
   * property of a pattern, or the `.a.b` of `$.a.b`.
   */
  form: "string" | "member" | "import" | "property" | "selector";
  /** What they stand for. */
  text: string;
  start: number;
  end: number;
  /** The name that a specifier or a property gives it. */
  local?: string;
}

/** A request, with the place of each part that the code spells out there. */
export interface Site {
  /**
   * A key is asked for, a translator is made, or one is handed on and may then be called with any key. What is `held`
   * looks like a key, and stands in no call.
   */
  use: "key" | "made" | "handed-on" | "held";
  request: Request;
  file: string;
  /** The key's expression or, for a translator, that of its prefix. */
  start: number;
  end: number;
  key: Spelling | undefined;
  prefix: Spelling | undefined;
  /** One for each of the request's. */
  namespaces: (Spelling | undefined)[];
  /** The names of the arguments and options, unless some are out of sight. */
  passes: string[] | undefined;
  /** Those that hold it or, for a key that is not spelled out, those that it reads. See `holders.ts`. */
  names: string[];
}

export interface Evidence {
  requests: Request[];
  /** They are gathered only where this is set. */
  sites?: Site[];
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
  /** The packages that are imported, each with a file that does so. */
  packages: Map<string, string>;
  /** The ids in files that look like another catalog's for the source locale. */
  foreignIds: Set<string>;
}

/** The part of the evidence by which an id is called unknown. */
export type Clues = Pick<Evidence, "requests" | "separators" | "packages"> &
  Record<"paths" | "propertyNames" | "foreignIds", Pick<Set<string>, "has">>;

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
    packages: new Map(),
    foreignIds: new Set(),
  };
}

export function collapseSpace(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}
