import { execFileSync, spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { serve, useBrowser } from "../support/browser.ts";

const cwd = resolve("examples/next");
const env = { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: "1" };
const npm = (...args) => execFileSync("npm", args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });

const { visit } = useBrowser();
beforeAll(() => void npm("ci", "--prefer-offline"));

const textOf = async (page, selector) =>
  (await page.textContent(selector)).replace(/[\u200e\u200f\u2066-\u2069]/g, "").replaceAll("\xa0", " ");
const photograph = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });

describe("the example on its server", () => {
  let server = null;
  let origin = "";
  beforeAll(async () => {
    npm("run", "build");
    const free = await serve();
    await free.close();
    origin = `http://localhost:${free.port}`;
    server = spawn(
      process.execPath,
      ["node_modules/next/dist/bin/next", "start", "-H", "localhost", "-p", free.port],
      { cwd, env },
    );
    await vi.waitFor(() => fetch(`${origin}/en`), { timeout: 60_000, interval: 200 });
  });
  afterAll(() => server?.kill());

  it("redirects by header, and keeps the query", async () => {
    const page = await visit(`${origin}/?from=mail`, { locale: "de-AT" });
    expect([page.url(), await page.getAttribute("html", "lang"), await textOf(page, ".lead")]).toEqual([
      `${origin}/de?from=mail`,
      "de",
      "2,40 € das Stück, geliefert am 1. März 2027.",
    ]);
    expect(
      await page.locator("link[rel=alternate]").evaluateAll((links) => links.map((link) => link.hreflang)),
    ).toEqual(["en", "ar", "de", "pl", "x-default"]);
    expect(await page.innerHTML("footer")).toContain(
      '<a href="#terms">Verkaufsbedingungen</a>. Die Lieferung ist <strong>kostenlos</strong>',
    );
    await photograph(page, "de");
  });

  it("remembers a switch in its cookie", async () => {
    const page = await visit(origin, { locale: "de" });
    await page.click("nav a[hreflang=pl]");
    await page.waitForURL(`${origin}/pl`);
    await page.goto(origin);
    expect([page.url(), await page.context().cookies()]).toMatchObject([
      `${origin}/pl`,
      [{ name: "locale", value: "pl" }],
    ]);
  });

  it("counts with Polish plurals", async () => {
    const page = await visit(`${origin}/pl`);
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
    const page = await visit(origin, { locale: "ar" });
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

  it("sends the browser no parser, and no other locale's messages", async () => {
    const folder = join(cwd, ".next/static");
    const scripts = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".js"));
    const code = scripts.map((path) => readFileSync(join(folder, path), "utf8")).join("\n");
    const html = await (await fetch(`${origin}/pl`)).text();
    expect([code.includes("unresolved-variable"), html.includes("w koszyku")]).toEqual([true, true]);
    expect(
      (code + html).match(/simple-message|performSelfAnalysis|in your basket|im Korb|سلتك/)?.[0],
    ).toBeUndefined();
  });
});

it("works as a static export, with JavaScript off", { timeout: 600_000 }, async () => {
  npm("run", "export");
  const types = {
    ".html": "text/html",
    ".css": "text/css",
    ".svg": "image/svg+xml",
    ".js": "text/javascript",
  };
  const site = await serve((request, response) => {
    const path = join(cwd, "out", new URL(request.url, "http://localhost").pathname);
    const file = extname(path) ? path : join(path, "index.html");
    if (existsSync(file))
      response.writeHead(200, { "Content-Type": types[extname(file)] }).end(readFileSync(file));
    else response.writeHead(204).end();
  });
  const page = await visit(site.origin, { javaScriptEnabled: false });
  await page.waitForURL("**/en/");
  expect(await textOf(page, "output")).toBe("1 apple in your basket");
  await photograph(page, "en-static");
  await page.click("nav a[hreflang=ar]");
  await page.waitForURL("**/ar");
  expect([await page.getAttribute("html", "dir"), await textOf(page, "output")]).toEqual([
    "rtl",
    "تفاحة واحدة في سلتك",
  ]);
  await site.close();
});
