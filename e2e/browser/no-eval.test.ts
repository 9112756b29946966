import { expect, it } from "vitest";
import { bundle } from "../support/app.ts";
import { serve, useBrowser } from "../support/browser.ts";

const { visit } = useBrowser({ expectedProblem: "unsafe-eval" });

it("parses and formats in a page that forbids eval", async () => {
  const contents = `import { createMessage, format, parsePattern } from "mf2kit";
    const message = createMessage({ locale: "pl", pattern: parsePattern("{$n :number} {$a b}") });
    document.title = format({ id: "a", messages: [message] }, "pl", { n: 12345.5 });
    try { new Function(""); } catch (error) { document.title += " " + error.name; }`;
  const script = bundle(contents, { format: "iife" });
  const site = await serve(({ url }, response) => {
    const [type, body] =
      url === "/app.js" ? ["javascript", script] : ["html", '<!doctype html><script src="/app.js"></script>'];
    response
      .writeHead(200, { "Content-Type": `text/${type}`, "Content-Security-Policy": "script-src 'self'" })
      .end(body);
  });
  const page = await visit(site.origin);
  // The last word shows that the policy was in force.
  expect(await page.title()).toBe("12\xa0345,5 {$a b} EvalError");
  await site.close();
});
