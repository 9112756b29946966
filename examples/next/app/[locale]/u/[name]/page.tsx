import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Basket } from "@/components/basket";
import { Header } from "@/components/header";
import * as m from "@/generated/functions";
import { alternatesOf, type LocaleProps, localeOf } from "@/i18n";

type Props = LocaleProps<{ name: string }>;

/** A server renders other names at their first request. */
export function generateStaticParams(): { name: string }[] {
  return [{ name: "jo.doe" }];
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { name } = await props.params;
  return { title: decodeURIComponent(name), alternates: alternatesOf(`/u/${name}`, await localeOf(props)) };
}

export default async function Profile(props: Props): Promise<ReactNode> {
  const locale = await localeOf(props);
  const { name } = await props.params;
  return (
    <main>
      <Header locale={locale} path={`/u/${name}`} />
      <h1>{m["profile.greeting"](locale, { name: decodeURIComponent(name) })}</h1>
      <Basket locale={locale} price={2.4} />
    </main>
  );
}
