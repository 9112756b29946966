/** The language server's features in an app's code, each once through the protocol. */
import { afterAll, afterEach, beforeEach, expect, it } from "vitest";
import { read, write } from "../support/app.ts";
import { startEditor } from "./client.ts";

const [EN, DE] = ["shop/messages/en.json", "shop/messages/de.json"];
const [CART, HEADER] = ["shop/src/Cart.tsx", "shop/src/Header.vue"];
const SETTINGS = '{ "pathPattern": "messages/{locale}.json", "syntax": "i18next" }';
write("shop/mf2kit.config.json", SETTINGS);
write(EN, '{\n  "cart": {\n    "title": "Your cart",\n    "pay": "Pay now"\n  }\n}\n');
write(DE, '{\n  "cart": {\n    "title": "Dein Korb",\n    "pay": "Bezahlen"\n  }\n}\n');
write(
  CART,
  `import { useTranslation } from "react-i18next";
export function Cart({ name }) {
  const { t } = useTranslation();
  return <p title={t("cart.title")} lang={t("cart.pay")}>Welcome back, {name}</p>;
}
`,
);
write(HEADER, '<script setup>\r\nimport { t } from "i18next";\r\nt("cart.title");\r\n</script>\r\n');
// Another project, with an id of the same name.
write("shop/admin/mf2kit.config.json", SETTINGS);
write("shop/admin/app.js", 'import { t } from "i18next";\nt("cart.title");\n');

const editor = await startEditor();
beforeEach(() => editor.open(CART));
afterEach(editor.closeAll);
afterAll(editor.stop);

it("finds an unknown id, and adds its message", async () => {
  editor.replace(CART, "cart.pay", "cart.goBack");
  await editor.expectFindings(CART).toEqual([expect.stringMatching(/^unknown-id: "?cart\.goBack/)]);
  const add = (await editor.actions(CART, "goBack")).find(({ title }) => title.startsWith("Add"));
  const added = editor.textsAfter(add.edit)[EN];
  expect(JSON.parse(added).cart).toEqual({ title: "Your cart", pay: "Pay now", goBack: "Go back" });
  editor.open(EN, added);
  await editor.expectFindings(CART).toEqual([]);
});

it("shows a text as an inlay hint, in the locale that is set, and every locale's on hover", async () => {
  const hints = async () =>
    (await editor.ask("inlayHint", CART, { range: editor.rangeOf(CART, 't("cart.title")') })).map(
      ({ label }) => label,
    );
  expect(await hints()).toEqual([expect.stringContaining("Your cart")]);
  editor.connection.sendNotification("workspace/didChangeConfiguration", {
    settings: { mf2kit: { inlayHints: { locale: "de" } } },
  });
  expect(await hints()).toEqual([expect.stringContaining("Dein Korb")]);
  expect((await editor.askAt("hover", CART, "cart.‸title")).contents.value).toMatch(/Your cart.*Dein Korb/s);
});

it("shows only the last variant of a message as its hint", async () => {
  write("plural/mf2kit.config.json", '{ "pathPattern": "{locale}.mf2" }');
  write("plural/en.mf2", "items = .input {$n :integer} .match $n one {{An item}} * {{{$n} items}}\n");
  editor.open("plural/app.js", 'import { t } from "i18next";\nt("items");');
  const range = editor.rangeOf("plural/app.js", 't("items")');
  expect(await editor.ask("inlayHint", "plural/app.js", { range })).toMatchObject([{ label: "{$n} items" }]);
});

it("completes an id, and goes to its message", async () => {
  expect(editor.places(await editor.askAt("definition", CART, "cart.‸title"))).toEqual([`${EN} "title"`]);
  editor.replace(CART, "cart.title", "ca");
  const item = (await editor.askAt("completion", CART, '"ca‸"')).find(({ label }) => label === "cart.title");
  expect(editor.edited(CART, [item.textEdit])).toBe(read(CART));
});

it("finds an id's uses from its message, even in a file that has just come", async () => {
  editor.open(EN);
  const uses = async () => editor.places(await editor.askAt("references", EN, '"pa‸y"', { context: {} }));
  expect(await uses()).toEqual([`${EN} "pay"`, `${DE} "pay"`, expect.stringMatching(/Cart.tsx "?cart.pay/)]);
  write("shop/src/Pay.svelte", '<script>import { t } from "i18next";</script>\n{t("cart.pay")}\n');
  expect((await uses()).at(-1)).toMatch(/Pay.svelte "?cart.pay/);
});

it("renames an id in the catalog and the code, and not in another project", async () => {
  const edit = await editor.askAt("rename", CART, "cart.‸title", { newName: "cart.heading" });
  expect(editor.textsAfter(edit)).toEqual({
    [EN]: read(EN).replace("title", "heading"),
    [DE]: read(DE).replace("title", "heading"),
    [CART]: read(CART).replace("cart.title", "cart.heading"),
    [HEADER]: read(HEADER).replace("cart.title", "cart.heading"),
  });
});

it("extracts JSX text to a message", async () => {
  const [extract] = await editor.actions(CART, "Welcome back, {name}", ["refactor.extract"]);
  const texts = editor.textsAfter(extract.edit);
  expect(texts[EN]).toContain('"Welcome back, {{name}}"');
  expect(texts[CART]).toMatch(/>\{t\("[\w.]+", \{ name \}\)\}<\/p>/);
});

it("checks and colours MF2 literals with no configuration, and leaves other code's colours alone", async () => {
  editor.open(
    "lone.js",
    'import { defineMessages } from "mf2kit";\ndefineMessages({ a: { en: "Hi {$name}" } });',
  );
  expect(await editor.tokens("lone.js")).toContain("variable $name");
  editor.replace("lone.js", "{$name}", "{$name");
  await editor.expectFindings("lone.js").toEqual([expect.stringMatching(/^syntax-error/)]);
  expect(await editor.ask("semanticTokens/full", CART)).toBeNull();
});
