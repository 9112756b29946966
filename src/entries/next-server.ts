/** `mf2kit/next`, as server components, actions and the proxy get it. */
export { getLocale, useLocale } from "../adapters/next/request.ts";
export { createRouting } from "../adapters/next/server-routing.ts";
export { wrapRoute as _wrapRoute } from "../adapters/next/wrap-route.ts";
