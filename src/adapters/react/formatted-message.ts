import type { ReactNode } from "react";
import type { MessageBundle } from "../../ast/nodes.ts";
import { formatToParts } from "../../format/format.ts";
import type { FormatOptions, WithElements } from "../../format/types.ts";
import type { ByTags } from "../markup/tags.ts";
import type { ComponentsFor, GivenComponents } from "./components.ts";
import { renderMessage } from "./render.ts";

type ArgsProp<Args> = string extends keyof Args
  ? { args?: object }
  : Record<never, never> extends Args
    ? { args?: WithElements<Args> }
    : { args: WithElements<Args> };

/** By name, or as a list for numbered tags such as `<0>`. */
type ComponentsProp<Tag extends string> = ByTags<
  Tag,
  { components: ComponentsFor<Tag> },
  { components?: GivenComponents }
>;

/** Props of `FormattedMessage`. The options of `format` are among them. */
export type FormattedMessageProps<
  Args = Record<string, unknown>,
  Tag extends string = string,
> = FormatOptions & {
  bundle: MessageBundle<Args, Tag>;
  locale: string;
} & ArgsProp<NoInfer<Args>> &
  ComponentsProp<NoInfer<Tag>>;

/**
 * Renders a bundle with its markup. An argument may be a React element, or a list of nodes. It uses no hook, so it works in server
 * components too.
 *
 * @example
 * <FormattedMessage bundle={terms} locale="en" components={{ link: <a href="/terms" /> }} />
 */
export function FormattedMessage<Args, Tag extends string = string>(
  props: FormattedMessageProps<Args, Tag>,
): ReactNode {
  const { bundle, locale, args, components, ...options } = props;
  return renderMessage(
    formatToParts<unknown>(bundle, locale, args as object, options),
    components as GivenComponents,
  );
}
