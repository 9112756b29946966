import { writeFile } from "node:fs/promises";
import { describe, expect, it } from "vitest";
import { workIn } from "../../../spec-tests/support/commands.ts";

const JSON_FILES = { pathPattern: "{locale}.json", sourceLocale: "en" };
const I18NEXT = { ...JSON_FILES, syntax: "i18next" };
const NAMESPACES = { ...I18NEXT, pathPattern: "{locale}/{namespace}.json" };
const typed = (type) => ({ pathPattern: `{locale}.${type}`, sourceLocale: "en" });
const po = (body, header = "") =>
  `msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=(n != 1);\\n${header}"\n\n${body}\n`;
const xliff = (id, target = "", source = "Hi") =>
  `<xliff version="1.2"><file source-language="en" original="x"><body>\n<trans-unit id="${id}"><source>${source}</source>${target}</trans-unit>\n</body></file></xliff>`;

async function renamed(files, config, line) {
  const project = await workIn(files, config);
  const { status, output } = await project.run(`rename ${line}`);
  const { "mf2kit.config.json": _, ...after } = await project.files();
  return { status, output, after };
}

/** `«old|new»` marks what is to change. Nothing else may. */
const side = (files, index) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(/«(.*?)\|(.*?)»/gs, `$${index}`)]),
  );

async function expectEdit(files, config, line) {
  const { status, output, after } = await renamed(side(files, 1), config, line);
  expect({ status, after }, output).toEqual({ status: 0, after: side(files, 2) });
  return output;
}

