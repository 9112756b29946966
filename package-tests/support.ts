import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { expect, inject } from "vitest";

/** A project outside the checkout, with the packed package installed. */
export const app = inject("app");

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

export const tool = (name) => resolve("node_modules/.bin", name);

/** A minified bundle for the browser. A `node:` import in it is an error. */
export function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: app };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false, ...options })
    .outputFiles[0].text;
}

/** Type-checks a file as a strict project would. An unused `@ts-expect-error` fails it too. */
export function typeCheck(path, content) {
  write(path, content);
  const flags = "--noEmit --strict --skipLibCheck --module nodenext --target es2022 --jsx react-jsx";
  run(tool("tsc"), [...flags.split(" "), path]);
}
