/** Runs the project in `jest/`. It has its own lock file, so that `npm ci` in the checkout installs no Jest. */
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { app, read, run, write } from "../support/app.ts";
import { writeSamples } from "../support/samples.ts";

const project = join(app, "project");

beforeAll(() => {
  cpSync("e2e/package/jest", project, { recursive: true });
  const [, example] = /^```cjs\n(.*?)^```/ms.exec(readFileSync("docs/api.md", "utf8"));
  write("project/js/manual.spec.js", example);
  writeSamples("project/samples");
  run("npm", ["ci", "--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund"], project);
});

it.each(["node", "jsdom", "ts-jest"])("passes the Jest project %s", (name) => {
  const flags = "--runInBand --no-watchman --cacheDirectory=cache --json --outputFile=result.json";
  run("node", ["node_modules/jest/bin/jest.js", ...flags.split(" "), "--selectProjects", name], project);
  expect(JSON.parse(read("project/result.json")).numPassedTests).toBeGreaterThan(0);
});