describe("in the catalog", () => {
  it.each([
    [
      "a plural, with forms that only a translation has",
      {
        "en.json": '{"«cat|pet»_one": "A", "x": "X", "«cat|pet»_other": "{{count}}", "cat_food": "F"}',
        "pl.json": '{"«cat|pet»_few": "B", "«cat|pet»_other": "C", "«cat|pet»_plural": "D"}',
      },
      I18NEXT,
      "cat pet",
    ],
    [
      "contexts that are not listed",
      {
        "en.json": '{"«pal|mate»": "A", "«pal|mate»_male": "B", "pal_1": "C"}',
        "pl.json": '{"«pal|mate»_female": "D"}',
      },
      I18NEXT,
      "pal mate",
    ],
    [
      "nestings, as they were spelled",
      {
        "en.json": String.raw`{"«cat|pet»_one": "cat", "«cat|pet»_other": "{{count}}", "a": "cat \u00e9 $t( «cat|pet» , {\"count\": {{ n }} }) $t(«cat|pet»_one)"}`,
      },
      I18NEXT,
      "cat pet",
    ],
    [
      "nestings in namespaces",
      {
        "en/a.json": '{"«x|y»": "X", "r": "$t(«x|y») $t(a:«x|y»)"}',
        "en/b.json": '{"x": "O", "r": "$t(x) $t(a:«x|y»)"}',
      },
      NAMESPACES,
      "a:x a:y",
    ],
    [
      "a move to another namespace",
      {
        "en/a.json": '{«"x": "$t(z)", |»"z": "Z", "r": "$t(«x|b:y»)"}',
        "en/b.json": '{«|"y": "$t(a:z)", »"r": "$t(«a|b»:«x|y»)"}',
      },
      NAMESPACES,
      "a.x b.y",
    ],
    [
      "a prefix, with a nesting that a variable completes",
      {
        "en.json":
          '{"«err|fault»": {"a": "A", "n": 5, "l": ["B"], "Try it. Now": "C"}, "error": "$t(«err|fault».{{code}})"}',
      },
      I18NEXT,
      "err fault",
    ],
    [
      "a flat prefix",
      { "en.json": '{"nav": "N", "«nav|menu».a": "A", "navy": "B", "«nav|menu».b.c": "C"}' },
      JSON_FILES,
      "nav. menu",
    ],
    ["a prefix of words", { "en.json": '{"«nav|menu»_a": "A", "navy": "B"}' }, JSON_FILES, "nav_ menu_"],
    ["one id that begins others", { "en.json": '{"«nav|menu»": "N", "nav.a": "A"}' }, JSON_FILES, "nav menu"],
    [
      "links",
      { "en.json": `{"«a|b»": {"x": "X"}, "r": "a.x @:«a|b».x @.upper:{'«a|b».x'}"}` },
      { ...JSON_FILES, syntax: "vue" },
      "a b",
    ],
    [
      "Transloco's references",
      { "en.json": '{"«a|b»": {"x": "X"}, "r": "a.x {{ «a|b».x }}"}' },
      { ...JSON_FILES, syntax: "transloco" },
      "a b",
    ],
    [
      "a link that needs quotes",
      { "en.json": `{"«a|b@c»": "X", "r": "@:«a|{'b@c'}» !"}` },
      { ...JSON_FILES, syntax: "vue" },
      "a b@c",
    ],
    [
      "a message with its attributes",
      {
        "en.ftl":
          "# Why\n«in|enter» = In\n    .title = T\nr =\n    in { «in|enter» }\n    {«in|enter».title}\n",
        "de.ftl": "«in|enter» =\n    .title = T\n    .own = O\n",
      },
      typed("ftl"),
      "in enter",
    ],
    [
      "a term",
      {
        "en.ftl": '-«brand|app» = B\nr = { -«brand|app»(case: "x") }\n',
        "de.ftl": "-«brand|app» = B\n    .sex = m\nr = { -«brand|app».sex ->\n  [m] Er\n *[f] Sie\n}\n",
      },
      typed("ftl"),
      "-- -brand -app",
    ],
    [
      "references in MF2",
      {
        "en.mf2":
          "«a|b» = A\nr =\n  .local $a = { «a|b»   :catalog:message}\n  {{a {$a} {«a|b» :catalog:message}}}\n",
      },
      typed("mf2"),
      "a b",
    ],
    [
      "a map of forms where the source has one text",
      { "en.yml": "en:\n  «a|b»: A\n", "pl.yml": "pl:\n  «a|b»:\n    one: A\n    other: B\n" },
      { ...typed("yml"), delimiters: ["%{", "}"] },
      "a b",
    ],
    [
      "a reference that awaits review",
      {
        "en.xlf": xliff("«a|b»").replace(
          "</body>",
          '<trans-unit id="r"><source>{«a|b» :catalog:message}</source></trans-unit></body>',
        ),
        "de.xlf": xliff(
          "r",
          '<target state="needs-review-translation">{«a|b» :catalog:message}!</target>',
          "{«a|b» :catalog:message}",
        ),
      },
      { ...typed("xlf"), syntax: "mf2" },
      "a b",
    ],
    [
      "a locale that the configuration leaves out",
      { "en.json": '{"«a|b»": "A"}', "de.json": '{"«a|b»": "B"}' },
      { ...JSON_FILES, locales: ["en"] },
      "a b",
    ],
  ])("renames %s", async (_, files, config, line) => {
    await expectEdit(files, config, line);
  });

  it("keeps the inner keys of a prefix that moves", async () => {
    const files = {
      "en/a.json": { box: { "Hi. You": "H", list: ["A", "B"] }, z: "Z" },
      "en/b.json": { y: "Y" },
    };
    const { after } = await renamed(files, NAMESPACES, "a.box b.new.box");
    expect(JSON.parse(after["en/a.json"])).toEqual({ z: "Z" });
    expect(JSON.parse(after["en/b.json"])).toEqual({ y: "Y", new: { box: files["en/a.json"].box } });
  });

  it.each([
    ['"b" is taken in en.json', { "en.json": { a: "A", b: "B" } }, JSON_FILES, "a b"],
    ['"b" is taken in de.json', { "en.json": { a: "A" }, "de.json": { b: "B" } }, JSON_FILES, "a b"],
    ['"b.x" is taken', { "en.json": { a: { x: "A" }, b: { x: "B" } } }, JSON_FILES, "a b"],
    ['Did you mean "title"?', { "en.json": { title: "A" } }, JSON_FILES, "titel b"],
    ['one form of the message "a"', { "en.json": { a_one: "A", a_other: "B" } }, I18NEXT, "a_one b"],
    ["b_one", { "en.json": { a: "A", b_other: "B" } }, I18NEXT, "a b_one"],
    ["already holds", { "en.json": { a: "A", b: { c: "C" } } }, JSON_FILES, "a b"],
    ['clashes with "n.b"', { "en.json": { a: "A", n: { b: "B" } } }, JSON_FILES, "a n.b.c"],
    ['"a.n" is no text', { "en.json": { a: { x: "X", n: 1 }, b: { y: "Y" } } }, JSON_FILES, "a b"],
    [
      "no namespace",
      { "en.json": { translation: { z: "Z" }, a: { x: "X" } } },
      { ...I18NEXT, syntaxOptions: { namespacesInFiles: true } },
      "a b",
    ],
    ["needs a namespace", { "en/a.json": { x: "X" } }, NAMESPACES, "a.x y"],
    ["source text", { "de.po": po('msgid "Save"\nmsgstr "Sichern"') }, typed("po"), "Save Keep"],
    [
      "source text",
      { "en.po": po('msgid "Hi"\nmsgstr "Hi"', "X-Generator: @lingui/cli\\n") },
      typed("po"),
      "Hi hi",
    ],
    ["a hash", { "en.xlf": xliff("4606963464835766483") }, typed("xlf"), "4606963464835766483 hi"],
    [
      "a hash",
      {
        "en.json": Object.fromEntries(
          "9uOFF3 aB+x1Q Zk3pLm q7WwEr /t2YuI o9PaSd f4GhJk l8ZxCv".split(" ").map((id) => [id, "A"]),
        ),
      },
      JSON_FILES,
      "9uOFF3 hi",
    ],
    ["a.b", { "en.arb": { a: "A" } }, typed("arb"), "a a.b"],
    ["1a", { "en.ftl": "a = A\n" }, typed("ftl"), "a 1a"],
    ["reference", { "en.ftl": "a = {$n}\nr = { a }\n" }, typed("ftl"), "-- a -a"],
    ["every file can be read", { "en.json": { a: "A" }, "de.json": "{" }, JSON_FILES, "a b"],
    ["localeNames", { "en.json": { a: "A" }, "jp.json": { a: "B" } }, JSON_FILES, "a b"],
  ])("refuses, and says: %s", async (sentence, files, config, line) => {
    const project = await workIn(files, config);
    const before = await project.files();
    expect(await project.run(`rename ${line}`)).toEqual({
      status: 1,
      output: expect.stringContaining(sentence),
    });
    expect(await project.files()).toEqual(before);
  });

  it("says where a reference is also the name of an argument", async () => {
    const files = { "en.json": '{"«title|head»": "T", "r": "{{«title|head»}}"}' };
    const output = await expectEdit(files, { ...JSON_FILES, syntax: "transloco" }, "title head");
    expect(output).toContain('A call that passes "title" to "r"');
  });

  it("writes nothing in a dry run", async () => {
    const files = { "en.json": '{"a": "A"}' };
    const { output, after } = await renamed(files, JSON_FILES, "a b --dry-run");
    expect(output).toContain("a → b\nWould change 1 file. Nothing was written.\n  en.json");
    expect(after).toEqual(files);
  });

  it("keeps what the lock and the baseline know", async () => {
    const project = await workIn(
      {
        "en.json": { a: "A", r: "See $t(a)", s: "Or $t(a)", v: "{{n}}" },
        "de.json": { a: "B", r: "Sieh $t(a)", s: "Oder $t(a)", v: "{{m}}" },
      },
      { ...I18NEXT, check: { ignore: [{ id: "a*", rule: "unused-message" }] } },
    );
    await project.run("lock");
    const lock = (await project.files())["mf2kit.lock.json"].replace(/("de", "r".*)\]/, '$1, "machine"]');
    await project.write({
      "mf2kit.lock.json": lock,
      "en.json": { a: "A!", r: "See $t(a)", s: "Else $t(a)", v: "{{n}}" },
    });
    const findings = async () =>
      JSON.parse((await project.run("check --json")).output).diagnostics.map(
        ({ id, rule }) => `${id} ${rule}`,
      );
    const found = await findings();
    expect(found).toEqual(expect.arrayContaining(["a outdated-translation", "s outdated-translation"]));

    expect((await project.run("rename a b")).output).toContain('check.ignore has "a*"');
    expect(await findings()).toEqual(found.map((line) => line.replace(/^a /, "b ")));
    await project.run("check --update-baseline");
    await project.run("rename v w");
    expect(await findings()).toEqual([]);
    await project.run("rename w v");
    await project.run("rename b a");
    expect((await project.files())["mf2kit.lock.json"]).toBe(lock);
  });
});

