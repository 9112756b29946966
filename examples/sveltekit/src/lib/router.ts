import { createLocaleRouter } from "mf2kit/web";
import { locales, sourceLocale } from "$lib/messages/locales.js";

export const router = createLocaleRouter({ locales, defaultLocale: sourceLocale });
