import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { app, binary, exists, read, script, write } from "../support/app.ts";

const LOCALES = ["de", "en", "es", "fr"];
const inEachLocale = (text) => Object.fromEntries(LOCALES.map((locale) => [`${locale}.json`, text]));
const OLD = inEachLocale('{"a": "Hi {name}"}');
const NEW = inEachLocale('{"a": "Hi {$name}"}');
const CONVERT = ["convert", "m/{locale}.json", "m/{locale}.json", "--from", "icu", "--to", "mf2", "--force"];

function reset(files) {
  rmSync(join(app, "m"), { recursive: true, force: true });
  for (const [name, text] of Object.entries(files)) write(`m/${name}`, text);
}

const namesIn = (folder) => readdirSync(join(app, folder), { recursive: true }).toSorted();
const contents = () => Object.fromEntries(namesIn("m").map((name) => [name, read(`m/${name}`)]));

// The process sends itself a real signal after a given number of changes to the disk, so that no step is missed.
write(
  "signal.js",
  `import fs from "node:fs/promises";
  import { syncBuiltinESMExports } from "node:module";
  let changes = 0;
  for (const name of ["writeFile", "rename", "unlink"]) {
    const call = fs[name];
    fs[name] = async (...args) => {
      await call(...args);
      if (++changes === Number(process.env.AFTER)) process.kill(process.pid, process.env.SIGNAL);
    };
  }
  syncBuiltinESMExports();`,
);
const signalled = (signal, after, args) => [
  process.execPath,
  ["--import", "./signal.js", binary, ...args],
  { cwd: app, env: { ...process.env, SIGNAL: signal, AFTER: after } },
];

/** Signals a conversion after each of its changes in turn, and gives the texts that English ended with. */
function convertUntilDone(signal, afterwards = () => {}) {
  const outcomes = new Set();
  for (let after = 1; ; after++) {
    reset(OLD);
    const ended = spawnSync(...signalled(signal, after, CONVERT));
    if (ended.status === 0) return { outcomes, changes: after - 1 };
    expect(ended.signal, `${ended.stderr}`).toBe(signal);
    afterwards();
    expect([OLD, NEW], `after ${after}`).toContainEqual(contents());
    outcomes.add(read("m/en.json"));
  }
}

it("loses none of 25 edits from each of eight processes", async () => {
  reset(OLD);
  write(
    "edit.js",
    `import { createMessageBundle } from "mf2kit";
    import { readCatalog, writeCatalog } from "mf2kit/catalog";
    const options = { pathPattern: "m/{locale}.json" };
    for (let edit = 0; edit < 25; edit++) {
      const catalog = await readCatalog(options);
      const id = "p" + process.argv[2] + "e" + edit;
      const messages = Object.fromEntries(catalog.locales.map((locale) => [locale, id]));
      catalog.bundles.push(createMessageBundle({ id, messages }));
      await writeCatalog(catalog, options);
    }`,
  );
  const processes = [...Array(8).keys()];
  await Promise.all(
    processes.map((n) => promisify(execFile)(process.execPath, ["edit.js", n], { cwd: app })),
  );

  const ids = processes.flatMap((n) => Array.from({ length: 25 }, (_, edit) => `p${n}e${edit}`));
  const expected = { a: "Hi {name}", ...Object.fromEntries(ids.map((id) => [id, id])) };
  expect(namesIn("m")).toEqual(Object.keys(OLD));
  for (const text of Object.values(contents())) expect(JSON.parse(text)).toEqual(expected);
});

it("repairs a conversion that was killed at any step, at the next save", () => {
  const { outcomes } = convertUntilDone("SIGKILL", () => {
    for (const name in OLD) expect([OLD[name], NEW[name]]).toContain(read(`m/${name}`));
    script(`import { readCatalog, writeCatalog } from "mf2kit/catalog";
      const options = { pathPattern: "m/{locale}.json" };
      await writeCatalog(await readCatalog(options), options);`);
  });
  expect(outcomes.size).toBe(2);
});

it("leaves all files old or all new, and nothing else, after Ctrl-C at any step of a conversion", () => {
  const { outcomes, changes } = convertUntilDone("SIGINT");
  expect(outcomes.size).toBe(2);
  // Two locks for the repair, of the catalog's folder and the lock file's, one for the save, a journal and a mark are written and removed.
  // Each file is copied, staged and moved, and its copy removed.
  expect(changes).toBe(10 + 4 * LOCALES.length);
});

it.each(["SIGINT", "SIGTERM", "SIGHUP"])("leaves no new folder when %s stops a conversion", (signal) => {
  reset(OLD);
  const args = ["convert", "m/{locale}.json", "out/{locale}/all.yml", "--from", "icu"];
  expect([spawnSync(...signalled(signal, 4, args)).signal, exists("out")]).toEqual([signal, false]);
});

it("waits for a stopped process, ends on Ctrl-C meanwhile, and goes on when that one is killed", async () => {
  reset(OLD);
  const stopped = spawn(...signalled("SIGSTOP", 1, CONVERT));
  try {
    await expect.poll(() => namesIn("m").length, { timeout: 60_000 }).toBe(LOCALES.length + 1);
    const [impatient, patient] = [0, 1].map(() => spawn(binary, CONVERT, { cwd: app }));
    const exits = Promise.all([once(impatient, "exit"), once(patient, "exit")]);
    await sleep(2000);
    impatient.kill("SIGINT");
    await once(impatient, "exit");
    expect(contents()).toMatchObject(OLD);
    stopped.kill("SIGKILL");
    expect(await exits).toEqual([
      [null, "SIGINT"],
      [0, null],
    ]);
    expect(contents()).toEqual(NEW);
  } finally {
    stopped.kill("SIGKILL");
  }
});

it("finishes the modules of a compilation before it ends on Ctrl-C", () => {
  reset(NEW);
  const compile = (out, after) =>
    spawnSync(...signalled("SIGINT", after, ["compile", "m/{locale}.json", "--out", out]));
  expect([compile("whole", 0).status, compile("stopped", 1).signal]).toEqual([0, "SIGINT"]);
  expect(namesIn("stopped")).toEqual(namesIn("whole"));
});
