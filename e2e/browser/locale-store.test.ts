/** `createLocaleStore` and `useLocale`, with React's development build, which reports any mismatch in hydration. */
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { bundle, script, write } from "../support/app.ts";
import { serve, useBrowser } from "../support/browser.ts";

const { visit } = useBrowser({ expectedProblem: "Offline" });

// As with the Vite plugin, a locale has no text until it is loaded.
const APP = `import { createLocaleRouter, createLocaleStore } from "mf2kit/web";
  import { useLocale } from "mf2kit/react";
  import { createElement as h } from "react";
  const TEXTS = { en: "About", de: "Über uns", ar: "عنا" };
  export function createApp({ sources, offline }) {
    const options = { locales: Object.keys(TEXTS), defaultLocale: "en" };
    const [loaded, shown] = [[], new Set()];
    async function load(locale) {
      await new Promise((resolve) => setTimeout(resolve, locale === "en" ? 60 : 20));
      if (locale === offline) throw new Error("Offline");
      loaded.push(locale);
    }
    const router = createLocaleRouter({ ...options, prefix: "as-needed" });
    const store = createLocaleStore({ ...options, sources, router, load });
    function Link() {
      const locale = useLocale(store);
      const text = loaded.includes(locale) ? TEXTS[locale] : "{about}";
      shown.add(text);
      return h("a", { href: store.href("/about?a=1#b") }, text);
    }
    return { store, loaded, shown, element: h(Link) };
  }`;

const CLIENT = `import { createRoot, hydrateRoot } from "react-dom/client";
  import { createApp } from "./app.js";
  const root = document.querySelector("main");
  window.servedLink = root.firstChild;
  Object.assign(window, createApp(window.settings));
  if (root.firstChild) hydrateRoot(root, element);
  else createRoot(root).render(element);`;

let client = "";
const sites = [];
beforeAll(() => {
  write("app.js", APP);
  client = bundle(CLIENT, { format: "iife", define: { "process.env.NODE_ENV": '"development"' } });
});
afterAll(() => Promise.all(sites.map((site) => site.close())));

const prerender = (settings, locale) =>
  script(`import { renderToString } from "react-dom/server"; import { createApp } from "./app.js";
    const { store, element } = createApp(${JSON.stringify(settings)});
    await store.set("${locale}");
    console.log(renderToString(element));`);

/** Serves one page at every path, and gives the origin. `before` is a script that runs ahead of the app. */
async function publish(settings = {}, { renderedIn, before = "" } = {}) {
  const html = `<!doctype html><html lang="${renderedIn ?? "en"}"><meta charset="utf-8">
    <main>${renderedIn ? prerender(settings, renderedIn) : ""}</main>
    <script>window.settings = ${JSON.stringify(settings)}; ${before}</script><script src="/client.js"></script>`;
  const site = await serve(({ url }, response) => {
    const [type, body] = url === "/client.js" ? ["javascript", client] : ["html", html];
    response.writeHead(200, { "Content-Type": `text/${type}` }).end(body);
  });
  sites.push(site);
  return site.origin;
}

const set = (page, locale) => page.evaluate((locale) => store.set(locale), locale);

/** Waits for the link's text, `<html lang dir>` and the URL. */
const shows = (page, expected) =>
  expect
    .poll(
      () =>
        page.evaluate(() => {
          const { lang, dir } = document.documentElement;
          const url = location.href.slice(location.origin.length);
          return [document.querySelector("main").textContent, lang, dir, url].join(" ");
        }),
      { timeout: 10_000 },
    )
    .toBe(expected);

it("renders first in the reader's locale, loads no other, and remembers a switch", async () => {
  const origin = await publish();
  const page = await visit(origin, { locale: "de-AT" });
  await shows(page, "Über uns de ltr /");
  expect(await page.evaluate(() => [loaded, [...shown]])).toEqual([["de"], ["Über uns"]]);
  await set(page, "ar");
  await shows(page, "عنا ar rtl /?lang=ar");
  await page.goto(origin);
  await shows(page, "عنا ar rtl /");
});

