import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { copyExample, downloadsOf, plain, textFilesOf } from "./support.ts";

const { visit } = useBrowser();
const textOf = async (page, selector) => plain(await page.textContent(selector));
const expectText = (page, selector, text) =>
  expect.poll(() => textOf(page, selector), { timeout: 20_000 }).toBe(text);
const photograph = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `vite-${name}.png`) });

describe("the built example", () => {
  const project = copyExample();
  let url = "";
  beforeAll(async () => {
    await project.build();
    ({ url } = await project.preview());
  });

  it("type-checks against the types that the build wrote", () => {
    const { status, stdout } = spawnSync(resolve("node_modules/.bin/tsc"), {
      cwd: project.root,
      encoding: "utf8",
    });
    expect([stdout, status]).toEqual(["", 0]);
  });

  it("fetches no text of another route or locale", async () => {
    const page = await visit(url, { locale: "de-AT" });
    await expectText(page, "main p", "2,40 € das Stück, geliefert am 1. März 2027.");
    expect(await page.innerHTML("main")).toContain('<a href="#/basket">fülle deinen Korb</a>');
    expect(await textFilesOf(page)).toEqual(["home.de", "index.de"]);
    const downloads = await downloadsOf(page);
    expect(downloads).toContain("das Stück");
    expect(
      downloads.match(/Apfel im Korb|basket\.count|picked this|The Orchard|البستان/)?.[0],
    ).toBeUndefined();
    await photograph(page, "de");
  });

  it("switches with no reload, and lays out Arabic from right to left", async () => {
    const page = await visit(`${url}#/basket`, { locale: "en" });
    await page.click("button");
    await page.selectOption("select", "ar");
    await expectText(page, "h1", "تفاحتان في سلتك");
    expect(await page.getAttribute("html", "dir")).toBe("rtl");
    expect(await textFilesOf(page)).toEqual(["basket.ar", "basket.en", "index.ar", "index.en"]);
    await photograph(page, "ar");
  });

  it("paints a later route in the chosen language from the first, though its texts are slow", async () => {
    const page = await visit(url, { locale: "en" });
    await page.selectOption("select", "de");
    await expectText(page, "h1", "Äpfel, heute früh gepflückt");
    await page.evaluate(() => {
      window.seen = new Set();
      const note = () => seen.add([...document.querySelectorAll("h1")].at(-1).textContent);
      new MutationObserver(note).observe(document.body, {
        subtree: true,
        childList: true,
        characterData: true,
      });
    });
    // The texts are held back until the route's code is there, which shows that neither waits for the other.
    const code = page.waitForResponse(/basket-[\w-]{8}\.js/);
    await page.route(/basket-.*\.de\.js/, async (route) => {
      await code;
      await page.waitForTimeout(200);
      await route.continue();
    });
    await page.click("header a[href='#/basket']");
    await expectText(page, "h1", "1 Apfel im Korb");
    expect((await page.evaluate(() => [...seen])).map(plain)).toEqual(["1 Apfel im Korb"]);
  });
});

describe("the example in development", () => {
  const project = copyExample();
  const german = project.read("messages/de.mf2");
  let server = null;
  beforeAll(async () => {
    server = await project.develop();
  });

  async function openBasket() {
    project.write("messages/de.mf2", german);
    const page = await visit(`${server.url}#/basket`, { locale: "de" });
    await expectText(page, "h1", "1 Apfel im Korb");
    await page.click("button");
    await expectText(page, "h1", "2 Äpfel im Korb");
    return page;
  }

  it("keeps the page's state through edits of a text and of a function's options", async () => {
    const page = await openBasket();
    project.write("messages/de.mf2", german.replace("Äpfel im Korb", "Birnen im Korb"));
    await expectText(page, "h1", "2 Birnen im Korb");
    project.write("messages/de.mf2", german.replace(":integer", ":number minimumFractionDigits=1"));
    await expectText(page, "h1", "2,0 Äpfel im Korb");
    project.write("messages/de.mf2", german.replace(":integer", ":number minimumFractionDigits=2"));
    await expectText(page, "h1", "2,00 Äpfel im Korb");
    // The updated route still has the switcher's store.
    await page.selectOption("select", "en");
    await expectText(page, "h1", "2 apples in your basket");
    await page.close();
  });

  it("keeps it through a new message and its first use, and types that message", async () => {
    const page = await openBasket();
    project.write("messages/en.mf2", `${project.read("messages/en.mf2")}pears = Add a pear\n`);
    await expect
      .poll(() => project.read("src/messages/functions.d.ts"), { timeout: 20_000 })
      .toContain('"basket.pears"');
    project.write(
      "src/routes/basket.tsx",
      project.read("src/routes/basket.tsx").replace("basket.more", "basket.pears"),
    );
    await expectText(page, "button", "Add a pear");
    expect(await textOf(page, "h1")).toBe("2 Äpfel im Korb");
    await page.close();
  });

  it("shows an error in the overlay, on a new page too, until it is mended", async () => {
    const page = await openBasket();
    project.write("messages/de.mf2", german.replace("Der Obstgarten", "Der {$garten"));
    expect(await textOf(page, "vite-error-overlay .file")).toMatch(/messages\/de\.mf2:6:\d+$/);
    expect(await textOf(page, "vite-error-overlay .frame")).toMatch(/6 \| name = Der \{\$garten\n +\| +\^/);
    await photograph(page, "overlay");
    const later = await visit(server.url);
    expect(await textOf(later, "vite-error-overlay .message-body")).toContain("app.name");

    project.write("messages/de.mf2", german.replace("Der Obstgarten", "Der Garten"));
    for (const open of [page, later]) await open.waitForSelector("vite-error-overlay", { state: "detached" });
    await expectText(page, ".name", "Der Garten");
    expect(await textOf(page, "h1")).toBe("2 Äpfel im Korb");
    await Promise.all([page.close(), later.close()]);
  });

  it("follows a new locale's file, and its removal", async () => {
    const page = await openBasket();
    project.write("messages/fr.mf2", "@locale fr\n---\n[app]\nname = Le Verger\n");
    await page.selectOption("select", "fr");
    await expectText(page, ".name", "Le Verger");
    rmSync(join(project.root, "messages/fr.mf2"));
    await expectText(page, ".name", "Der Obstgarten");
    expect(await page.locator("option").count()).toBe(3);
    await page.close();
  });

  it("never mixes two locales that a server renders at once", async () => {
    project.write(
      "src/server.tsx",
      `import { Suspense, use } from "react";
      import { prerender } from "react-dom/static";
      import * as m from "./messages/functions.js";
      import { loadLocale } from "./messages/locales.js";

      const Late = ({ locale, turn }) => use(turn) ?? <p>{m["home.headline"](locale)}</p>;
      export async function render(locale, turn) {
        await loadLocale(locale);
        const page = <div><h1>{m["app.name"](locale)}</h1><Suspense><Late {...{ locale, turn }} /></Suspense></div>;
        return new Response((await prerender(page)).prelude).text();
      }`,
    );
    project.write("messages/de.mf2", german);
    await expect.poll(() => project.read("src/messages/functions.js")).toContain("Der Obstgarten");
    const { render } = await server.ssrLoadModule("/src/server.tsx");
    const turn = new Promise((resolve) => setTimeout(resolve, 100));
    const pages = await Promise.all(["de", "en"].map((locale) => render(locale, turn)));
    expect(pages.map((html) => html.replace(/<.*?>/g, ""))).toEqual([
      "Der ObstgartenÄpfel, heute früh gepflückt",
      "The OrchardApples, picked this morning",
    ]);
  });
});
