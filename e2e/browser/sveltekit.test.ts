/** A copy of the SvelteKit example, with its own install and the packed package. */
import { spawn, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, inject, it, onTestFinished, vi } from "vitest";
import { serve, useBrowser } from "../support/browser.ts";
import { downloadsOf } from "../vite/support.ts";

const { visit } = useBrowser();
const cwd = mkdtempSync(join(inject("installation"), "sveltekit-"));
const env = { ...process.env, NODE_ENV: undefined, VITEST: undefined, NO_COLOR: "1" };

function npm(...args) {
  const { status, stdout, stderr } = spawnSync("npm", args, { cwd, env, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

function succeed(...args) {
  const { status, output } = npm(...args);
  expect(status, output).toBe(0);
}

/** Runs `vite dev` or `vite preview` until the test ends, and gives its origin. */
async function start(command) {
  const { origin, port, close } = await serve();
  await close();
  const args = ["node_modules/vite/bin/vite.js", command, "--host", "127.0.0.1", "--port", port];
  const child = spawn(process.execPath, args, { cwd, env, stdio: "ignore" });
  onTestFinished(() => child.kill());
  await vi.waitFor(() => fetch(`${origin}/en`), { timeout: 120_000, interval: 200 });
  return origin;
}

const withoutComments = (html) => html.replace(/<!--.*?-->/g, "");
const textOf = (page, selector) =>
  expect.poll(() => page.locator(selector).first().textContent(), { timeout: 20_000 });

/** The button works only once the page is hydrated. */
async function visitHydrated(url) {
  const page = await visit(url);
  const addApple = async () => {
    await page.click("button");
    return page.textContent("main");
  };
  await expect.poll(addApple, { timeout: 60_000 }).toContain("Äpfel im Korb");
  return page;
}

beforeAll(() => {
  const filter = (path) => !/(node_modules|\.svelte-kit|lib[\\/]messages)$/.test(path);
  cpSync("examples/sveltekit", cwd, { recursive: true, filter });
  succeed("install", "--prefer-offline", "--no-audit", "--no-fund", inject("tarball"));
});

it("renders on the server, hydrates, and navigates with only the texts that it shows", async () => {
  succeed("run", "build");
  const origin = await start("preview");
  const [english, german] = await Promise.all(
    ["en", "de-AT"].map(async (tag) => (await fetch(origin, { headers: { "Accept-Language": tag } })).text()),
  );
  expect(english).toContain("<h1>Apples, picked this morning</h1>");
  expect(german).toContain('<html lang="de" dir="ltr">');
  expect(withoutComments(german)).toContain(
    '<a href="/de/about">Wer <strong>wir</strong> sind</a>, steht hier, <strong>&lt;Ada></strong>.',
  );

  const page = await visitHydrated(`${origin}/de`);
  await textOf(page, "h1").toBe("Äpfel, heute früh gepflückt");
  const downloads = await downloadsOf(page);
  expect(["Noch ein Apfel", "Add an apple", "Über uns"].filter((text) => downloads.includes(text))).toEqual([
    "Noch ein Apfel",
  ]);

  await page.evaluate(() => Object.assign(window, { isSamePage: true }));
  await page.click("a[hreflang=en]");
  await textOf(page, "h1").toBe("Apples, picked this morning");
  await textOf(page, "p").toBe("<Ada>, please read who we are.");
  await page.click("main a");
  await textOf(page, "h1").toBe("About us");
  expect(withoutComments(await page.innerHTML("p"))).toBe(
    "We grow our apples on a hill.<br>You pay on delivery.",
  );
  expect(await page.evaluate(() => [window.isSamePage, document.documentElement.lang])).toEqual([true, "en"]);
});

it("has no type error, but for a misspelt and a missing tag", () => {
  const about = readFileSync(join(cwd, "src/routes/[locale=locale]/about/+page.svelte"), "utf8");
  const home = readFileSync(join(cwd, "src/routes/[locale=locale]/+page.svelte"), "utf8");
  writeFileSync(join(cwd, "src/lib/Missing.svelte"), about.replace(' br="br"', ""));
  writeFileSync(join(cwd, "src/lib/Misspelt.svelte"), home.replace("link(", "lnik("));
  const { output } = npm("run", "check", "--", "--output", "machine");
  const files = new Set(Array.from(output.matchAll(/ (?:ERROR|WARNING) "(.+?)"/g), ([, file]) => file));
  expect([...files].sort(), output).toEqual(["src/lib/Missing.svelte", "src/lib/Misspelt.svelte"]);
  expect(output).toMatch(/Missing.svelte.*'br'/);
  expect(output).toMatch(/Misspelt.svelte.*lnik/);
});

it.each(["preview", "dev"])(
  "hydrates a load's message where the app loads no locale: %s",
  async (command) => {
    rmSync(join(cwd, "src/hooks.ts"), { force: true });
    if (command === "preview") succeed("run", "build");
    const page = await visitHydrated(`${await start(command)}/de`);
    await textOf(page, "h1").toBe("Äpfel, heute früh gepflückt");
  },
);
