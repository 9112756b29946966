// This folder gives a static export its pages with no prefix: one line for each page of app/[locale].
// With a server, proxy.ts does that, and you can delete the folder.
export { default, metadata } from "@/app/[locale]/layout";
