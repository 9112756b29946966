/** `init && compile` in a small app. */
import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { workIn } from "./commands.ts";

/** Runs both commands, which must succeed. */
export async function setUp(files, flags = "") {
  const { run, path } = await workIn(files);
  const init = await run(`init ${flags}`.trim());
  expect(init, init.output).toMatchObject({ status: 0 });
  const compile = await run("compile");
  expect(compile, compile.output).toMatchObject({ status: 0 });
  const config = JSON.parse(await readFile("mf2kit.config.json", "utf8"));
  const m = await import(pathToFileURL(path(`${config.compile.out}/functions.js`)).href);
  const show = (id, locale, values) => m[id](locale, values).replace(/[\u2066-\u2069]/g, "");
  return { said: init.output, warned: compile.output, config, show, run, ids: Object.keys(m) };
}
