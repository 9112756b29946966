/** `mf2kit/web`: locale negotiation, routing and serving, on the standard `Request` and `Response`. */
export { type CatalogHandlerOptions, createCatalogHandler } from "./catalog-handler.ts";
export { getTextDirection } from "./direction.ts";
export { negotiateLocale } from "./negotiate.ts";
export { createLocaleRouter, type LocaleRouter, type LocaleRouterOptions } from "./router.ts";
