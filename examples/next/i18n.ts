import { createRouting } from "mf2kit/next";
import { locales, sourceLocale } from "@/generated/locales";

export const { proxy, Link, alternates } = createRouting({
  locales,
  defaultLocale: sourceLocale,
  // A file server cannot send a reader on from /about, so there that is the default locale's page.
  prefix: process.env.STATIC_EXPORT ? "as-needed" : "always",
  // To try other options: ROUTER_OPTIONS='{"prefix":"never"}' npm run dev
  ...(JSON.parse(process.env.ROUTER_OPTIONS ?? "{}") as object),
});
