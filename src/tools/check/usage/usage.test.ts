import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { contextOf } from "../../../../spec-tests/support/check.ts";
import { importSyntax } from "../../../libraries/by-name.ts";
import { HEADER } from "../../../project/generated.ts";
import { readCatalog } from "../../../project/read.ts";
import { diagnosticOf } from "../diagnostics.ts";
import { checkUsage } from "./index.ts";

const root = mkdtempSync(join(tmpdir(), "mf2kit-usage-"));
afterAll(() => rmSync(root, { recursive: true }));

/** `messages` is a list of ids, or the source locale's JSON. With `namespaces`, each of its keys is a file. */
async function check(
  messages,
  files,
  { syntax = "icu", namespaces = false, prepare = (_folder) => {} } = {},
) {
  const folder = mkdtempSync(join(root, "app-")).replaceAll("\\", "/");
  const json = Array.isArray(messages) ? Object.fromEntries(messages.map((id) => [id, "Text"])) : messages;
  const catalogFiles = namespaces
    ? Object.entries(json).map(([name, content]) => [`i18n/en/${name}.json`, JSON.stringify(content)])
    : [["i18n/en.json", JSON.stringify(json)]];
  for (const [path, text] of [...catalogFiles, ...Object.entries(files)]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  prepare(folder);
  const pathPattern = `${folder}/i18n/${namespaces ? "{locale}/{namespace}" : "{locale}"}.json`;
  const catalog = await readCatalog({ pathPattern, syntax: await importSyntax(syntax) });
  const context = contextOf(catalog);
  const { findings } = await checkUsage(context, { sources: [folder] });
  const diagnostics = findings.map((found) => diagnosticOf(found, context));
  const of = (rule) => diagnostics.filter((found) => found.rule === rule);
  return {
    diagnostics,
    summary: {
      unknown: of("unknown-id")
        .map(({ id }) => id)
        .sort(),
      unused: of("unused-message").map(({ id }) => id),
      unread: of("unread-source").map(({ file }) => file?.slice(folder.length + 1)),
    },
  };
}

/** Each case is a name, the catalog, the code, and what is found. */
function cases(file, head, options, rows) {
  test.each(rows)("%s", async (_, messages, code, expected) => {
    const { summary } = await check(
      messages,
      typeof code === "string" ? { [file]: head + code } : code,
      options,
    );
    expect(summary).toEqual({ unknown: [], unused: [], unread: [], ...expected });
  });
}

/** A template literal's source, with `#{` for `${`. */
const template = (text) => `\`${text.replaceAll("#{", "${")}\``;

describe("mf2kit", () => {
  const compiled = {
    "messages/index.js": `${HEADER}export const nav_home = {id:"nav.home"}, old = {id:"old"};`,
  };
  cases(
    "a.tsx",
    'import { createTranslator } from "mf2kit"; import { useTranslator } from "mf2kit/react";',
    {},
    [
      [
        "namespaces",
        ["a.x", "a.y", "b.x", "b.z"],
        'const t = createTranslator(all, "en", { namespace: "a" }); t("x"); t.parts("y"); const u = useTranslator("b"); u.rich("z"); u("y");',
        { unknown: ["b.y"], unused: ["b.x"] },
      ],
      ["bundles of its own", [], 'createTranslator([own], "en")("x");', {}],
      ["options out of sight", ["a.x"], 'createTranslator(all, "en", options)("x");', {}],
      [
        "imports by export name",
        ["nav.home", "old"],
        { ...compiled, "a.js": 'import { nav_home, nav_hom } from "./messages/index.js";' },
        { unknown: ["nav_hom"], unused: ["old"] },
      ],
      [
        "imports through an alias",
        ["nav.home", "old"],
        { ...compiled, "a.js": 'import { nav_home, other } from "@/messages";' },
        { unused: ["old"] },
      ],
      [
        "compiled functions",
        ["nav.home", "hi", "old"],
        {
          ...compiled,
          "a.js":
            'import * as m from "./messages/functions.js"; m["nav.home"]("en"); m.hi.parts("en"); m.ho("en");',
        },
        { unknown: ["ho"], unused: ["old"] },
      ],
      [
        "a function under another spelling than its id",
        ["nav.home", "hi", "then"],
        {
          ...compiled,
          "a.js":
            'import * as m from "./messages/functions.js"; m.nav_home("en"); m.Hi("en"); m.then_("en");',
        },
        { unknown: ["Hi", "nav_home"] },
      ],
    ],
  );
});

describe("scopes", () => {
  cases("a.tsx", 'import { useTranslations as use } from "next-intl";', {}, [
    [
      "each function has its own t",
      ["A.x", "A.y", "B.x", "B.y"],
      'function A() { const t = use("A"); t("x"); } function B() { const t = use("B"); t("y"); }',
      { unused: ["A.y", "B.x"] },
    ],
    [
      "a parameter, a block and a later var hide it",
      [],
      'const t = use(); list.map((t) => t("a")); { const t = f(); t("b"); } function g() { t("c"); if (x) { var t; } } try {} catch (t) { t("d"); }',
      {},
    ],
    [
      "a variable that is assigned again",
      ["A.x", "B.y"],
      'let t = use("A"); t = use("B"); t("y"); t("z");',
      { unread: [undefined] },
    ],
    [
      "constants",
      ["A.b.x"],
      `const NS = "A", part = "b"; const t = use(NS); t(${template("#{part}.x")}); t(part + ".y");`,
      { unknown: ["A.b.y"] },
    ],
    ["constants that need each other", [], "const a = b + a, b = a + b, t = use(), u = u(); t(a); u(b);", {}],
    ["both branches", ["x"], 'const t = use(); t(a ? "x" : "y");', { unknown: ["y"] }],
    ["a function that is merely called t", [], 'import { t } from "./other"; t("x");', {}],
  ]);
});

describe("in doubt, a message is used", () => {
  cases("a.tsx", 'import { useTranslations } from "next-intl"; const t = useTranslations();', {}, [
    [
      "any string",
      ["a.x", "a.y", "b"],
      'const menu = [{ label: "a.x" }]; <p data-i18n="[title]a.y;more" />;',
      { unused: ["b"] },
    ],
    [
      "its end after a namespace",
      ["A.x", "A.y"],
      {
        "a.js": 'import { useTranslations } from "next-intl"; useTranslations("A")("y");',
        "b.js": 'export const keys = ["x"];',
      },
      {},
    ],
    [
      "templates, sums and joins",
      ["a.1.title", "a.1.body", "b_2", "c.3", "ds"],
      `const k = ${template("a.#{n}.title")}; t("b_" + n); t(["c", n].join(".")); ${template("#{n}s")};`,
      { unused: ["a.1.body", "ds"] },
    ],
    [
      "a dynamic key opens its namespace only",
      ["A.x", "A.b.y", "B.x"],
      'const a = useTranslations("A"); a(key); t(key);',
      { unused: ["B.x"] },
    ],
    [
      "a translator that is handed on",
      ["A.x", "B.x"],
      'const a = useTranslations("A"), b = useTranslations("B"); columns(a); useMemo(() => 1, [b]);',
      { unused: ["B.x"] },
    ],
    [
      "a key that is joined elsewhere",
      ["nav.x", "nav-y", "cats", "foot.x"],
      `f("nav", "cat", ${template("#{a}.#{b}")}, a + "s", a + "-" + b); t(key);`,
      { unused: ["foot.x"] },
    ],
    ["a dynamic namespace", ["A.x", "A.y"], 'useTranslations(name)("x");', { unused: ["A.y"] }],
    [
      "a project's own hook",
      ["A.x", "B.y", "C.z"],
      'function f() { const t = useScoped("A"); t(key); } function g({ t }) { t("y"); }',
      { unused: ["C.z"] },
    ],
    [
      "the keys of an object",
      ["red", "blue"],
      "Object.keys({ red: 1 }).map((key) => t(key));",
      { unused: ["blue"] },
    ],
    [
      "the catalog read as an object",
      ["pwa.shots.dark", "pwa.shots.old", "a.b.c"],
      "pwa.shots.dark.trim(); data.a.b[key];",
      { unused: ["pwa.shots.old"] },
    ],
    ["a hint in a comment", ["x", "y"], '// t("x")\n// t("z")', { unused: ["y"] }],
    [
      "data and other markup",
      ["x", "y", "z"],
      { "a.js": "", "nav.json": '{"label":"x","z":1}', "a.astro": "<p>{t('y')}</p>" },
      { unused: ["z"] },
    ],
  ]);
});

describe("next-intl", () => {
  cases("a.ts", 'import { getTranslations } from "next-intl/server";', {}, [
    [
      "methods",
      ["A.r", "A.m", "A.list.0", "A.old"],
      'const t = await getTranslations({ locale, namespace: "A" }); t.rich("r"); t.markup("m"); t.raw("list"); t.has("maybe") && t("maybe"); t.rich("no");',
      { unknown: ["A.no"], unused: ["A.old"] },
    ],
    [
      "among promises",
      ["A.x"],
      'const [t] = await Promise.all([getTranslations("A")]); t(key);',
      { unread: [undefined] },
    ],
  ]);
});

describe("react-intl", () => {
  cases("a.jsx", 'import { FormattedMessage, defineMessages, useIntl } from "react-intl";', {}, [
    [
      "descriptors",
      ["a", "b", "c", "old"],
      'const { formatMessage } = useIntl(); formatMessage({ id: "a" }); props.intl.formatMessage({ id: "x" }); <FormattedMessage id="b" />; <FormattedMessage id={"y"} />; defineMessages({ c: { id: "c" }, z: { id: "z" } });',
      { unknown: ["x", "y", "z"], unused: ["old"] },
    ],
    [
      "a wrapper that prefixes ids",
      ["app.page.title", "app.page.old"],
      {
        "a.ts":
          'import defineMessages from "@app/define"; defineMessages("app.page", { title: "T", fresh: "F" });',
      },
      { unused: ["app.page.old"] },
    ],
    [
      "ids that a build step makes",
      { Ab3x: "Hello you", Zz9y: "Bye" },
      '<FormattedMessage defaultMessage="Hello   you" />;',
      { unused: ["Zz9y"] },
    ],
  ]);
});

describe("i18next", () => {
  const head =
    'import i18next from "i18next"; import { Trans, useTranslation, withTranslation } from "react-i18next";';
  const two = { common: { ok: "O", form: { name: "N" } }, page: { ok: "O", title: "T" } };
  cases("a.jsx", head, { syntax: "i18next", namespaces: true }, [
    [
      "ns and keyPrefix",
      two,
      'const { t } = useTranslation("common", { keyPrefix: "form" }); t("name"); t("nam"); const [p] = useTranslation("page"); p("common:ok"); t("title", { ns: "page", keyPrefix: "" });',
      { unknown: ["common.form.nam"], unused: ["page.ok"] },
    ],
    [
      "getFixedT and Trans",
      two,
      'i18next.getFixedT(null, "common", "form")("name"); const { t } = useTranslation("page"); <Trans t={t} i18nKey="ok" />; <Trans ns="page" i18nKey="no" />; i18next.t(($) => $.title);',
      { unknown: ["page.no"], unused: ["common.ok"] },
    ],
    [
      "withTranslation",
      two,
      'class A extends B { f() { this.props.t("ok"); this.props.t("no"); } } withTranslation("page")(A); const C = ({ t }) => t("form.name"); withTranslation("common")(C);',
      { unknown: ["page.no"], unused: ["common.ok", "page.title"] },
    ],
    [
      "a fallback that may be set",
      two,
      'useTranslation("page").t("form.name"); i18next.t("ok");',
      { unused: ["page.title"] },
    ],
    [
      "a fallback that is not set",
      two,
      'i18next.init({ fallbackLng: "en" }); useTranslation("common").t("title"); i18next.t("ok"); i18next.t("form");',
      { unknown: ["common.title"] },
    ],
    [
      "a namespace that is not in the catalog",
      { common: { ok: "O" } },
      'i18next.t("vendor:x"); i18next.t("comon:x"); i18next.t("ok");',
      { unknown: ["comon.x"] },
    ],
  ]);
  cases("a.jsx", `${head} const { t } = useTranslation();`, { syntax: "i18next" }, [
    [
      "plurals and contexts",
      {
        file_one: "1",
        file_other: "{{count}}",
        pal_male: "M",
        user: "U",
        user_name: "N",
        place_ordinal_one: "1",
        place_ordinal_other: "n",
      },
      't("file", { count }); t("file_other"); t("pal", { context }); t("user"); t("place", { count, ordinal: true });',
      { unused: ["user_name"] },
    ],
    [
      "returnObjects",
      { steps: ["a", "b"], size: 3, old: "O" },
      't("steps", { returnObjects: true }); t("size");',
      { unused: ["old"] },
    ],
    [
      "defaults and lists of keys",
      ["b"],
      't("x", "Default"); t("y", { defaultValue: "" }); t(["z", "b"]); t("translation:b");',
      { unknown: ["x"] },
    ],
    [
      "sentences as keys",
      ["Note: it works.", "Hi <1>{{name}}</1>, welcome", "Plain text", "Old one"],
      't("Note: it works."); t("Note: it fails."); <Trans>Hi <b>{{ name }}</b>, welcome</Trans>; <Trans>\n Plain\n text</Trans>;',
      { unknown: ["Note: it fails."], unused: ["Old one"] },
    ],
    [
      "references",
      { a: "$t(b) $t(day.{{n}}) $t(x.{{n}}.y)", b: "B", day: { mon: "M" }, x: { k: { y: "Y" } }, old: "O" },
      't("a");',
      { unused: ["old"] },
    ],
    ["one namespace's files", ["a"], 'useTranslation("common").t(key);', { unread: ["a.jsx"] }],
    [
      "messages that the code adds",
      [],
      'i18next.addResources("en", "translation", { own: "O" }); t("own"); t("x");',
      { unknown: ["x"] },
    ],
    ["the app's own separator", { a: { b: "B" } }, 'i18next.init({ keySeparator: "/" }); t("a/b");', {}],
  ]);
});

describe("vue-i18n", () => {
  cases("a.vue", "", { syntax: "vue" }, [
    [
      "script and template",
      ["a", "b", "c", "d", "e", "f.0", "old"],
      `<script setup lang="ts">const { t, tm } = useI18n(); tm("f");</script><template><p :title="n > 1 ? t('a') : $tc('x')" @click="go(); $t('b')" v-t="'c'">{{ $t("y") }}</p><template v-if="z"><i18n-t keypath="d" /></template><i18n-t keypath="z" /><b v-t="{ path: 'e' }" /><!-- {{ $t("old") }} --></template><style>a { b: "{{" }</style>`,
      { unknown: ["x", "y", "z"], unused: ["old"] },
    ],
    [
      "names of the template",
      [],
      `<script setup>const { t } = useI18n();</script><template><p v-for="(t, i) in list">{{ t("x") }}</p><code v-pre>{{ $t("y") }}</code></template>`,
      {},
    ],
    [
      "a local block",
      ["a"],
      `<i18n>{"en":{"own":"O"}}</i18n><template>{{ $t("own") + $t("a") + $t("x") }}</template>`,
      { unknown: ["x"] },
    ],
    [
      "local messages elsewhere",
      [],
      `<i18n src="./own.json" /><script>export default { f() { this.$t("x"); } }</script>`,
      {},
    ],
    [
      "links and brackets",
      { a: "@:b", b: "B", list: ["x"] },
      `<template>{{ $t("a") }} {{ $t("list[0]") }}</template>`,
      {},
    ],
    ["Pug", ["a", "old"], `<template lang="pug">p {{ $t("a") }}</template>`, { unused: ["old"] }],
  ]);
});

describe("Paraglide and Svelte", () => {
  cases(
    "a.svelte",
    '<script lang="ts">import { m } from "$lib/paraglide/messages.js";</script>',
    { syntax: "inlang" },
    [
      [
        "blocks",
        ["a", "b", "c", "d", "nav.home", "old"],
        `{#if x}<p title="it's {m.a()}">{m.b({ n: "}" })}</p>{:else if m.no()}{@html m.c()}{/if}{#each f(x) as { id }, i (g(id))}{@const y = m.d()}{/each}{#await p then v}{m["nav.home"]()}{/await}{#snippet row(a: string)}{${template("#{a}}")}.replace(/'/, "")}{/snippet}<a {...rest} />`,
        { unknown: ["no"], unused: ["old"] },
      ],
      [
        "computed names and attributes",
        ["role_admin", "err.x", "old"],
        `{m[${template("role_#{r}")}]()}<A key="err.{code}" />`,
        { unused: ["old"] },
      ],
      ["a name of the template", [], "{#each list as m}{m.text}{/each}", {}],
    ],
  );
});

describe("files", () => {
  test("a finding has its place and a suggestion", async () => {
    const { diagnostics } = await check(
      { inbox: { title: "T" } },
      { "a.vue": `\uFEFF<template>\r\n  <p :title="$t('inbox.titel')" />\r\n</template>` },
    );
    expect(diagnostics).toMatchObject([
      { rule: "unknown-id", severity: "error", line: 2, column: 17, length: 13 },
      { rule: "unused-message", severity: "warning", id: "inbox.title", locale: "en", line: 1, column: 11 },
    ]);
    expect(diagnostics[0].message).toBe(
      'No message in "en" has the id "inbox.titel". Did you mean "inbox.title"?',
    );
  });

  cases("a.ts", "", {}, [
    [
      "what is skipped",
      ["a", "b"],
      {
        "package.json": "{}",
        "app/build/page.js": 'f("b")',
        "node_modules/x/a.js": 'f("a")',
        "dist/a.js": 'f("a")',
        "keys.d.ts": 'type K = "a"',
        "out.js": `${HEADER}f("a")`,
        "i18n/de.json": '{"x":"a"}',
      },
      { unused: ["a"] },
    ],
    [
      "a file that cannot be parsed",
      ["A.x", "b.c", "nav_home", "old"],
      'const t = use("A"); t(key); t("b.c"); m.nav_home(); }{',
      { unread: ["a.ts"], unused: ["old"] },
    ],
    ["deep nesting", ["x"], `${"[".repeat(50_000)}"x"`, { unread: ["a.ts"] }],
    ["nested casts", ["x"], `${"<T>(".repeat(40)}"x"`, { unread: ["a.ts"] }],
    ["a long chain", ["x"], `a${".b()".repeat(1500)}; "x"${' + "y"'.repeat(1000)};`, {}],
    [
      "an unclosed template",
      ["x"],
      { "a.vue": "<template>{{ $t('x')", "a.svelte": "{a" },
      { unread: ["a.svelte", "a.vue"] },
    ],
    [
      "Flow and decorators",
      [],
      {
        "a.js": "function f(a: ?string): void {}",
        "b.ts": "@A() class B { constructor(@C() private d) {} }",
      },
      {},
    ],
    ["a test's own messages", [], { "a.test.js": 'import { t } from "i18next"; t("x");' }, {}],
    ["a file too large to read", ["x"], { "a.js": " ".repeat(9 * 2 ** 20) }, { unread: ["a.js"] }],
  ]);

  test("a link back to a folder is read once", async () => {
    const prepare = (folder) => symlinkSync(folder, join(folder, "loop"), "junction");
    const { summary } = await check([], { "a.js": 'import { t } from "i18next"; t("x");' }, { prepare });
    expect(summary.unknown).toEqual(["x"]);
  });

  test("sources with no code are a wrong call", async () => {
    await expect(check(["a"], {})).rejects.toThrow(
      "There is no JavaScript, TypeScript, Vue or Svelte file in",
    );
  });
});

describe("ngx-translate", () => {
  const head = 'import { TranslateService, _ } from "@ngx-translate/core";\n';
  const options = { syntax: "ngx-translate" };
  const WRONG = { unknown: ["a.nope"], unused: ["a.y"] };
  const run = async (files) => (await check(["a.x", "a.y"], { "main.ts": "", ...files }, options)).summary;

  test.each([
    "{{ 'KEY' | translate }}",
    '{{ "KEY" | translate : { n: a ? 1 : 2, m: b | number: "1.0" } : lang | uppercase }}',
    "{{ (done ? 'KEY' : other) | translate }} {{ a?.b ?? 'KEY' | translate }}",
    "{{ 'x' | translate2: { name: 'KEY' | translate } }}",
    "<p [title]=\"a ? ('KEY' | translate: x) : ''\" (click)=\"go($event); say('KEY' | translate);\">",
    "<img alt=\"See {{ 'KEY' | translate }}\">",
    '<p translate>\n  KEY\n<b>Text</b></p><p>Text</p><p translate="no">Text</p>',
    '<p translate="KEY">Text</p>',
    '<p [translate]="\'KEY\'" [translateParams]="{ default: 1 }"></p>',
    "<p *ngIf=\"'KEY' | translate as text; else other\"></p><i *ngFor=\"let a of ['KEY' | translate]; trackBy: id\"></i>",
    "@if (f('KEY' | translate); as a) { {{ a }} } @else if (b) {} @for (a of b(); track a.id; let i = $index) {}",
    "@let text = 'KEY' | translate: { a: ';' };",
    "{n, plural, =1 {{{ 'KEY' | translate }}} other {x}}",
    "<p *translateBlock=\"let t\">{{ t('KEY') }}</p>",
  ])("reads %s", async (template) => {
    const both = ["a.x", "a.nope"].map((key) => template.replaceAll("KEY", key)).join("\n");
    const inline = `@Component({ template: \`${both}\` }) class A {}`;
    for (const files of [{ "a.html": both }, { "a.ts": inline }]) {
      const { unknown, ...rest } = await run(files);
      expect({ unknown: [...new Set(unknown)], ...rest }).toEqual({ ...WRONG, unread: [] });
    }
  });

  test.each([
    "class A { constructor(private readonly words: TranslateService) {} f() { CALLS(this.words.instant) } }",
    "class A { constructor(words: TranslateService) { CALLS(words.get) } }",
    "class A { #words = inject(TranslateService); f = () => { CALLS(this.#words.stream) } }",
    "class A { words?: TranslateService | null; f() { CALLS(this.words?.instant) } }",
    "const words = injector.get(TranslateService); CALLS(words.instant)",
    "CALLS(inject(TranslateService).instant)",
    "CALLS(_)",
  ])("reads %s", async (code) => {
    const text = head + code.replace(/CALLS\((.*)\)(?=[ }]*$)/, '$1("a.x"); $1("a.nope");');
    expect(await run({ "a.ts": text })).toEqual({ ...WRONG, unread: [] });
  });

  test.each([
    "{{ 'a.' + kind | translate }}",
    "{{ 'a.' + kind | lowercase | translate }}",
    "<p translate>a.{{ kind }}</p>",
    '<my-label key="a.x" [other]="\'a.y\'"></my-label>',
    "{{ 'a.x' | translate }} {{ 'a.y' | translate ) }} <p",
    "<!-- t(a.x, a.y) -->",
    "<p translate>a.x&nbsp;<b>!</b>: <i></i>@if (b) {<br>}</p> {{ (b ? 'a.y' : '-') | translate }}",
  ])("finds nothing in %s", async (template) => {
    expect(await run({ "a.html": template })).toEqual({ unknown: [], unused: [], unread: [] });
  });

  test("takes no other object for the service", async () => {
    const code = `${head}class A { constructor(private http: HttpClient) {} f() { this.http.get("a.nope"); } }`;
    expect((await run({ "a.ts": code })).unknown).toEqual([]);
  });

  test("places a key in its template", async () => {
    const files = {
      "a.ts": "@Component({\n  template: `<p>\n{{ 'b' | translate }}</p>` }) class A {}",
      "b.html": "<p translate> c </p>",
    };
    const { diagnostics } = await check([], files, options);
    expect(diagnostics.map(({ line, column, length }) => [line, column, length])).toEqual([
      [3, 4, 3],
      [1, 14, 3],
    ]);
  });
});

