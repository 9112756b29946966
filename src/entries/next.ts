/** `mf2kit/next`, as client components get it. Names with an underscore are for the code that the plugin writes. */
export { createRouting, getLocale, leaveRoute as _wrapRoute } from "../adapters/next/client-routing.ts";
export { useLocale } from "../adapters/next/provider.ts";
export type { Href, Routing, RoutingOptions } from "../adapters/next/routing-types.ts";
export { receiveTexts as _receiveTexts, sentFunctions as _sentFunctions } from "../adapters/next/texts.ts";
