import disk from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";
import { afterEach, describe, expect, it, vi } from "vitest";
import { workIn } from "../../../../spec-tests/support/commands.ts";

const LOCALES = ["de", "fr", "nl", "sv"];

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

/** Gives what imports a sheet of so many changes, with Ctrl-C at the first step on the disk that `when` picks. */
async function prepare(changes) {
  const ids = Array.from({ length: changes / LOCALES.length }, (_, index) => `m${index}`);
  const { run, files } = await workIn(
    {
      "m/en.json": Object.fromEntries(ids.map((id) => [id, `Text ${id}`])),
      ...Object.fromEntries(LOCALES.map((locale) => [`m/${locale}.json`, "{}"])),
      "mf2kit.lock.json": { version: 1, translations: [] },
      "sheet.csv": [
        ["id", ...LOCALES],
        ...ids.map((id) => [id, ...LOCALES.map((locale) => `${locale} ${id}`)]),
      ].join("\n"),
    },
    { pathPattern: "m/{locale}.json" },
  );
  const before = await files();
  const kill = vi.spyOn(process, "kill").mockImplementation(() => {
    throw new Error("The process ends here.");
  });
  let interrupts = () => false;
  for (const name of ["writeFile", "rename"]) {
    const act = disk[name];
    vi.spyOn(disk, name).mockImplementation((...args) => {
      if (interrupts(name, args)) {
        interrupts = () => false;
        process.emit("SIGINT", "SIGINT");
      }
      return act(...args);
    });
  }
  syncBuiltinESMExports();

  return async (when) => {
    interrupts = when;
    kill.mockClear();
    await run("import sheet.csv");
    expect(kill).toHaveBeenCalledWith(process.pid, "SIGINT");
    const after = await files();
    if (JSON.stringify(after) === JSON.stringify(before)) return "old";
    expect(Object.keys(after)).toEqual(Object.keys(before));
    const saved = LOCALES.flatMap((locale) => Object.keys(JSON.parse(after[`m/${locale}.json`])));
    expect([saved.length, JSON.parse(after["mf2kit.lock.json"]).translations.length]).toEqual([
      changes,
      changes,
    ]);
    return "new";
  };
}

describe.skipIf(process.platform === "win32")(
  "Ctrl-C during an import leaves catalog and lock both old or both new",
  () => {
    it("at each step, with 800 changes", async () => {
      const importUntil = await prepare(800);
      const outcomes = [];
      while (outcomes.at(-1) !== "new") {
        let step = 0;
        outcomes.push(await importUntil(() => step++ === outcomes.length));
      }
      // Each file is written beside its place before any is moved.
      expect(outcomes.length).toBeGreaterThan(LOCALES.length + 1);
    }, 60_000);

    it("once the first file has moved, with 48,000", async () => {
      const importUntil = await prepare(48_000);
      expect(await importUntil((name, [, to]) => name === "rename" && to.endsWith("de.json"))).toBe("new");
    }, 60_000);
  },
);
