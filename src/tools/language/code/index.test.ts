import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { applyEdits, openAtCursor } from "../../../../spec-tests/support/editor.ts";
import * as code from "./index.ts";

const CATALOG = {
  "de.json": JSON.stringify({ cart: { title: "Korb" } }),
  "en.json": JSON.stringify({ cart: { title: "Your cart", payNow: "Pay" }, home: "Home" }),
};
const NEXT = 'import { useTranslations } from "next-intl";\nconst t = useTranslations("cart");\n';
const I18NEXT = 'import { useTranslation } from "react-i18next";\nconst { t } = useTranslation();\n';
const PARAGLIDE = 'import { m } from "./paraglide/messages.js";\n';

async function open(path, marked, syntax = "icu", settings = {}) {
  const { project, files } = await openAtCursor(CATALOG, { syntax, ...settings });
  const sources = code.createSources(project);
  const [text, offset] = [marked.replace("‸", ""), marked.indexOf("‸")];
  sources.set(path, text);
  files.set(path, text);
  const actions = () => code.actionsInCode(sources, path, [offset, offset]);
  const applied = ({ changes }) => changes.map(({ path, edits }) => applyEdits(files.get(path), edits));
  return { sources, text, at: [sources, path, offset], actions, applied };
}

describe("an unknown id", () => {
  it("is underlined, and can be respelled or added", async () => {
    const { at, text, actions, applied } = await open("a.ts", `${NEXT}t("tit‸el"); t("title");`);
    expect(code.findingsInCode(...at).map(({ range }) => text.slice(...range))).toEqual(['"titel"']);
    const [respell, add, ...others] = await actions();
    expect(applied(respell)).toEqual([`${NEXT}t("title"); t("title");`]);
    expect(JSON.parse(applied(add)[0]).cart.titel).toBe("Titel");
    expect(others).toEqual([]);
  });

  it.each([
    ['t("n‸ew", "Hi {{x}}")', "Hi {{x}}"],
    ['t("v1.2 is ou‸t for {{x}}")', "v1.2 is out for {{x}}"],
    ['t("n‸ew", { defaultValue: text })', undefined],
    ['t("n‸ew", { count, defaultValue_one: "A", defaultValue_other: "B" })', undefined],
    ['import { Trans } from "react-i18next"; <Trans i18nKey="n‸ew">Hi <b>you</b></Trans>', undefined],
  ])("is added with the text that %s shows, or not at all", async (call, text) => {
    const { actions, applied } = await open("a.tsx", I18NEXT + call, "i18next");
    const add = (await actions()).at(-1);
    if (text) expect(Object.values(JSON.parse(applied(add)[0]))).toContain(text);
    else expect(add).toMatchObject({ changes: [], refusal: expect.stringContaining("by hand") });
  });

  it("follows the rules and the baseline", async () => {
    const off = await open("a.ts", `${NEXT}t("x")`, "icu", { check: { rules: { "unknown-id": "off" } } });
    expect(code.findingsInCode(...off.at)).toEqual([]);
    const { at, sources } = await open("a.ts", `${NEXT}t("x"); t("y")`);
    sources.project.baseline = [{ rule: "unknown-id", id: "cart.x", file: "a.ts" }];
    expect(code.findingsInCode(...at).map(({ id }) => id)).toEqual(["cart.y"]);
  });

  it("is not reported in code that does not parse, and no other file is read again", async () => {
    const { at, sources } = await open("a.ts", `${NEXT}t("x")`);
    sources.set("b.ts", `${NEXT}t("title")`);
    const reading = sources.fileAt("b.ts").read();
    sources.set("a.ts", `${NEXT}t("x"); if (`);
    expect(code.findingsInCode(...at)).toEqual([]);
    expect(sources.fileAt("b.ts").read()).toBe(reading);
  });
});

