import { FormattedMessage, MessageProvider } from "mf2kit/react";
import { createTranslator } from "mf2kit/runtime";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { type Locale, loadMessages, locales } from "@/generated/locales";
import { alternatesOf, router } from "@/i18n";
import { Basket } from "./basket";
import { LanguageLink } from "./language-link";

const PRICE = 2.4;

export const dynamicParams = false;

export async function generateMetadata({ params }: PageProps<"/[locale]">): Promise<Metadata> {
  const locale = (await params).locale as Locale;
  const t = createTranslator(await loadMessages(locale), locale);
  return { title: t("shop.name"), alternates: alternatesOf("/") };
}

export default async function Page({ params }: PageProps<"/[locale]">): Promise<ReactNode> {
  const locale = (await params).locale as Locale;
  const messages = await loadMessages(locale);
  const t = createTranslator(messages, locale);
  // The browser gets only what its components format.
  const basket = Object.values(messages).filter(({ id }) => id.startsWith("basket."));

  return (
    <main>
      <header>
        <span className="name">{t("shop.name")}</span>
        <nav aria-label={t("shop.languages")}>
          {locales.map((other) => (
            <LanguageLink
              key={other}
              locale={other}
              href={router.href("/", other)}
              isCurrent={other === locale}
            >
              {new Intl.DisplayNames(other, { type: "language" }).of(other)}
            </LanguageLink>
          ))}
        </nav>
      </header>
      <h1>{t("shop.headline")}</h1>
      <p className="lead">{t("shop.offer", { price: PRICE, day: "2027-03-01" })}</p>
      <MessageProvider bundles={basket} locale={locale}>
        <Basket price={PRICE} />
      </MessageProvider>
      <footer id="terms">
        <FormattedMessage
          bundle={messages["shop.terms"]}
          locale={locale}
          components={{ b: "strong", link: ({ children }) => <a href="#terms">{children}</a> }}
        />
      </footer>
    </main>
  );
}
