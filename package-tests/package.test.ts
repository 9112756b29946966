import { cpSync, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, inject, it } from "vitest";
import { app, bundle, run, tool, typeCheck, write } from "./support.ts";

const USE =
  'console.log(format(createMessageBundle({ id: "a", messages: { de: "{$n :number} Äpfel" } }), "de", { n: 1234 }))';
const IMPORT = `import { createMessageBundle, format } from "mf2kit"; ${USE}`;
const REQUIRE = `const { createMessageBundle, format } = require("mf2kit"); ${USE}`;

function expectToFormat(cwd) {
  const minified = bundle("", { stdin: { contents: IMPORT, resolveDir: cwd } });
  write("minified.js", minified);
  expect(run("node", ["--input-type=module", "-e", IMPORT], cwd)).toBe("1.234 Äpfel");
  expect(run("node", ["--input-type=commonjs", "-e", REQUIRE], cwd)).toBe("1.234 Äpfel");
  expect(run("node", ["--disallow-code-generation-from-strings", "minified.js"])).toBe("1.234 Äpfel");
  expect(minified.match(/\beval\(|\bFunction\(/)?.[0]).toBeUndefined();
}

it("passes publint and are-the-types-wrong", () => {
  run(tool("publint"), ["--strict", inject("tarball")]);
  run(tool("attw"), [inject("tarball"), "--profile", "esm-only"]);
});

it("formats from the tarball: imported, required and minified", () => expectToFormat(app));

it("formats from a git URL", () => {
  const repository = join(app, "repository");
  for (const file of run("git", ["ls-files", "--cached", "--others", "--exclude-standard"], ".").split(
    "\n",
  )) {
    if (existsSync(file)) cpSync(file, join(repository, file));
  }
  run("git", ["init", "--quiet"], repository);
  run("git", ["add", "."], repository);
  run(
    "git",
    ["-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--quiet", "-m", "test"],
    repository,
  );
  const project = join(app, "from-git");
  mkdirSync(project);
  write("from-git/package.json", "{}");
  run("npm", ["install", "--prefer-offline", `git+file://${repository}`], project);
  expect(existsSync(join(project, "node_modules/mf2kit/dist/index.js"))).toBe(true);
  expectToFormat(project);
});

it.each(["mf2kit", "mf2kit/runtime"])("keeps format from %s within 7,000 bytes, with no parser", (entry) => {
  const code = bundle(`export { format } from "${entry}"`);
  expect(gzipSync(code).length).toBeLessThanOrEqual(7000);
  expect(code.includes("simple-message")).toBe(false);
});

it("loads no other package and no foreign syntax from mf2kit", () => {
  const { inputs } = buildSync({
    stdin: { contents: 'export * from "mf2kit"', resolveDir: app },
    bundle: true,
    metafile: true,
    write: false,
    format: "esm",
  }).metafile;
  const files = Object.keys(inputs).filter((path) => path !== "<stdin>");
  expect(files.map((path) => path.split("mf2kit/dist/")[1]).sort()).toEqual([
    "chunks/ast.js",
    "chunks/chevrotain.js",
    "chunks/format.js",
    "chunks/parser.js",
    "index.js",
  ]);
});

it("reads and writes a catalog in a bundle for the browser", () => {
  const code = bundle(`import { readCatalog, writeCatalog } from "mf2kit/catalog";
    const files = { "en.yml": "a: Hi {$name}" };
    const fs = { readdir: async () => Object.keys(files), readFile: async (path) => files[path], mkdir: async () => {},
      writeFile: async (path, bytes) => { files[path] = new TextDecoder().decode(bytes); } };
    await writeCatalog(await readCatalog({ pathPattern: "{locale}.yml", fs }), { pathPattern: "{locale}.json", fs });
    console.log(files["en.json"]);`);
  expect(code.match(/["']node:\w+/)?.[0]).toBeUndefined();
  write("catalog.js", code);
  expect(JSON.parse(run("node", ["catalog.js"]))).toEqual({ a: "Hi {$name}" });
});

it("renders rich text under React's server build", () => {
  const code = `import { createMessageBundle } from "mf2kit"; import { FormattedMessage } from "mf2kit/react";
    const bundle = createMessageBundle({ id: "a", messages: { en: "{#b}x{/b}" } });
    console.log(FormattedMessage({ bundle, locale: "en", components: { b: "strong" } }).props.children[0].props.children.type)`;
  expect(run("node", ["--conditions=react-server", "--input-type=module", "-e", code])).toBe("strong");
});

it("has types that fit @inlang/sdk, and that check arguments", () => {
  typeCheck(
    "types.ts",
    `import type { Pattern as InlangPattern } from "@inlang/sdk";
    import { type BundleNested, type InlangPlugin, type NewBundleNested } from "@inlang/sdk";
    import plugin, { fromInlang, toInlang } from "mf2kit/inlang";
    import { createMessageBundle, createTranslator, format, parsePattern, serializePattern } from "mf2kit";

    declare const variableReferencePattern: [string] | [string, string];
    const pattern: InlangPattern = parsePattern("Hi {{name}}", { variableReferencePattern });
    serializePattern(pattern, { variableReferencePattern: ["{", "}"] });
    // @ts-expect-error An MF2 expression may have no operand.
    const mf2: InlangPattern = parsePattern("{:now}");

    const loose = createMessageBundle({ id: "a", messages: { en: "x" } });
    const nested: NewBundleNested = toInlang(loose);
    const plugins: InlangPlugin[] = [plugin];
    declare const stored: BundleNested;
    format(fromInlang(stored), "en");
    interface Props { name: string }
    declare const props: Props;
    format(loose, "en");
    format(loose, "en", props);
    createTranslator([loose], "en")("any", props);

    const typed = createMessageBundle<{ n: number; app: string }>({ id: "a.b", messages: { en: "{$n} {$app}" } });
    format(typed, "en", { n: 1, app: "x" });
    // @ts-expect-error
    format(typed, "en");
    // @ts-expect-error
    format(typed, "en", { n: "1", app: "x" });
    const t = createTranslator({ "a.b": typed }, "en", { namespace: "a", defaults: { app: "x" } });
    t("b", { n: 1 });
    // @ts-expect-error
    t("c", { n: 1 });
    // @ts-expect-error
    t("b", {});`,
  );
});