it("shows, finds and renames a key's message", async () => {
  const { at, sources, text } = await open("a.ts", `${NEXT}t("ti‸tle"); t("payNow");`);
  expect(code.hintsInCode(sources, "a.ts", "de").map(({ label }) => label)).toEqual(["Korb", "Pay"]);
  expect(code.hoverInCode(...at).markdown).toContain("| en | Your cart |\n| de | Korb |");
  expect(code.definitionsInCode(...at).map(({ path }) => path)).toEqual(["en.json"]);
  expect(code.referencesInCode(...at).map(({ path }) => path)).toEqual(["en.json", "de.json", "a.ts"]);
  const { changes } = await code.renameInCode(...at, "cart.head");
  expect(changes.at(-1).after).toBe(text.replace("title", "head"));
});

it.each([
  ["a.ts", `${NEXT}t("t‸x")`, 't("title")'],
  ["a.ts", `${NEXT}t("‸`, 't("title'],
  ["a.tsx", `${NEXT}const a = <p>{t("‸</p>;`, '{t("title</p>;'],
  ["a.ts", `${NEXT}let = = 1;\nt("‸")`, 't("title")'],
  ["a.js", `${PARAGLIDE}m.‸`, 'm["cart.title"]'],
  ["a.vue", "<template>{{ $t('‸') }}</template>", "$t('cart.title') }}</template>"],
])("completes in %s: %s", async (path, marked, ending) => {
  const { at, text } = await open(path, marked);
  const completion = code.completionsInCode(...at).find(({ detail }) => detail === "Your cart");
  expect(applyEdits(text, [completion]).slice(-ending.length)).toBe(ending);
});

it("completes the keys of a translator's namespace, and others with theirs", async () => {
  const files = { "en/shop.json": '{"pay":"Pay"}', "en/common.json": '{"ok":"OK"}' };
  const settings = { syntax: "i18next", pathPattern: "{locale}/{namespace}.json" };
  const sources = code.createSources((await openAtCursor(files, settings)).project);
  const text = `${I18NEXT.replace("()", '("shop")')}t("")`;
  sources.set("a.ts", text);
  const completions = code.completionsInCode(sources, "a.ts", text.length - 2);
  expect(completions.map(({ label }) => label)).toEqual(["pay", "common:ok"]);
});

