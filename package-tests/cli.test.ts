import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { describeWithData } from "../spec-tests/support/public-data.ts";
import { app, bundle, run, tool, typeCheck, write } from "./support.ts";

const binary = join(app, "node_modules/.bin/mf2kit");
const mf2kit = (args, input) =>
  spawnSync(binary, args, { cwd: app, encoding: "utf8", input, maxBuffer: 2 ** 26 });
const read = (path) => readFileSync(join(app, path), "utf8");
const script = (code) => run("node", ["--input-type=module", "-e", code]);

const ICU = {
  en: {
    files: "{n, plural, =0 {No files} one {# file} other {# files}}",
    party:
      "{host, select, female {{guests, selectordinal, one {Her #st} other {Her #th}}} other {Their}} party",
    home: { hi: "Hi <b>{name}</b>" },
    due: "Due {d, date, long}",
  },
  pl: { files: "{n, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}", home: { hi: "" } },
};
for (const [locale, messages] of Object.entries(ICU))
  write(`icu/${locale}.json`, JSON.stringify(messages, null, 2));
write("broken/en.json", '{\n  "a": "Hi {name",\n  "b": "\\u001b[31m{0}"\n}');

describe("parse and format", () => {
  it.each([
    [["format", "{$n :number} {$id}", "n=1234.5", "id=007", "--locale", "de"], "1.234,5 007"],
    [
      ["format", "{$n} {$big}", "big=12345678901234567891", "--args", '{"n": "1000"}'],
      "1000 12,345,678,901,234,567,891",
    ],
    [["format", "--delimiters", "%{", "}", "Hi %{x}", "x=a=b"], "Hi a=b"],
    [["format", "--delimiters", ":", "Hi :x", "x=1"], "Hi 1"],
    [["format", "Hi BxE", "--delimiters", "B", "E", "x=1"], "Hi 1"],
    [
      ["format", "files", "n=22", "--catalog", "icu/{locale}.json", "--syntax", "icu", "--locale", "pl"],
      "22 pliki",
    ],
  ])("%j", (args, output) =>
    expect(mf2kit(args)).toMatchObject({ status: 0, stdout: `${output}\n`, stderr: "" }),
  );

  it("reads standard input, and keeps errors out of the result", () => {
    const { status, stdout, stderr } = mf2kit(["parse", "-"], "\ufeffHi {$a b}\r\n");
    expect([status, JSON.parse(stdout).variants[0].pattern]).toEqual([
      1,
      [{ type: "text", value: "Hi {$a b}" }],
    ]);
    expect(stderr).toMatch(/^1:4 syntax-error.*\n {2}Hi \{\$a b\}\n {5}\^{6}\n$/);
  });
});

it.each([
  [[]],
  [["nope"]],
  [["parse"]],
  [["parse", "x", "--syntax", "po"]],
  [["parse", "x", "--syntax", "icu", "--delimiters", "{"]],
  [["format", "x", "novalue"]],
  [["format", "x", "--args", "[1]"]],
  [["format", "file", "--catalog", "icu/{locale}.json"]],
  [["check", "icu/en.json"]],
  [["check", "none/{locale}.json"]],
  [["compile", "icu/{locale}.json"]],
])("exits with 2 and no stack trace on the wrong call %j", (args) => {
  const { status, stdout, stderr } = mf2kit(args);
  expect([status, stdout, stderr.length > 0, /\n\s+at /.test(stderr)]).toEqual([2, "", true, false]);
});

it.each(["parse", "format", "check", "convert", "compile"])("%s --help has an example", (command) => {
  expect(mf2kit([command, "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Example:\n  mf2kit ${command} `),
  });
});

describe("check", () => {
  it("passes with warnings, unless it is strict", () => {
    const args = ["check", "icu/{locale}.json", "--syntax", "icu"];
    expect(mf2kit(args)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/pl {2}█{6}░{18} {2}25% {2}1\/4/),
    });
    const { status, stdout } = mf2kit([...args, "--strict", "--json"]);
    expect([
      status,
      JSON.parse(stdout).coverage[1],
      JSON.parse(stdout).diagnostics.map(({ severity }) => severity),
    ]).toEqual([1, { locale: "pl", translated: 1, total: 4 }, Array(4).fill("error")]);
  });

  it("marks an error in its line, with no colour in a pipe", () => {
    const { status, stdout } = mf2kit(["check", "broken/{locale}.json", "--syntax", "icu"]);
    expect([status, stdout.split("\n").slice(0, 3), stdout.includes("\x1b")]).toEqual([
      1,
      ["broken/en.json:2:12 error syntax-error a", '  2 │   "a": "Hi {name",', "    │            ^^^^^"],
      false,
    ]);
  });
});

