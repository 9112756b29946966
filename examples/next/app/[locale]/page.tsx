import { renderParts } from "mf2kit/react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { Basket } from "@/components/basket";
import { Header } from "@/components/header";
import * as m from "@/generated/functions";
import { alternatesOf, type LocaleProps, localeOf, nextHref } from "@/i18n";

const PRICE = 2.4;

export const dynamicParams = false;

export async function generateMetadata(props: LocaleProps): Promise<Metadata> {
  const locale = await localeOf(props);
  return { title: m["shop.name"](locale), alternates: alternatesOf("/", locale) };
}

export default async function Home(props: LocaleProps): Promise<ReactNode> {
  const locale = await localeOf(props);
  return (
    <main>
      <Header locale={locale} path="/" />
      <h1>{m["shop.headline"](locale)}</h1>
      <p className="lead">{m["shop.offer"](locale, { price: PRICE, day: "2027-03-01" })}</p>
      <Basket locale={locale} price={PRICE} />
      <footer>
        {renderParts(m["shop.terms"].parts(locale), {
          b: "strong",
          link: <Link href={nextHref("/about#terms", locale)} />,
        })}
      </footer>
    </main>
  );
}
