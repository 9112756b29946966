import { getTextDirection } from "mf2kit/web";
import type { ReactNode } from "react";
import { type Locale, locales } from "@/generated/locales";
import "./style.css";

export function generateStaticParams(): { locale: Locale }[] {
  return locales.map((locale) => ({ locale }));
}

export default async function Layout({ children, params }: LayoutProps<"/[locale]">): Promise<ReactNode> {
  const { locale } = await params;
  return (
    <html lang={locale} dir={getTextDirection(locale)}>
      <body>{children}</body>
    </html>
  );
}