describe("in code", () => {
  const sources = { check: { sources: ["src"] } };
  const NEXT = 'import { useTranslations, getTranslations } from "next-intl";\n';
  const REACT = 'import { useTranslation, Trans, withTranslation } from "react-i18next";\n';
  const ICU = { ...JSON_FILES, syntax: "icu", ...sources };
  const notesIn = (output) => output.split("\n").filter((line) => line.startsWith("note"));

  it.each([
    [
      "a key behind a prefix",
      {
        "en.json": '{"Home": {"«title|head»": "A"}, "About": {"title": "B"}}',
        "src/a.tsx": `${NEXT}const t = useTranslations("Home"), u = useTranslations("About"), v = useTranslations();
          t('«title|head»'); t.rich(a ? "«title|head»" : "x"); u("title"); v(\`Home.«title|head»\`); log("title");`,
      },
      ICU,
      "Home.title Home.head",
    ],
    [
      "a prefix",
      {
        "en.json": '{"«Home|Start»": {"title": "A", "list": {"a": "B"}}}',
        "src/a.tsx": `${NEXT}const t = useTranslations("«Home|Start»"), idle = useTranslations("«Home|Start».list");
          const u = await getTranslations({ locale, namespace: "«Home|Start».list" }), v = useTranslations();
          t("title"); u(key); v(\`«Home|Start».list.\${a}\`); v("«Home|Start»." + a); v.raw("«Home|Start»"); pass(t);`,
      },
      ICU,
      "Home Start",
    ],
    [
      "namespaces and key prefixes",
      {
        "en/a.json": '{"«nav|menu»": {"x": "A"}}',
        "en/b.json": '{"nav": {"x": "B"}}',
        "src/a.tsx": `${REACT}const { t } = useTranslation("a"), { t: u } = useTranslation(["b", "a"]);
          const { t: v } = useTranslation("a", { keyPrefix: "«nav|menu»" });
          t("«nav|menu».x"); u("nav.x"); u("a:«nav|menu».x"); u("«nav|menu».x", { ns: "a" }); v("x"); t(($) => $.«nav|menu».x);
          <Trans t={t} i18nKey="«nav|menu».x" />;`,
      },
      { ...NAMESPACES, ...sources },
      "a.nav a.menu",
    ],
    [
      "a key that leaves its namespace",
      {
        "en/a.json": '{«"x": "A", |»"z": "Z"}',
        "en/b.json": '{«|"y": "A", »"w": "W"}',
        "src/a.ts": `${REACT}const { t } = useTranslation("a"); t("«x|b:y»"); t("z"); t("«a:x|b:y»");`,
      },
      { ...NAMESPACES, ...sources },
      "a.x b.y",
    ],
    [
      "a context that a call passes",
      {
        "en.json": '{"«go|move»": "A", "«go|move»_bus": "B"}',
        "src/a.ts": 'import { t } from "./own"; t("«go|move»", { context: how });',
      },
      { ...I18NEXT, ...sources },
      "go move",
    ],
    [
      "a translator that is handed on",
      {
        "en.json": '{"Home": {"«title|head»": "A"}}',
        "src/a.tsx": `${NEXT}<Box t={useTranslations("Home")} />;`,
        "src/b.tsx": 'export const Box = ({ t }) => t("«title|head»");',
      },
      ICU,
      "Home.title Home.head",
    ],
    [
      "keys in tables, props and constants that a call reads",
      {
        "en.json": '{"«a|n»": {"b": "A"}}',
        "src/a.tsx": `export const items = [{ label: "«a|n».b" }], KINDS = { x: "«a|n».b" }, NOTES = ["«a|n».b"] as const;
          type Item = { label: "«a|n».b" | \`«a|n».\${Kind}\` };
          if (item.label === "«a|n».b") switch (item.label) { case "«a|n».b": }
          function keyFor(x) { if (x) return "«a|n».b"; } <Row titleKey={x ? "«a|n».b" : \`«a|n».\${x}\`} />;`,
        "src/b.tsx": `const KEY = "«a|n».b", { label: own } = item, kind = KINDS[x];
          t(KEY); t(own); t(kind); NOTES.map((note) => t(note)); t(keyFor(x)); const Row = ({ titleKey }) => t(titleKey);`,
      },
      { ...I18NEXT, ...sources },
      "a n",
    ],
    [
      "an app's own separators",
      {
        "en/a.json": '{"«nav|menu»": {"x": "A", "Go. Now": "B"}, "r": "$t(a::«nav|menu»/x)"}',
        "src/a.ts": `${REACT}const { t } = useTranslation("a"); t("«nav|menu»/x"); t("a::«nav|menu»/Go. Now");`,
      },
      { ...NAMESPACES, ...sources, syntaxOptions: { keySeparator: "/", nsSeparator: "::" } },
      "a.nav a.menu",
    ],
    [
      "namespaces within a file",
      {
        "en.json": '{"translation": {«"x": "A", |»"z": "$t(«x|shop:y»)"}, "shop": {«|"y": "A", »"x": "B"}}',
        "src/a.ts": `${REACT}const { t } = useTranslation(), { t: u } = useTranslation("shop"); t("«x|shop:y»"); u("x");`,
      },
      { ...I18NEXT, ...sources, syntaxOptions: { namespacesInFiles: true } },
      "x shop.y",
    ],
    [
      "Angular's templates and services",
      {
        "en.json": '{"«a|n»": {"b": "A"}}',
        "src/a.html": `<p translate="«a|n».b" [title]="'«a|n».b' | translate: { x: 1 }">{{ '«a|n».' + x | translate }}</p>`,
        "src/a.ts": `import { TranslateService } from "@ngx-translate/core";
          @Component({ template: \`{{ "«a|n».b" | translate }}\` })
          class A { constructor(private words: TranslateService) {} go() { this.words.instant("«a|n».b"); } }`,
      },
      { ...JSON_FILES, syntax: "ngx-translate", ...sources },
      "a n",
    ],
    [
      "the prefix of a template's translator",
      {
        "en.json": '{"«a|n»": {"b": "A"}}',
        "src/a.html": `<p *transloco="let t; prefix: '«a|n»'">{{ t("b") }}</p>`,
        "src/a.ts": "",
      },
      { ...JSON_FILES, syntax: "transloco", ...sources },
      "a n",
    ],
    [
      "descriptors",
      {
        "en.json": '{"«a.b|c»": "A"}',
        "src/a.tsx": `import { defineMessages, FormattedMessage } from "react-intl";
          defineMessages({ x: { id: "«a.b|c»" } }); <FormattedMessage id="«a.b|c»" />; intl.formatMessage({ id: '«a.b|c»' });`,
      },
      ICU,
      "a.b c",
    ],
    [
      "compiled functions and bundles",
      {
        "en.json": '{"«hi|a.hi»": "A", "z.z": "Z"}',
        "src/a.ts": `import * as m from './out/functions.js'; import * as b from './out/index.js';
          import { «hi|a_hi as hi», «hi|a_hi» as other } from './out/index.js';
          export { «hi|a_hi as hi» } from './out/index.js'; { const { «hi|'a.hi': hi» } = m, { «hi|a_hi»: own } = b; }
          m«.hi|['a.hi']»("en"); m?.«hi|['a.hi']»("en"); m["«hi|a.hi»"]("en"); b.«hi|a_hi»; m["z.z"]("en");`,
      },
      { ...ICU, compile: { out: "src/out" } },
      "hi a.hi",
    ],
    [
      "components",
      {
        "en.json": '{"«a|n»": {"b": "A"}}',
        "src/a.vue": `<template><p :title="$t('«a|n».b')">{{ $t("«a|n».b") }}</p><i18n-t keypath="«a|n».b" /></template>`,
        "src/b.svelte": `<p>{$_('«a|n».b')}</p>`,
      },
      { ...JSON_FILES, syntax: "vue", ...sources },
      "a n",
    ],
    [
      "keys with no quotes",
      {
        "en.json": '{"«a|n»": {"b": "A"}}',
        "src/a.html": "<b translate>\r\n  «a|n».b </b><i translate=«a|n».b></i>",
        "src/a.ts": "",
      },
      { ...JSON_FILES, syntax: "ngx-translate", ...sources },
      "a n",
    ],
    [
      "the branches of a constant",
      {
        "en.json": '{"a": {"x": "X", "«y|n»": "Y", "z": "Z"}}',
        "src/a.ts": 'const k = c ? "a.x" : "a.«y|n»", other = c ? "x" : "z"; t(k); t(`a.${other}`);',
      },
      ICU,
      "a.y a.n",
    ],
    [
      "the items of a list",
      {
        "en.json": '{"«a|n»": ["A"]}',
        "src/a.vue": "<template>{{ $t('«a|n»[0]') + $t(`«a|n»[${i}]`) }}</template>",
      },
      { ...JSON_FILES, syntax: "vue", ...sources },
      "a n",
    ],
    [
      "a prefix whose translator is handed on",
      {
        "en.json": '{"«a|n»": {"b": "A"}}',
        "src/a.ts": `${NEXT}const t = useTranslations("«a|n»"); show(t);`,
        "src/b.ts": 'export const show = (t) => t("b");',
      },
      ICU,
      "a n",
    ],
    [
      "a key that needs escapes, in a file with a byte-order mark",
      { "en.json": `{"«a|it's»": "A"}`, "src/a.js": `\ufeff// é\r\nt('«a|it\\'s»'); t("«a|it's»");\r\n` },
      { ...I18NEXT, ...sources },
      "a it's",
    ],
  ])("follows %s", async (_, files, config, line) => {
    const notes = notesIn(await expectEdit(files, config, line));
    expect(notes.filter((note) => !note.includes("may stand for"))).toEqual([]);
  });

  it("lists what it cannot follow, and leaves that as it is", async () => {
    const output = await expectEdit(
      {
        "en.json": '{«|"x": "A", »"err": {«"a": "A", |»"b": "B"}}',
        "src/a.ts": `${NEXT}const t = useTranslations(), u = useTranslations("err");
t(\`err.\${code}\`);
u("b");
const table = [{ label: "err.a" }, { label: "err.b" }];
t(\`other.\${code}\`);
t(key);`,
        "src/b.html": `<p data-key="err.a">`,
      },
      ICU,
      "err.a x",
    );
    expect(notesIn(output).map((line) => line.split(" ", 6).slice(1).join(" "))).toEqual([
      "src/a.ts:3:3 This key is computed,",
      "src/a.ts:5:26 This may give the",
      "src/b.html:1:14 This may give the",
      "src/a.ts:7:3 This key is computed,",
    ]);
  });

  it.each([
    [
      "may ask for",
      { "en/a.json": '{"«x|y»": "A"}', "en/b.json": '{"x": "B"}', "src/a.ts": 'props.t("x");' },
      NAMESPACES,
      "a.x a.y",
    ],
    [
      "may ask for",
      {
        "en/a.json": '{"«x|y»": {"z": "A"}}',
        "en/b.json": '{"x": {"z": "B"}}',
        "src/a.ts": "const k = c ? `x.${z}` : z; props.t(k);",
      },
      NAMESPACES,
      "a.x a.y",
    ],
    [
      "asks for all under",
      { "en.json": '{"a": {"«x|y»": "A"}}', "src/a.ts": 't("a", { returnObjects: true });' },
      I18NEXT,
      "a.x a.y",
    ],
    [
      "may give the old id",
      { "en.json": '{"a.b.«x|y»": "A"}', "src/a.ts": 'defineMessages("a.b", { x: "A" });' },
      ICU,
      "a.b.x a.b.y",
    ],
    [
      "may not ask for",
      { "en.json": '{"«x|y»": "A"}', "src/a.ts": 'cache.exists("x"); props.i18n.exists("«x|y»");' },
      I18NEXT,
      "x y",
    ],
    ["cannot be parsed", { "en.json": '{"«x|y»": "A"}', "src/a.ts": 't("x" {{' }, I18NEXT, "x y"],
    [
      "may have its own",
      {
        "en.json": '{"«x|y»": "A"}',
        "src/a.vue": `<template>{{ $t("x") }}</template><script>export default { i18n: { messages } }</script>`,
        "src/b.vue": `<script setup>const { t } = useI18n({ messages: { en: { x: "Own" } } }); t("x")</script>`,
        "src/c.vue": `<script setup>const { t } = useI18n({ messages: { en: { z: "Own" } } }); t("«x|y»")</script>`,
      },
      { ...JSON_FILES, syntax: "vue" },
      "x y",
    ],
    [
      "may have its own",
      {
        "en.json": '{"«x|y»": "A"}',
        "src/a.vue": `<template>{{ $t("x") }}</template>\n<i18n>\n{"en": {"x": "Own"}}\n</i18n>\n`,
      },
      { ...JSON_FILES, syntax: "vue" },
      "x y",
    ],
  ])("leaves a key, and says: %s", async (sentence, files, config, line) => {
    expect(await expectEdit(files, { ...config, ...sources }, line)).toContain(sentence);
  });

  const VUE = { ...JSON_FILES, syntax: "vue" };
  it.each([
    ["src/a.ts", `${NEXT}const t = useTranslations("a"); t(‸"x");`, ICU, "a.x b.x"],
    ["src/a.ts", 'const KEY = "x"; t(‸KEY);', I18NEXT, "x y"],
    ["src/a.ts", 'const k = c ? "x" : "a.x"; t(‸k);', ICU, "x y"],
    [
      "src/a.ts",
      `${REACT}const { t } = useTranslation(); t(‸"x", { context: "male" });`,
      I18NEXT,
      "x_male he",
    ],
    ["src/a.vue", "<template>{{ a &lt; 'b'+‸$t('x') }}</template>", VUE, "x y"],
    ["src/a.vue", `<template><p :title="\n$t(‸'x')" /></template>`, VUE, 'x "y"'],
    ["src/a.ts", 'import { m } from "./paraglide/messages.js"; m. // a.b\n‸x();', ICU, "x y.z"],
  ])("refuses where %s would lose its message: %j", async (path, marked, config, line) => {
    const lines = marked.slice(0, marked.indexOf("‸")).split("\n");
    const files = {
      "en.json": '{"a": {"x": "A"}, "x": "X", "x_male": "M"}',
      [path]: marked.replace("‸", ""),
    };
    expect(await renamed(files, { ...config, ...sources }, line)).toEqual({
      status: 1,
      output: expect.stringContaining(`${path}:${lines.length}:${lines.at(-1).length + 1}.`),
      after: files,
    });
  });

  it("refuses a key that an earlier namespace of the translator has too", async () => {
    const code = `${REACT}const { t } = useTranslation(["a", "b"]); t("«x|y»");`;
    const files = { "en/a.json": '{"z": "A"}', "en/b.json": '{"«x|y»": "B"}', "src/a.ts": code };
    const config = { ...NAMESPACES, ...sources };
    expect((await renamed(side(files, 1), config, "b.x b.z")).output).toContain("would lose its message");
    await expectEdit(files, config, "b.x b.y");
  });

  it("follows a whole namespace into new files", async () => {
    const code = (name) =>
      `${REACT}const { t } = useTranslation("${name}"); t("x"); t("${name}:x"); t("x", { ns: "${name}" });`;
    const files = { "en/a.json": '{"x": "A"}', "de/a.json": '{"x": "B"}', "src/a.ts": code("a") };
    const { output, after } = await renamed(files, { ...NAMESPACES, ...sources }, "a b");
    expect(output).toContain("en/a.json This namespace is now empty");
    expect(after).toEqual({
      ...{ "en/a.json": "{}", "de/a.json": "{}" },
      ...{ "en/b.json": files["en/a.json"], "de/b.json": files["de/a.json"], "src/a.ts": code("b") },
    });
  });

  it("names a source file that it cannot save, and changes no other", async () => {
    const project = await workIn({ "en.json": { a: "A" } }, { ...I18NEXT, ...sources });
    await project.write({ "src/": "" });
    await writeFile("src/a.js", Buffer.from('// caf\xe9\nt("a");', "latin1"));
    const before = await project.files();
    expect((await project.run("rename a b")).output).toContain("src/a.js: The file cannot be saved");
    expect(await project.files()).toEqual(before);
  });

  it("refuses an id that a build step makes", async () => {
    const files = { "en.json": { x1Y: "Hi" }, "src/a.tsx": '<FormattedMessage defaultMessage="Hi" />;' };
    expect(await renamed(files, ICU, "x1Y hi")).toMatchObject({
      status: 1,
      output: expect.stringContaining("build step"),
    });
  });
});

