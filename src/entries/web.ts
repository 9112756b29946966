/** `mf2kit/web`: locale negotiation, routing and serving, on the standard `Request` and `Response`, the reader's choice, and HTML. */

export { type HtmlTag, renderHtml } from "../adapters/html/render.ts";
export { type CatalogHandlerOptions, createCatalogHandler } from "../adapters/web/catalog-handler.ts";
export { getTextDirection } from "../adapters/web/direction.ts";
export type { LocaleRouterOptions } from "../adapters/web/links.ts";
export type { LocaleSource } from "../adapters/web/locale-sources.ts";
export {
  createLocaleStore,
  type LocaleStore,
  type LocaleStoreOptions,
} from "../adapters/web/locale-store.ts";
export { negotiateLocale } from "../adapters/web/negotiate.ts";
export { createLocaleRouter, type LocaleRouter } from "../adapters/web/router.ts";
