import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { app, binary, mf2kit, read, script, typeCheck, write } from "../support/app.ts";

const to = (id, options = "") => `{${id} :catalog:message${options}}`;

it("compiles references away, or gives a bundle those that it needs", () => {
  const en = { hi: `${to("hello", " name=$user")}!`, hello: "Hello {$name} {$n :integer}", any: to("$key") };
  write("refs/en.json", JSON.stringify(en));
  expect(mf2kit(["compile", "refs/{locale}.json", "--out", "compiled"])).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining("warning"),
  });
  typeCheck(
    "refs.ts",
    `import { createTranslator, format } from "mf2kit/runtime";
      import * as bundles from "./compiled/index.js";
      format(bundles.hi, "en", { user: "Ada", n: 1 });
      // @ts-expect-error The referenced message's argument is missing.
      format(bundles.hi, "en", { user: "Ada" });
      createTranslator(bundles, "en")("any", { key: "hello", name: "Ada", n: 1 });`,
  );
  const output =
    script(`import { format } from "mf2kit/runtime"; import { any, hi } from "./compiled/index.js";
      console.log(format(hi, "en", { user: "Ada", n: 1 }), format(any, "en", { key: "hi", user: "Bo", n: 2 }))`);
  expect(output).toBe("Hello Ada 1! Hello Bo 2!");
});

it("converts references, and gives each notice its heading", () => {
  write("mixed/en.json", JSON.stringify({ open: `Open ${to("app")}`, app: "Map", lost: to("nope") }));
  write("mixed/de.json", JSON.stringify({ app: "Karte" }));
  const { status, stdout } = mf2kit(["convert", "mixed/{locale}.json", "icu/{locale}.json", "--to", "icu"]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Shown differently after the conversion:\n\n.*error unknown-reference lost/);
  expect(stdout).toMatch(/^Filled in from a fallback.*\n {2}open \(de\)$/m);
  expect(JSON.parse(read("icu/de.json"))).toEqual({ open: "Open Karte", app: "Karte" });
});

const steps = (length, step, last) =>
  Object.fromEntries(
    Array.from({ length: length + 1 }, (_, i) => [`s${i}`, i < length ? step(to(`s${i + 1}`), i) : last]),
  );

describe.each([
  ["double at each of 40 steps", steps(40, (next) => next + next, "x")],
  ["double down to nothing", steps(40, (next) => next + next, "")],
  ["double down to a placeholder", steps(40, (next) => next + next, "{$x :number}")],
  [
    "double in variants",
    steps(40, (next, i) => `.input {$v${i} :string} .match $v${i} a {{${next}}} * {{${next}!}}`, ""),
  ],
  ["make a chain of 10,000", steps(10_000, (next) => next, "x")],
])("references that %s", (name, messages) => {
  const folder = name.replace(/\W/g, "");
  write(`${folder}/en.json`, JSON.stringify(messages, null, 1));

  it.each([
    ["check", []],
    ["compile", ["--out", `${folder}/js`]],
    ["convert", [`${folder}/icu/{locale}.json`, "--to", "icu"]],
  ])("stop %s under a small heap", (command, args) => {
    const call = ["--max-old-space-size=256", binary, command, `${folder}/{locale}.json`, ...args];
    const { status, stdout, stderr } = spawnSync("node", call, {
      cwd: app,
      encoding: "utf8",
      timeout: 60_000,
    });
    expect([status, stdout + stderr]).toEqual([1, expect.stringContaining("limit-exceeded")]);
  });
});