it("renders the default locale if the reader's fails to load", async () => {
  const page = await visit(await publish({ offline: "de" }), { locale: "de" });
  await shows(page, "About en ltr /");
  expect(await page.evaluate(() => [...shown])).toEqual(["About"]);
});

it.each([
  [["query", "localStorage"], "/b?lang=en#c", "/b?lang=de#c"],
  [["cookie"], "/b", "/b"],
  [["path", "localStorage"], "/b?c", "/de/b?c"],
])("has another tab follow, with %j", async (sources, from, to) => {
  const origin = await publish({ sources });
  const page = await visit(origin);
  const other = await page.context().newPage();
  await other.goto(origin + from);
  await shows(other, `About en ltr ${from}`);
  await set(page, "de");
  await shows(other, `Über uns de ltr ${to}`);
  await other.reload();
  await shows(other, `Über uns de ltr ${to}`);
});

it.each([
  [["query", "localStorage"], "/?lang=en", "/about?a=1&lang=de#b"],
  [["path", "localStorage"], "/", "/de/about?a=1#b"],
])("follows the back and forward buttons, with %j", async (sources, first, second) => {
  const page = await visit((await publish({ sources })) + first);
  await shows(page, `About en ltr ${first}`);
  await page.evaluate(() => history.pushState({ index: 1 }, "", document.querySelector("a").href));
  await set(page, "de");
  await shows(page, `Über uns de ltr ${second}`);
  await page.goBack();
  await shows(page, `About en ltr ${first}`);
  await page.goForward();
  await shows(page, `Über uns de ltr ${second}`);
  expect(await page.evaluate(() => history.state)).toEqual({ index: 1 });
});

it.each([
  [["query", "localStorage"], "/b?lang=de", "/c", "Über uns de"],
  [["path", "localStorage"], "/de/b", "/c", "About en"],
])("follows a client router to a URL that names a locale, with %j", async (sources, german, bare, onBare) => {
  const page = await visit(await publish({ sources }));
  const push = (url) => page.evaluate((url) => history.pushState(null, "", url), url);
  await push(german);
  await shows(page, `Über uns de ltr ${german}`);
  await push(bare);
  await page.waitForTimeout(200);
  await shows(page, `${onBare} ltr ${bare}`);
  await set(page, "ar");
  await page.waitForTimeout(200);
  expect(await page.evaluate(() => loaded.filter((locale) => locale === "ar"))).toEqual(["ar"]);
});

it("works with storage and cookies blocked, and keeps the choice while the page lasts", async () => {
  const before = `const refuse = () => { throw new DOMException("Blocked", "SecurityError"); };
    for (const [owner, name] of [[window, "localStorage"], [window, "BroadcastChannel"], [document, "cookie"]])
      Object.defineProperty(owner, name, { get: refuse, set: refuse });`;
  const origin = await publish({ sources: ["localStorage", "cookie", "navigator"] }, { before });
  const page = await visit(origin, { locale: "de" });
  await shows(page, "Über uns de ltr /");
  await set(page, "ar");
  // A jump within the page is a step in its history too.
  await page.evaluate(() => Object.assign(location, { hash: "a" }));
  await page.waitForTimeout(200);
  await shows(page, "عنا ar rtl /#a");
});

describe("hydration", () => {
  it.each([
    { renderedIn: "en", url: "/", link: "/about?a=1&lang=de#b", texts: ["About", "Über uns"] },
    { renderedIn: "ar", url: "/", link: "/about?a=1&lang=de#b", texts: ["عنا", "Über uns"] },
    { renderedIn: "de", url: "/de/b", link: "/de/about?a=1#b", texts: ["Über uns"], sources: ["path"] },
  ])("matches $url in $renderedIn, and ends in German", async ({ renderedIn, url, link, texts, sources }) => {
    const page = await visit((await publish({ sources }, { renderedIn })) + url, { locale: "de" });
    await page.waitForFunction(() => shown.has("Über uns"));
    await shows(page, `Über uns de ltr ${url}`);
    expect(
      await page.evaluate(() => [[...shown], servedLink.isConnected, servedLink.getAttribute("href")]),
    ).toEqual([texts, true, link]);
  });
});
