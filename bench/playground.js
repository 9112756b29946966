/** The playground's size, and the time from a key going down until the page is laid out again. */
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { launchOptions } from "../e2e/support/chromium.js";
import { servePlayground } from "../e2e/support/playground.js";
import { figure, printTable } from "./measure.js";

const KEYSTROKES = 40;
const TARGET_MS = 50;

/** 50 keys of a select, each with two plural forms. */
function hundredVariants() {
  const keys = [...Array.from({ length: 49 }, (_, index) => `team${index}`), "*"];
  const variants = keys.flatMap((key) => [
    `${key} one {{{$name} has a task.}}`,
    `${key} * {{{$name} has {$n} tasks.}}`,
  ]);
  return [".input {$team :string}", ".input {$n :integer}", ".match $team $n", ...variants].join("\n");
}

/** The key's release waits for all the work that its press has caused. */
function timeKeystrokes() {
  window.times = [];
  let start = 0;
  const onPress = ({ timeStamp }) => {
    start = timeStamp;
  };
  const onRelease = () => {
    document.body.getBoundingClientRect();
    window.times.push(performance.now() - start);
  };
  addEventListener("keydown", onPress, true);
  addEventListener("keyup", onRelease, true);
}

export default async function benchPlayground() {
  const site = await servePlayground();
  const browser = await chromium.launch(launchOptions());
  const page = await browser.newPage();
  await page.goto(site.linkTo({ source: hundredVariants() }));
  await page.evaluate(timeKeystrokes);
  const rows = [];
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await page.locator(".cm-line").nth(3).locator(".token-text").first().click();
    const before = await page.textContent("#panel");
    await page.keyboard.type("x".repeat(KEYSTROKES));
    if ((await page.textContent("#panel")) === before) throw new Error("The keystrokes changed nothing.");
    const times = (await page.evaluate(() => window.times.splice(0))).sort((a, b) => a - b);
    const [median, slow] = [0.5, 0.95].map((share) => times[Math.floor(share * times.length)]);
    rows.push([
      await tab.textContent(),
      figure(median),
      figure(slow),
      `${TARGET_MS}: ${slow <= TARGET_MS ? "met" : "**missed**"}`,
    ]);
  }
  const bytes = [...site.sent.values()].reduce((sum, file) => sum + gzipSync(file).length, 0);
  printTable(
    `A keystroke in the playground (${figure(bytes / 1000)} kB gzipped), on 100 variants, ms`,
    ["Open view", "Median", "95th percentile", "Target"],
    rows,
  );
  await browser.close();
  await site.close();
}
