import { createLocaleStore } from "mf2kit/web";
import { loadLocale, locales, sourceLocale } from "./messages/locales.js";

export const store = createLocaleStore({ locales, defaultLocale: sourceLocale, load: loadLocale });