describe("convert", () => {
  it("needs --force for files that exist, and writes nothing on a dry run", () => {
    const args = ["convert", "icu/{locale}.json", "yaml/{locale}.yml", "--from", "icu", "--to", "mf2"];
    expect([mf2kit([...args, "--dry-run"]).stdout, existsSync(join(app, "yaml"))]).toEqual([
      expect.stringContaining("bareNumbers"),
      false,
    ]);
    expect([args, args, [...args, "--force"]].map((call) => mf2kit(call).status)).toEqual([0, 2, 0]);
    expect(read("yaml/pl.yml")).toContain('home:\n  hi: ""\n');
  });

  it("takes a broken message over as text, and lists renamed variables", () => {
    const { status, stdout } = mf2kit([
      "convert",
      "broken/{locale}.json",
      "mended/{locale}.mf2",
      "--from",
      "icu",
      "--to",
      "mf2",
    ]);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/syntax-error a.*b: 0 → _0 \(en\)/s)]);
    expect(read("mended/en.mf2")).toContain("a = Hi \\{name\nb = \\x1b[31m{$_0}\n");
  });

  it("writes i18next's plural keys, and lists what they cannot hold", () => {
    const { status, stdout } = mf2kit([
      "convert",
      "icu/{locale}.json",
      "i18next/{locale}.json",
      "--from",
      "icu",
      "--to",
      "i18next",
    ]);
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/files: n → count.*party: i18next cannot express/s),
    ]);
    expect(JSON.parse(read("i18next/pl.json"))).toMatchObject({
      files_few: "{{count}} pliki",
      home: { hi: "" },
    });
  });

  it("writes a catalog that Paraglide compiles, with its plurals right", () => {
    expect(
      mf2kit(["convert", "icu/{locale}.json", "paraglide/{locale}.json", "--from", "icu", "--to", "inlang"])
        .status,
    ).toBe(0);
    const modules = ["./node_modules/@inlang/plugin-message-format/dist/index.js"];
    const settings = {
      baseLocale: "en",
      locales: ["en", "pl"],
      modules,
      "plugin.inlang.messageFormat": { pathPattern: "./paraglide/{locale}.json" },
    };
    write("project.inlang/settings.json", JSON.stringify({ ...settings, telemetry: "off" }));
    run(tool("paraglide-js"), ["compile", "--project", "./project.inlang", "--outdir", "./paraglide-out"]);
    const outputs = script(`import * as m from "./paraglide-out/messages.js";
      console.log([m.files({ n: 0 }), m.files({ n: 1 }), m.files({ n: 1200 }), ...[1, 22, 5, 1.5].map((n) => m.files({ n }, { locale: "pl" })),
        m.party({ host: "female", guests: 21 }), m.party({ host: "x", guests: 1 }), m.due({ d: new Date(2026, 2, 1) })].join("|"))`);
    expect(outputs).toBe(
      "No files|1 file|1,200 files|1 plik|22 pliki|5 plików|1,5 pliku|Her 21st party|Their party|Due March 1, 2026",
    );
  });
});

describeWithData("MF2_CATALOGS", "converting real catalogs to MF2 and back", (root) => {
  it.each([
    ["seerr", "icu", 1],
    ["dim", "i18next", 0],
    ["scriptoria", "inlang", 0],
  ])("%s formats as before", (project, syntax, status) => {
    const patterns = [
      `${root}/${project}/{locale}.json`,
      `${project}-mf2/{locale}.mf2`,
      `${project}-back/{locale}.json`,
    ];
    expect(mf2kit(["convert", patterns[0], patterns[1], "--from", syntax, "--to", "mf2"]).status).toBe(
      status,
    );
    expect(mf2kit(["convert", patterns[1], patterns[2], "--to", syntax]).status).toBe(0);
    const [compared, different] = JSON.parse(
      script(`import { format } from "mf2kit"; import { readCatalog } from "mf2kit/catalog"; import { mf2, ${syntax} } from "mf2kit/syntax";
        const patterns = ${JSON.stringify(patterns)};
        const [before, ...after] = await Promise.all([${syntax}, mf2, ${syntax}].map((syntax, i) => readCatalog({ pathPattern: patterns[i], syntax })));
        const show = (bundle) => bundle.id + bundle.messages.map(({ locale }) =>
          [0, 1, 2, 3, 5, 11, 22, 100, 1234, 1.5].map((n) => format(bundle, locale, new Proxy({}, { get: () => n }))));
        const different = before.bundles.filter((bundle, i) => after.some(({ bundles }) => show(bundles[i]) !== show(bundle)));
        console.log(JSON.stringify([before.bundles.length, different.map(({ id }) => id)]));`),
    );
    expect([compared > 400, different]).toEqual([true, []]);
  });
});

