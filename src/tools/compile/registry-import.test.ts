import { execFileSync } from "node:child_process";
import { symlink } from "node:fs/promises";
import { expect, it } from "vitest";
import { workIn } from "../../../spec-tests/support/commands.ts";

const configWith = (compile) => ({
  pathPattern: "{locale}.json",
  functions: ["upper"],
  compile: { out: "out", ...compile },
});
const callIn = (calls) =>
  JSON.parse(
    execFileSync(process.execPath, [
      "--input-type=module",
      "-e",
      `import * as m from "./out/functions.js"; console.log(JSON.stringify([${calls}]))`,
    ]),
  );

it("has the functions import the registry, which a call's own replaces", async () => {
  const { run, path } = await workIn(
    {
      "en.json": { a: "{$x :upper}", b: "{#b}{$x :upper}{/b}", mark: "!" },
      "lib/registry.mjs": `import * as m from "../out/functions.js";
        export default { upper: (text) => text.toUpperCase() + m.mark("en") };`,
      "far/away/": "",
    },
    configWith({ registry: "./lib/registry.mjs" }),
  );
  await symlink(path("far/away"), path("out"));
  expect(await run("compile")).toMatchObject({ status: 0 });
  const own = '{ registry: { upper: () => "own" } }';
  expect(
    callIn(`m.a("en", { x: "a" }), m.b.parts("en", { x: "b" })[1].value, m.a("en", { x: "a" }, ${own})`),
  ).toEqual(["A!", "B!", "own"]);
});

it("gives the functions a time zone, which a call's own replaces", async () => {
  const { run } = await workIn(
    { "en.json": { a: "{$d :time hour12=false}" } },
    configWith({ timeZone: "Asia/Tokyo" }),
  );
  await run("compile");
  expect(
    callIn('m.a("en", { d: 0 }), m.a("en", { d: 0 }, {}), m.a("en", { d: 0 }, { timeZone: "UTC" })'),
  ).toEqual(["09:00", "09:00", "00:00"]);
});

it("never runs the registry, and takes the name that a TypeScript file compiles to", async () => {
  const { run, files } = await workIn(
    { "en.json": { a: "A" }, "out/registry.ts": "throw 1;" },
    configWith({ registry: "out/registry.js" }),
  );
  expect(await run("compile")).toMatchObject({ status: 0 });
  expect((await files())["out/helpers.js"]).toContain('import REGISTRY from "./registry.js";');
});

it.each([
  [{ registry: "./src/registry" }, "there is no such file"],
  [{ timeZone: "Europe/Berln" }, 'There is no time zone "Europe/Berln"'],
])("refuses %j", async (compile, sentence) => {
  const { run } = await workIn({ "en.json": { a: "A" } }, configWith(compile));
  expect(await run("compile")).toEqual({ status: 2, output: expect.stringContaining(sentence) });
});
