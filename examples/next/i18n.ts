import { createLocaleRouter } from "mf2kit/web";
import { type Locale, locales, sourceLocale } from "@/generated/locales";

const site = process.env.SITE_URL ?? "http://localhost:3000";
const basePath = process.env.BASE_PATH ?? "";

export const router = createLocaleRouter({
  locales,
  defaultLocale: sourceLocale,
  basePath,
  // To try other options: ROUTER_OPTIONS='{"prefix":"never"}' npm run dev
  ...(JSON.parse(process.env.ROUTER_OPTIONS ?? "{}") as object),
});

/** For Next's `<Link>`, which adds the base path itself, unless the link names a host. */
export function nextHref(path: string, locale: Locale): string {
  const href = router.href(path, locale);
  return href.startsWith("/") ? href.slice(basePath.length).replace(/^\/?/, "/") : href;
}

/** A page's `hreflang` entries, as Next's metadata takes them. */
export function alternatesOf(path: string): { languages: Record<string, string> } {
  const entries = router.alternates(new URL(basePath + path, site));
  return { languages: Object.fromEntries(entries.map(({ hreflang, href }) => [hreflang, href])) };
}
