/** `compile` beside its peers, and one edit under `--watch` and in Vite, on the catalogs that MF2_LARGE_CATALOGS names. */
import { fork } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { figure, installPeers, printTable, runScript, verdict } from "./measure.js";
import { writeParaglideProject } from "./paraglide.js";

const CLI = join(import.meta.dirname, "../dist/cli.js");
const ROUNDS = 3;
const EDITS = 5;
const IDLE_SECONDS = 2;

const CATALOGS = {
  icu: { pathPattern: "messages/{locale}.json", syntax: "icu" },
  i18next: { pathPattern: "messages/{locale}.json", syntax: "i18next" },
  po: { pathPattern: "messages/{locale}/{namespace}.po" },
};

/** Lets the parent ask a running process what it has taken so far. */
const ANSWER_USAGE = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync } from "node:fs";
  process.on("message", () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const peak = process.platform === "linux" ? /VmHWM:(.*)kB/.exec(readFileSync("/proc/self/status"))[1] : maxRSS;
    process.send({ cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, mebibytes: peak / 1024 });
  });`)}`;

const usageOf = ({ cpuSeconds, mebibytes }) => `${figure(cpuSeconds)} s, ${figure(mebibytes)} MiB`;

function copyCatalog(root, scratch, kind) {
  const cwd = join(scratch, kind);
  cpSync(join(root, kind), join(cwd, "messages"), { recursive: true });
  const config = { ...CATALOGS[kind], sourceLocale: "en", compile: { out: "out", onError: "fallback" } };
  writeFileSync(join(cwd, "mf2kit.config.json"), JSON.stringify(config));
  return cwd;
}

/** Contenders take turns, each into an empty folder, and each one's round with the least CPU time counts. */
function compare(label, cwd, ours, [name, peer], target, peerRounds = ROUNDS) {
  const runs = { ours: [], peer: [] };
  for (let round = 0; round < ROUNDS; round++) {
    rmSync(join(cwd, "out"), { recursive: true, force: true });
    runs.ours.push(runScript([CLI, "compile", ...ours], { cwd }));
    if (round < peerRounds) runs.peer.push(runScript(peer, { cwd }));
  }
  const failed =
    runs.peer.find(({ status }) => status !== 0) ?? runs.ours.find(({ output }) => !/Compiled /.test(output));
  if (failed) throw new Error(failed.output);
  const [best, theirs] = Object.values(runs).map(
    (all) => all.toSorted((a, b) => a.cpuSeconds - b.cpuSeconds)[0],
  );
  return [
    label,
    usageOf(best),
    name,
    usageOf(theirs),
    ...verdict(best.cpuSeconds / theirs.cpuSeconds, target),
  ];
}

function besideParaglide(cwd) {
  const folder = join(cwd, "messages");
  const locales = new Set(["en"]);
  // Paraglide finds a file only under its locale's very tag.
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".json"))) {
    const locale = name.slice(0, -5).replaceAll("_", "-");
    renameSync(join(folder, name), join(folder, `${locale}.json`));
    locales.add(locale);
  }
  writeParaglideProject(cwd, { ...CATALOGS.icu, locales: [...locales], mayRefuse: true });
  const source = `await (await import("${import.meta.resolve("./paraglide.js")}")).compileParaglide(process.cwd());`;
  return [
    compare("icu, with functions", cwd, [], ["Paraglide", ["--input-type=module", "-e", source]], 0.5, 1),
  ];
}

function besideLingui(cwd) {
  const modules = installPeers("lingui", ["@lingui/cli@5.9.5"]);
  const locales = readdirSync(join(cwd, "messages")).filter((name) =>
    statSync(join(cwd, "messages", name)).isDirectory(),
  );
  const catalogs = readdirSync(join(cwd, "messages/en"))
    .filter((name) => name.endsWith(".po"))
    .map((name) => ({ path: `messages/{locale}/${name.slice(0, -3)}`, include: [] }));
  writeFileSync(join(cwd, ".linguirc"), JSON.stringify({ locales, sourceLocale: "en", catalogs }));
  // With its worker threads it takes more CPU time.
  const peer = ["`lingui compile`", [join(modules, "@lingui/cli/dist/lingui-compile.js"), "--workers", "1"]];
  const command = [CATALOGS.po.pathPattern, "--source-locale", "en", "--out", "out"];
  return [compare("po", cwd, command, peer, 1), compare("po, with functions", cwd, [], peer, 1)];
}

