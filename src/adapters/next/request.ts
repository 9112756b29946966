/**
 * The locale on the server. `next/root-params` does not compile in a proxy, which imports this entry too, and throws in
 * an action. So this reads what that module reads.
 */
import { actionAsyncStorage } from "next/dist/server/app-render/action-async-storage.external";
import { workUnitAsyncStorage } from "next/dist/server/app-render/work-unit-async-storage.external";
import { getRootParam } from "next/dist/server/request/root-params";
import { use } from "react";
import { catalogLocales } from "./locales.ts";

/** The `[locale]` segment as it was asked for. Next notes the read, for its caches. */
export async function readSegment(): Promise<unknown> {
  return actionAsyncStorage.getStore()?.isAction ? peekSegment() : getRootParam("locale");
}

const peekSegment = (): unknown => workUnitAsyncStorage.getStore()?.rootParams?.locale;

export function localeOfSegment(segment: unknown): string {
  const locales = catalogLocales();
  return locales.find((locale) => locale === segment) ?? locales[0];
}

/** For `redirect`, which throws and so cannot wait. */
export const peekLocale = (): string => localeOfSegment(peekSegment());

export const getLocale = async (): Promise<string> => localeOfSegment(await readSegment());

export const useLocale = (): string => use(getLocale());
