/** Our own code is published unminified, so that a stack trace leads to a line that can be read. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { app, read, script } from "../support/app.ts";

const DIST = "node_modules/mf2kit/dist";

it("publishes no file of our own in long, minified lines", () => {
  const ours = readdirSync(join(app, DIST), { recursive: true }).filter(
    (path) => /\.c?js$/.test(path) && !path.includes("chevrotain"),
  );
  const isMinified = (code) => code.length / code.split("\n").length > 200;
  expect(ours).toContain("runtime.js");
  expect(ours.filter((path) => isMinified(read(join(DIST, path))))).toEqual([]);
});

it("gives a stack trace with our functions' names, at short lines", () => {
  const stack = script(`import { createMessageBundle, createRegistry, format } from "mf2kit";
    Error.stackTraceLimit = Infinity;
    const registry = createRegistry({ stack: () => new Error().stack });
    console.log(format(createMessageBundle({ id: "a", messages: { en: "{:stack}" } }), "en", {}, { registry }));`);
  const lines = Array.from(
    stack.matchAll(/(file:\S+\/mf2kit\/dist\/\S+\.js):(\d+):\d+/g),
    ([, url, line]) => {
      return readFileSync(fileURLToPath(url), "utf8").split("\n")[line - 1];
    },
  );
  expect(stack).toMatch(/at format \(file:\S+\/mf2kit\/dist\//);
  expect(lines.filter((line) => line.length > 300).map((line) => line.slice(0, 80))).toEqual([]);
});