describe("compile", () => {
  it("writes modules whose ids and arguments are checked by type", () => {
    expect(mf2kit(["compile", "icu/{locale}.json", "--syntax", "icu", "--out", "compiled"])).toMatchObject({
      status: 0,
      stdout: "",
    });
    typeCheck(
      "compiled.ts",
      `import { createTranslator, format } from "mf2kit/runtime";
      import { due, files, home_hi, party } from "./compiled/index.js";
      import { loadMessages } from "./compiled/locales.js";
      import polish from "./compiled/locales/pl.js";
      format(files, "en", { n: 1 });
      format(party, "en", { host: "female", guests: 1 });
      format(due, "en", { d: "2026-03-01" });
      // @ts-expect-error A missing argument.
      format(home_hi, "en");
      // @ts-expect-error The wrong type.
      format(files, "en", { n: "1" });
      // @ts-expect-error The wrong type.
      format(due, "en", { d: "soon" });
      const t = createTranslator(await loadMessages("pl"), "pl");
      t("home.hi", { name: "Ada" });
      // @ts-expect-error A wrong id.
      t("home.bye");
      // @ts-expect-error A missing argument.
      t("files", {});
      createTranslator(polish, "pl", { namespace: "home" })("hi", { name: 1 });
      // @ts-expect-error No such locale.
      loadMessages("fr");`,
    );
    const output =
      script(`import { createTranslator } from "mf2kit/runtime"; import { loadMessages } from "./compiled/locales.js";
      const t = createTranslator(await loadMessages("pl"), "pl"); console.log(t("files", { n: 2 }), t("home.hi", { name: "Ada" }))`);
    expect(output).toBe("2 pliki Hi Ada");
  });

  it("lets a bundler keep one message and the runtime, and nothing else", () => {
    const code = bundle(
      'import { format } from "mf2kit"; import { home_hi } from "./compiled/index.js"; console.log(format(home_hi, "en"))',
    );
    const inline = `import { format } from "mf2kit/runtime"; const m = ${read("compiled/index.js").match(/home_hi = (.*);/)[1]}; console.log(format(m, "en"))`;
    expect(Math.abs(code.length - bundle(inline).length)).toBeLessThan(40);
    expect(code.match(/plik|party|simple-message/)).toBeNull();
  });

  it("keeps any key and any text safe", () => {
    const ids = [
      "__proto__",
      "default",
      "a.b",
      "a-b",
      "a_b",
      "1",
      "",
      "日本語",
      "*/ `${x}` \"'\\\n\u2028",
      "Date",
      "Record",
      "then",
    ];
    const text = "*/ </script> `${1}` \u2028\ud800 <user.first name>";
    write("odd/en.json", `{${ids.map((id) => `${JSON.stringify(id)}: ${JSON.stringify(text)}`)}}`);
    expect(
      mf2kit(["compile", "odd/{locale}.json", "--delimiters", "<u", ">", "--out", "odd-out"]).status,
    ).toBe(0);
    write(
      "odd.ts",
      'import * as all from "./odd-out/index.js"; import "./odd-out/locales/en.js"; export const ids = Object.values(all).map(({ id }) => id);',
    );
    run(tool("tsc"), [
      "--noEmit",
      "--strict",
      "--types",
      "node",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "odd.ts",
    ]);
    const result =
      script(`import { createTranslator } from "mf2kit"; import * as all from "./odd-out/index.js"; import en from "./odd-out/locales/en.js";
      const t = createTranslator(en, "en", { bidiIsolation: "none" });
      console.log(JSON.stringify([Object.keys(all).length, ...${JSON.stringify(ids)}.map((id) => t(id, { ser: { "first name": "" } }))]))`);
    expect(JSON.parse(result)).toEqual([ids.length, ...ids.map(() => text.replace(/<u.*/, ""))]);
    expect(read("odd-out/index.js")).not.toContain("</script>");
  });

  it("replaces no file of the user's", () => {
    write("mine/index.js", "mine");
    expect([
      mf2kit(["compile", "icu/{locale}.json", "--syntax", "icu", "--out", "mine"]).status,
      read("mine/index.js"),
    ]).toEqual([2, "mine"]);
  });

  it("compiles again with --watch", async () => {
    write("watched/en.json", '{"a": "first"}');
    const child = spawn(binary, ["compile", "watched/{locale}.json", "--out", "watched-out", "--watch"], {
      cwd: app,
    });
    try {
      await vi.waitFor(() => expect(read("watched-out/index.js")).toContain("first"), 30_000);
      write("watched/de.json", '{"a": "zweite"}');
      await vi.waitFor(() => expect(read("watched-out/locales/de.js")).toContain("zweite"), 30_000);
    } finally {
      child.kill();
    }
  });
});

it("convert reports a plural form that is empty", () => {
  write("half/en.json", '{"f_one": "1 file", "f_other": "files"}');
  write("half/de.json", '{"f_one": "1 Datei", "f_other": ""}');
  const { status, stdout } = mf2kit(
    "convert half/{locale}.json whole/{locale}.json --from i18next --to mf2".split(" "),
  );
  expect([status, stdout]).toEqual([
    1,
    expect.stringContaining("f: A plural form is empty, so another form takes its place. (de)"),
  ]);
});
