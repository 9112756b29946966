import { getLocale, useLocale } from "mf2kit/next";
import { renderParts } from "mf2kit/react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Basket } from "@/components/basket";
import { Header } from "@/components/header";
import * as m from "@/generated/functions";
import { alternates, Link } from "@/i18n";

const PRICE = 2.4;

export const dynamicParams = false;

export async function generateMetadata(): Promise<Metadata> {
  const locale = await getLocale();
  return { title: m["shop.name"](locale), alternates: alternates("/", locale) };
}

export default function Home(): ReactNode {
  const locale = useLocale();
  return (
    <main>
      <Header path="/" />
      <h1>{m["shop.headline"](locale)}</h1>
      <p className="lead">{m["shop.offer"](locale, { price: PRICE, day: "2027-03-01" })}</p>
      <Basket price={PRICE} />
      <footer>
        {renderParts(m["shop.terms"].parts(locale), {
          b: "strong",
          link: <Link href="/about#terms" />,
        })}
      </footer>
    </main>
  );
}
