import { execFile, spawn } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { serve } from "../support/browser.ts";
import { launchOptions } from "../support/chromium.js";
import { DEVELOPMENT_FILES, EXPORTED_FILES, FILES } from "./next-plugin-app.ts";
import { cwd as example, npm } from "./next-server.ts";

const NEXT = join(example, "node_modules/next/dist/bin/next");
const env = { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: "1", TZ: "America/New_York" };
const SLOWLY = { timeout: 90_000, interval: 200 };

let browser = null;
beforeAll(() => void npm(["ci", "--prefer-offline"]));
beforeAll(async () => {
  browser = await chromium.launch(launchOptions());
});
afterAll(() => browser?.close());

function writeApp(cwd, files) {
  rmSync(cwd, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
}

it("types its links, and works in an export", async () => {
  const cwd = join(example, ".plugin-export");
  writeApp(cwd, EXPORTED_FILES);
  await promisify(execFile)(process.execPath, [NEXT, "build"], { cwd, env });
  const html = readFileSync(join(cwd, "out/de/index.html"), "utf8");
  expect(html.match(/(?<=<a href=")[^"]*|[a-z]+-(en|de)-text/g)).toEqual([
    "own-de-text",
    "/de/items/7/?a=1",
    "/de/items/a%20b/",
    "own-de-text",
  ]);
});

describe.each(["turbopack", "webpack", "development"])("in %s", (mode) => {
  // Within the example, for its packages.
  const cwd = join(example, `.plugin-${mode}`);
  let child = null;
  let home = "";

  beforeAll(async () => {
    writeApp(cwd, mode === "development" ? DEVELOPMENT_FILES : FILES);
    if (mode !== "development")
      await promisify(execFile)(process.execPath, [NEXT, "build", `--${mode}`], { cwd, env });
    const free = await serve();
    await free.close();
    home = `${free.origin}/shop`;
    const command = mode === "development" ? "dev" : "start";
    child = spawn(process.execPath, [NEXT, command, "-H", "127.0.0.1", "-p", free.port], {
      cwd,
      env,
      stdio: "ignore",
    });
    await vi.waitFor(() => fetch(`${home}/en`), SLOWLY);
  });
  afterAll(() => child?.kill());

  /** `texts` gives those in any response since it was last called, and `expectTexts` checks them. */
  async function open(path) {
    const page = await (await browser.newContext({ locale: "de", timezoneId: "Asia/Tokyo" })).newPage();
    const [bodies, problems] = [[], []];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    onTestFinished(async () => {
      await page.unrouteAll({ behavior: "ignoreErrors" });
      await page.context().close();
    });
    await page.route("**/*", async (route) => {
      // A page that Playwright has served may not open the socket that development needs.
      if (mode === "development" && route.request().isNavigationRequest()) return route.continue();
      // Development may refresh the open page whenever it has compiled something.
      if (route.request().headers()["next-hmr-refresh"]) return route.continue();
      const response = await route.fetch({ timeout: SLOWLY.timeout });
      bodies.push(await response.text());
      await route.fulfill({ response });
    });
    const first = await page.goto(home + path, { waitUntil: "networkidle", timeout: SLOWLY.timeout });
    if (mode === "development") bodies.push(await first.text());
    const texts = () =>
      [...new Set(`${bodies.splice(0)}`.match(/[a-z.]+-(en|de)(?=-text)/g))].sort().join(" ");
    const expectTexts = (expected, byMode = {}) => expect.soft(texts()).toBe(byMode[mode] ?? expected);
    const shows = (selector, text) =>
      expect.poll(() => page.locator(selector).allTextContents(), { timeout: 30_000 }).toEqual([text]);
    return { page, problems, texts, expectTexts, shows };
  }

  it("sends a route its own texts in its own locale, also on soft navigation", async () => {
    const { page, problems, expectTexts, shows } = await open("/de");
    // `language` is called with a locale of its own, so it comes whole.
    // With webpack, the texts of a "use client" page come with its layout.
    const first =
      "basket-de home-de language-de language-en lazy-de shell-de state.off-de state.on-de title-de";
    expectTexts(first, {
      webpack: first.replace("shell", "own-de shell"),
      development: first.replace("language-de language-en ", ""),
    });
    expect([await page.title(), await page.getAttribute("#link", "href")]).toEqual([
      "title-de-text",
      "/shop/de/eigen",
    ]);
    await page.evaluate(() => Object.assign(window, { isFirstLoad: true }));
    await page.click("#more");
    await shows("q", "action-de-text");
    await shows("#more", "state.on-de-text");
    await shows("#lazy", "lazy-de-text");
    await shows("output", "2 many </script> de");
    expect(await page.textContent("time")).toMatch(/^0?0:00$/);
    expectTexts("action-de");

    await page.click("#to-own");
    await shows("#own", "own-de-text");
    // A static page comes with its layout.
    expectTexts("own-de shell-de", { development: "own-de" });
    await page.click("#to-en");
    await shows("#own", "own-en-text");
    expectTexts("own-en shell-en");
    expect([page.url(), await page.evaluate(() => [window.isFirstLoad, document.cookie]), problems]).toEqual([
      `${home}/en/own`,
      [true, expect.stringContaining("locale=en")],
      [],
    ]);
  });

  it("sends the texts of `loading` with its route, and not before", async () => {
    const { page, problems, texts, expectTexts, shows } = await open("/de");
    expect(texts()).not.toContain("waiting");
    await page.click("#to-slow");
    await shows("#waiting", "waiting-de-text");
    expectTexts("shell-de waiting-de", { webpack: "own-de shell-de waiting-de", development: "waiting-de" });
    expect(problems).toEqual([]);
  });

  it.each([
    ["fail", "failed"],
    ["gone", "missing"],
    ["again", "lazy"],
  ])("has the texts of /%s", async (path, id) => {
    await (await open(`/de/${path}`)).shows(`#${id}`, `${id}-de-text`);
  });

  it.each([
    ["/own", "/shop/de/eigen"],
    ["/de/moved", "/shop/de/eigen"],
  ])("redirects %s", async (path, location) => {
    const { headers } = await fetch(home + path, {
      redirect: "manual",
      headers: { "accept-language": "de" },
    });
    expect(new URL(headers.get("location"), home).pathname).toBe(location);
  });

  it("never mixes the locales of pages that it renders at once", async () => {
    const locales = ["en", "de", "en", "de", "en", "de"];
    const pages = locales.map(async (locale, index) => (await fetch(`${home}/${locale}/${index}`)).text());
    const found = (await Promise.all(pages)).map((body) =>
      /shell-(\w+)-text.*?<h1>home-(\w+)/s.exec(body)?.slice(1),
    );
    expect(found).toEqual(locales.map((locale) => [locale, locale]));
  });

  it.runIf(mode !== "development").each(["/de", "/de/eigen"])("keeps %s static", async (path) => {
    expect((await fetch(home + path)).headers.get("cache-control")).toBe("s-maxage=31536000");
  });

  it.runIf(mode === "development")("shows a catalog's error, and then its mended text", async () => {
    const edit = async (text, expected) => {
      writeFileSync(join(cwd, "messages/de.mf2"), FILES["messages/de.mf2"].replace("own-de-text", text));
      await expect.poll(async () => (await fetch(`${home}/de/eigen`)).text(), SLOWLY).toContain(expected);
    };
    await edit("{broken", "messages/de.mf2:");
    await edit("mended", '<p id="own">mended');
  });
});
