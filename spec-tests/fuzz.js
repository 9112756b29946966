/** `npm run fuzz [runs] [seed] [test name]` runs the property tests at length. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

const [runs = "20000", seed = String(Date.now() % 2 ** 31), name = "."] = process.argv.slice(2);
const files = ["src", "spec-tests"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
  .filter((file) => file.endsWith(".test.ts") && readFileSync(file, "utf8").includes("fc.assert"));

console.log(`Seed ${seed}. To repeat this run: npm run fuzz ${runs} ${seed}`);
const env = { ...process.env, FUZZ_RUNS: runs, FUZZ_SEED: seed };
const vitest = ["node_modules/vitest/vitest.mjs", "run", "--testNamePattern", name, ...files];
process.exitCode = spawnSync(process.execPath, vitest, { env, stdio: "inherit" }).status ?? 1;
