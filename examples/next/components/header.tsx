import { useLocale } from "mf2kit/next";
import type { ReactNode } from "react";
import * as m from "@/generated/functions";
import { locales } from "@/generated/locales";
import { Link } from "@/i18n";

/** `path` is the page's own, with no locale, so that a switch of language stays on the page. */
export function Header({ path }: { path: string }): ReactNode {
  const locale = useLocale();
  return (
    <header>
      <Link className="name" href="/">
        {m["shop.name"](locale)}
      </Link>
      <Link className="about" href="/about">
        {m["about.title"](locale)}
      </Link>
      <nav aria-label={m["shop.languages"](locale)}>
        {locales.map((other) => (
          <Link
            key={other}
            href={path}
            locale={other}
            lang={other}
            aria-current={other === locale ? "page" : undefined}
          >
            {new Intl.DisplayNames(other, { type: "language" }).of(other)}
          </Link>
        ))}
      </nav>
    </header>
  );
}