describe("a variable", () => {
  const inSyntax = (syntax) => ({ ...JSON_FILES, syntax });

  it.each([
    [
      "ICU",
      {
        "en.json":
          '{"a": "n {«n|who»} <n>x</n> {g,select,m{{ «n|who» , plural,other{# n}}} other{\\u00e9}} \'{n}\'", "b": "{n}"}',
        "de.json": '{"a": "{«n|who»} {broken"}',
      },
      inSyntax("icu"),
    ],
    [
      "i18next, with its forms, contexts and nestings",
      {
        "en.json": String.raw`{"a_one": "{{ «n|who» }}", "a_other": "{{count}} {{-«n|who».first, uppercase}}", "a_male": "{{«n|who»}}", "r": "n $t(a, {\"«n|who»\": \"{{n}}\"})"}`,
      },
      I18NEXT,
    ],
    ["vue-i18n", { "en.json": '{"a": "{«name|who»} name | { «name|who» }"}' }, inSyntax("vue"), "name"],
    [
      "Rails",
      { "en.yml": "en:\n  a:\n    one: >-\n      A\n      %{«n|who»}\n    other: '%{count} %{«n|who»}'\n" },
      { ...typed("yml"), delimiters: ["%{", "}"] },
    ],
    [
      ".mf2",
      {
        "en.mf2":
          "@param $n - Other\nz = {$n}\n# n\n@param $«n|who» - The n\n@param $nn\na =\n  .input {$«n|who»   :number}\n  .match $«n|who»\n  one {{n}}\n  *   {{{$«n|who»} {$nn}}}\n",
      },
      typed("mf2"),
    ],
    [
      "ARB",
      {
        "en.arb":
          '{"a": "{«n|who», plural, other{{«n|who»}}}", "@a": {"placeholders": {"«n|who»": {"type": "int", "format": "compact", "example": "1"}}}}',
        "de.arb": '{"a": "{«n|who»}"}',
      },
      typed("arb"),
    ],
    [
      "Fluent",
      {
        "en.ftl":
          "a = { $«n|who» ->\n    [one] n\n   *[other] { NUMBER($«n|who») }\n  } end\n  .title = {$«n|who»}\n",
      },
      typed("ftl"),
    ],
    [
      "inlang's variants",
      {
        "en.json":
          '{\n  "a": [\n    {\n      "declarations": ["input «n|who»", "local p = «n|who»: plural", "input g"],\n      "selectors": ["p", "g"],\n      "match": {\n        "p=one, g=*": "One",\n        "p=*, g=*": "{«n|who»}"\n      }\n    }\n  ]\n}',
      },
      inSyntax("inlang"),
    ],
    [
      "inlang's keys",
      {
        "en.json":
          '{"a": [{"match": {"«n|who»=n": "X", "«n|who»=*": "Y"}, "declarations": ["input «n|who»"], "selectors": ["«n|who»"]}]}',
      },
      inSyntax("inlang"),
    ],
    ["PO", { "en.po": po('#, python-format\nmsgid "a"\nmsgstr ""\n"Hi "\n"%(«n|who»)s"') }, typed("po")],
    [
      "XLIFF",
      {
        "en.xlf": xliff("a", "", "{«n|who»}"),
        "de.xlf": xliff("a", '<target state="needs-review-translation">{«n|who»}!</target>', "{«n|who»}"),
      },
      { ...typed("xlf"), syntax: "icu" },
    ],
  ])("changes alone in %s", async (_, files, config, name = "n") => {
    await expectEdit(files, config, `a --variable ${name}=who`);
  });

  it.each([
    ['Did you mean "name"?', { a: "{name}" }, "icu", "nmae=who"],
    ['"who" is in use', { a: "{name} {who}" }, "icu", "name=who"],
    ["count", { a_one: "A", a_other: "{{count}}" }, "i18next", "count=who"],
    ["count", { a: { one: "A", other: "{count}" } }, "icu", "count=who"],
    ["who", { a: { message: "$N$", placeholders: { n: { content: "$1" } } } }, "chrome", "0=who"],
    ["a,b", { a: "{name}" }, "icu", "name=a,b"],
    ["a}", { a: "{$name}" }, "mf2", "name=a}"],
  ])("is refused with: %s", async (sentence, en, syntax, pair) => {
    const result = await renamed({ "en.json": en }, inSyntax(syntax), `a --variable ${pair}`);
    expect(result).toEqual({
      status: 1,
      output: expect.stringContaining(sentence),
      after: { "en.json": JSON.stringify(en) },
    });
  });

  it("leaves translations up to date, and lists the calls and messages that pass the old name", async () => {
    const messages = { a: "{{n}}", b: "{{n}}", r: "$t(a)" };
    const code =
      't("a", { n: 1 });\nt("b", { n: 1 });\nt("a", values);\nt("a", { x: 1 });\n<Trans i18nKey="a" values={{ n }} />;';
    const project = await workIn(
      { "en.json": messages, "de.json": { ...messages, a: "{{n}}!" }, "src/a.tsx": code },
      { ...I18NEXT, check: { sources: ["src"] } },
    );
    await project.run("lock");
    const { output } = await project.run("rename a --variable n=who");
    expect(output.match(/(?<=note: )\S+ \S+ \S+ \S+/g)).toEqual([
      'en.json:1:28 "r" shows this',
      "src/a.tsx:1:3 This call passes",
      "src/a.tsx:3:3 This call may",
      "src/a.tsx:5:16 This call passes",
    ]);
    const lock = (await project.files())["mf2kit.lock.json"];
    expect((await project.run("check")).output).not.toContain("outdated");
    await project.run("lock");
    expect((await project.files())["mf2kit.lock.json"].match(/"de", "a".*/)[0]).toBe(
      lock.match(/"de", "a".*/)[0],
    );
  });
});

