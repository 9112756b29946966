/** `mf2kit/web`: locale negotiation, routing and serving, on the standard `Request` and `Response`. */
export { type CatalogHandlerOptions, createCatalogHandler } from "../web/catalog-handler.ts";
export { getTextDirection } from "../web/direction.ts";
export { negotiateLocale } from "../web/negotiate.ts";
export { createLocaleRouter, type LocaleRouter, type LocaleRouterOptions } from "../web/router.ts";
