import { cpSync, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { app, bundle, run, tool, write } from "../support/app.ts";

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
