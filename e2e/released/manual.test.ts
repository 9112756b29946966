/** The programs of the second release's manual, against today's package. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { app, binary, read, run, tool, write } from "../support/app.ts";
import "./support.ts";

const MANUAL = "second/manual";
const inManual = (command, args) => run(command, args, join(app, MANUAL));
const programs = readdirSync(join(app, MANUAL)).filter((name) => name.includes("."));

beforeAll(() => {
  inManual(binary, ["compile", "examples/catalog/{locale}.mf2", "--out", "messages", "--emit-functions"]);
});

it("type-checks them", () => {
  const flags =
    "--noEmit --strict --noImplicitAny false --allowJs --checkJs --skipLibCheck --module nodenext --target es2023 --jsx react-jsx --types node";
  expect(inManual(tool("tsc"), [...flags.split(" "), ...programs])).toBe("");
});

it.each(programs.filter((name) => name.endsWith(".js")))("%s gives what it says", (name) => {
  const code = read(`${MANUAL}/${name}`).replace(/^(.+);\s+\/\/ => (.+)$/gm, "same($1, $2);");
  expect(code).toContain("same(");
  write(`${MANUAL}/checked-${name}`, `import { deepStrictEqual as same } from "node:assert";\n${code}`);
  inManual("node", [`checked-${name}`]);
});
