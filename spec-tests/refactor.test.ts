/** What `rename` and `prune` promise of every file format, on made-up catalogs and on public ones. */
import { execFileSync, spawnSync } from "node:child_process";
import { Xliff1TranslationParser } from "@angular/localize/tools";
import { FluentResource } from "@fluent/bundle";
import fc from "fast-check";
import { po } from "gettext-parser";
import { describe, expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { memoryFileSystem } from "../src/project/disk/file-system.ts";
import { openProject } from "../src/project/index.ts";
import { changeDocument } from "../src/project/save/edit-document.ts";
import { createContext, findAll } from "../src/tools/check/index.ts";
import { planPrune } from "../src/tools/refactor/prune.ts";
import { planRename } from "../src/tools/refactor/rename.ts";
import { loadedWith, readSources } from "./support/imports.ts";
import { describeWithData, filesOf } from "./support/public-data.ts";
import { hasRuby } from "./support/rails.ts";

const inMemory = (files, settings) =>
  openProject(
    { ...settings, configFile: "none/mf2kit.config.json" },
    memoryFileSystem(new Map(Object.entries(files))),
  );

/** Hands the plan to the project as an editor would. No file has the new texts. */
async function apply(project, { changes }) {
  for (const { path, after } of changes) await project.update(path, after);
  return Object.fromEntries(project.catalog.origin.files.map(({ path, text }) => [path, text]));
}

const quoted = JSON.stringify;
const note = ({ hasNote }, text) => (hasNote ? text : "");
const PO_HEAD = 'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=(n != 1);\\n"\n';

/** Each writes entries with a key, a text, and perhaps a note, plural forms, a reference or a mark for review. */
const FORMATS = {
  json: {
    syntax: "i18next",
    group: "g.",
    write: (entries) => `{\n  "g": {\n${entries.map(jsonMembers).join(",\n")}\n  }\n}\n`,
  },
  ts: {
    syntax: "vue",
    group: "g.",
    write: (entries) =>
      `export default {\n  g: {\n${entries.map((one) => `${note(one, `    /** ${one.key} */\n`)}    ${one.isMarked ? `'${one.key}'` : one.key}: \`${one.text}${one.to ? ` @:g.${one.to}` : ""}\`,\n`).join("")}  },\n} as const;\n`,
  },
  yml: {
    syntax: "i18next",
    group: "g.",
    write: (entries, locale) =>
      `${locale}:\n  g:\n${entries.map((one) => `${note(one, `    # ${one.key}\n`)}    ${one.isMarked ? `'${one.key}'` : one.key}: >-\n      ${one.text}\n${one.to ? `      $t(g.${one.to})\n` : ""}`).join("")}`,
  },
  mf2: {
    group: "g.",
    write: (entries) =>
      `[g]\n${entries.map((one) => `${note(one, `# ${one.key}\n@param $n - N\n`)}${one.key}  = ${one.text}\n${one.to ? `  { g.${one.to} :catalog:message}\n` : ""}`).join("\n")}`,
  },
  ftl: {
    write: (entries) =>
      entries
        .map(
          (one) =>
            `${note(one, `# ${one.key}\n`)}${one.key}= ${one.text}${one.to ? `\n  {${one.to} }` : ""}\n${one.isPlural ? "  .title = T\n" : ""}`,
        )
        .join("\n"),
  },
  arb: {
    write: (entries) =>
      `{\n${entries.map((one) => `  "${one.key}": "${one.text}{n}"${note(one, `,\n  "@${one.key}": {"placeholders": {"n": {"type": "int"}}}`)}`).join(",\n")}\n}`,
  },
  po: {
    write: (entries, locale) =>
      PO_HEAD +
      entries
        .map(
          (one) =>
            `\n${note(one, `#: ${one.key}.c:1\n`)}${one.isMarked && locale !== "en" ? "#, fuzzy\n" : ""}msgid "${one.key}"\n${one.isPlural ? `msgid_plural "p"\nmsgstr[0] "${one.text}"\nmsgstr[1] "Many"` : `msgstr ""\n"${one.text}"`}\n`,
        )
        .join(""),
  },
  xlf: {
    write: (entries, locale) =>
      `<xliff version="1.2"><file source-language="en" original="x"><body>\n${entries.map((one) => `  <trans-unit id='${one.key}'><source>${one.text}</source>${locale === "en" ? "" : `<target state="${one.isMarked ? "needs-review-translation" : "final"}">${one.text}</target>`}${note(one, `<note>${one.key}</note>`)}</trans-unit>\n`).join("")}</body></file></xliff>\n`,
  },
};

function jsonMembers(entry) {
  const text = quoted(`${entry.text}{{count}}${entry.to ? ` $t( g.${entry.to} )` : ""}`).replace(
    "é",
    "\\u00e9",
  );
  const members = (entry.isPlural ? ["_one", "_other"] : [""]).map(
    (end) => `    "${entry.key}${end}" : ${text}`,
  );
  return note(entry, `    // ${entry.key}\n`) + members.join(",\n");
}

