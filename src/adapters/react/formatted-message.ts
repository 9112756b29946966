import type { ReactNode } from "react";
import type { MessageBundle } from "../../ast/nodes.ts";
import { formatToParts } from "../../format/format.ts";
import type { FormatOptions } from "../../format/types.ts";
import type { Component, Components, GivenComponents } from "./components.ts";
import { renderMessage } from "./render.ts";

// `createElement` checks an overloaded component with `any` for `Args`, which has to accept what `unknown` does.
type ArgsProp<Args> = unknown extends Args
  ? { args?: Args }
  : string extends keyof Args
    ? { args?: object }
    : Record<never, never> extends Args
      ? { args?: Args }
      : { args: Args };

type Props<Args, Given> = FormatOptions & {
  bundle: MessageBundle<Args>;
  locale: string;
  components?: Given;
} & ArgsProp<NoInfer<Args>>;

/** Props of `FormattedMessage`. The options of `format` are among them. */
export type FormattedMessageProps<Args = Record<string, unknown>> = Props<Args, Components>;

/** With a list of components, which numbered tags such as `<0>` name, as in react-i18next's `Trans`. */
export function FormattedMessage<Args>(props: Props<Args, readonly Component[]>): ReactNode;
/**
 * Renders a bundle with its markup. An argument may be a React element, or a list of nodes. It uses no hook, so it works in server
 * components too.
 *
 * @example
 * <FormattedMessage bundle={terms} locale="en" components={{ link: <a href="/terms" /> }} />
 */
export function FormattedMessage<Args>(props: FormattedMessageProps<Args>): ReactNode;
export function FormattedMessage<Args>(props: Props<Args, GivenComponents>): ReactNode {
  const { bundle, locale, args, components, ...options } = props;
  return renderMessage(formatToParts<unknown>(bundle, locale, args as object, options), components);
}
