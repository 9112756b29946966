import { expect, it, onTestFinished, vi } from "vitest";
import { workIn } from "../../../../spec-tests/support/commands.ts";
import { startCompiling } from "./compile.ts";
import { loader } from "./loader.ts";

it.each([
  [{}, "00:00"],
  [{ registry: "./registry.js" }, "00:00"],
  [{ timeZone: "Europe/Berlin" }, "01:00"],
])(
  "with %j, shows a time as %s, whether the plugin or the command has compiled",
  async (compile, expected) => {
    vi.stubEnv("TZ", "Asia/Tokyo");
    onTestFinished(() => vi.unstubAllEnvs());
    const { run, files, path, write } = await workIn(
      { "m/de.json": { at: "{$at :time hour12=false}" }, "registry.js": "export default undefined;" },
      { pathPattern: "m/{locale}.json", sourceLocale: "de", compile: { out: "out", ...compile } },
    );
    await startCompiling(path(""), false);
    const ofPlugin = await files();
    expect([(await run("compile")).status, await files()]).toEqual([0, ofPlugin]);

    const context = { resourcePath: path("out/helpers.js"), getOptions: () => ({ job: "helpers" }) };
    await write({ "out/helpers.js": await loader.call(context, ofPlugin["out/helpers.js"]) });
    expect((await import(path("out/functions.js"))).at("de", { at: new Date(0) }).padStart(5, "0")).toBe(
      expected,
    );
  },
);
