/** What the plugin puts around the component of a layout, a page or the like, on the server. */
import { ClientPageRoot } from "next/dist/client/components/client-page";
import { notFound } from "next/navigation";
import { type ComponentType, createElement, type ReactNode } from "react";
import { Texts } from "./provider.ts";
import { localeOfSegment, readSegment } from "./request.ts";
import type { SentTexts } from "./texts.ts";

const CLIENT_REFERENCE = Symbol.for("react.client.reference");

/** @param kind The file's name, such as `page`. */
export function wrapRoute(
  Component: ComponentType<object> & { $$typeof?: symbol },
  kind: string,
  textsByLocale: Record<string, SentTexts>,
): (props: object) => Promise<ReactNode> {
  return async function WithTexts(props) {
    const segment = await readSegment();
    const locale = localeOfSegment(segment);
    if (kind === "layout" && segment !== undefined && segment !== locale) notFound();
    // To send `searchParams` to a client page would read them, and no such page would be static.
    const content =
      kind === "page" && Component.$$typeof === CLIENT_REFERENCE
        ? createElement(ClientPageRoot, { Component, serverProvidedParams: null })
        : createElement(Component, props);
    return createElement(Texts, { locale, texts: textsByLocale[locale] ?? {} }, content);
  };
}
