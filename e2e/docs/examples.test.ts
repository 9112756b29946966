/** `npm test` runs the examples on the source, and `npm run test:e2e` on the build. */
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, it } from "vitest";
import { PAGES } from "./pages.ts";

const scratch = resolve("e2e/docs/.generated");
mkdirSync(scratch, { recursive: true });
// The page on compiled messages imports what it compiles.
execFileSync(
  process.execPath,
  [
    "dist/cli.js",
    "compile",
    "examples/catalog/{locale}.mf2",
    "--out",
    `${scratch}/messages`,
    "--emit-functions",
  ],
  { stdio: "pipe" },
);
// Without it the modules belong to this package, and can import it by its name.
rmSync(`${scratch}/messages/package.json`, { force: true });

for (const page of PAGES) {
  const text = readFileSync(page, "utf8");

  // A page's `js` blocks run as one module, in which `expression; // => value` is an assertion.
  const code = Array.from(text.matchAll(/^```js\n(.*?)^```/gms), ([, block]) => block).join("\n");
  if (code) {
    it(`${page} has examples that give what they say`, async () => {
      expect.hasAssertions();
      const file = resolve(scratch, `${page.replaceAll("/", "-")}.js`);
      const checked = code.replace(
        /^(.+);\s+\/\/ => (.+)$/gm,
        (_, actual, expected) => `expect(${actual}).toEqual(${expected});`,
      );
      writeFileSync(file, `import { expect } from "vitest";\n${checked}`);
      await import(file);
    });
  }

  // A block that needs a whole app is a part of the file that the line before it names.
  for (const [, path, block] of text.matchAll(/^\[`[^`]+`\]\(([^)]+)\):\n\n```\w+\n(.*?)^```/gms)) {
    it(`${page} quotes ${path}`, () =>
      expect(readFileSync(resolve(page, "..", path), "utf8")).toContain(block));
  }
}
