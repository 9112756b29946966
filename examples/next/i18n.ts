import { createLocaleRouter } from "mf2kit/web";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { type Locale, locales, sourceLocale } from "@/generated/locales";

const site = process.env.SITE_URL ?? "http://localhost:3000";
const basePath = process.env.BASE_PATH ?? "";
const isExport = Boolean(process.env.STATIC_EXPORT);

export const router = createLocaleRouter({
  locales,
  defaultLocale: sourceLocale,
  basePath,
  // A file server cannot send a reader on from /about, so there that is the default locale's page.
  prefix: isExport ? "as-needed" : "always",
  // To try other options: ROUTER_OPTIONS='{"prefix":"never"}' npm run dev
  ...(JSON.parse(process.env.ROUTER_OPTIONS ?? "{}") as object),
});

/** The props of a page or a layout. Under app/(default), the path has no locale. */
export interface LocaleProps<Params = unknown> {
  params: Promise<{ locale?: string } & Params>;
}

export async function localeOf({ params }: LocaleProps): Promise<Locale> {
  const { locale: given = sourceLocale } = await params;
  return locales.find((locale) => locale === given) ?? notFound();
}

/** For `<a>`. */
export function href(path: string, locale: Locale): string {
  return asServed(router.href(path, locale));
}

/** For Next's `<Link>`, which adds the base path itself, unless the link names a host. */
export function nextHref(path: string, locale: Locale): string {
  const link = router.href(path, locale);
  return link.startsWith("/") ? link.slice(basePath.length).replace(/^\/?/, "/") : link;
}

/** A page's canonical and `hreflang` links, as Next's metadata takes them. */
export function alternatesOf(path: string, locale: Locale): Metadata["alternates"] {
  const entries = router.alternates(new URL(basePath + path, site));
  const languages = Object.fromEntries(entries.map((entry) => [entry.hreflang, asServed(entry.href)]));
  return { canonical: languages[locale] ?? languages["x-default"], languages };
}

/** An export has a folder for each page. Without the slash at its end, a file server would redirect. */
function asServed(link: string): string {
  return isExport ? link.replace(/\/?(?=[?#]|$)/, "/") : link;
}
