import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Header } from "@/components/header";
import * as m from "@/generated/functions";
import { alternatesOf, type LocaleProps, localeOf } from "@/i18n";

export async function generateMetadata(props: LocaleProps): Promise<Metadata> {
  const locale = await localeOf(props);
  return { title: m["about.title"](locale), alternates: alternatesOf("/about", locale) };
}

export default async function About(props: LocaleProps): Promise<ReactNode> {
  const locale = await localeOf(props);
  return (
    <main>
      <Header locale={locale} path="/about" />
      <h1>{m["about.title"](locale)}</h1>
      <p className="lead">{m["about.story"](locale, { trees: 1200 })}</p>
      <p id="terms">{m["about.terms"](locale)}</p>
    </main>
  );
}