const KEYS = ["a", "ab", "aB", "b", "title", "t", "g", "id"];
const entry = fc.record({
  key: fc.constantFrom(...KEYS),
  text: fc.constantFrom("A a", "Café title", "😀 g.a b", "日本語"),
  hasNote: fc.boolean(),
  isPlural: fc.boolean(),
  isMarked: fc.boolean(),
  isTranslated: fc.boolean(),
  refers: fc.boolean(),
});
const entries = fc.uniqueArray(entry, { selector: ({ key }) => key, minLength: 1, maxLength: 5 });

describe.each(Object.entries(FORMATS))("in a .%s file", (extension, { syntax, group = "", write }) => {
  it("a rename and its reverse give the same bytes, where the id stays in its group", async () => {
    const newKeys = fc.constantFrom("x", "aa", "titles", "aVeryLongNameIndeed2");
    const property = async (given, pick, newKey, newline, renamesGroup) => {
      const { key } = given[pick % given.length];
      const filesWith = (name) => {
        const all = given.map((one) => ({
          ...one,
          key: one.key === key ? name : one.key,
          to: one.refers && one.key !== key && name,
        }));
        const translated = all.filter((one, index) => one.isTranslated || index === 0).reverse();
        const texts = Object.entries({ en: all, de: translated }).map(([locale, own]) => [
          `${locale}.${extension}`,
          write(own, locale).replaceAll("\n", newline),
        ]);
        return Object.fromEntries(texts);
      };
      const files = filesWith(key);
      const [from, to] = renamesGroup && group ? ["g", newKey] : [group + key, group + newKey];
      const project = await inMemory(files, {
        pathPattern: `{locale}.${extension}`,
        sourceLocale: "en",
        syntax,
      });
      const idsOf = () => [...project.catalog.ids()];
      const before = idsOf();

      const renamed = await apply(project, await planRename(project, from, to));
      expect(idsOf()).toEqual(
        before.map((id) => (`${id}.`.startsWith(`${from}.`) ? to + id.slice(from.length) : id)),
      );
      // Notes name the old key, and are left alone.
      const isComparable = from !== "g" && !given.some((one) => one.key === key && one.hasNote);
      if (isComparable) expect(renamed).toEqual(filesWith(newKey));
      expect(await apply(project, await planRename(project, to, from))).toEqual(files);
    };
    const newlines = fc.constantFrom("\n", "\r\n");
    await fc.assert(fc.asyncProperty(entries, fc.nat(), newKeys, newlines, fc.boolean(), property), {
      numRuns: 40,
    });
  });
});

