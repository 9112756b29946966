/** Shared by the benchmarks: timing in turns, and tables. */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 100);
const ROUND_MS = 0.5;

let sink = 0;

/** Reads a string's last character, which makes the engine flatten it, as showing it would. */
export function consume(text) {
  sink += text.charCodeAt(text.length - 1);
}

/**
 * Times each contender's `pass`, which does `count` operations. Contenders take turns in every round, so
 * that drift in the machine's speed falls on all of them. Gives the nanoseconds per operation of
 * each one's best round, since other work on the machine only ever adds time.
 */
export function race(passes, count) {
  const samples = Object.fromEntries(Object.keys(passes).map((name) => [name, []]));
  for (let round = -3; round < ROUNDS; round++) {
    for (const [name, pass] of Object.entries(passes)) {
      const start = performance.now();
      let done = 0;
      do {
        pass();
        done += count;
      } while (performance.now() - start < ROUND_MS);
      if (round >= 0) samples[name].push(((performance.now() - start) * 1e6) / done);
    }
  }
  if (Number.isNaN(sink)) throw new Error("A contender gave an empty string.");
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, Math.min(...times)]));
}

/** Runs a module's source in a fresh process, and gives the JSON that it prints. */
export function inFreshProcess(source, flags = []) {
  const args = [...flags, "--input-type=module", "-e", source];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", cwd: import.meta.dirname }));
}

/** On Linux, `maxRSS` starts from that of the parent process, and `VmHWM` does not. */
const REPORT_USAGE = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync, writeSync } from "node:fs";
  process.on("exit", () => {
    const usage = process.resourceUsage();
    if (process.platform === "linux") usage.maxRSS = Number(/VmHWM:(.*)kB/.exec(readFileSync("/proc/self/status"))[1]);
    writeSync(3, JSON.stringify(usage));
  });`)}`;

/** Runs a script of Node's, and gives what it took on all threads, with its exit code and output. */
export function runScript(args, options = {}) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--import", REPORT_USAGE, ...args], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    maxBuffer: 2 ** 30,
    ...options,
  });
  const seconds = (performance.now() - start) / 1000;
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
  return { status, output: output[1] + output[2], seconds, cpuSeconds, mebibytes: maxRSS / 1024 };
}

/** Peers that bring a hundred packages are installed only by the benchmark that runs them. Gives their `node_modules`. */
export function installPeers(name, packages) {
  const cwd = join(import.meta.dirname, ".generated", name);
  if (!existsSync(join(cwd, "package-lock.json"))) {
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, "package.json"), "{}");
    execFileSync("npm", ["install", "--no-audit", "--no-fund", ...packages], { cwd });
  }
  return join(cwd, "node_modules");
}

export const figure = (value) => value?.toLocaleString("en", { maximumSignificantDigits: 3 }) ?? "–";

/** A ratio beside its target. */
export function verdict(ratio, target) {
  if (target === undefined) return [ratio.toPrecision(ratio < 1 ? 2 : 3), "–"];
  return [ratio.toPrecision(ratio < 1 ? 2 : 3), `${target}: ${ratio <= target ? "met" : "**missed**"}`];
}

export function printTable(title, head, rows) {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`### ${title}\n\n${lines.join("\n")}\n`);
}

/** A seeded generator of numbers in [0, 1). */
export function random(seed = 1) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
