/** Checks the manual's examples against the built package's types, all in one run of the compiler. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { PAGES } from "../pages.ts";

/** Within the package, so that `mf2kit` names its build, and the peers that the examples import are found. */
const scratch = resolve("e2e/docs/.generated/types");

const compilerOptions = {
  strict: true,
  allowJs: true,
  checkJs: true,
  noEmit: true,
  skipLibCheck: true,
  module: "NodeNext",
  target: "ES2023",
  jsx: "react-jsx",
  types: ["node"],
  paths: { "@/generated/*": ["./generated/*.d.ts"] },
};

/** JavaScript has no syntax for these: the type of a parameter, of one that is destructured, and of an empty list. */
const NEEDS_ANNOTATION = ["TS7006", "TS7031", "TS7005", "TS7034"];

const BLOCK = /(?<quotes>^\[`[^`]+`\]\([^)]+\):\n\n)?^```(?<language>\w+)\n(?<code>.*?)^```/gms;

/** A `js` block runs, and so is whole. Any other is if it imports the package, and is no quote from a file. */
function isWhole({ quotes, language, code }) {
  if (language === "js") return true;
  return ["jsx", "ts", "tsx"].includes(language) && !quotes && code.includes('from "mf2kit');
}

/**
 * A page's blocks, as one module for each language. A block that imports from `@/` is a file of an app, and so a module
 * of its own. Each line of code keeps the number that it has on the page.
 */
function modulesOf(text) {
  const modules = new Map();
  for (const { groups, index } of text.matchAll(BLOCK)) {
    if (!isWhole(groups)) continue;
    const suffix = groups.code.includes('from "@/') ? `${index}.${groups.language}` : groups.language;
    const lines = modules.get(suffix) ?? [];
    const start = `${text.slice(0, index)}${groups.quotes ?? ""}`.split("\n").length;
    lines.length = start;
    modules.set(suffix, [...lines, ...groups.code.trimEnd().split("\n")]);
  }
  return Array.from(modules, ([suffix, lines]) => ({
    suffix,
    code: `${lines.join("\n")}\nexport {};\n`,
  }));
}

const FAULTY_PAGE = `Each block has a mistake that only the package's types can show.

\`\`\`js
import { parseMessage } from "mf2kit";
parseMessage("Hi", { onErorr() {} });
\`\`\`

\`\`\`ts
import { defineMessages, format } from "mf2kit";
format(defineMessages({ hi: { en: "Hi {$name}" } }).hi, "en");
\`\`\`
`;

/** The compiler's errors, each of which starts with its file's name. */
let errors = [];

const prefixOf = (page) => `${page.replaceAll("/", "-")}.`;
const errorsIn = (page) => errors.filter((error) => error.startsWith(prefixOf(page)));

function compile(pattern, out) {
  const words = ["dist/cli.js", "compile", pattern, "--out", join(scratch, out), "--emit-functions"];
  execFileSync(process.execPath, words, { stdio: "pipe" });
}

beforeAll(() => {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  compile("examples/catalog/{locale}.mf2", "messages");

  // The page on Next.js calls the messages that it shows.
  const [, shown] = /^```ini\n(.*?)^```/ms.exec(readFileSync("docs/next.md", "utf8"));
  for (const locale of ["en", "de"])
    writeFileSync(join(scratch, `${locale}.mf2`), shown.replace("@locale en", `@locale ${locale}`));
  compile(join(scratch, "{locale}.mf2"), "generated");

  const texts = new Map(PAGES.map((page) => [page, readFileSync(page, "utf8")])).set(
    "faulty.md",
    FAULTY_PAGE,
  );
  const files = [];
  for (const [page, text] of texts) {
    for (const { suffix, code } of modulesOf(text)) {
      files.push(prefixOf(page) + suffix);
      writeFileSync(join(scratch, files.at(-1)), code);
    }
  }
  writeFileSync(join(scratch, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));

  const tsc = [resolve("node_modules/typescript/bin/tsc"), "--pretty", "false"];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd: scratch, encoding: "utf8" });
  const all = stdout.trim().split(/\n(?! )/);
  errors = all.filter((error) => !NEEDS_ANNOTATION.includes(/^\S+\.jsx?\(.*?error (\w+)/.exec(error)?.[1]));
});

it("finds the mistakes in a faulty page, at their lines", () => {
  const places = errorsIn("faulty.md").map((error) => error.slice(0, error.indexOf(",")));
  expect(places).toEqual(["faulty.md.js(5", "faulty.md.ts(10"]);
});

it("has no error in any other page, or in what the pages import", () => {
  const expected = errorsIn("faulty.md");
  expect(errors.filter((error) => !expected.includes(error)).join("\n")).toBe("");
});
