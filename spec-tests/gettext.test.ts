/** gettext's own tools and Lingui's reader judge what we read from PO files, and what we write into them. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { formatter } from "@lingui/format-po";
import fc from "fast-check";
import { po as gettextParser } from "gettext-parser";
import Jed from "jed";
import { format, text } from "mf2kit";
import { checkCatalog, readCatalog } from "mf2kit/catalog";
import { lingui, mf2 } from "mf2kit/syntax";
import { afterAll, describe, expect, it } from "vitest";
import { open, outline } from "./support/catalogs.ts";
import { headerOf, POLISH, pluralEntry, RUSSIAN } from "./support/gettext.ts";
import { soup } from "./support/helpers.ts";
import { describeWithData } from "./support/public-data.ts";

const hasGettext = spawnSync("msgfmt", ["--version"]).status === 0;
const folder = mkdtempSync(join(tmpdir(), "mf2kit-gettext-"));
mkdirSync(join(folder, "xx/LC_MESSAGES"), { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

/** Throws what msgfmt says, if it refuses the file. */
function compile(input, ...flags) {
  execFileSync("msgfmt", [...flags, "-o", join(folder, "xx/LC_MESSAGES/app.mo"), "-"], {
    input,
    stdio: "pipe",
  });
}

/** Runs a command on the file that was last compiled. */
function ask(command, args) {
  const env = {
    PATH: process.env.PATH,
    LC_ALL: "C.UTF-8",
    LANGUAGE: "xx",
    TEXTDOMAINDIR: folder,
    TEXTDOMAIN: "app",
  };
  return execFileSync(command, args, { env, encoding: "utf8" });
}

const show = (bundle, locale, args) => format(bundle, locale, args, { bidiIsolation: "none" });

async function asMf2(project) {
  await project.save({ pathPattern: "mf2/{locale}.mf2", syntax: mf2, onError() {} });
  return readCatalog({ pathPattern: "mf2/{locale}.mf2", fs: project.fs });
}

describe.skipIf(!hasGettext)("GNU gettext", () => {
  const NUMBERS = [0, 1, 2, 3, 5, 7, 11, 12, 19, 21, 22, 100, 101, 102, 111, 1200, 1_000_000];

  it.each([
    ["pl", POLISH, 3],
    ["ru", RUSSIAN, 3],
    ["ru", "nplurals=2; plural=n != 1;", 2],
    ["fr", "nplurals=2; plural=n != 1;", 2],
    ["pt", "nplurals=3; plural=n==1 ? 0 : n!=0 && n%1000000==0 ? 1 : 2;", 3],
    ["ja", "nplurals=2; plural=n > 1;", 2],
    ["cs", "nplurals=3; plural=n==1 ? 0 : (n<5 ? 1 : 2);", 3],
    ["lv", "nplurals=3; plural=n%10==1 && n/10%10!=1 ? 0 : n!=0 ? 1 : 2;", 3],
    ["ga", "nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;", 3],
  ])("chooses the form that we do in %s with %s, also as MF2", async (locale, pluralForms, count) => {
    const file = `${headerOf(locale, pluralForms)}\n${pluralEntry(count).replace(/form \d/g, "$& %d")}`;
    compile(file);
    const script = 'for n; do printf "$(ngettext a b "$n")\\n" "$n"; done';
    const expected = ask("sh", ["-c", script, "sh", ...NUMBERS.map(String)])
      .trimEnd()
      .split("\n");
    const project = await open({ [`${locale}.po`]: file }, "{locale}.po");
    for (const { bundles } of [project.catalog, await asMf2(project)])
      expect(NUMBERS.map((n) => show(bundles[0], locale, { count: n, 0: n }))).toEqual(expected);
  });

  it("accepts a converted catalog, new locales, and an id that was obsolete", async () => {
    const plural = ".input {$n :integer} .match $n one {{{$n} file}} * {{{$n} files}}";
    const source = `# A note\nnav.home = Hi {$name}, 5% "off" \\\\ ${"and so on ".repeat(20)}!\nfiles = ${plural}\n`;
    const locales = ["en", "ar", "ja", "pl", "pt-BR", "br", "kw"];
    const project = await open(
      Object.fromEntries(locales.map((locale) => [`${locale}.mf2`, source])),
      "{locale}.mf2",
    );
    await project.save({ pathPattern: "{locale}.po" });
    for (const locale of locales) compile(project.text(`${locale.replace("-", "_")}.po`), "--check");
    expect(ask("ngettext", ["files", "files", "1"])).toBe("%(n)d file");

    const revived = await open(
      { "pl.po": `${project.text("pl.po")}\n#~ msgid "Gone"\n#~ msgstr "x"\n` },
      "{locale}.po",
    );
    revived.set("Gone", "en", "Gone");
    revived.set("Gone", "pl", "Nie ma");
    await revived.save();
    compile(revived.text("pl.po"), "--check");
    expect(ask("gettext", ["Gone"])).toBe("Nie ma");
  });
});

