/** One app with every kind of route file. Each text is `<id>-<locale>-text`, so that a response shows whose it has. */
const IDS =
  "shell home basket own failed missing waiting lazy state.on state.off action title language".split(" ");

const catalogOf = (locale) =>
  `@locale ${locale}\n---\n${IDS.map((id) => `${id} = ${id}-${locale}-text`).join("\n")}
count =
  .input {$n :integer}
  .match $n
  one {{{$n} {#b}one{/b} </script> ${locale}}}
  * {{{$n} {#b}many{/b} </script> ${locale}}}
time = {$at :time}
`;

const server = (code) => `import { getLocale, useLocale } from "mf2kit/next";
import * as m from "@/generated/functions";
${code}`;
const client = (code) => `"use client";\n${server(code)}`;
const showing = (id) => `export default function Text() { return <p id="${id}">{m.${id}(useLocale())}</p>; }`;

export const FILES = {
  "package.json": '{ "type": "module" }',
  "jsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  "mf2kit.config.json":
    '{ "pathPattern": "messages/{locale}.mf2", "sourceLocale": "en", "compile": { "out": "generated" } }',
  "messages/en.mf2": catalogOf("en"),
  "messages/de.mf2": catalogOf("de"),
  "next.config.js": `import { dirname } from "node:path";
import withMf2kit from "mf2kit/next/plugin";
const root = dirname(import.meta.dirname);
export default withMf2kit({ basePath: "/shop", turbopack: { root }, outputFileTracingRoot: root });`,
  "i18n.js": `import { createRouting } from "mf2kit/next";
export const { proxy, Link, redirect, usePathname, useRouter, alternates } = createRouting({
  locales: ["en", "de"], defaultLocale: "en", pathnames: { "/own": { de: "/eigen" } } });`,
  "proxy.js": `export { proxy } from "./i18n";
export const config = { matcher: ["/", "/((?!_next).*)"] };`,
  "parts/shell.jsx": client(`import { Link, usePathname, useRouter } from "@/i18n";
export default function Shell() {
  const [path, router] = [usePathname(), useRouter()];
  return <nav title={m.language("de")}>{m.shell(useLocale())}
    <Link id="to-en" href={path} locale="en">en</Link>
    <button id="to-own" onClick={() => router.push("/own")}>own</button></nav>;
}`),
  "parts/lazy.jsx": client(showing("lazy")),
  "parts/basket.jsx": client(`import { renderParts } from "mf2kit/react";
import dynamic from "next/dynamic";
import { useState } from "react";
const Lazy = dynamic(() => import("./lazy"));
export function Basket({ act }) {
  const locale = useLocale();
  const [n, setN] = useState(1);
  const [said, setSaid] = useState("");
  return <div>{m.basket(locale)}
    <button id="more" onClick={async () => { setN(2); setSaid(await act()); }}>{m[\`state.\${n > 1 ? "on" : "off"}\`](locale)}</button>
    <output>{renderParts(m.count.parts(locale, { n }), { b: "strong" })}</output>
    <time>{m.time(locale, { at: new Date(0) })}</time>
    {n > 1 && <Lazy />}{said && <q>{said}</q>}</div>;
}`),
  "app/[locale]/layout.jsx": server(`import Shell from "@/parts/shell";
export const generateStaticParams = () => [{ locale: "en" }, { locale: "de" }];
export default function Layout({ children }) {
  return <html lang={useLocale()}><head><link rel="icon" href="data:," /></head><body><Shell />{children}</body></html>;
}`),
  "app/[locale]/page.jsx": server(`import { alternates, Link } from "@/i18n";
import { Basket } from "@/parts/basket";
export async function generateMetadata() {
  const locale = await getLocale();
  return { title: m.title(locale), alternates: alternates("/", locale) };
}
async function act() { "use server"; return m.action(await getLocale()); }
export default async function Home() {
  return <main><h1>{m.home(await getLocale())}</h1><Basket act={act} /><Link id="link" href="/own" prefetch={false}>own</Link>
    <Link id="to-slow" href="/slow" prefetch={false}>slow</Link></main>;
}`),
  "app/[locale]/own/page.jsx": client(showing("own")),
  "app/[locale]/again/page.jsx": 'export { default } from "@/parts/lazy";',
  "app/[locale]/slow/layout.jsx": "export default ({ children }) => children;",
  "app/[locale]/slow/loading.jsx": client(showing("waiting")),
  "app/[locale]/slow/page.jsx": `"use client";
import { use } from "react";
const never = new Promise(() => {});
export default function Page() { return typeof window === "undefined" ? null : use(never); }`,
  "app/[locale]/[what]/layout.jsx": "export default ({ children }) => children;",
  "app/[locale]/[what]/error.jsx": client(showing("failed")),
  "app/[locale]/[what]/not-found.jsx": client(showing("missing")),
  "app/[locale]/[what]/page.jsx": server(`import { notFound } from "next/navigation";
import { redirect } from "@/i18n";
export default async function Page({ params }) {
  const { what } = await params;
  if (what === "fail") throw new Error("on purpose");
  if (what === "moved") redirect("/own");
  if (what === "gone") notFound();
  return <h1>{m.home(await getLocale())}</h1>;
}`),
};

/** In development nothing is shaken out, so one call with a locale of its own would bring all the functions. */
export const DEVELOPMENT_FILES = {
  ...FILES,
  "parts/shell.jsx": FILES["parts/shell.jsx"].replace(' title={m.language("de")}', ""),
};

const SHARED = ["package.json", "mf2kit.config.json", "messages/en.mf2", "messages/de.mf2", "proxy.js"];

/** A static export in TypeScript, which its build checks against Next's own types. */
export const EXPORTED_FILES = {
  ...Object.fromEntries(SHARED.map((path) => [path, FILES[path]])),
  "tsconfig.json": `{ "extends": "../tsconfig.json", "compilerOptions": { "paths": { "@/*": ["./*"] } },
    "include": ["**/*.ts", "**/*.tsx"] }`,
  "next.config.ts": FILES["next.config.js"].replace(
    'basePath: "/shop"',
    'output: "export", trailingSlash: true',
  ),
  "i18n.ts": FILES["i18n.js"].replace('"/own"', '"/items/[id]": { de: "/artikel/[id]" }, "/own"'),
  "app/[locale]/layout.tsx": `export const generateStaticParams = () => [{ locale: "en" }, { locale: "de" }];
export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>;`,
  "app/[locale]/page.tsx": client(`import { Link } from "@/i18n";
// @ts-expect-error
const misspelt = <Link href="/onw" />;
// @ts-expect-error
const unfilled = <Link href={{ pathname: "/items/[id]" }} />;
export default function Page() {
  return <p>{m.own(useLocale())}<Link href="/items/7?a=1" /><Link href={{ pathname: "/items/[id]", params: { id: "a b" } }} /></p>;
}`),
};
