/** A test file that imports this gets an empty project of its own, in which the packed package is installed. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { expect, inject } from "vitest";

/** The project's folder, outside the checkout. The paths that the functions below take are relative to it. */
export const app = mkdtempSync(join(inject("installation"), "app-"));
symlinkSync(join(inject("installation"), "node_modules"), join(app, "node_modules"));
write("package.json", '{ "private": true, "type": "module" }');

export const read = (path) => readFileSync(join(app, path), "utf8");
export const exists = (path) => existsSync(join(app, path));

export function write(path, content) {
  mkdirSync(dirname(join(app, path)), { recursive: true });
  writeFileSync(join(app, path), content);
}

/** Runs a command that must succeed, and gives its output. */
export function run(command, args, cwd = app) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  return stdout.trim();
}

/** Imports an entry of the installed package, such as `mf2kit/catalog`, into the test itself. */
export const load = (entry) => import(createRequire(join(app, "package.json")).resolve(entry));

/** Runs the text of a module, and gives its output. */
export const script = (code) => run("node", ["--input-type=module", "-e", code]);

export const binary = join(app, "node_modules/.bin/mf2kit");

/** Runs the installed command, and gives its `status`, `stdout` and `stderr`. */
export const mf2kit = (args, input) =>
  spawnSync(binary, args, { cwd: app, encoding: "utf8", input, maxBuffer: 2 ** 26 });

/** The path of one of the checkout's own tools. */
export const tool = (name) => resolve("node_modules/.bin", name);

/** A minified bundle for the browser. A `node:` import in it is an error. */
export function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: app };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false, ...options })
    .outputFiles[0].text;
}

/** Type-checks a file as a strict project would. An unused `@ts-expect-error` fails it too. */
export function typeCheck(path, content, module = "nodenext") {
  write(path, content);
  const flags = "--noEmit --strict --skipLibCheck --esModuleInterop --target es2022 --jsx react-jsx";
  run(tool("tsc"), [...flags.split(" "), "--module", module, path]);
}
