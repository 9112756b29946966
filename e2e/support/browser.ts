import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchOptions } from "./chromium.js";

/** Loads an unpacked extension, and gives what `use` makes of its service worker. */
export async function withExtension(folder, use) {
  const { executablePath, args } = launchOptions();
  const context = await chromium.launchPersistentContext("", {
    executablePath,
    args: [...args, `--disable-extensions-except=${folder}`, `--load-extension=${folder}`],
  });
  try {
    return await use(context.serviceWorkers()[0] ?? (await context.waitForEvent("serviceworker")));
  } finally {
    await context.close();
  }
}

/**
 * Gives a test file a browser. An error or a warning in a page fails the test, unless it holds `expectedProblem`.
 * That is how React reports a failed hydration.
 */
export function useBrowser({ expectedProblem } = {}) {
  let browser = null;
  const problems = [];
  const note = (problem) => {
    if (!expectedProblem || !problem.includes(expectedProblem)) problems.push(problem);
  };

  beforeAll(async () => {
    browser = await chromium.launch(launchOptions());
  });
  afterEach(() => expect(problems.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  /** Opens a page as a new reader, with no cookies. The options are those of Playwright's `newContext`. */
  async function visit(url, options) {
    const context = await browser.newContext({ viewport: { width: 900, height: 560 }, ...options });
    const page = await context.newPage();
    page.on("pageerror", (error) => note(error.message));
    page.on("console", (message) => ["error", "warning"].includes(message.type()) && note(message.text()));
    await page.goto(url, { waitUntil: "networkidle" });
    return page;
  }
  return { visit };
}

/** Serves on a free loopback port. */
export async function serve(listener) {
  const server = createServer(listener);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, port: server.address().port, close };
}
