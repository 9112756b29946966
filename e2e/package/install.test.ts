import { cpSync, existsSync, lstatSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { app, bundle, read, run, script, tool, write } from "../support/app.ts";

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

const ES_MODULES_ONLY = ["vite", "svelte", "next", "next/plugin"];

it("passes publint and are-the-types-wrong", () => {
  run(tool("publint"), ["--strict", inject("tarball")]);
  run(tool("attw"), [inject("tarball"), "--exclude-entrypoints", ...ES_MODULES_ONLY]);
  // Vite's and Svelte's own types, which these refer to, are an ES module's. Only a bundler loads Next's entry.
  run(tool("attw"), [inject("tarball"), "--profile", "esm-only", "--entrypoints", ...ES_MODULES_ONLY]);
});

it("formats from the tarball: imported, required and minified", () => expectToFormat(app));

it("gives Node's import and require one copy", () => {
  const code = `import { createRequire } from "node:module";
    import { MessageError } from "mf2kit";
    console.log(createRequire(import.meta.url)("mf2kit/runtime").MessageError === MessageError);`;
  expect(script(code)).toBe("true");
});

it("formats in a Node that cannot require an ES module", () => {
  const flags = ["--no-experimental-require-module", "--input-type=commonjs"];
  expect(run("node", [...flags, "-e", REQUIRE])).toBe("1.234 Äpfel");
});

it("is under 20 MB with its dependencies", () => {
  // Links are not followed: they are the project's other packages.
  const bytesIn = (path) => {
    const status = lstatSync(path);
    if (!status.isDirectory()) return status.size;
    return readdirSync(path).reduce((sum, name) => sum + bytesIn(join(path, name)), 0);
  };
  const megabytes = bytesIn(join(inject("installation"), "node_modules")) / 1e6;
  console.log(`Installed with its dependencies: ${megabytes.toFixed(1)} MB`);
  expect(megabytes).toBeGreaterThan(1);
  expect(megabytes).toBeLessThan(20);
});

it.each([
  { vite: "6.4.1", react: "17.0.2", "fast-check": "3.23.2" },
  { vite: "7.1.12", react: "19.0.0-rc.1" },
])("installs beside %j, and moves no locked version", (versions) => {
  const project = `beside-${versions.vite}`;
  // npm needs no more of a package than its name and version.
  for (const [name, version] of Object.entries(versions)) {
    write(`${project}/${name}/package.json`, JSON.stringify({ name, version }));
    run("npm", ["pack", "--silent", `./${name}`], join(app, project));
  }
  write(`${project}/package.json`, "{}");
  const install = (...packages) =>
    run("npm", ["install", "--prefer-offline", ...packages], join(app, project));
  install(...Object.entries(versions).map(([name, version]) => `./${name}-${version}.tgz`));
  install(inject("tarball"));
  const { packages } = JSON.parse(read(`${project}/package-lock.json`));
  const locked = Object.keys(versions).map((name) => [name, packages[`node_modules/${name}`].version]);
  expect(Object.fromEntries(locked)).toEqual(versions);
  expect(packages).toHaveProperty(["node_modules/mf2kit"]);
});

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