it("follows an id through Angular's templates and Transloco's references", async () => {
  const files = {
    "en.json": '{"b": {"«ok|good»": "Fine"}, "box": "{{ b.«ok|good» }}"}',
    "src/a.html": `<p *transloco="let t; read: 'b'">{{ t('«ok|good»') }}</p>\r\n<i transloco="b.«ok|good»" [title]="a ? ('b.«ok|good»' | transloco: {n: 1}) : ''">`,
    "src/a.ts": "@Component({ template: `<p>{{ 'b.«ok|good»' | transloco }}</p>` }) class A {}",
  };
  await expectEdit(files, { ...JSON_FILES, syntax: "transloco", check: { sources: ["src"] } }, "b.ok b.good");
});

it("takes a key that ends in _ for a group, where there is one", () =>
  expectEdit({ "en.json": '{"«old_|new»": {"a": "A"}}' }, JSON_FILES, "old_ new"));

it.each(["rename a other:a", "add other:a A"])("refuses an id that i18next would split: %s", async (line) => {
  const project = await workIn({ "en.json": { a: "A" } }, I18NEXT);
  expect(await project.run(line)).toMatchObject({ status: 1, output: expect.stringContaining("namespace") });
  expect((await project.files())["en.json"]).toBe('{"a":"A"}');
});

