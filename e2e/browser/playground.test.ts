import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { afterAll, beforeAll, expect, it } from "vitest";
import { app, run, write } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { servePlayground } from "../support/playground.js";

const { visit } = useBrowser();
let site = null;
beforeAll(async () => {
  site = await servePlayground();
});
afterAll(() => site?.close());

const PLURAL = ".input {$n :integer}\n.match $n\none {{{$n} file}}\n* {{{$n} files}}";

async function open(fields, options) {
  const page = await visit(site.linkTo(fields), {
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  const texts = (selector) => page.locator(selector).allTextContents();
  return {
    page,
    texts,
    result: async () => (await page.textContent("#result")).replace(/[\u2066-\u2069]/g, ""),
    tab: (name) => page.getByRole("tab", { name }).click(),
    copied: () => page.evaluate(() => navigator.clipboard.readText()),
    async type(text) {
      await page.click(".cm-content");
      await page.keyboard.press("ControlOrMeta+End");
      await page.keyboard.type(text);
    },
  };
}

it("opens on a working example, from its own files, in under 350 kB", async () => {
  const { page, result } = await open();
  expect(await result()).toBe("You have 3 new messages.");
  const requested = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  expect(requested.filter((url) => !url.startsWith(site.linkTo()))).toEqual([]);
  expect([...site.sent.values()].reduce((sum, bytes) => sum + gzipSync(bytes).length, 0)).toBeLessThan(
    350_000,
  );
});

it("has examples with no fault, each with its lesson", async () => {
  const { page, texts, result } = await open();
  const shown = new Map();
  for (const button of await page.locator("#examples button").all()) {
    await button.click();
    expect(await texts("#findings li, #result-errors li")).toEqual([]);
    shown.set(await page.textContent("#lesson"), await result());
  }
  expect([...shown.values()]).toEqual([
    "Hello, Ada!",
    "€1,234.50 is due on March 14, 2026.",
    "Read the guide before you start.",
    "You have 3 new messages.",
    "Ada shared her 2 photos.",
    "שלום Ada (admin), יש לך 12 הודעות.",
    "3 files in Drafts",
  ]);
});

it("highlights and completes as one types", async () => {
  const { page, texts, type, result } = await open({ source: "" });
  await type("{$n :integ");
  await page.getByRole("option", { name: /^:?integer/ }).click();
  await page.keyboard.type("} km");
  expect([await texts(".cm-content .token-function"), await result()]).toEqual([[":integer"], "3 km"]);
});

it("marks a fault, and what is kept as text", async () => {
  const { texts, result } = await open({ source: "Hi {$name}, {oops here}!" });
  expect(await result()).toBe("Hi Ada, {oops here}!");
  expect((await texts(".kept-as-text")).join("").replace(" ", "")).toBe("{oopshere}");
  expect(await texts(".cm-lintRange-error")).not.toEqual([]);
  expect(await texts("#findings li")).toEqual([expect.any(String), expect.stringContaining("kept as text")]);
});

it("reads another syntax, and one's own delimiters", async () => {
  const { page, result } = await open({ source: "{{a}} <%b%>" });
  await page.selectOption("#syntax", "i18next");
  expect(await result()).toBe("Ada <%b%>");
  await page.selectOption("#syntax", "delimiters");
  await page.fill("#open", "<%");
  await page.fill("#close", "%>");
  expect(await result()).toBe("{{a}} Ada");
});

it("has a fitting input for each argument, a locale, and markup", async () => {
  const source = "{#b}{$n :number}{/b} {$d :date} {$l :intl:list} {$price :currency}";
  const { page, texts, result } = await open({ source });
  const types = await page.locator("#arguments input").evaluateAll((all) => all.map(({ type }) => type));
  expect(types).toEqual(["number", "datetime-local", "text", "text"]);
  await page.getByLabel("n", { exact: true }).pressSequentially("456");
  await page.selectOption("#locale", "de");
  expect(await texts("#result b")).toEqual([expect.stringMatching(/^(3\.456|4\.563)$/)]);
  expect(await result()).toMatch(/14\. März 2026 red, green und blue 12,50\s€$/);
  await page.selectOption("#locale", "he");
  expect(await page.getAttribute("#result", "dir")).toBe("rtl");
});

it("lists the variants with a sample for each, and the forms that a locale lacks", async () => {
  const { page, texts, result } = await open({ source: PLURAL, locale: "pl" });
  expect(await texts("tbody tr > *")).toEqual(["one", "n = 1", "1 file", "*", "n = 2", "2 files"]);
  expect(await texts("#panel li")).toEqual([expect.stringMatching(/few.*many/)]);
  await page.getByRole("button", { name: "n = 1" }).click();
  expect(await result()).toBe("1 file");
});

it("marks a node's source, and a source's node", async () => {
  const { page, texts, tab } = await open({ source: "Pay {$sum :number}" });
  await tab("Tree");
  await page.getByRole("button", { name: /function-reference/ }).hover();
  expect(await texts("#editor .pointed")).toEqual([":number"]);
  await page.hover(".token-variable");
  expect(await texts("#panel .pointed")).toEqual(['arg variable-reference name "sum"']);
  await page.getByRole("tab", { name: "Tree" }).focus();
  for (const key of ["Tab", "Tab", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  expect((await texts("#editor .pointed")).join("")).toBe("{$sum :number}");
});

it("shows the other syntaxes, with what each cannot express", async () => {
  const { page, texts, tab, copied, result } = await open({ source: PLURAL.replace("integer", "number") });
  await tab("Other syntaxes");
  await page.getByRole("button", { name: "Copy icu", exact: true }).click();
  expect(await copied()).toBe("{n, plural, one {# file} other {# files}}");
  expect(await texts('.snippet:has(h3:text-is("i18next")) pre')).toEqual([
    expect.stringContaining('"message_one"'),
  ]);
  expect(await texts('.snippet:has(h3:text-is("printf")) li')).not.toEqual([]);
  await page.getByRole("button", { name: "Edit as fluent" }).click();
  expect([await page.inputValue("#syntax"), await result()]).toEqual(["fluent", "3 files"]);
});

it.each([
  { source: '`a`\n${$n} \\\\ "b"', locale: "pt-BR" },
  { source: "{n, number}", syntax: "i18next-icu" },
  { source: "<n>", syntax: "delimiters", open: "<", close: ">" },
])("gives a builder call that works for %j", async (fields) => {
  const { page, tab, copied, result } = await open({ ...fields, $n: "3" });
  await tab("Code");
  await page.getByRole("button", { name: "Copy JavaScript" }).click();
  const use = 'process.stdout.write((await import("mf2kit")).format(bundle, "en", { n: 3 }));';
  write("built.js", `${await copied()}\n${use}`);
  expect(run("node", ["built.js"], app).trim()).toBe(await result());
});

it("shares its state through a link", async () => {
  const first = await open({ source: "Für ", locale: "de" });
  await first.type("{$who}!");
  await first.page.getByLabel("who").fill("A&B #1");
  await first.page.click("#share");
  const link = await first.copied();
  await first.page.waitForURL(link);
  expect(await (await visit(link)).textContent("#result")).toBe("Für A&B #1!");
});

it("runs no script from a link", async () => {
  const attack = "<img src=x onerror=document.title=1>";
  const source = `${attack}{#script}x{/script}{#a href=|javascript:1| onclick=x}{$v}{/a}{#img src=x/}`;
  const { page, tab, result } = await open({ source, $v: attack });
  for (const name of ["Tree", "Other syntaxes", "Code"]) {
    await tab(name);
    expect(await page.locator("main :is(img:not(.cm-widgetBuffer), script, a, [onclick])").count()).toBe(0);
  }
  expect(await result()).toBe(`${attack}x${attack}img`);
});

it.each([
  [{ source: "x".repeat(20_001) }, "up to 20,000"],
  [{ source: "x", syntax: "__proto__" }, "unknown syntax"],
  [{ source: "x", locale: "no such" }, "no language tag"],
  [{ other: "%" }, "holds no message"],
])("explains a link that it cannot use: %#", async (fields, sentence) => {
  const { page, result } = await open(fields);
  expect([await page.textContent("#notice"), await result()]).toEqual([
    expect.stringContaining(sentence),
    "You have 3 new messages.",
  ]);
});

it("refuses a paste that is too long, and keeps the message", async () => {
  const { page, type, result } = await open({ source: "Hi" });
  await type("");
  await page.keyboard.insertText("x".repeat(20_000));
  expect([await page.textContent("#notice"), await result()]).toEqual([
    expect.stringContaining("20,000"),
    "Hi",
  ]);
});

it.each([
  ["light", 1280],
  ["dark", 390],
])("is accessible in the %s theme, %i pixels wide", async (colorScheme, width) => {
  const { page, tab, type } = await open(undefined, { colorScheme, viewport: { width, height: 800 } });
  await page.evaluate(axe.source);
  const expectAccessible = async () => {
    const { violations } = await page.evaluate("axe.run()");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  };
  for (const name of ["Variants", "Tree", "Other syntaxes", "Code"]) {
    await tab(name);
    await expectAccessible();
  }
  await type(" oops");
  await expectAccessible();
});
