import { getTextDirection } from "mf2kit/web";
import type { ReactNode } from "react";
import { type Locale, locales, sourceLocale } from "@/generated/locales";
import { type LocaleProps, localeOf } from "@/i18n";
import "../style.css";

export function generateStaticParams(): { locale: Locale }[] {
  // An export has the default locale's pages at the root, from app/(default).
  const prefixed = process.env.STATIC_EXPORT ? locales.filter((locale) => locale !== sourceLocale) : locales;
  return prefixed.map((locale) => ({ locale }));
}

export default async function Layout(props: LocaleProps & { children: ReactNode }): Promise<ReactNode> {
  const locale = await localeOf(props);
  return (
    <html lang={locale} dir={getTextDirection(locale)}>
      <body>{props.children}</body>
    </html>
  );
}