it("plans with none of Node's modules", () => {
  const sources = readSources("src");
  const plans = ["rename", "rename-variable", "add", "prune"].map((name) => `tools/refactor/${name}.ts`);
  const loaded = loadedWith([...plans, "project/save/index.ts"], sources);
  expect(loaded).toContain("tools/refactor/rename-in-code.ts");
  expect(loaded.filter((path) => /from "node:/.test(sources[path]))).toEqual([]);
});

const i18next = (syntaxOptions) => ({ syntax: "i18next", syntaxOptions });

/** Each with its settings. Where the ids are source text or hashes, a rename is refused. */
const PROJECTS = {
  actual: { pathPattern: "{locale}.json", ...i18next({ version: 4 }) },
  commafeed: { pathPattern: "{locale}/messages.po", refusal: "source text" },
  converse: {
    pathPattern: ["{locale}/LC_MESSAGES/converse.po", { path: "converse.pot", locale: "en" }],
    refusal: "source text",
  },
  dim: { pathPattern: "{locale}.json", ...i18next({ version: 4, contexts: ["male", "female"] }) },
  duplicati: { pathPattern: "messages.{locale}.xlf", syntax: "angular", refusal: "a hash" },
  elk: { pathPattern: "{locale}.json", syntax: "vue" },
  "flutter-gallery": { pathPattern: "intl_{locale}.arb" },
  grist: { pathPattern: "{locale}.{namespace}.json", ...i18next({ version: 4 }) },
  microbit: { pathPattern: "ui.{locale}.json", syntax: "icu" },
  "otp-react-redux": { pathPattern: "{locale}.yml", syntax: "icu" },
  "p5-editor": { pathPattern: "{locale}/translations.json", ...i18next({ version: 3 }) },
  "pocket-id": { pathPattern: "{locale}.json", syntax: "inlang" },
  "rails-i18n": {
    pathPattern: "{locale}.yml",
    delimiters: ["%{", "}"],
    plural: "datetime.distance_in_words.x_days",
  },
  scriptoria: { pathPattern: "{locale}.json", syntax: "inlang" },
  seerr: { pathPattern: "{locale}.json", syntax: "icu" },
  send: { pathPattern: "{locale}/send.ftl" },
  terriajs: { pathPattern: "{locale}/translation.json", ...i18next({ version: 4 }) },
  "zulip-mobile": { pathPattern: "messages_{locale}.json", syntax: "icu" },
};

function flattened(value, path = []) {
  if (typeof value !== "object" || value === null) return [[path.join("."), value]];
  return Object.entries(value).flatMap(([key, inner]) => flattened(inner, [...path, key]));
}

/** A file's keys and values as its own tool reads them. Each throws for a file that the tool does not take. */
const READERS = {
  json: (text) => flattened(JSON.parse(text)),
  arb: (text) => flattened(JSON.parse(text)),
  yml(text) {
    if (hasRuby) execFileSync("ruby", ["-ryaml", "-e", "YAML.unsafe_load(STDIN.read)"], { input: text });
    return flattened(parseYaml(text));
  },
  ftl: (text) => new FluentResource(text).body.map(({ id, ...rest }) => [id, JSON.stringify(rest)]),
  po(text) {
    if (spawnSync("msgfmt", ["--version"]).status === 0)
      execFileSync("msgfmt", ["-o", "-", "-"], { input: text, stdio: "pipe" });
    return Object.values(po.parse(text).translations).flatMap((entries) =>
      Object.values(entries).map((entry) => [entry.msgid, JSON.stringify(entry)]),
    );
  },
  xlf: (text) =>
    Object.entries(
      new Xliff1TranslationParser().parse("", text, new Xliff1TranslationParser().analyze("", text).hint)
        .translations,
    ).map(([id, message]) => [id, message.text]),
};
const readByTool = (path, text) => READERS[path.split(".").at(-1).replace("pot", "po")](text);

describeWithData("MF2_CATALOGS", "public catalogs", (root) => {
  describe.each(Object.entries(PROJECTS))("%s", (name, { refusal, plural, ...settings }) => {
    const open = () =>
      inMemory(
        Object.assign({}, ...[...Object.keys(READERS), "pot"].map((type) => filesOf(root, name, `.${type}`))),
        settings,
      );

    it("has a plural renamed in only the lines that name it", async () => {
      const project = await open();
      const { catalog } = project;
      const inSource = [...catalog.entriesIn(catalog.sourceLocale).keys()];
      const isPlural = (id) => catalog.messageOf(id, catalog.sourceLocale)?.selectors.length > 0;
      const id = plural ?? inSource.find(isPlural) ?? inSource[0];
      if (refusal) return expect(planRename(project, id, `${id}Z9`)).rejects.toThrow(refusal);

      const plan = await planRename(project, id, `${id}Z9`);
      const holders = catalog.locales.filter((locale) =>
        [...plan.ids.keys()].some((one) => catalog.storedOf(one, locale)),
      );
      expect(plan.changes.length).toBeGreaterThanOrEqual(holders.length);
      for (const { path, before, after } of plan.changes) {
        expect(after.replaceAll("Z9", "")).toBe(before.replaceAll("Z9", ""));
        expect(readByTool(path, after)).toHaveLength(readByTool(path, before).length);
      }
      await apply(project, plan);
      expect([...project.catalog.ids()].filter((one) => plan.ids.has(one))).toEqual([]);
      expect(countFindings(project.catalog)).toEqual(countFindings(catalog));
    }, 60_000);

    it("is pruned by taking lines away", async () => {
      const project = await open();
      const { sourceLocale, origin } = project.catalog;
      // So that each has something stale, the source loses its last plain message.
      const [gone] = [...origin.open(sourceLocale).stored].findLast(
        ([id]) => project.catalog.locales.filter((locale) => project.catalog.has(id, locale)).length > 1,
      );
      const { document, item } = project.catalog.storedOf(gone, sourceLocale);
      if (document.side === "source")
        await project.update(
          document.file.path,
          changeDocument(document, { remove: new Set(item.entries) }).text,
        );
      const findings = countFindings(project.catalog);
      const plan = planPrune(project);
      const removed = plan.removals.flatMap(({ locales }) => locales).length;
      expect(removed > 0).toBe(document.side === "source");

      const linesOf = (text) => text.split(/,?\r?\n/);
      for (const { path, before, after } of plan.changes) {
        const [old, kept] = [linesOf(before), linesOf(after)];
        expect(old.reduce((matched, line) => matched + (line === kept[matched] ? 1 : 0), 0)).toBe(
          kept.length,
        );
        const [was, is] = [new Map(readByTool(path, before)), new Map(readByTool(path, after))];
        expect([...is].filter(([key, value]) => was.get(key) !== value)).toEqual([]);
        const isListed = (key) => plan.removals.some(({ id }) => key.includes(id.split(".").at(-1)));
        expect([...was.keys()].filter((key) => !is.has(key) && !isListed(key))).toEqual([]);
      }
      await apply(project, plan);
      const left = countFindings(project.catalog);
      expect(left["missing-translation"]).toBe(findings["missing-translation"]);
      expect(left["unknown-reference"] ?? 0).toBeLessThanOrEqual(findings["unknown-reference"] ?? 0);
      expect(left["stale-translation"] ?? 0).toBe((findings["stale-translation"] ?? 0) - removed);
    }, 60_000);
  });
});

function countFindings(catalog) {
  const counts = {};
  for (const { rule } of findAll(createContext(catalog))) counts[rule] = (counts[rule] ?? 0) + 1;
  return counts;
}
