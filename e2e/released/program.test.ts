import { readdirSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { run, tool } from "../support/app.ts";
import "./support.ts";

const files = readdirSync("e2e/released/fixtures/program").map((name) => `program/${name}`);

// It emits in spite of type errors, so that those fail one test and hide no other.
const FLAGS = "--strict --skipLibCheck --module nodenext --target es2022 --jsx react-jsx --types node".split(
  " ",
);
beforeAll(() => void run(tool("tsc"), [...FLAGS, "--noCheck", ...files]));

it("type-checks the program that was written against the release", () => {
  expect(run(tool("tsc"), [...FLAGS, "--noEmit", ...files])).toBe("");
});

// Each file asserts its own results.
it.each(files)("runs %s", (file) => void run("node", [file.replace(/\.tsx?$/, ".js")]));
