import { MessageError } from "../ast/errors.ts";
import type { MessageBundle } from "../ast/nodes.ts";
import { readArgument } from "./arguments.ts";
import { createFinder } from "./bundles.ts";
import { run } from "./format.ts";
import { collectParts } from "./parts.ts";
import type { ArgsAnd, Bundles, FormatOptions, MessagePart, MessageParts, PartsArgsAnd } from "./types.ts";

export type { Bundles };

/** Options of `createTranslator`. */
export interface TranslatorOptions<Namespace extends string = string, Defaults = object>
  extends Omit<FormatOptions, "bundles"> {
  /** Put before each id, with a dot. */
  namespace?: Namespace;
  /** Arguments for every message. Those of a call go first. */
  defaults?: Defaults;
}

export type TagsById = Record<string, string>;

/** Formats messages by id. `Messages` maps each id to its arguments, and `Tags` to the names of its tags. */
export interface Translator<
  Messages = Record<string, Record<string, unknown>>,
  Tags extends TagsById = TagsById,
> {
  <Id extends keyof Messages & string>(id: Id, ...args: ArgsAnd<Messages[Id], []>): string;
  /** The same, to parts. */
  parts<Id extends keyof Messages & string>(
    id: Id,
    ...args: PartsArgsAnd<Messages[Id], []>
  ): MessageParts<Tags[Id]>;
  /** Whether an id has a message, in any locale. A string that passes has the type of the ids. */
  has(id: string): id is KnownId<Messages>;
}

/** Where any string is an id, the mark keeps one that fails the test a string, and not `never`. */
type KnownId<Messages> = keyof Messages &
  string &
  (string extends keyof Messages ? { known: true } : unknown);

type WithinNamespace<Id, Namespace extends string> = string extends Id | Namespace
  ? string
  : Namespace extends ""
    ? Id
    : Id extends `${Namespace}.${infer Rest}`
      ? Rest
      : never;

type WithDefaults<Args, Defaults> = [keyof Defaults & keyof Args] extends [never]
  ? Args
  : Omit<Args, keyof Defaults> & Partial<Args>;

type FullId<Id extends string, Namespace extends string> = string extends Id
  ? string
  : Namespace extends ""
    ? Id
    : `${Namespace}.${Id}`;

type IdsOf<B> = `${keyof B & (string | number)}`;

/**
 * The arguments of each id, as a translator sees them. No key is renamed with `as`, since the compiler would then go
 * through all ids at each call.
 */
export type MessagesOf<B, Namespace extends string = "", Defaults = object> = B extends readonly unknown[]
  ? Record<string, Record<string, unknown>>
  : {
      [Id in WithinNamespace<IdsOf<B>, Namespace>]: B extends Record<
        FullId<Id, Namespace>,
        MessageBundle<infer Args>
      >
        ? WithDefaults<Args, Defaults>
        : never;
    };

/** The tags of each id, as a translator sees them. */
export type TagsOf<B, Namespace extends string = ""> = B extends readonly unknown[]
  ? TagsById
  : {
      [Id in WithinNamespace<IdsOf<B>, Namespace>]: B extends Record<
        FullId<Id, Namespace>,
        MessageBundle<unknown, infer Tag>
      >
        ? Tag
        : string;
    };

/**
 * Binds bundles to a locale. An unknown id gives `{id}` and `missing-message`. Bundles in a list that share
 * an id are joined.
 *
 * @example
 * const t = createTranslator([inbox], "de");
 * t("inbox", { name: "Ada" }); // "Hallo Ada"
 */
export function createTranslator<
  B extends Bundles,
  Namespace extends string = "",
  Defaults extends object = object,
>(
  bundles: B,
  locale: string,
  options: TranslatorOptions<Namespace, Defaults> = {},
): Translator<MessagesOf<B, Namespace, Defaults>, TagsOf<B, Namespace>> {
  const { namespace, defaults } = options;
  const find = createFinder(bundles);
  const mistake = describeMistake(bundles);
  const bundleOf = (key: string): MessageBundle<unknown> => find(namespace ? `${namespace}.${key}` : key);
  const translate = (key: string, args?: object, parts?: MessagePart[]): string => {
    if (mistake) {
      if (!bundles || typeof bundles !== "object") throw new TypeError(mistake);
      options.onError?.(new MessageError("invalid-tree", mistake));
    }
    return run(
      bundleOf(key),
      locale,
      withDefaults(args, defaults),
      options,
      parts && collectParts(parts),
      find,
    );
  };

  const t = (key: string, args?: object): string => translate(key, args);
  t.parts = (key: string, args?: object): MessagePart[] => {
    const parts: MessagePart[] = [];
    translate(key, args, parts);
    return parts;
  };
  t.has = (key: string): key is KnownId<MessagesOf<B, Namespace, Defaults>> =>
    !mistake && bundleOf(key)?.messages?.length > 0;
  return t as Translator<MessagesOf<B, Namespace, Defaults>, TagsOf<B, Namespace>>;
}

/** Says what is wrong with something that was given in place of bundles. */
function describeMistake(bundles: unknown): string | undefined {
  const expected = "A translator expects a list or an object of bundles";
  if (!bundles || typeof bundles !== "object") return `${expected}.`;
  if (bundles instanceof Promise) return `${expected}, not a promise. Await it.`;
  const isBundle = "messages" in bundles && Array.isArray(bundles.messages);
  return isBundle ? `${expected}, not one bundle. Put it in a list.` : undefined;
}

/** Spreading the arguments would run their getters, which may throw, and lose those of a class. */
function withDefaults(args: object | undefined, defaults: object | undefined): unknown {
  if (!args || !defaults) return args ?? defaults;
  const readFromBoth: ProxyHandler<object> = {
    get: (_, name: string) =>
      // A `null` with no default stays one.
      readArgument(args, name) ?? readArgument(defaults, name) ?? readArgument(args, name),
    // Every name counts as the proxy's own, since `get` already refuses what objects inherit.
    getOwnPropertyDescriptor: () => ({ configurable: true }),
  };
  return new Proxy({}, readFromBoth);
}
