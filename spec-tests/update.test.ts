/** Any series of updates leaves a project, its findings and its compiled modules as a fresh opening of the same files would. */
import fc from "fast-check";
import { expect, it } from "vitest";
import { openProject } from "../src/project/index.ts";
import { isFormId } from "../src/project/sources.ts";
import { diagnosticOf } from "../src/tools/check/diagnostics.ts";
import { checkEntry, mirrorsSource } from "../src/tools/check/messages.ts";
import { createJudge, isError } from "../src/tools/check/verdict.ts";
import { createCompiler } from "../src/tools/compile/project.ts";

const json = (entries) => JSON.stringify(Object.fromEntries(entries), null, 2);

const po = (entries) =>
  `msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=n != 1;\\n"\n\n${entries
    .map(([id, text]) =>
      id === "n"
        ? `msgid "n"\nmsgid_plural "%d n"\nmsgstr[0] "${text}"\nmsgstr[1] "%d"\n`
        : `msgid "${id}"\nmsgstr "${text}"\n`,
    )
    .join("\n")}`;

const ftl = (entries) => entries.map(([id, text]) => `${id} = ${text}\n`).join("");

/** A text that begins with `@` sets the metadata of the message `T {n}`. */
const arb = (entries) =>
  json(
    entries.flatMap(([id, text]) =>
      text.startsWith("@")
        ? [
            [id, "T {n}"],
            [`@${id}`, JSON.parse(text.slice(1))],
          ]
        : [[id, text]],
    ),
  );

const KINDS = {
  "ARB, whose translations take their types from the source": {
    settings: { pathPattern: "{locale}.arb" },
    paths: ["en.arb", "de.arb", "de_CH.arb"],
    ids: ["x", "y"],
    texts: [
      "T",
      "T {n}",
      "{n, plural, one {T} other {# T}}",
      '@{"description":"D"}',
      '@{"placeholders":{"n":{"type":"int","format":"compact"}}}',
      '@{"placeholders":{"n":{"type":"DateTime","format":"yMd"}}}',
    ],
    write: arb,
  },
  "i18next, with contexts": {
    settings: { pathPattern: "{locale}.json", syntax: "i18next" },
    paths: ["en.json", "de.json"],
    ids: ["x", "y", "y_red", "y_red_one", "y_red_other", "z", "z_red", "s_one", "s_two", "s"],
    texts: ["T", "{{count}}", '$t(y, {"context": "red"})', '$t(z, {"context": "{{n}}"})', "$t(y_red)"],
    write: json,
  },
  "i18next, with references and plural keys": {
    settings: { pathPattern: "{locale}/{namespace}.json", syntax: "i18next" },
    paths: ["en/a.json", "en/b.json", "de/a.json", "de/b.json", "pl/a.json", "de-CH/a.json"],
    ids: ["x", "y", "y_male", "k_one", "k_few", "k_other", "k_plural", "k"],
    texts: [
      "T",
      "",
      "{{n}}",
      "{{count}} T",
      "{{broken",
      "<1>T</1>",
      "$t(x)",
      "$t(y) {{m}}",
      "$t(k_one)",
      "$t(b:x)",
      "$t(k_{{n}})",
      "$t(z)",
    ],
    write: json,
  },
  "MF2, with references and plural maps": {
    settings: { pathPattern: "{locale}.json" },
    paths: ["en.json", "de.json", "pl.json", "de_DE.json", "de-DE.json", "jp.json"],
    ids: ["x", "y", "z", "d", "d.one", "d.few", "d.other"],
    texts: [
      "T",
      "",
      "{$n}",
      "{$count} T",
      "{$broken",
      "{#b}T",
      "{x :catalog:message}",
      "{y :catalog:message} {$m}",
      "{d.one :catalog:message}",
    ],
    write: json,
  },
  "vue-i18n, whose source decides what is a plural": {
    settings: { pathPattern: "{locale}.json", syntax: "vue" },
    paths: ["en.json", "de.json", "pl.json"],
    ids: ["x", "y", "z"],
    texts: ["T", "", "{n}", "{count} T", "A | {n} B", "A | B | C | D", "@:x", "@:y {m}"],
    write: json,
  },
  "vue-i18n 8, whose source decides on bars and braces": {
    settings: { pathPattern: "{locale}.json", syntax: "vue", syntaxOptions: { version: 8 } },
    paths: ["en.json", "de.json"],
    ids: ["x", "y"],
    texts: ["T", "{m}", "{n}", "{ m } T", "A | B", "|B"],
    write: json,
  },
  "Transloco, whose source decides what is a reference": {
    settings: { pathPattern: "{locale}.json", syntax: "transloco" },
    paths: ["en.json", "de.json", "pl.json"],
    ids: ["x", "y", "z.a"],
    texts: ["T", "", "{{n}}", "{{x}} T", "{{y}}", "{{z.a}}", "{{z.b}}", "{{ z.{{n}} }}"],
    write: json,
  },
  "PO, whose translations hold the source text": {
    settings: { pathPattern: "{locale}.po" },
    paths: ["de.po", "fr.po", "en.po"],
    ids: ["x", "y %s", "n"],
    texts: ["T", "", "%s", "%d T", "%(a)s"],
    write: po,
  },
  "Fluent, whose locales have their own terms": {
    settings: { pathPattern: "{locale}/{namespace}.ftl" },
    paths: ["en/a.ftl", "en/b.ftl", "de/a.ftl", "de/b.ftl"],
    ids: ["x", "y", "-t"],
    texts: ["T", "{ $n }", "{ -t }", "{ x } { $m }", "{ y }"],
    write: ftl,
  },
};

