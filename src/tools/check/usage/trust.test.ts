/** Findings that would be false are not made, and a wrong set-up is named once. */
import { describe, expect, it } from "vitest";
import { workIn } from "../../../../spec-tests/support/commands.ts";

const HEAD = 'import i18next, { t } from "i18next"; import { useTranslation } from "react-i18next";';
const KEYS = Array.from({ length: 30 }, (_, index) => `key${index}`);
const MESSAGES = Object.fromEntries(KEYS.map((key) => [key, "Text"]));
const callsOf = (keys) => HEAD + keys.map((key) => `t("${key}");`).join("");

async function check(files, config = {}) {
  const settings = {
    pathPattern: "l/{locale}.json",
    syntax: "i18next",
    check: { sources: ["."] },
    ...config,
  };
  const { run } = await workIn(files, settings);
  const { status, output } = await run("check --reporter json");
  const { diagnostics } = JSON.parse(output);
  return { status, diagnostics, found: diagnostics.map(({ rule, id }) => (id ? `${rule} ${id}` : rule)) };
}

describe("a wrong set-up", () => {
  it.each([
    ["namespaces in a file", { "l/en.json": { translation: MESSAGES } }, {}, '"namespacesInFiles": true'],
    [
      "files that are no namespaces",
      {
        "l/en/a.json": { shop: MESSAGES },
        "l/en/b.json": { x: "X" },
        "a.js": `import { useTranslations } from "next-intl"; const t = useTranslations("shop"); ${callsOf(KEYS).replace(HEAD, "")}`,
      },
      { pathPattern: "l/{locale}/{namespace}.json", syntax: "icu" },
      "with no {namespace}",
    ],
    [
      "a namespace that the pattern lacks",
      { "l/en.json": MESSAGES, "a.js": callsOf(KEYS.map((key) => `shop.${key}`)) },
      {},
      "put {namespace}",
    ],
    [
      "another source locale",
      { "l/en.json": { x: "X" }, "l/de.json": MESSAGES },
      { check: { sources: ["."], rules: { "stale-translation": "off", "missing-translation": "off" } } },
      "source locale",
    ],
    ["another catalog", { "l/en.json": { x: "X" } }, {}, "this catalog and no other"],
  ])("is one error, for %s", async (_, files, config, cause) => {
    const { status, diagnostics } = await check({ "a.js": callsOf(KEYS), ...files }, config);
    expect(diagnostics).toMatchObject([{ rule: "wrong-setup", message: expect.stringContaining(cause) }]);
    expect(diagnostics[0].message).toContain("30 of the 30 ids");
    expect(status).toBe(1);
  });

  it("is one warning where most messages look unused, and unknown ids still count", async () => {
    const { diagnostics } = await check({ "l/en.json": MESSAGES, "a.js": callsOf(["key1", "kye2"]) });
    expect(diagnostics.map(({ rule, severity }) => `${severity} ${rule}`).sort()).toEqual([
      "error unknown-id",
      "warning wrong-setup",
    ]);
  });

  it("is not assumed for a minority, nor for what the project ignores", async () => {
    const files = { "l/en.json": { ...MESSAGES, old: "O" }, "a.js": callsOf([]) };
    const ignore = [{ rule: "unused-message", id: "key*" }];
    expect((await check(files, { check: { sources: ["."], ignore } })).found).toEqual(["unused-message old"]);
    const asked = [...KEYS, ...KEYS.slice(5).map((key) => `new_${key}`)];
    expect((await check({ "l/en.json": MESSAGES, "a.js": callsOf(asked) })).found).toHaveLength(25);
  });
});

describe("i18next's settings", () => {
  it.each([
    [
      { namespacesInFiles: true },
      { translation: { hi: "Hi", old: "O", size: 3 }, shop: { buy: "B", hi: "H" } },
      't("translation:hi"); t("size"); useTranslation("shop").t("buy"); t("translation:ho"); t("shop:no");',
      ["unknown-id ho", "unknown-id shop.no", "unused-message old", "unused-message shop.hi"],
    ],
    [
      { keySeparator: ">", nsSeparator: "|" },
      { a: { b: "B", old: "O" }, "x:y": "X" },
      'i18next.init({ keySeparator: ">", nsSeparator: "|" }); t("translation|a>b"); t("x:y"); t("a>c");',
      ["unknown-id a.c", "unused-message a.old"],
    ],
    [
      { keySeparator: false, nsSeparator: false, returnEmptyString: false },
      { "Error:retry": "", "Done.": "", Old: "" },
      't("Error:retry"); t("Done."); t("Error:stop");',
      ["unknown-id Error:stop", "unused-message Old"],
    ],
    [
      { pluralSeparator: "-", contextSeparator: "//" },
      { "file-one": "A", "file-other": "B", "won//male": "W", "lost//male": "L" },
      't("file", { count }); t("won", { context });',
      ["unlisted-context won//male", "unused-message lost//male"],
    ],
  ])("%j holds for ids in code", async (syntaxOptions, messages, code, expected) => {
    const { found } = await check({ "l/en.json": messages, "a.js": HEAD + code }, { syntaxOptions });
    expect(found.sort()).toEqual(expected);
  });
});