it("Lingui's reader finds our ids, texts and descriptions", async () => {
  const files = {
    "en.mf2": "# A note\nnav.home = {#_0}Home{/_0}\nSave = Save\n",
    "de.mf2": "nav.home = {#_0}Start{/_0}\n",
  };
  const project = await open(files, "{locale}.mf2");
  await project.save({ pathPattern: "{locale}.po", syntax: lingui });
  const [en, de] = ["en", "de"].map((locale) => formatter().parse(project.text(`${locale}.po`)));
  expect([en["nav.home"], de["nav.home"]]).toMatchObject([
    { translation: "<0>Home</0>", comments: ["A note"] },
    { translation: "<0>Start</0>" },
  ]);
  expect(Object.values(en)[1]).toMatchObject({ message: "Save", translation: "Save" });
  const back = await readCatalog({ pathPattern: "{locale}.po", fs: project.fs });
  expect(outline(back)["nav.home"]).toEqual(outline(project.catalog)["nav.home"]);
});

it("any edits come back, and gettext-parser reads the same texts", async () => {
  const PIECES = [
    "a",
    " ",
    "word ".repeat(9),
    '"',
    "\\",
    "\n",
    "\r",
    "\t",
    "#",
    "::",
    ".",
    "é",
    "😀",
    'msgid "x"',
  ];
  const texts = soup(PIECES, 5).map((value) => `x${value}x`);
  const edit = fc.record({
    id: fc.oneof(
      fc.constantFrom("a", "b", "c::d", "old"),
      texts.filter((id) => !id.includes("::\n")),
    ),
    locale: fc.constantFrom("en", "pl", "de"),
    value: fc.option(texts),
    isPlural: fc.boolean(),
  });
  const start = `${headerOf("pl", POLISH)}\n${pluralEntry(3)}\n#, fuzzy\nmsgid "b"\nmsgstr "B"\n\n#~ msgid "old"\n#~ msgstr ""\n`;
  const samples = ({ bundles }) =>
    bundles
      .toSorted((a, b) => (a.id < b.id ? -1 : 1))
      .map((bundle) => [
        bundle.id,
        ...["en", "pl", "de"].flatMap((locale) =>
          [1, 5].map((count) => show(structuredClone(bundle), locale, { count })),
        ),
      ]);
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { maxLength: 4 }), async (edits) => {
      const project = await open({ "pl.po": start }, "{locale}.po");
      for (const { id, locale, value, isPlural } of edits) {
        if (!project.catalog.bundles.some((bundle) => bundle.id === id)) project.set(id, "en", "New");
        if (value === null && locale === "en") project.remove(id);
        else {
          const body = value?.replaceAll("\\", "\\\\");
          project.set(
            id,
            locale,
            body && isPlural ? `.input {$count :number} .match $count one {{1}} * {{${body}}}` : body,
          );
        }
      }
      await project.save();
      const { catalog } = await open(Object.fromEntries(project.files), "{locale}.po");
      expect([catalog.diagnostics, samples(catalog)]).toEqual([[], samples(project.catalog)]);

      const { translations } = gettextParser.parse(project.text("pl.po"));
      const theirs = Object.values(translations)
        .flatMap(Object.values)
        .filter(({ msgid, msgstr, comments }) => msgid && msgstr[0] && !comments?.flag);
      const ours = catalog.bundles.filter(({ messages }) => messages.some(({ locale }) => locale === "pl"));
      expect(
        new Map(
          theirs.map(({ msgctxt, msgid, msgstr }) => [
            msgctxt ? `${msgctxt}::${msgid}` : msgid,
            msgstr.at(-1),
          ]),
        ),
      ).toEqual(new Map(ours.map((bundle) => [bundle.id, show(bundle, "pl", { count: 5 })])));
    }),
  );
});