function open(settings, files) {
  const readdir = async (folder) => {
    const prefix = folder === "." ? "" : `${folder}/`;
    const inside = [...files.keys()].filter((path) => path.startsWith(prefix));
    return [...new Set(inside.map((path) => path.slice(prefix.length).split("/")[0]))];
  };
  return openProject(
    { ...settings, sourceLocale: "en" },
    { readdir, readFile: async (path) => files.get(path) },
  );
}

function findingsOf(judge) {
  const { findings, context } = judge();
  return findings.map((found) => diagnosticOf(found, context));
}

function outputOf(compile) {
  const { files, diagnostics } = compile();
  return { files: files && [...files], diagnostics };
}

it.each(Object.entries(KINDS))("holds for %s", async (_, kind) => {
  const { paths, ids, texts, write } = kind;
  const edit = fc.record({
    path: fc.constantFrom(...paths),
    id: fc.constantFrom(...ids),
    text: fc.option(fc.constantFrom(...texts), { nil: undefined }),
    file: fc.constantFrom(...Array(10).fill("kept"), "removed", "damaged"),
  });
  const holds = async (first, later, onError, named) => {
    const settings = { ...kind.settings, compile: { onError } };
    const options = { emitFunctions: true, chooseLocales: named && (() => named) };
    const entries = new Map(paths.map((path) => [path, new Map()]));
    const files = new Map([[paths[0], write([[ids[0], "T"]])]]);
    const apply = ({ path, id, text, file }) => {
      if (text === undefined) entries.get(path).delete(id);
      else entries.get(path).set(id, text);
      // With no source there is no project.
      if (file === "removed" && path !== paths[0]) files.delete(path);
      else files.set(path, file === "damaged" ? '{ "' : write([...entries.get(path)]));
    };
    first.forEach(apply);
    const project = await open(settings, new Map(files));
    const judge = createJudge(project);
    findingsOf(judge);
    const compile = createCompiler(project, options);
    compile();
    const inEditor = await open(settings, new Map(files));
    const editorsJudge = createJudge(inEditor);

    for (const step of later) {
      const before = project.catalog;
      apply(step);
      const affected = await project.update(step.path, files.get(step.path));
      const fresh = await open(settings, new Map(files));
      expect(findingsOf(judge)).toEqual(findingsOf(createJudge(fresh)));
      await inEditor.replace(step.path, files.get(step.path));
      const ofGerman = (one) => findingsOf(() => one({ locales: ["de"] }));
      expect(ofGerman(editorsJudge)).toEqual(ofGerman(createJudge(fresh)));
      expect(outputOf(compile)).toEqual(outputOf(createCompiler(fresh, options)));
      const { locales, bundles } = fresh.catalog.view();
      expect(project.catalog.view()).toMatchObject({ locales, bundles });
      for (const id of [...before.ids(), ...fresh.catalog.ids()].filter((id) => !affected.has(id)))
        expect(fresh.catalog.bundleOf(id)).toEqual(before.bundleOf(id));
    }
  };
  const series = (length) => fc.array(edit, { minLength: length, maxLength: length });
  const compiling = [fc.constantFrom("fail", "fallback"), fc.constantFrom(undefined, undefined, ["de"])];
  await fc.assert(fc.asyncProperty(series(25), series(8), ...compiling, holds), { numRuns: 40 });
});

it.each(Object.entries(KINDS))("finds by each short cut what a whole check does, for %s", async (_, kind) => {
  const { paths, ids, texts, write } = kind;
  const entry = fc.tuple(fc.constantFrom(...ids), fc.constantFrom(...texts));
  const contents = paths.map(() =>
    fc.uniqueArray(entry, { minLength: 1, selector: ([id]) => id }).map(write),
  );
  const agrees = async (contents) => {
    const files = new Map(paths.map((path, index) => [path, contents[index]]));
    const ask = async (question) => {
      const judge = createJudge(await open(kind.settings, files));
      return findingsOf(() => judge(question));
    };
    const all = await ask();
    expect((await ask({ onlyErrors: true })).filter(isError)).toEqual(all.filter(isError));
    expect(await ask({ locales: ["de"] })).toEqual(all.filter(({ locale = "de" }) => locale === "de"));

    const { context } = createJudge(await open(kind.settings, files))();
    const { locales, entriesIn } = context.catalog;
    for (const locale of locales.slice(1)) {
      for (const [id, source] of entriesIn("en")) {
        const own = entriesIn(locale).get(id);
        if (own && mirrorsSource(own, source) && !isFormId(id))
          expect(checkEntry(context, id, locale, "all")).toEqual([]);
      }
    }
  };
  await fc.assert(fc.asyncProperty(fc.tuple(...contents), agrees), { numRuns: 40 });
});

it("names the ids that an edit affects, and no others", async () => {
  const en = {
    brand: "Acme",
    title: "{brand :catalog:message} Shop",
    page: "{title :catalog:message}!",
    other: "Other",
  };
  const files = new Map(["en", "de"].map((locale) => [`${locale}.json`, JSON.stringify(en)]));
  const project = await open({ pathPattern: "{locale}.json" }, files);
  const known = (ids) => [...ids].filter((id) => id in en).sort();
  const kept = project.keepById().set("brand", 1).set("other", 2);

  expect(known(await project.update("de.json", JSON.stringify({ ...en, brand: "Akme" })))).toEqual([
    "brand",
    "page",
    "title",
  ]);
  expect([...kept.keys()]).toEqual(["other"]);
  expect(known(await project.update("en.json", JSON.stringify(en, null, 2)))).toEqual([]);
  expect(known(await project.update("fr.json", "{}"))).toEqual(Object.keys(en).sort());
});
