// The build marks this file's chunk with "use client".
import NextLink from "next/link";
import { type ComponentProps, createElement, type MouseEvent, type ReactNode } from "react";

/** Where a link leads. */
export interface Target {
  /** As Next's router takes it, so without the base path. */
  href: string;
  /** For `document.cookie`, where the link chooses a locale. */
  cookie?: string;
  /** The whole link, where the cookie decides its locale. Next's router may have cached it in another. */
  reload?: string;
}

export type AnchorProps = Omit<ComponentProps<typeof NextLink>, "href" | "locale">;

/** Only Next's link knows these. */
const ROUTER_PROPS = ["prefetch", "replace", "scroll", "onNavigate", "transitionTypes"];

export function rememberChoice({ cookie }: Target): void {
  // biome-ignore lint/suspicious/noDocumentCookie: it must be set before the browser follows the link.
  if (cookie) document.cookie = cookie;
}

export function TargetLink({ to, ...props }: AnchorProps & { to: Target }): ReactNode {
  const onClick = (event: MouseEvent<HTMLAnchorElement>): void => {
    props.onClick?.(event);
    if (!event.defaultPrevented) rememberChoice(to);
  };
  if (to.reload === undefined) return createElement(NextLink, { ...props, href: to.href, onClick });
  const plain = Object.fromEntries(Object.entries(props).filter(([name]) => !ROUTER_PROPS.includes(name)));
  return createElement("a", { ...plain, href: to.reload, onClick });
}
