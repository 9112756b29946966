import { type Locale, locales } from "$lib/messages/locales.js";

export const match = (name: string): name is Locale => locales.includes(name as Locale);
