import { placeOf } from "../../../registry/serving-locales.ts";

/** The one spelling of a locale that has several, such as `pt_BR` and `pt-br`. */
export const canonicalLocale = (tag: string): string => placeOf(tag)?.canonical ?? tag;

export const isSameLocale = (a: string, b: string): boolean => canonicalLocale(a) === canonicalLocale(b);
