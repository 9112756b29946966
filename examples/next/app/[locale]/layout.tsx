import { createTranslator } from "mf2kit/runtime";
import { getTextDirection } from "mf2kit/web";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { type Locale, loadMessages, locales } from "@/generated/locales";
import { router } from "@/i18n";
import "./style.css";

const SITE = process.env.SITE_URL ?? "http://localhost:3000";

export const dynamicParams = false;

export function generateStaticParams(): { locale: Locale }[] {
  return locales.map((locale) => ({ locale }));
}

export async function generateMetadata({ params }: LayoutProps<"/[locale]">): Promise<Metadata> {
  const locale = (await params).locale as Locale;
  const t = createTranslator(await loadMessages(locale), locale);
  const languages = Object.fromEntries(router.alternates(SITE).map(({ hreflang, href }) => [hreflang, href]));
  return { title: t("shop.name"), alternates: { languages } };
}

export default async function Layout({ children, params }: LayoutProps<"/[locale]">): Promise<ReactNode> {
  const { locale } = await params;
  return (
    <html lang={locale} dir={getTextDirection(locale)}>
      <body>{children}</body>
    </html>
  );
}