describe("Transloco", () => {
  const IDS = ["a.x", "a.y", "b.x", "b.y"];
  const run = async (files) =>
    (await check(IDS, { "main.ts": "", ...files }, { syntax: "transloco" })).summary;

  test.each([
    [
      "{{ 'a.x' | transloco }} <p transloco=\"b.x\">Text</p> <p [transloco]=\"'c'\"></p>",
      ["c"],
      ["a.y", "b.y"],
    ],
    [
      "<p *transloco=\"let t; read: 'a'\" [title]=\"t('x')\"><br>{{ t('c') }}</p> {{ t('nope') }}",
      ["a.c"],
      ["a.y", "b.x", "b.y"],
    ],
    [
      "<p *transloco=\"let t; prefix:'a'\"><p *transloco=\"let t; scope: 's'; prefix: 'b'\">{{ t('x') }}</p>{{ t('y') }}</p>",
      [],
      ["a.x", "b.y"],
    ],
    [
      "<ng-template transloco let-say translocoPrefix=\"a\">{{ say('x') }} {{ 'b.x' | transloco }}</ng-template>",
      [],
      ["a.y", "b.y"],
    ],
    ["<p *transloco=\"let t; read: 'a'\">{{ t(kind) }}</p>", [], ["b.x", "b.y"]],
    ['<p *transloco="let t; read: \'a\'"><my-row [t]="t" /></p>', [], ["b.x", "b.y"]],
    ["<p *transloco=\"let t; read: section\">{{ t('x') }}</p>", [], ["a.y", "b.y"]],
    ["<p *transloco=\"let t\">{{ t('a.x') }}{{ t('c') }}</p>", ["c"], ["a.y", "b.x", "b.y"]],
  ])("reads %s", async (template, unknown, unused) => {
    expect(await run({ "a.html": template })).toEqual({ unknown, unused, unread: [] });
  });

  test("knows no more of a scope whose files the catalog leaves out", async () => {
    const files = {
      "admin/en.json": '{"x":"X"}',
      "a.html": "{{ 'admin.x' | transloco }} {{ 'a.z' | transloco }}",
    };
    expect((await run(files)).unknown).toEqual(["a.z"]);
  });

  test("reads the service and the functions, with and without a scope", async () => {
    const code = `import { translate, translateSignal, TranslocoService } from "@jsverse/transloco";
      class A { words = inject(TranslocoService); a = translateSignal("nope");
        f() { translate("a.x"); this.words.translate("c"); this.words.selectTranslate("y", {}, "b"); } }`;
    expect(await run({ "a.ts": code })).toEqual({ unknown: ["c"], unused: ["b.x"], unread: [] });
  });
});

describe("Polyglot", () => {
  test.each([
    [
      'import Polyglot from "node-polyglot"; const p = new Polyglot({ phrases }); p.t("a"); p.t("c", 2); p.has("d") && p.t("d");',
      ["c"],
    ],
    ['const Polyglot = require("node-polyglot"); const p = new Polyglot(); p.t("a"); p.t("c");', ["c"]],
    [
      'import Polyglot from "node-polyglot"; const p = new Polyglot({ phrases: { c: "C" } }); p.t("a"); p.t("c");',
      [],
    ],
    [
      'import { useTranslate } from "react-admin"; const say = useTranslate(); say("a"); say("c"); say("d", { _: "D" }); say("ra.action.save");',
      ["c"],
    ],
    ['import { Translate } from "ra-core"; <><Translate i18nKey="a" /><Translate i18nKey="c" /></>;', ["c"]],
  ])("reads %s", async (code, unknown) => {
    const { summary } = await check(["a", "b"], { "a.jsx": code }, { syntax: "polyglot" });
    expect(summary).toEqual({ unknown, unused: ["b"], unread: [] });
  });
});
