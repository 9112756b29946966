import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, describe, expect, it } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { cwd, npm, useFileServer, useServer } from "./next-server.ts";

const { visit } = useBrowser();
beforeAll(() => void npm(["ci", "--prefer-offline"]));

const textOf = async (page, selector) =>
  (await page.textContent(selector)).replace(/[\u200e\u200f\u2066-\u2069]/g, "").replaceAll("\xa0", " ");
const photograph = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });

describe("the example, built under the base path /shop", () => {
  // A build takes long, so there is one. The router takes its options when the server starts.
  beforeAll(() => void npm(["run", "build"], { BASE_PATH: "/shop" }));

  describe("in a browser", () => {
    const server = useServer({});

    it("redirects by header, and keeps the query", async () => {
      const page = await visit(`${server.home}?from=mail`, { locale: "de-AT" });
      expect([page.url(), await page.getAttribute("html", "lang"), await textOf(page, ".lead")]).toEqual([
        `${server.home}/de?from=mail`,
        "de",
        "2,40 € das Stück, geliefert am 1. März 2027.",
      ]);
      expect(
        await page.locator("link[rel=alternate]").evaluateAll((links) => links.map((link) => link.hreflang)),
      ).toEqual(["en", "ar", "de", "pl", "x-default"]);
      expect(await page.innerHTML("footer")).toContain(
        '<a href="/shop/de/about#terms">Verkaufsbedingungen</a>. Die Lieferung ist <strong>kostenlos</strong>',
      );
      await photograph(page, "de");
    });

    it("remembers a switch in its cookie", async () => {
      const page = await visit(server.home, { locale: "de" });
      await page.click("nav a[hreflang=pl]");
      await page.waitForURL(`${server.home}/pl`);
      await page.goto(server.home);
      expect([page.url(), await page.context().cookies()]).toMatchObject([
        `${server.home}/pl`,
        [{ name: "locale", value: "pl" }],
      ]);
    });

    it("counts with Polish plurals", async () => {
      const page = await visit(`${server.home}/pl`);
      const seen = [];
      for (let count = 1; count <= 22; count++) {
        if ([1, 2, 5, 12, 22].includes(count))
          seen.push((await textOf(page, "output")).replace(" w koszyku", ""));
        await page.getByLabel("Dodaj jabłko").click();
      }
      expect([seen, await textOf(page, ".basket strong")]).toEqual([
        ["1 jabłko", "2 jabłka", "5 jabłek", "12 jabłek", "22 jabłka"],
        "55,20 €",
      ]);
      await photograph(page, "pl");
    });

    it("lays out Arabic from right to left, and hydrates it", async () => {
      const page = await visit(server.home, { locale: "ar" });
      await page.getByLabel("أضف تفاحة").click();
      const [name, nav] = await Promise.all(
        [".name", "nav"].map((selector) => page.locator(selector).boundingBox()),
      );
      expect([await page.getAttribute("html", "dir"), name.x > nav.x, await textOf(page, "output")]).toEqual([
        "rtl",
        true,
        "تفاحتان في سلتك",
      ]);
      await photograph(page, "ar");
    });

    it("sends the browser the texts of its client components with the page, in one locale, and no parser or format", async () => {
      const folder = join(cwd, ".next/static");
      const scripts = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".js"));
      const code = scripts.map((path) => readFileSync(join(folder, path), "utf8")).join("\n");
      const inServerComponents = ["picked this morning", "Verkaufsbedingungen", "Hello, "];
      const inLibraries = ["simple-message", "unresolved-variable", "accept-language", "MessageProvider"];
      const inBasket = ["in your basket", "w koszyku"];
      expect(
        [...inBasket, ...inServerComponents, ...inLibraries].filter((text) => code.includes(text)),
      ).toEqual([]);
      const { body } = await server.get("/shop/pl");
      // The page shows one apple, so "jabłek" is there only for the browser to count with.
      expect(new Set(body.match(/jabłek w koszyku|in your basket|im Korb|سلتك/g))).toEqual(
        new Set(["jabłek w koszyku"]),
      );
    });

    it.each(["Jü x", "100%"])("shows and links the name %s", async (name) => {
      const path = `/shop/de/u/${encodeURIComponent(name)}`;
      const { body } = await server.get(path);
      expect(
        [/<title>(.*?)</, /<h1>(.*?)</, /rel="canonical" href="(.*?)"/].map((place) => place.exec(body)?.[1]),
      ).toEqual([name, `Hallo, ${name}`, `http://localhost:3000${path}`]);
    });

    it("never mixes the locales of pages that it renders at once", async () => {
      const texts = { en: ["Hello", "1 apple in your basket"], de: ["Hallo", "1 Apfel im Korb"] };
      // Each name is new, so that no page comes from Next's cache.
      const asked = Array.from({ length: 24 }, (_, index) => ({
        locale: index % 2 ? "de" : "en",
        name: crypto.randomUUID(),
      }));
      const pages = await Promise.all(
        asked.map(({ locale, name }) => server.get(`/shop/${locale}/u/${name}`)),
      );
      const read = ({ body }) =>
        [/<html lang="(\w+)"/, /<h1>(.*?)</, /<output>(.*?)</].map((place) => place.exec(body)?.[1]);
      expect(pages.map(read)).toEqual(
        asked.map(({ locale, name }) => [locale, `${texts[locale][0]}, ${name}`, texts[locale][1]]),
      );
    });
  });

  const GERMAN = { "accept-language": "de" };
  const SHARED = "s-maxage=31536000";
  const PRIVATE = "private, no-store";
  const domains = { "example.de": "de", "example.pl": "pl" };
  const ON_DE = { host: "example.de", "accept-language": "ar" };
  const FORWARDED = { "x-forwarded-host": "example.de", "x-forwarded-proto": "https" };

  // `answers` has a page's language and Cache-Control, or a redirect. `links` are those of a German page that the
  // server renders: its <Link> to the root, and its Polish alternate.
  describe.each([
    {
      options: { prefix: "always" },
      answers: [
        ["/shop", GERMAN, "307 /shop/de"],
        ["/shop/de", {}, `de ${SHARED}`],
        ["/shop/u/jo.doe?a=1", GERMAN, "307 /shop/de/u/jo.doe?a=1"],
        ["/shop/de/u/jo.doe", {}, `de ${SHARED}`],
        ["/shop/de/", {}, "308 /shop/de"],
        ["/shop/apiary", {}, "307 /shop/en/apiary"],
        ["/shop/api/u/jo", {}, "404"],
        ["/shop/missing.png", {}, "404"],
        ["/shop/.well-known/missing", {}, "404"],
        ["/de", {}, "404"],
      ],
      links: ["/shop/de", "http://localhost:3000/shop/pl/u/NAME"],
    },
    {
      options: { prefix: "as-needed" },
      answers: [
        ["/shop", {}, `en ${PRIVATE}`],
        ["/shop", GERMAN, "307 /shop/de"],
        ["/shop/en", {}, "307 /shop"],
        ["/shop/en", GERMAN, `en ${PRIVATE}`],
        ["/shop/de", {}, `de ${SHARED}`],
        ["/shop/u/jo.doe", {}, `en ${PRIVATE}`],
      ],
      links: ["/shop/de", "http://localhost:3000/shop/pl/u/NAME"],
    },
    {
      options: { prefix: "never" },
      answers: [
        ["/shop", {}, `en ${PRIVATE}`],
        ["/shop", GERMAN, `de ${PRIVATE}`],
        ["/shop", { ...GERMAN, cookie: "locale=pl" }, `pl ${PRIVATE}`],
        ["/shop/u/jo.doe?a=1", GERMAN, `de ${PRIVATE}`],
        ["/shop/de", {}, `de ${SHARED}`],
      ],
      links: ["/shop", undefined],
    },
    {
      options: { prefix: "never", domains },
      answers: [
        ["/shop", ON_DE, `de ${SHARED}`],
        ["/shop", { host: "example.pl" }, `pl ${SHARED}`],
        ["/shop", { host: "example.com", ...GERMAN }, `de ${PRIVATE}`],
      ],
      links: ["https://example.de/shop", "https://example.pl/shop/u/NAME"],
    },
    {
      options: { prefix: "as-needed", domains },
      answers: [
        ["/shop", ON_DE, `de ${SHARED}`],
        ["/shop/u/jo.doe", { host: "example.pl:8080" }, `pl ${SHARED}`],
        ["/shop/de", ON_DE, "307 /shop"],
        ["/shop/en", ON_DE, `en ${SHARED}`],
        ["/shop", { host: "example.com" }, `en ${PRIVATE}`],
        ["/shop", FORWARDED, `en ${PRIVATE}`],
        ["/shop", { ...FORWARDED, ...GERMAN }, "307 /shop/de"],
      ],
      links: ["https://example.de/shop", "https://example.pl/shop/u/NAME"],
    },
    {
      options: { prefix: "as-needed", domains, trustProxy: true },
      answers: [
        ["/shop", FORWARDED, `de ${PRIVATE}`],
        ["/shop", ON_DE, `de ${PRIVATE}`],
        ["/shop/de/u/jo.doe", FORWARDED, "307 https://example.de/shop/u/jo.doe"],
        [
          "/shop",
          { "x-forwarded-host": "example.com:8443", ...GERMAN },
          "307 http://example.com:8443/shop/de",
        ],
        ["/shop", { "x-forwarded-host": "example.de@other.test", ...GERMAN }, "307 /shop/de"],
      ],
      links: ["https://example.de/shop", "https://example.pl/shop/u/NAME"],
    },
  ])("with $options", ({ options, answers, links }) => {
    const server = useServer(options);
    // Next keeps a page that it has rendered, so each server is asked for a new one.
    const name = crypto.randomUUID();

    it.each(answers)("answers %s with %j by %s", async (path, sent, expected) => {
      const { status, headers, body } = await server.get(path, sent);
      const page = [/<html lang="(\w+)"/.exec(body)?.[1], headers["cache-control"]];
      expect((status === 200 ? page : [status, headers.location]).join(" ").trim()).toBe(expected);
    });

    it("leaves API routes and files alone", async () => {
      const [ping, icon] = await Promise.all(
        ["/shop/api/ping", "/shop/icon.svg"].map((path) => server.get(path, GERMAN)),
      );
      expect([ping.body, icon.headers["content-type"]]).toEqual(["pong", "image/svg+xml"]);
    });

    it("has the base path once in each link", async () => {
      const { body } = await server.get(`/shop/de/u/${name}`);
      const found = [/<a class="name" href="(.*?)"/, /rel="alternate" hrefLang="pl" href="(.*?)"/].map(
        (link) => link.exec(body)?.[1],
      );
      expect(found.map((href) => href?.replace(name, "NAME"))).toEqual(links);
    });

    if (options.domains) return;

    it("follows a <Link> in the reader's language", async () => {
      const page = await visit(`${server.home}/u/${name}`, { locale: "de" });
      await page.getByRole("link", { name: "Der Obstgarten" }).click();
      await page.waitForSelector(".lead");
      expect([new URL(page.url()).pathname, await textOf(page, "h1")]).toEqual([
        links[0],
        "Äpfel, heute früh gepflückt",
      ]);
    });

    it("tells a cache what a bare path depends on, or forbids it to store the answer", async () => {
      const { status, headers } = await server.get("/shop", GERMAN);
      const varies = /accept-language/i.test(headers.vary);
      // Next keeps our Vary on a redirect. If it comes to keep it on a page, the proxy needs no Cache-Control.
      expect([varies, headers["cache-control"]]).toEqual(
        status === 307 ? [true, undefined] : [false, PRIVATE],
      );
    });
  });
});

