import { getLocale, useLocale } from "mf2kit/next";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Header } from "@/components/header";
import * as m from "@/generated/functions";
import { alternates } from "@/i18n";

export async function generateMetadata(): Promise<Metadata> {
  const locale = await getLocale();
  return { title: m["about.title"](locale), alternates: alternates("/about", locale) };
}

export default function About(): ReactNode {
  const locale = useLocale();
  return (
    <main>
      <Header path="/about" />
      <h1>{m["about.title"](locale)}</h1>
      <p className="lead">{m["about.story"](locale, { trees: 1200 })}</p>
      <p id="terms">{m["about.terms"](locale)}</p>
    </main>
  );
}