describe("extraction", () => {
  it.each([
    [
      "a.tsx",
      "icu",
      `${NEXT}t("title"); <p>\n Hi‸ {user.name} &amp; co\n</p>`,
      '<p>\n {t("hiCo", { name: user.name })}\n</p>',
      '"Hi {name} & co"',
    ],
    ["a.tsx", "icu", `${NEXT}t("title"); <p title="Ti‸tle {x}" />`, 'title={t("titleX")}', "Title '{"],
    [
      "a.ts",
      "i18next",
      `${I18NEXT}t('cart.title'); f(\`Ti‸tle \${ns}\`)`,
      "f(t('cart.title2', { nsValue: ns }))",
      "Title {{nsValue}}",
    ],
    ["a.js", "icu", `${PARAGLIDE}m.home(); () => { return"Go‸ on" }`, "return m.goOn()", '"Go on"'],
    ["a.js", "icu", `${PARAGLIDE}m.home(); f(\`G‸o \${a, b}\`)`, ": (a, b) })", "Go {"],
    ["a.js", "icu", `${PARAGLIDE}m.home(); f("Go‸ on")`, "f(m.goOn())", '"Go on"'],
    [
      "a.vue",
      "vue",
      "<template><p>{{ $t('home') }}</p><b> H‸i {{ n }} </b></template>",
      "<b> {{ $t('hi', { n }) }} </b>",
      "Hi {n}",
    ],
    [
      "a.svelte",
      "icu",
      `<script>${PARAGLIDE}</script>{#if a}H‸i {n}{/if}{m.home()}`,
      "{#if a}{m.hi({ n })}{/if}",
      "Hi {n}",
    ],
    ["a.ts", "i18next", `${I18NEXT}t(($) => $.cart.title); f("H‸i")`, "f(t(($) => $.cart.hi))", '"Hi"'],
    [
      "a.js",
      "icu",
      'import { home } from "./paraglide/messages.js"; f("H‸i")',
      '{ home, hi } from "./paraglide/messages.js"; f(hi())',
      '"Hi"',
    ],
    [
      "a.js",
      "icu",
      'intl.formatMessage({ id: "home", defaultMessage: "Home" }); f("H‸i")',
      'f(intl.formatMessage({ id: "hi", defaultMessage: "Hi" }))',
      '"Hi"',
    ],
    [
      "a.jsx",
      "icu",
      '<p><FormattedMessage id="home" />H‸i {n}</p>',
      '<FormattedMessage id="hi" values={{ n }} /></p>',
      "Hi {n}",
    ],
    [
      "a.tsx",
      "icu",
      `${NEXT}t("title"); const link = <a />; <p>Se‸e {link}</p>`,
      '{t("see")} {link}',
      '"See"',
    ],
    ["a.tsx", "icu", `${NEXT}t("title"); <p>Se‸e {f({ b: <b /> })}</p>`, '{t("see")} {f(', '"See"'],
    [
      "a.tsx",
      "icu",
      `${NEXT}t("title"); (p: { x?: ReactNode }) => <p>Se‸e {p.x}</p>`,
      '{t("see")} {p.x}',
      '"See"',
    ],
    ["a.tsx", "icu", `${NEXT}t("title"); <p>H‸i {user?.name}</p>`, '{ name: user?.name ?? "" }', "Hi {name}"],
    [
      "a.ts",
      "icu",
      `${NEXT}t("title"); f(\`A‸ \${next()} \${next()} \${n} \${n}\`)`,
      "{ next: next(), next2: next(), n }",
      "A {next} {next2} {n} {n}",
    ],
    [
      "a.ts",
      "mf2",
      `${NEXT}t("title"); f(\`I‸n \${year} \${n}\`)`,
      "{ year: String(year), n }",
      "In {$year} {$n}",
    ],
    ["a.ts", "icu", `${NEXT}t("title"); f(\`I‸n \${year}\`)`, "{ year }", "In {year}"],
    [
      "a.js",
      "icu",
      'import { home } from "./paraglide/messages.js"; confirm("Con‸firm")',
      "confirm(confirm2())",
      '"confirm2"',
    ],
    ["a.svelte", "icu", `<script>${PARAGLIDE}m.home()</script>Th‸en`, "{m.then2()}", '"then2"'],
  ])("writes the call as the file does: %s %s %s", async (path, syntax, marked, call, entry) => {
    const { actions, applied } = await open(path, marked, syntax);
    const [catalog, after] = applied((await actions())[0]);
    expect(after).toContain(call);
    expect(catalog).toContain(entry);
  });

  it.each([
    ["a.vue", '<template lang="pug">\ndiv\n  p He‸llo\n</template>'],
    ["a.vue", "<template><p v-pre>He‸llo {{ a }}</p></template>"],
    ["a.vue", "<template><p /></template><docs>He‸llo</docs>"],
    ["a.svelte", '<p>He‸llo {a ? "}" : b}</p>'],
    ["a.vue", "<template><p>Co‸st {{ price | money }}</p></template>"],
    ["a.vue", "<template><p>He‸llo &copy &#150;</p></template>"],
  ])("is not offered where it would damage %s: %s", async (path, markup) => {
    const script = `<script setup>${PARAGLIDE}m.home()</script>`;
    expect(await (await open(path, script + markup)).actions()).toEqual([]);
  });

  it.each(['<Trans i18nKey="home">Hi <b>yo‸u</b></Trans>', 'f({ id: "home", defaultMessage: "H‸i {n}" })'])(
    "is not offered in a message's own text: %s",
    async (marked) => {
      expect(await (await open("a.tsx", `${I18NEXT}t("home"); ${marked}`)).actions()).toEqual([]);
    },
  );

  const SETUP = '<script setup>import { useI18n } from "vue-i18n"; const { t } = useI18n(); t("home");';
  it.each([
    ["a.vue", `${SETUP}</script><template>{{ t("home") }}<p :title='\`H‸i\`' /></template>`, "safely"],
    ["a.vue", `<template>{{ $t("home", { ns: "x" }) }}<p :title="'H‸i'" /></template>`, "safely"],
    [
      "a.vue",
      `${SETUP}</script><template>{{ t("home") }}<p v-for="t in all">H‸i</p></template>`,
      "No translator",
    ],
    ["a.vue", `${SETUP} defineProps({ a: { default: "H‸i" } })</script>`, "No translator"],
  ])("is refused where the call would break %s: %s", async (path, marked, reason) => {
    const { actions } = await open(path, marked, "i18next");
    expect(await actions()).toMatchObject([{ changes: [], refusal: expect.stringContaining(reason) }]);
  });

  it.each([
    ['f("He‸llo")', "no call"],
    [
      'import { useTranslations as u } from "next-intl";\nfunction A() { const t = u(); t("home"); }\nf("He‸llo")',
      "No translator",
    ],
  ])("says why it cannot be done in %s", async (marked, reason) => {
    const { actions } = await open("a.ts", marked);
    expect(await actions()).toMatchObject([{ changes: [], refusal: expect.stringContaining(reason) }]);
  });
});

