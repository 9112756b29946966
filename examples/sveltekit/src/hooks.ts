import type { Reroute } from "@sveltejs/kit";
import { loadLocale } from "$lib/messages/locales.js";
import { match } from "./params/locale";

// SvelteKit awaits this before it runs a route's `load` functions.
export const reroute: Reroute = async ({ url }) => {
  const [, locale] = url.pathname.split("/");
  if (match(locale)) await loadLocale(locale);
};
