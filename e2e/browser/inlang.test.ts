import { expect, it } from "vitest";
import { read } from "../support/app.ts";
import { serve, useBrowser } from "../support/browser.ts";

const { visit } = useBrowser();

/** Runs in the page. It makes the URL as the inlang SDK does. */
const EDIT = `async (code, kind) => {
  const url = kind === "data"
    ? "data:text/javascript;base64," + btoa(code)
    : URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  const { default: plugin } = await import(url);
  const settings = { baseLocale: "en", locales: ["en"], [plugin.key]: { pathPattern: "{locale}.yml" } };
  const files = [{ locale: "en", content: new TextEncoder().encode("# Due\\na: Pay {$n :currency currency=EUR}\\n") }];
  const { bundles, messages: [message], variants: [variant] } = await plugin.importFiles({ settings, files });
  variant.pattern[0].value = "Send ";
  const rows = { bundles, messages: [{ ...message, id: "m" }], variants: [{ ...variant, messageId: "m" }] };
  const [{ content }] = await plugin.exportFiles({ settings, files, ...rows });
  return new TextDecoder().decode(content);
}`;

it.each(["data", "blob"])("runs the inlang plugin as a %s: module in a browser", async (kind) => {
  const code = read("node_modules/mf2kit/dist/inlang-plugin.js");
  const site = await serve(({ url }, response) => {
    response
      .writeHead(200, { "Content-Type": "text/html; charset=utf-8" })
      .end(url === "/code" ? code : "<!doctype html>");
  });
  const page = await visit(site.origin);
  const saved = await page.evaluate(
    `fetch("/code").then((file) => file.text()).then((code) => (${EDIT})(code, "${kind}"))`,
  );
  await site.close();
  expect(saved).toBe("# Due\na: Send {$n :currency currency=EUR}\n");
});
