/** Whatever is typed into a catalog's files, no feature of the editor throws, and its findings are those of `check`. */
import { build } from "esbuild";
import fc from "fast-check";
import { expect, it } from "vitest";
import { createLocator } from "../src/files/position.ts";
import { parseMessage } from "../src/parser/parse.ts";
import { diagnosticOf } from "../src/tools/check/diagnostics.ts";
import { createJudge, isWrongSyntax } from "../src/tools/check/verdict.ts";
import * as language from "../src/tools/language/index.ts";
import * as message from "../src/tools/language/message/index.ts";
import { Refusal } from "../src/tools/refactor/plan.ts";
import { applyEdits, openAtCursor } from "./support/editor.ts";

const json = (messages) => JSON.stringify(messages, null, 1);
const MF2_PLURAL =
  ".input {$n :number}\n  .local $m = {$n}\n  .match $n\n  one {{{#b}1{/b}}}\n  * {{{$m} 😀}}";
const ICU_PLURAL = "{n, plural, one {<b>1</b>} other {# 😀 {d, date, short}}}";

/** Each locale's file begins with this text. */
const KINDS = {
  MF2: { ending: "mf2", text: `# Note\na = ${MF2_PLURAL}\n[s]\nb = {a :catalog:message} \\u00e9\nc = C\n` },
  ICU: { ending: "json", syntax: "icu", text: json({ a: ICU_PLURAL, s: { b: '"{x}"', c: "C" } }) },
  i18next: {
    ending: "json",
    syntax: "i18next",
    text: json({ a_one: "<1>1</1>", a_other: "{{count, number}}", b: "$t(c) {{x}}", c: "C", c_male: "M" }),
  },
  "vue-i18n in a module": {
    ending: "ts",
    syntax: "vue",
    text: "export default {\n  a: 'one | {n} 😀',\n  b: `@:c {x}` + '!',\n  c: \"C\",\n};\n",
  },
  YAML: {
    ending: "yaml",
    text: "a:\r\n  one: &x One\r\n  other: >\r\n    %{count}\r\n    😀\r\nb: *x\r\nc: 'it''s %{x}'\r\n",
  },
  Fluent: {
    ending: "ftl",
    text: "-t = T\n# Note\na = { $n ->\n    [one] { -t }\n   *[other] { NUMBER($n) } 😀\n  }\nb = { $x }\n  .c = { a }\n",
  },
  PO: {
    ending: "po",
    text: 'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=n != 1;\\n"\n\nmsgid "a"\nmsgid_plural "%d a"\nmsgstr[0] "1"\nmsgstr[1] "%d"\n" 😀"\n\nmsgid "%(x)s"\nmsgstr "\\"%(x)s"\n',
  },
  ARB: {
    ending: "arb",
    text: json({
      a: "{n, plural, one {1} other {{n}}}",
      "@a": { placeholders: { n: { type: "int" } } },
      b: "{x}",
    }),
  },
  XLIFF: {
    ending: "xlf",
    text: '<xliff version="1.2"><file source-language="en" original="ng2.template"><body>\n<trans-unit id="a" datatype="html"><source>A <x id="PH"/></source>\n<target>&amp; <x id="PH"/> {VAR_PLURAL, plural, other {😀}}</target></trans-unit>\n</body></file></xliff>',
  },
};

const PIECES = [
  ..."{}$:#/<>|\\\"'%@[]()=,.* \nxn😀",
  "",
  "",
  "",
  "{{",
  "}}",
  "{$",
  "$t(",
  ".match ",
  "{x}",
  "%s",
];

const RUNS = Math.ceil(fc.readConfigureGlobal().numRuns / 50);

async function findingsOfCheck(files, settings) {
  const { project } = await openAtCursor(files, settings);
  const { findings, context } = createJudge(project)();
  const shown = findings.some(isWrongSyntax) ? findings.filter(isWrongSyntax) : findings;
  return shown.filter(({ excuse }) => !excuse).map((found) => diagnosticOf(found, context));
}

function expectInOrder(ranges, { length }) {
  const offsets = [0, ...ranges.flat(), length];
  expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
}

function askAt(project, path, text, offset) {
  for (const { range } of language.completionsAt(project, path, offset)) {
    expectInOrder([range[0], offset, range[1]], text);
    expect(text.slice(...range)).not.toContain("\n");
  }
  const answers = [language.hoverAt, language.renameTargetAt].map((ask) => ask(project, path, offset));
  for (const { range } of answers.filter(Boolean)) expectInOrder(range, text);
  language.definitionsAt(project, path, offset);
  language.referencesAt(project, path, offset);
}