describe("the example as a static export", () => {
  const SITE = "https://orchard.example";
  beforeAll(() => void npm(["run", "export"], { SITE_URL: SITE }));
  const server = useFileServer();
  afterEach(() => expect(server.misses.splice(0)).toEqual([]));

  /** What a page says of itself. */
  const describePage = (page) =>
    page.evaluate(() => ({
      path: location.pathname,
      html: `${document.documentElement.lang} ${document.documentElement.dir}`,
      heading: document.querySelector("h1").textContent.replace(/[\u2066-\u2069]/g, ""),
      canonical: Array.from(document.querySelectorAll("link[rel=canonical]"), ({ href }) => href),
      alternates: Array.from(
        document.querySelectorAll("link[rel=alternate]"),
        (link) => `${link.hreflang} ${link.href}`,
      ),
    }));

  function expectedPage(locale, page, heading) {
    const pathIn = (other) => (["en", "x-default"].includes(other) ? page : `/${other}${page}`);
    return {
      path: pathIn(locale),
      html: `${locale} ${locale === "ar" ? "rtl" : "ltr"}`,
      heading,
      canonical: [SITE + pathIn(locale)],
      alternates: ["en", "ar", "de", "pl", "x-default"].map((other) => `${other} ${SITE}${pathIn(other)}`),
    };
  }

  it.each([
    ["en", "/", "Apples, picked this morning"],
    ["en", "/about/", "About us"],
    ["en", "/u/jo.doe/", "Hello, jo.doe"],
    ["de", "/about/", "Über uns"],
    ["ar", "/u/jo.doe/", "مرحبًا، jo.doe"],
  ])("serves %s at its own URL of %s, whatever the browser's language", async (locale, path, heading) => {
    const expected = expectedPage(locale, path, heading);
    expect(await describePage(await visit(server.origin + expected.path, { locale: "pl" }))).toEqual(
      expected,
    );
  });

  it("has no second copy of the default locale", () => {
    const folders = readdirSync(join(cwd, "out"));
    expect(["en", "de"].filter((locale) => folders.includes(locale))).toEqual(["de"]);
  });

  it.each([
    ["en", "Apples, picked this morning", "About us", "2 apples in your basket"],
    ["de", "Äpfel, heute früh gepflückt", "Über uns", "2 Äpfel im Korb"],
  ])("navigates within %s with no reload", async (locale, headline, title, basket) => {
    const [home, about] = [expectedPage(locale, "/", headline), expectedPage(locale, "/about/", title)];
    const page = await visit(server.origin + home.path);
    const reaches = (expected) =>
      expect.poll(() => describePage(page), { timeout: 10_000 }).toEqual(expected);
    await page.evaluate(() => Object.assign(window, { isFirstLoad: true }));
    await page.click("footer a");
    await reaches(about);
    await photograph(page, `${locale}-about`);
    await page.click(".name");
    await reaches(home);
    await page.getByText("+").click();
    expect(await textOf(page, "output")).toBe(basket);
    await page.goBack();
    await reaches(about);
    expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
  });

  it("switches language on the same page, with JavaScript off", async () => {
    const page = await visit(server.origin, {
      javaScriptEnabled: false,
      viewport: { width: 375, height: 667 },
    });
    expect(await textOf(page, "output")).toBe("1 apple in your basket");
    await photograph(page, "en-phone");
    await page.click(".about");
    await page.waitForURL(`${server.origin}/about/`);
    await page.click("nav a[hreflang=ar]");
    await page.waitForURL(`${server.origin}/ar/about/`);
    expect([await page.getAttribute("html", "dir"), await textOf(page, "h1")]).toEqual(["rtl", "من نحن"]);
    await page.click("nav a[hreflang=en]");
    await page.waitForURL(`${server.origin}/about/`);
  });
});
