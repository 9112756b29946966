import { createTranslator } from "mf2kit/runtime";
import type { Metadata } from "next";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { loadMessages, locales } from "@/generated/locales";
import { alternatesOf, nextHref } from "@/i18n";

type Props = PageProps<"/[locale]/u/[name]">;

/** Other names are rendered at their first request. */
export function generateStaticParams(): { name: string }[] {
  return [{ name: "jo.doe" }];
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { name } = await params;
  return { title: name, alternates: alternatesOf(`/u/${name}`) };
}

export default async function Profile({ params }: Props): Promise<ReactNode> {
  const { locale: given, name } = await params;
  const locale = locales.find((locale) => locale === given) ?? notFound();
  const t = createTranslator(await loadMessages(locale), locale);
  return (
    <main>
      <h1>{name}</h1>
      <Link href={nextHref("/", locale)}>{t("shop.name")}</Link>
    </main>
  );
}