function askAbout(project, path, text) {
  expectInOrder(
    language.tokensInFile(project, path).map(({ range }) => range),
    text,
  );
  expectInOrder(
    language.formatFile(project, path).map(({ range }) => range),
    text,
  );
  language.fixesIn(project, path, [0, text.length]);
  const checkNesting = ({ range, keyRange, children }) => {
    expectInOrder([range[0], keyRange, range[1]], text);
    children.forEach(checkNesting);
  };
  language.outlineOfFile(project, path).forEach(checkNesting);
}

for (const name of ["PO", "XLIFF"])
  KINDS[`${name} with no file for the source`] = { ...KINDS[name], locales: ["de", "fr", "pl"] };

it.each(Object.entries(KINDS))("holds for %s", async (_, kind) => {
  const { ending, syntax, text: start, locales = ["en", "de", "pl"] } = kind;
  const paths = locales.map((locale) => `${locale}.${ending}`);
  const edit = fc.record({
    path: fc.constantFrom(...paths.slice(0, 2)),
    at: fc.noBias(fc.nat(start.length)),
    removed: fc.nat(2),
    typed: fc.constantFrom(...PIECES),
    isUndone: fc.boolean(),
  });
  const holds = async (edits) => {
    const files = Object.fromEntries(paths.map((path) => [path, start]));
    const { project } = await openAtCursor(files, { syntax });
    for (const { path, at, removed, typed, isUndone } of edits) {
      const before = files[path];
      const text = (before.slice(0, at) + typed + before.slice(at + removed)).toWellFormed();
      files[path] = text;
      await project.replace(path, text);

      const ofCheck = await findingsOfCheck(files, { syntax });
      for (const file of paths) {
        const locate = createLocator(files[file]);
        const shown = language
          .findingsInFile(project, file)
          .map(({ range, ...said }) => ({ ...said, ...locate(range[0]) }));
        const expected = ofCheck
          .filter((found) => found.file === file)
          .map(({ rule, severity, message, id, line, column }) => ({
            rule,
            severity,
            message,
            id,
            line,
            column,
          }));
        const sorted = (findings) => findings.map((one) => JSON.stringify(one)).sort();
        expect(sorted(shown)).toEqual(sorted(expected));
      }
      askAbout(project, path, text);
      const cursor = Math.min(at + typed.length, text.length);
      for (const offset of [cursor, Math.min(at, text.length), text.length])
        askAt(project, path, text, offset);
      await language
        .renameAt(project, path, cursor, "z")
        .catch((error) => expect(error).toBeInstanceOf(Refusal));

      // Most edits break a file, and the next would then show nothing.
      if (!isUndone && !ofCheck.some(({ rule }) => rule === "malformed-file")) continue;
      files[path] = before;
      await project.replace(path, before);
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(edit, { minLength: 8, maxLength: 8 }), holds), { numRuns: RUNS });

  const { project } = await openAtCursor({ [paths[0]]: start, [paths[1]]: start }, { syntax });
  for (let offset = 0; offset <= start.length; offset++) askAt(project, paths[1], start, offset);
});

it("answers at each offset of any lone message", () => {
  const words = [...PIECES, MF2_PLURAL, "{$n :number select=", ".local $x = "];
  const holds = (pieces) => {
    const source = pieces.join("");
    expectInOrder(
      message.tokensInMessage(source).map(({ range }) => range),
      source,
    );
    for (const { range } of message.findingsInMessage(source)) expectInOrder(range, source);
    message.samplesOfTree(parseMessage(source), "en", {});
    for (let offset = 0; offset <= source.length; offset++) {
      for (const { range } of message.completionsInMessage(source, offset))
        expectInOrder([range[0], offset, range[1]], source);
      message.hoverOnFunction(source, offset, {});
      message.declarationInMessage(source, offset);
    }
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...words), { maxLength: 8 }), holds), { numRuns: 5 * RUNS });
});

it("makes edits that lead from any text to any other", () => {
  const text = fc
    .array(fc.constantFrom("a\n", "b\r\n", "\n", "😀", "😁", "c"))
    .map((lines) => lines.join(""));
  const holds = (before, after) => {
    const { edits } = language.fileEditOf({ path: "", before, after });
    expectInOrder(
      edits.map(({ range }) => range),
      before,
    );
    expect(applyEdits(before, edits)).toBe(after);
  };
  fc.assert(fc.property(text, text, holds));
});

it("bundles for a browser, with no module of Node's", async () => {
  const entryPoints = ["src/tools/language/**/index.ts"];
  const options = { bundle: true, platform: "browser", format: "esm", outdir: "out", write: false };
  const { outputFiles } = await build({ ...options, entryPoints, logLevel: "silent" });
  expect(outputFiles.length).toBeGreaterThanOrEqual(2);
});