const PATTERNS = {
  converse: [{ path: "converse.pot", locale: "en" }, "{locale}/LC_MESSAGES/converse.po"],
  commafeed: "{locale}/messages.po",
};

describeWithData("MF2_CATALOGS", "real PO catalogs", (root) => {
  const pathsOf = (name) =>
    readdirSync(join(root, name), { recursive: true }).filter((path) => /\.pot?$/.test(path));
  const original = (name, path) => readFileSync(join(root, name, path), "utf8");
  const openReal = (name) =>
    open(Object.fromEntries(pathsOf(name).map((path) => [path, original(name, path)])), PATTERNS[name]);
  const entriesOf = (file) => file.split("\n\n");

  describe.each(Object.keys(PATTERNS))("%s", (name) => {
    it("saves byte for byte, and changes one entry for an edit, an addition and a removal", async () => {
      const { catalog, save, set, remove, text: read } = await openReal(name);
      const changes = async () => {
        await save();
        return pathsOf(name).flatMap((path) => {
          const before = new Set(entriesOf(original(name, path).trimEnd()));
          return entriesOf(read(path).trimEnd()).filter((entry) => !before.has(entry));
        });
      };
      expect([catalog.diagnostics, await changes()]).toEqual([[], []]);
      set("ADDED", "en", "ADDED");
      expect(await changes()).toEqual([expect.stringMatching(/^msgid "ADDED"\nmsgstr "(ADDED)?"$/)]);
      remove("ADDED");
      await save();
      for (const path of pathsOf(name)) expect(read(path) === original(name, path), path).toBe(true);
      catalog.bundles[3].messages.at(-1).variants[0].pattern.push(text("EDITED"));
      expect(await changes()).toEqual([expect.stringContaining("EDITED")]);
    });

    it("comes back from an edit of every message and a new locale, as its tools accept it", async () => {
      const { catalog, fs, files, save, text: read } = await openReal(name);
      for (const { messages } of catalog.bundles) {
        messages.push({ ...structuredClone(messages[0]), locale: "nl" });
        for (const { pattern } of messages.flatMap(({ variants }) => variants)) pattern.unshift(text("»"));
      }
      await save();
      const again = await readCatalog({ pathPattern: PATTERNS[name], fs });
      expect(outline(again)).toEqual(outline(catalog));
      for (const path of [...files.keys()].filter((path) => path.endsWith(".po"))) {
        if (name === "commafeed")
          expect(Object.keys(formatter().parse(read(path)))).toEqual(
            Object.keys(formatter().parse(original(name, "en/messages.po"))),
          );
        else if (hasGettext) compile(read(path), "--check");
      }
    });
  });

  it.skipIf(!hasGettext)(
    "converse: every message shows as in gettext with Jed's sprintf, also as MF2",
    async () => {
      const project = await openReal("converse");
      const converted = new Map((await asMf2(project)).bundles.map((bundle) => [bundle.id, bundle]));
      const { bundles } = project.catalog;
      let compared = 0;
      for (const locale of ["en", "ar", "pl"]) {
        compile(
          locale === "en"
            ? `${headerOf("en")}\n${pluralEntry(2)}`
            : original("converse", `${locale}/LC_MESSAGES/converse.po`),
        );
        const strings = ask("gettext", ["-s", "-n", "--", ...bundles.flatMap(({ id }) => [id, "¦"])]).split(
          / ¦ ?/,
        );
        for (const [index, bundle] of bundles.entries()) {
          const args = ["Ada", strings[index].includes("%2$d") ? 1200 : "Bo", "Cy"];
          const expected = Jed.sprintf(strings[index], args);
          expect([show(bundle, locale, args), show(converted.get(bundle.id), locale, args)]).toEqual([
            expected,
            expected,
          ]);
          compared++;
        }
      }
      expect(compared).toBeGreaterThan(1500);
      const rules = new Set(checkCatalog(project.catalog).map(({ rule }) => rule));
      expect([...rules].sort()).toEqual(["empty-translation", "needs-review"]);
    },
  );
});
