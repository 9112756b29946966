import { createLocaleRouter } from "mf2kit/web";
import { locales, sourceLocale } from "@/generated/locales";

export const router = createLocaleRouter({ locales, defaultLocale: sourceLocale, cookie: "locale" });
