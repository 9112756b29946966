/** How code asks a library for a message. `check --sources` follows the names, and a library says what they are. */

/**
 * How a key names a message.
 *
 * - `id`: it is the id, and a call's other arguments say nothing of it.
 * - `namespaced`: `namespace:key`, where options may give the namespace, a prefix, a context or a default.
 * - `component`: as the catalog's own library has it, and a component may bring messages of its own.
 * - `export`, `function`: as an export of the `index.js` or the `functions.js` that `compile` writes.
 * - `loose-export`: as an export of a library's generated module, whatever that makes of case and punctuation.
 */
export type Naming = "id" | "namespaced" | "component" | "export" | "function" | "loose-export";

/** The known parts of a string. Anything may stand between two of them, so one part alone is a whole string. */
export type Shape = readonly string[];

export interface Translator {
  naming: Naming;
  /** It puts one of these before each key. */
  prefixes: Shape[];
  namespaces: Shape[];
  /** Whether it is the library's own, on the catalog's messages. */
  isKnown: boolean;
  /** The option with which a call says that its message may well be absent. */
  defaultOption?: string;
}

/** What a call is given, or an option within that. */
export interface Argument {
  type: "absent" | "string" | "object" | "other";
  /** Of a string. */
  text?: string;
  /** Whether it may have options that are out of sight, as from a spread or a variable. */
  isOpen: boolean;
  has(option: string): boolean;
  option(name: string): Argument;
  /** For a name, what it was declared with. */
  followed(): Argument;
  /** Whether it is messages that are written out here, and so are not the catalog's. */
  isInline(): boolean;
  /** What it may be, as a namespace or a prefix, or a list of them. */
  prefixes(): Shape[];
}

/** A function that makes a translator. */
export interface Maker {
  kind: "maker";
  /** The translator itself, an instance with a member `t`, or a wrapper that gives a component the prop `t`. */
  gives: "translator" | "instance" | "wrapper";
  /** @param isKnown Whether the callee is the library's for certain. A function of the same name may wrap it. */
  make(args: [Argument, Argument, Argument], isKnown: boolean): Partial<Translator>;
  naming: Naming;
}

/**
 * What a name stands for. A descriptor is an object with an `id`, and perhaps a `defaultMessage`. An object's maker may
 * also be its class, which is injected or names its type.
 */
export type Role =
  | Maker
  | { kind: "object"; members: Record<string, Role> }
  | { kind: "object-maker"; gives: Role }
  /** `isWhole` tells whether the key is a full id that has to exist. By default it is. */
  | { kind: "takes-key"; isWhole?(args: [Argument, Argument, Argument]): boolean }
  | { kind: "takes-descriptor" }
  | { kind: "takes-descriptors" }
  | { kind: "descriptor-element" }
  | { kind: "key-element"; attribute: string };

/** What a method does with its key. */
export type Method = "shows" | "tests" | "takesTree";

/** How an app's settings have it write a `namespaced` key. */
export interface KeySpelling {
  /** What follows a namespace, unless keys name none. */
  afterNamespace?: string;
  /** What stands where an id has a dot. */
  dots?: string[];
  /** What goes before a context or a plural form, where that is not `_`. */
  beforeSuffix?: string[];
  /** That of a call which names none. */
  defaultNamespace?: string;
  /** What to do where all ids have a first key that the code leaves out. */
  wrapperAdvice?: string;
}

/** How a framework's HTML templates ask a library for a message. They are read only for that library's catalogs. */
export interface TemplateCalls {
  /** As in `'key' | translate`. */
  pipes: string[];
  /** The attributes whose value is a key. */
  directives: string[];
  /** Whether one with no value takes its element's text for a key. */
  takesText?: boolean;
  /** The directive that declares a translator for its element, and its inputs that give a prefix. */
  block: { name: string; prefixes: string[] };
}

export interface Calls {
  /** @param settings Those of the catalog's syntax. */
  spellingFor?(settings: object): KeySpelling;
  /** By package, the exports that lead to a translation. */
  exports?: Record<string, Record<string, Role>>;
  /** Whether its exports have names that apps use for other things, so that only an import tells. */
  hasCommonNames?: boolean;
  templates?: TemplateCalls;
  /** The modules that are an instance themselves. */
  instances?: Record<string, Naming>;
  /** What needs no import. */
  globals?: Record<string, Role>;
  /** What a member of such a name most likely is, on any object. */
  members?: Record<string, Role>;
  /** Those of a translator, as in `t.rich`. */
  translatorMethods?: Record<string, Method>;
  /** Those of an instance, as in `i18n.t`. A component may have them with a `$`. */
  instanceMethods?: Record<string, Method>;
  /** Its generated code: the module with an export for each message, and the names by which its folder is known. */
  generated?: { module: RegExp; folderHas: string[] };
}
