/** `mf2kit/web`: locale negotiation, routing and serving, on the standard `Request` and `Response`, and the reader's choice. */
export { type CatalogHandlerOptions, createCatalogHandler } from "../web/catalog-handler.ts";
export { getTextDirection } from "../web/direction.ts";
export type { LocaleSource } from "../web/locale-sources.ts";
export { createLocaleStore, type LocaleStore, type LocaleStoreOptions } from "../web/locale-store.ts";
export { negotiateLocale } from "../web/negotiate.ts";
export { createLocaleRouter, type LocaleRouter, type LocaleRouterOptions } from "../web/router.ts";
