import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { workIn } from "../../spec-tests/support/commands.ts";
import { createProgram } from "../../src/cli/program.ts";
import { PAGES } from "./pages.ts";

it("shows only commands and flags that exist", () => {
  const { commands } = createProgram();
  const calls = PAGES.flatMap(
    (page) => readFileSync(page, "utf8").match(/(?<=npx mf2kit )\w[^`#&\n]*/g) ?? [],
  );
  const wrong = calls.filter((call) => {
    const [name, ...words] = call.trim().split(" ");
    const flags = commands.find((command) => command.name() === name)?.options.map(({ long }) => long);
    return !flags || words.some((word) => word.startsWith("--") && !flags.includes(word));
  });
  expect(calls).not.toEqual([]);
  expect(wrong).toEqual([]);
});

it("leads a reader of Getting started to a message in two languages", async () => {
  const page = readFileSync("docs/getting-started.md", "utf8");
  const [english, german, main] = Array.from(
    page.matchAll(/^```(?:mf2|mjs)\n(.*?)^```/gms),
    ([, code]) => code,
  );
  const { run, write } = await workIn({ "src/main.mjs": main });

  expect((await run("init --locales en,de")).status).toBe(0);
  expect(readFileSync("messages/en.mf2", "utf8")).toBe(english);
  await write({ "messages/de.mf2": readFileSync("messages/de.mf2", "utf8") + german });
  expect(await run("check")).toEqual({ status: 1, output: expect.stringContaining("unknown-variable") });
  expect((await run("check --fix")).status).toBe(0);
  expect((await run("compile")).status).toBe(0);

  const printed = execFileSync(process.execPath, ["src/main.mjs"], { encoding: "utf8" });
  expect(printed.trim().split("\n")).toEqual(main.match(/(?<=\/\/ ).+/g));
});