it("finds faults and tokens in MF2 literals, behind escapes", () => {
  const text =
    'import { defineMessages } from "mf2kit";\ndefineMessages({ a: { en: "\\u00e9\\n{$n}", de: "\\x41 }" } });';
  const spelled = ({ range }) => text.slice(...range);
  expect(code.findingsInLiterals("a.ts", text).map(spelled)).toEqual(["}"]);
  expect(code.tokensInLiterals("a.ts", text).map(spelled)).toContain("$n");
  expect(code.findingsInLiterals("a.ts", text.replace('"mf2kit"', '"not-mf2kit"'))).toEqual([]);
});

it("never throws, whatever is typed", async () => {
  const texts = {
    "a.tsx": `${NEXT}import { defineMessages } from "mf2kit";\ndefineMessages({ a: { en: "{$n}" } });\nconst a = <p id="x">Hi {b} {t("title")} {t("no")}</p>;`,
    "a.vue": `<script setup>\nf("Hi")</script><template><p :a="$t('home')">Hi {{ b }}</p></template>`,
    "a.svelte": `<script>${PARAGLIDE}</script>{#if a}<p>Hi {b}</p>{m.home()}{/if}`,
  };
  const { sources } = await open("b.ts", "");
  const edit = fc.tuple(fc.nat(400), fc.nat(3), fc.constantFrom("", ..."\"'`{}()<>.\\\n😀", "&amp;"));
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(texts)),
    fc.array(edit, { maxLength: 3 }),
    fc.nat(400),
    async (path, edits, cursor) => {
      const text = edits.reduce((before, [place, removed, typed]) => {
        const start = place % before.length;
        return before.slice(0, start) + typed + before.slice(start + removed);
      }, texts[path]);
      sources.set(path, text);
      const at = [sources, path, cursor % text.length];
      code.hintsInCode(sources, path);
      code.hoverInCode(...at);
      code.referencesInCode(...at);
      await code.actionsInCode(sources, path, [at[2], at[2]]);
      const ranged = [
        code.findingsInCode(...at),
        code.completionsInCode(...at),
        code.findingsInLiterals(path, text),
        code.tokensInLiterals(path, text),
      ];
      for (const { range } of ranged.flat())
        expect(range[0] <= range[1] && range[1] <= text.length).toBe(true);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