/** Gives a function that changes one message of a locale. */
function editorOf(cwd, kind, locale) {
  const folder = join(cwd, "messages", locale);
  const file =
    kind === "po"
      ? join(
          folder,
          readdirSync(folder).find((name) => name.endsWith(".po")),
        )
      : `${folder}.json`;
  const original = readFileSync(file, "utf8");
  const text = kind === "po" ? /^msgstr "[\w ]+(?="$)/m : /": "[\w ]+(?=",$)/m;
  return (mark) => writeFileSync(file, original.replace(text, `$& ${mark}`));
}

/** @param args Of a process that prints "Compiled" after each compile. It may say how long it took to start. */
async function timeEdits(label, cwd, kind, [script, ...args]) {
  rmSync(join(cwd, "out"), { recursive: true, force: true });
  const child = fork(script, args, { cwd, execArgv: ["--import", ANSWER_USAGE], silent: true });
  let output = "";
  let loading = 0;
  child.stderr.on("data", (data) => {
    output += data;
    loading = Number(/^Started after (\S+)/.exec(output)?.[1] ?? loading);
  });
  const usage = async () => child.send("") && (await once(child, "message"))[0];
  const compiled = async () => {
    for (const deadline = Date.now() + 60_000; !output.includes("Compiled"); await sleep(20))
      if (child.exitCode !== null || Date.now() > deadline)
        throw new Error(`${label} did not compile: ${output}`);
    // What the engine and the watchers do afterwards belongs to the edit.
    await sleep(300);
    output = "";
    return usage();
  };
  try {
    let last = await compiled();
    const first = last.cpuSeconds - loading;
    const medianEdit = async (locale) => {
      const edit = editorOf(cwd, kind, locale);
      const times = [];
      for (let count = 0; count < EDITS; count++) {
        const start = last.cpuSeconds;
        edit(`${label.length}x${count}`);
        last = await compiled();
        times.push(last.cpuSeconds - start);
      }
      return times.sort((a, b) => a - b)[EDITS >> 1];
    };
    const [translation, source] = [await medianEdit("de"), await medianEdit("en")];
    await sleep(IDLE_SECONDS * 1000);
    const idle = ((await usage()).cpuSeconds - last.cpuSeconds) / IDLE_SECONDS;
    const share = (seconds) => `${figure(seconds)} (${verdict(seconds / first, 0.1).join(", ")})`;
    return [
      label,
      figure(first),
      share(translation),
      share(source),
      `${(idle * 100).toFixed(2)}%`,
      figure(last.mebibytes),
    ];
  } finally {
    child.kill();
  }
}

export default async function benchLargeCompile() {
  const root = process.env.MF2_LARGE_CATALOGS;
  if (!root) return console.log("Set MF2_LARGE_CATALOGS to time `compile` on it. See docs/performance.md.\n");
  const scratch = mkdtempSync(join(tmpdir(), "mf2kit-bench-"));
  try {
    const folders = Object.fromEntries(
      Object.keys(CATALOGS).map((kind) => [kind, copyCatalog(root, scratch, kind)]),
    );
    printTable(
      "`compile` and its peers, CPU time and peak memory",
      ["Catalog", "mf2kit", "Peer", "", "Time", "Target"],
      [...besideParaglide(folders.icu), ...besideLingui(folders.po)],
    );
    const rows = [];
    for (const [kind, cwd] of Object.entries(folders))
      rows.push(await timeEdits(`${kind}, \`--watch\``, cwd, kind, [CLI, "compile", "--watch"]));
    rows.push(
      await timeEdits("icu, Vite", folders.icu, "icu", [join(import.meta.dirname, "vite-server.js")]),
    );
    printTable(
      "One edit, in CPU seconds and over the first compile",
      ["Catalog", "First", "A translation", "A source message", "Idle", "Peak MiB"],
      rows,
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