describe("in XLIFF", () => {
  const version2 = (unit) => `<xliff version="2.0" srcLang="en"><file id="f">${unit}</file></xliff>`;

  it("names a unit whose source is its old key", () => {
    const file = xliff('«a.b|a.c" resname="a.c»', "<target>Hi</target>", "a.b");
    return expectEdit({ "en.xlf": file }, typed("xlf"), "a.b a.c");
  });

  it("keeps an id of 2.0 where the new one would be invalid", () => {
    const file = version2('<unit id="a"«| name="a/b"»><segment><source>Hi</source></segment></unit>');
    return expectEdit({ "en.xlf": file }, typed("xlf"), "a a/b");
  });

  it("keeps what a renamed variable's element holds, and the target's state", async () => {
    const files = (code) => ({
      "en.xlf": xliff("a", "", `Hi ${code}`),
      "de.xlf": xliff("a", `<target state="final">Tag ${code}</target>`, `Hi ${code}`),
    });
    await expectEdit(files('<ph id="«p|who»">%s</ph>'), typed("xlf"), "a --variable p=who");
    await expectEdit(
      files("<x ctype='x-1' id='«1|who»' equiv-text='%s'/>"),
      typed("xlf"),
      "a --variable _1=who",
    );
  });
});

it.each(["@do-not-translate", "@max-length 5"])(
  "takes no message out from under its section's %s",
  async (mark) => {
    const files = { "en.mf2": `top = T\n\n${mark}\n[brand]\nname = Atlas\nx = X\n` };
    const refused = await renamed(files, typed("mf2"), "brand.name name");
    expect(refused).toMatchObject({ status: 1, after: files, output: expect.stringContaining("would lose") });
    const own = await renamed(
      { "en.mf2": `top = T\n\n[brand]\n${mark}\nname = Atlas\nx = X\n` },
      typed("mf2"),
      "brand.name name",
    );
    expect(own.after["en.mf2"]).toContain(`${mark}\nname = Atlas\n\n[brand]\nx = X`);
  },
);
