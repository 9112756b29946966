/** Node has no Temporal yet, so its objects are tried in Chromium. */
import { join } from "node:path";
import { expect, it } from "vitest";
import { DATE_CASES } from "../../spec-tests/support/date-cases.ts";
import { app, binary, bundle, run, write } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";

const { visit } = useBrowser();

it("shows Temporal's objects, through format and the compiled functions", async () => {
  const config = { pathPattern: "{locale}.json", compile: { out: "compiled", timeZone: "Europe/Berlin" } };
  write("temporal/mf2kit.config.json", JSON.stringify(config));
  write(
    "temporal/en.json",
    JSON.stringify(Object.fromEntries(DATE_CASES.map(([source], at) => [`m${at}`, source]))),
  );
  run(binary, ["compile"], join(app, "temporal"));
  const program = `import { format } from "mf2kit/runtime";
    import * as bundles from "./temporal/compiled/index.js";
    import * as m from "./temporal/compiled/functions.js";
    globalThis.results = ${JSON.stringify(DATE_CASES)}.map(([, kind, text], at) => {
      const [args, errors] = [{ d: Temporal[kind].from(text) }, []];
      const options = { timeZone: "Europe/Berlin", onError: ({ type }) => errors.push(type) };
      return { formatted: [format(bundles["m" + at], "en", args, options), ...errors], compiled: m["m" + at]("en", args) };
    });`;
  const page = await visit("about:blank");
  const results = JSON.parse(
    await page.evaluate(`${bundle(program, { format: "iife" })}; JSON.stringify(results)`),
  );
  expect(results).toEqual(DATE_CASES.map(([, , , ...formatted]) => ({ formatted, compiled: formatted[0] })));
});
