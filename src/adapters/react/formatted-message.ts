import type { ReactNode } from "react";
import type { MessageBundle } from "../../ast/nodes.ts";
import { formatToParts } from "../../format/format.ts";
import type { FormatOptions } from "../../format/types.ts";
import type { GivenComponents } from "./components.ts";
import { renderMessage } from "./render.ts";

type ArgsProp<Args> = string extends keyof Args
  ? { args?: object }
  : Record<never, never> extends Args
    ? { args?: Args }
    : { args: Args };

/** Props of `FormattedMessage`. The options of `format` are among them. */
export type FormattedMessageProps<Args = Record<string, unknown>> = FormatOptions & {
  bundle: MessageBundle<Args>;
  locale: string;
  /** By name, or as a list for numbered tags such as `<0>`. */
  components?: GivenComponents;
} & ArgsProp<NoInfer<Args>>;

/**
 * Renders a bundle with its markup. An argument may be a React element, or a list of nodes. It uses no hook, so it works in server
 * components too.
 *
 * @example
 * <FormattedMessage bundle={terms} locale="en" components={{ link: <a href="/terms" /> }} />
 */
export function FormattedMessage<Args>(props: FormattedMessageProps<Args>): ReactNode {
  const { bundle, locale, args, components, ...options } = props;
  return renderMessage(formatToParts<unknown>(bundle, locale, args as object, options), components);
}
