// The build marks this file's chunk with "use client". React's server build has no `createContext`, so it is
// looked up only when a client component asks.
import * as React from "react";
import {
  type Bundles,
  createTranslator,
  type MessagesOf,
  type TagsById,
  type TagsOf,
  type Translator,
  type TranslatorOptions,
} from "../../format/translator.ts";
import type { PartsArgsAnd } from "../../format/types.ts";
import type { Components, GivenComponents, SomeComponentsFor } from "./components.ts";
import { renderMessage } from "./render.ts";

/** Props of `MessageProvider`. The options of `createTranslator` are among them. */
export interface MessageProviderProps extends Omit<TranslatorOptions, "namespace"> {
  bundles: Bundles;
  locale: string;
  /** For every `t.rich`, behind the call's own. */
  components?: Components;
  children?: React.ReactNode;
}

/** What `useTranslator` returns. */
export interface RichTranslator<
  Messages = Record<string, Record<string, unknown>>,
  Tags extends TagsById = TagsById,
> extends Translator<Messages, Tags> {
  readonly locale: string;
  /** Renders a message with its markup, as `FormattedMessage` does. */
  rich<Id extends keyof Messages & string>(
    id: Id,
    ...rest: PartsArgsAnd<Messages[Id], [components?: SomeComponentsFor<Tags[Id]>]>
  ): React.ReactNode;
}

/**
 * An app adds `messages` to this once, and every `useTranslator` is typed. `defaults` is the type of the provider's.
 *
 * @example
 * declare module "mf2kit/react" {
 *   interface Register { messages: Messages }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: Only an interface can be augmented.
export interface Register {}

type RegisteredMessages = Register extends { messages: infer Messages extends Bundles } ? Messages : [];
type RegisteredDefaults = Register extends { defaults: infer Defaults } ? Defaults : object;

type Provided = Omit<MessageProviderProps, "children">;

const PROVIDED: (keyof Provided)[] = [
  "bundles",
  "locale",
  "components",
  "defaults",
  "registry",
  "onError",
  "fallbackLocale",
  "timeZone",
  "bidiIsolation",
  "bareNumbers",
];

let context: React.Context<Provided | undefined> | undefined;

function getContext(): React.Context<Provided | undefined> {
  context ??= React.createContext<Provided | undefined>(undefined);
  return context;
}

/**
 * Gives bundles and a locale to `useTranslator` below it. It needs no router.
 *
 * @example
 * <MessageProvider bundles={[inbox]} locale="de"><Inbox /></MessageProvider>
 */
export function MessageProvider(props: MessageProviderProps): React.ReactNode {
  const { children, ...given } = props;
  const value = React.useMemo(
    () => given,
    PROVIDED.map((name) => given[name]),
  );
  return React.createElement(getContext().Provider, { value }, children);
}

/**
 * A translator for the nearest `MessageProvider`. Ids and arguments are checked by the type of the messages, which is
 * given here or in `Register`.
 *
 * @example
 * const t = useTranslator<Messages>();
 * t("inbox.unread", { count: 3 });
 */
export function useTranslator<B extends Bundles = RegisteredMessages, Namespace extends string = "">(
  namespace?: Namespace,
): RichTranslator<MessagesOf<B, Namespace, RegisteredDefaults>, TagsOf<B, Namespace>>;
export function useTranslator(namespace?: string): RichTranslator {
  const provided = React.useContext(getContext());
  if (!provided) throw new Error("useTranslator needs a MessageProvider above it.");
  return React.useMemo(() => {
    const { bundles, locale, components, ...options } = provided;
    const t = createTranslator(bundles as [], locale, { ...options, namespace });
    const rich = (id: string, args?: object, own?: GivenComponents) =>
      renderMessage(t.parts(id, args), own, components);
    return Object.assign(t, { locale, rich }) as RichTranslator;
  }, [provided, namespace]);
}
