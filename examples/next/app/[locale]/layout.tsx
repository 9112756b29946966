import { useLocale } from "mf2kit/next";
import { getTextDirection } from "mf2kit/web";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { type Locale, locales, sourceLocale } from "@/generated/locales";
import "../style.css";

export const metadata: Metadata = { metadataBase: new URL(process.env.SITE_URL ?? "http://localhost:3000") };

export function generateStaticParams(): { locale: Locale }[] {
  // An export has the default locale's pages at the root, from app/(default).
  const prefixed = process.env.STATIC_EXPORT ? locales.filter((locale) => locale !== sourceLocale) : locales;
  return prefixed.map((locale) => ({ locale }));
}

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  const locale = useLocale();
  return (
    <html lang={locale} dir={getTextDirection(locale)}>
      <body>{children}</body>
    </html>
  );
}
