import Link from "next/link";
import type { ReactNode } from "react";
import * as m from "@/generated/functions";
import { type Locale, locales } from "@/generated/locales";
import { href, nextHref } from "@/i18n";
import { LanguageLink } from "./language-link";

/** `path` is the page's own, with no locale, so that a switch of language stays on the page. */
export function Header({ locale, path }: { locale: Locale; path: string }): ReactNode {
  return (
    <header>
      <Link className="name" href={nextHref("/", locale)}>
        {m["shop.name"](locale)}
      </Link>
      <Link className="about" href={nextHref("/about", locale)}>
        {m["about.title"](locale)}
      </Link>
      <nav aria-label={m["shop.languages"](locale)}>
        {locales.map((other) => (
          <LanguageLink key={other} locale={other} href={href(path, other)} isCurrent={other === locale}>
            {new Intl.DisplayNames(other, { type: "language" }).of(other)}
          </LanguageLink>
        ))}
      </nav>
    </header>
  );
}
