"use client";
import type { ReactNode } from "react";

interface Props {
  locale: string;
  href: string;
  isCurrent: boolean;
  children: ReactNode;
}

const YEAR = 365 * 24 * 60 * 60;

/** A plain link, so that it works with no JavaScript. With it, the choice is also remembered. */
export function LanguageLink({ locale, href, isCurrent, children }: Props): ReactNode {
  const remember = (): void => {
    // biome-ignore lint/suspicious/noDocumentCookie: it must be set before the browser follows the link.
    document.cookie = `locale=${locale}; path=/; max-age=${YEAR}; samesite=lax`;
  };
  return (
    <a
      href={href}
      hrefLang={locale}
      lang={locale}
      aria-current={isCurrent ? "page" : undefined}
      onClick={remember}
    >
      {children}
    </a>
  );
}
