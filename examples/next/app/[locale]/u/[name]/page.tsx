import querystring from "node:querystring";
import { getLocale } from "mf2kit/next";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Basket } from "@/components/basket";
import { Header } from "@/components/header";
import * as m from "@/generated/functions";
import { alternates } from "@/i18n";

interface Props {
  params: Promise<{ name: string }>;
}

/** A server renders other names at their first request. */
export function generateStaticParams(): { name: string }[] {
  return [{ name: "jo.doe" }];
}

/** Next decodes a parameter for `generateMetadata`, but not for the page. */
async function userOf({ params }: Props): Promise<{ name: string; path: string }> {
  const name = querystring.unescape((await params).name);
  return { name, path: `/u/${encodeURIComponent(name)}` };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { name, path } = await userOf(props);
  return { title: name, alternates: alternates(path, await getLocale()) };
}

export default async function Profile(props: Props): Promise<ReactNode> {
  const locale = await getLocale();
  const { name, path } = await userOf(props);
  return (
    <main>
      <Header path={path} />
      <h1>{m["profile.greeting"](locale, { name })}</h1>
      <Basket price={2.4} />
    </main>
  );
}
