import type { ErrorHandler } from "../ast/errors.ts";
import type { MessageBundle } from "../ast/nodes.ts";
import type { TextArgument } from "../ast/text-argument.ts";
import type { Registry, ValuePart } from "../registry/types.ts";

/** A list of bundles, or an object of them. An object's keys and their arguments are checked by type. */
export type Bundles = readonly MessageBundle<unknown>[] | Readonly<Record<string, MessageBundle<unknown>>>;

/** Options of `format`, `formatToParts` and `createTranslator`. */
export interface FormatOptions {
  /** The functions that messages can call, from `createRegistry`. */
  registry?: Registry;
  /** Gets each error. What it throws passes through. */
  onError?: ErrorHandler;
  /** Tried in order when the bundle has no message for the locale. */
  fallbackLocale?: string | readonly string[];
  /** An IANA name or an offset. The default is the host's zone. */
  timeZone?: string;
  /**
   * `"spec"` is the specification's Default Bidi Strategy. `"auto"`, the default, is the same but leaves
   * the isolates out where all is left-to-right.
   */
  bidiIsolation?: "auto" | "spec" | "none";
  /** `"raw"` prints `{$year}` as 2026, and `"localized"` as 2,026. The default is the bundle's, or else the latter. */
  bareNumbers?: "localized" | "raw";
  /** Where `{id :catalog:message}` finds its message. A translator looks among its own bundles. */
  bundles?: Bundles;
}

/** Text from the message. */
interface TextPart {
  type: "text";
  value: string;
}

/** One of the characters that isolate a placeholder. */
interface BidiIsolationPart {
  type: "bidiIsolation";
  value: string;
}

/** Markup, with its options resolved. */
export interface MarkupPart {
  type: "markup";
  kind: "open" | "standalone" | "close";
  name: string;
  id?: string;
  options?: Record<string, unknown>;
}

/** A placeholder that failed. As a string it is `{source}`. */
interface FallbackPart {
  type: "fallback";
  source: string;
}

/**
 * A formatted expression, with a `value` or with `parts`. An argument that is an object has the type
 * `"unknown"`, and is its own `value`. A custom function may set any other type.
 */
export interface ExpressionPart {
  type: "string" | "number" | "datetime" | "unknown";
  locale: string;
  dir?: "ltr" | "rtl";
  id?: string;
  value?: unknown;
  parts?: ValuePart[];
}

/** What `formatToParts` returns a list of. */
export type MessagePart = TextPart | BidiIsolationPart | MarkupPart | FallbackPart | ExpressionPart;

/** A message's parts. `Tag` exists only in types, where a renderer asks for a component for each. */
export type MessageParts<Tag extends string = string> = MessagePart[] & { readonly "~tags"?: Tag };

/** The arguments of a call that gives parts. */
export type WithElements<Args> = Args | ElementsIn<Args>;

type ElementsIn<Args> = {
  [Name in keyof Args]: TextArgument extends Args[Name]
    ? Args[Name] | (object & { apply?: never })
    : Args[Name] extends Record<string, unknown>
      ? ElementsIn<Args[Name]>
      : Args[Name];
};

/** The trailing parameters of a call. `args` is required when the message needs an argument. */
export type ArgsAnd<Args, Rest extends unknown[]> = string extends keyof Args
  ? [args?: object, ...Rest]
  : Record<never, never> extends Args
    ? [args?: Args, ...Rest]
    : [args: Args, ...Rest];

/** The same for a call that gives parts, where an argument may be an element. */
export type PartsArgsAnd<Args, Rest extends unknown[]> =
  ArgsAnd<Args, Rest> | ArgsAnd<ElementsIn<Args>, Rest>;