it.each([
  ['import { useT } from "next-i18next/client"; const { t } = useT("page");', ["unknown-id page.no"]],
  ['import { getT } from "next-i18next/server"; const { t } = await getT("page");', ["unknown-id page.no"]],
  ['import { useT } from "./i18n"; const { t } = useT("page");', []],
  ['import { useT } from "./i18n"; const t = useT("page");', []],
])("knows %s", async (head, unknown) => {
  const files = { "l/en/page.json": { a: "A", b: "B" }, "l/en/old.json": { c: "C" } };
  const { found } = await check(
    { ...files, "a.js": `${head} t("a"); t(key); t("no");` },
    { pathPattern: "l/{locale}/{namespace}.json" },
  );
  expect(found.sort()).toEqual([...unknown, "unused-message old.c"]);
});

it("says so where computed keys hide every unused message", async () => {
  const files = {
    "l/en/app.json": { a: "A", b: "B" },
    "a.js": `${HEAD} useTranslation("app").t(key); t("a");`,
  };
  const { status, diagnostics } = await check(files, { pathPattern: "l/{locale}/{namespace}.json" });
  expect(diagnostics).toMatchObject([
    {
      rule: "unread-source",
      file: "a.js",
      message: expect.stringMatching(/^Computed keys.*1 of them.*"app.b"/),
    },
  ]);
  expect(status).toBe(0);
});

it("says so too where such a key has only dots of its own", async () => {
  const files = { "l/en.json": { a: { b: "B", c: "C" } }, "a.js": `${HEAD} t(\`\${x}.\${y}\`); t("a.b");` };
  expect((await check(files)).diagnostics).toMatchObject([
    { rule: "unread-source", message: expect.stringMatching(/1 of them.*"a.c"/) },
  ]);
});

describe("a message that a package asks for", () => {
  it("is used, also where the package is not installed", async () => {
    const messages = { ra: { action: { save: "Save" } }, resources: { posts: { name: "Posts" } }, old: "O" };
    const { found } = await check({ "l/en.json": messages, "a.js": 'import { Admin } from "react-admin";' });
    expect(found).toEqual(["unused-message old"]);
  });

  it("is found in an installed package that translates", async () => {
    const { found } = await check({
      "l/en.json": { kit: { next: "Next", gone: "Gone" }, close: "Close", other: { id: "X" } },
      "src/a.js": 'import { Pager } from "@shop/kit/pager"; import plain from "plain";',
      "node_modules/@shop/kit/package.json": { peerDependencies: { i18next: "*" } },
      "node_modules/@shop/kit/dist/pager.js": 'e("kit.next"),e("close")',
      "node_modules/plain/package.json": {},
      "node_modules/plain/index.js": '"other.id"',
    });
    expect(found).toEqual(["unused-message kit.gone", "unused-message other.id"]);
  });
});

describe("an id of another catalog is not unknown", () => {
  it("in a package that mostly asks for such ids", async () => {
    const { found } = await check({
      "l/en.json": { a: "A", b: "B" },
      "web/package.json": {},
      "web/a.js": callsOf(["a", "b", "c"]),
      "phone/package.json": {},
      "phone/a.js": callsOf(["a", "x", "y"]),
    });
    expect(found).toEqual(["unknown-id c"]);
  });

  it("where another file for the source locale has it", async () => {
    const files = { "l/en.json": { a: "A" }, "mail/en.json": { mail: { hi_one: "Hi" } } };
    const { found } = await check({ ...files, "a.js": callsOf(["a", "mail.hi", "mail.ho"]) });
    expect(found).toEqual(["unknown-id mail.ho"]);
  });
});

it("leaves alone what a computed key may get from a server", async () => {
  const { found } = await check({
    "l/en.json": { errors: { gone: "G" }, quota_full: "Q", paused: "P", old: "O" },
    "a.js": `${HEAD} t(reply.code); t(["PAUSED"][state].toLowerCase());`,
    "server/main.go": 'func fail() { send("quota_full") }',
  });
  expect(found).toEqual(["unused-message old"]);
});

it("takes an element's text in Pug for a key", async () => {
  const used = ["Add a key", "Sign in (again) now", "Stay here", "Go on", "Leave it"];
  const { found } = await check(
    {
      "l/en.json": Object.fromEntries([...used, "Old text"].map((text) => [text, text])),
      "a.ts": "export {};",
      "a.pug": `h5(translate) Add a key
.title(*ngIf='is(a) && b', translate) Sign in (again) now
button(
    translate
) Stay here\r
p(translate)
    | Go on
p(translate).
    Leave it`,
    },
    { syntax: "ngx-translate" },
  );
  expect(found).toEqual(["unused-message Old text"]);
});
