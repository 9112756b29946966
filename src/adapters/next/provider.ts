// The build marks this file's chunk with "use client".
import { useParams } from "next/navigation";
import { createContext, createElement, type ReactNode, use } from "react";
import { catalogLocales } from "./locales.ts";
import { enterRoute, type SentTexts } from "./texts.ts";

const LocaleContext = createContext<string | undefined>(undefined);

/** The plugin puts this around each layout, and around each other route file whose client components have texts. */
export function Texts(props: { locale: string; texts: SentTexts; children?: ReactNode }): ReactNode {
  // The server has the whole functions.
  if (typeof window !== "undefined") enterRoute(props.locale, props.texts);
  return createElement(LocaleContext, { value: props.locale }, props.children);
}

/**
 * The locale of the route, in a server or a client component. Outside `app/[locale]` it is the source locale.
 *
 * @example
 * m["basket.count"](useLocale(), { count });
 */
export function useLocale(): string {
  // Only `global-error` has no layout above it. Reading the parameters elsewhere could make a static shell dynamic.
  return use(LocaleContext) ?? localeAmong(useParams());
}

function localeAmong(params: ReturnType<typeof useParams>): string {
  const locales = catalogLocales();
  return locales.find((locale) => locale === params?.locale) ?? locales[0];
}
