/** A library or a file format is named in its own folder and in its table. Comments and sentences may name any. */
import { describe, expect, it } from "vitest";
import { importsOf, readSources, wordsOf } from "./support/imports.ts";

const TABLES = { libraries: "libraries/table.ts", files: "files/formats.ts" };

/** Each folder is known by its own name, and by these. */
const OTHER_NAMES = {
  icu: ["formatjs", "format js", "next intl", "react intl", "use intl"],
  inlang: ["paraglide"],
  fluent: ["ftl"],
  po: ["pot"],
  xliff: ["xlf"],
  yaml: ["yml"],
};

/** Their names are everyday words here, so only an import counts. */
const EVERYDAY_WORDS = ["json", "module", "resource"];

/** Our own syntax, and what several formats are built on. */
const SHARED = ["mf2", "tree", "xml"];

/** What belongs together by nature: a place, and what it may name. */
const PAIRS = {
  // The entries export them by name.
  "entries/syntax.ts":
    "angular chrome fluent flutter i18next i18next-icu icu inlang lingui ngx-translate polyglot printf transloco vue",
  "entries/inlang.ts": "inlang",
  // A syntax that is built on another, or that has a file format of its own.
  "libraries/angular/": "icu xliff",
  "libraries/flutter/": "icu arb yaml",
  "libraries/lingui/": "icu po",
  "libraries/i18next-icu/": "i18next icu",
  "libraries/icu-plugin/": "icu lingui",
  "libraries/ngx-translate/": "icu icu-plugin",
  "libraries/transloco/": "icu icu-plugin",
  "libraries/vue/signs.ts": "icu",
  "libraries/gettext/": "printf",
  "libraries/printf/rules.ts": "gettext",
  "libraries/inlang/paraglide-functions.ts": "icu",
  "libraries/rails/": "printf yaml",
  "libraries/mf2/calls.ts": "icu",
  // A file format, and the libraries that keep their messages in it.
  "files/arb/": "flutter icu json",
  "files/json/": "chrome angular",
  "files/po/": "gettext printf lingui icu",
  "files/xliff/": "angular icu",
  "files/yaml/": "rails",
  "libraries/po-dialect.ts": "po",
  "libraries/icu/next-intl-po.ts": "po",
  // The names of packages that join two libraries.
  "libraries/i18next/signs.ts": "vue angular",
  // The public names of rules, such as `fluent-quirk`.
  "libraries/rule-names.ts": "fluent flutter i18next transloco",
};

/** The same word for another thing. */
const NAMESAKES = {
  // The framework.
  "entries/vue.ts": "vue",
  // The browser.
  "adapters/vite/requirements.ts": "chrome",
  // The languages of an app's own files.
  "tools/check/usage/": "angular vue yaml module",
  "tools/language/code/": "vue module",
  "tools/init/hints.ts": "yaml",
  "tools/init/versions.ts": "yaml",
  "adapters/vite/": "module",
  "adapters/next/plugin/": "module",
  // The configuration is JSON itself.
  "project/settings/json.ts": "json",
  // What goes to translators and back is no catalog.
  "tools/translate/exchange/": "xliff",
  "cli/export.ts": "xliff",
  // Nor is what a server sends to a page.
  "adapters/web/catalog-handler.ts": "resource",
};

const ALLOWED = [...Object.entries(PAIRS), ...Object.entries(NAMESAKES)];

/** `["libraries", "icu"]` for a file in that folder. */
const homeOf = (path) => /^(libraries|files|adapters)\/([^/]+)\//.exec(path)?.slice(1) ?? [];

function mayName(path, { kind, name }) {
  if (path === TABLES[kind] || homeOf(path)[1] === name) return true;
  return ALLOWED.some(([place, names]) => path.startsWith(place) && names.split(" ").includes(name));
}

function findNamings(sources) {
  const homes = [...new Set(Object.keys(sources).map((path) => homeOf(path).join("/")))];
  const subjects = homes
    .map((home) => home.split("/"))
    .flatMap(([kind, name]) => (kind in TABLES && !SHARED.includes(name) ? { kind, name } : []));
  return Object.entries(sources).flatMap(([path, text]) => {
    const imported = importsOf(path, text).map((one) => homeOf(one.path ?? "").join("/"));
    const words = wordsOf(path, text);
    const isNamed = ({ kind, name }) =>
      imported.includes(`${kind}/${name}`) ||
      (!EVERYDAY_WORDS.includes(name) &&
        [name.replaceAll("-", " "), ...(OTHER_NAMES[name] ?? [])].some((word) =>
          words.includes(` ${word} `),
        ));
    const mayNameAny = (name) => subjects.some((other) => other.name === name && mayName(path, other));
    const names = subjects.filter((subject) => isNamed(subject) && !mayNameAny(subject.name));
    return [...new Set(names.map(({ name }) => `${path} names ${name}`))];
  });
}

it("names no library or file format outside its folder and its table", () => {
  const sources = readSources("src");
  expect(Object.keys(sources)).toEqual(expect.arrayContaining(Object.values(TABLES)));
  expect(findNamings(sources)).toEqual([]);
});

describe("the check", () => {
  const FOLDERS = {
    "libraries/i18next/index.ts": "",
    "libraries/inlang/index.ts": "",
    "libraries/new-one/index.ts": "",
    "files/json/index.ts": "",
    "files/po/index.ts": "",
  };

  it.each([
    ["tools/check/a.ts", 'import { b } from "../../libraries/i18next/index.ts";', "i18next"],
    ["project/a.ts", 'const load = () => import("../files/json/index.ts");', "json"],
    ["cli/a.ts", "const isI18next = true;", "i18next"],
    ["cli/a.ts", "const PO_ENDINGS = [];", "po"],
    ["cli/a.ts", 'if (name === "paraglide") stop();', "inlang"],
    ["cli/a.ts", "const path = `messages.pot`;", "po"],
    ["cli/a.ts", String.raw`/\.po$/.test(path);`, "po"],
    ["cli/a.ts", "function forNewOne() {}", "new-one"],
    ["libraries/inlang/a.ts", 'const other = "i18next";', "i18next"],
    ["files/formats.ts", 'const other = "i18next";', "i18next"],
  ])("refuses in %s: %s", (path, text, name) => {
    expect(findNamings({ ...FOLDERS, [path]: text })).toEqual([`${path} names ${name}`]);
  });

  it.each([
    ["libraries/i18next/a.ts", 'const name = "i18next";'],
    ["libraries/table.ts", 'import { library } from "./i18next/index.ts";'],
    ["cli/a.ts", '// As i18next does.\nconst help = "Try --syntax i18next.";'],
    ["cli/a.ts", "const position = JSON.parse(report);"],
  ])("allows in %s: %s", (path, text) => {
    expect(findNamings({ ...FOLDERS, [path]: text })).toEqual([]);
  });
});
