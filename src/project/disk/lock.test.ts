import { spawnSync } from "node:child_process";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { compilePattern } from "../path-pattern.ts";
import { newClaimName, thisClaimant } from "./claimant.ts";
import { memoryFileSystem } from "./file-system.ts";
import { LEASE, lock, PATIENCE } from "./lock.ts";
import { transact } from "./transact.ts";

const pattern = compilePattern("{locale}.json");
const isLinux = process.platform === "linux";
const files = new Map();
const fs = {
  ...memoryFileSystem(files),
  unlink: async (path) => files.delete(path),
  rename: async (from, to) => files.set(to, files.get(from)).delete(from),
};

beforeEach(() => {
  files.clear();
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

/** Leaves the claim of another process, which differs from this one as given. */
function leaveClaim(differences, content = "") {
  const name = newClaimName({ ...thisClaimant(), instance: "other", ...differences });
  files.set(name, content);
  return name;
}

/** Asks for the lock, and shows how that stands. */
function ask(signal) {
  const asked = {};
  lock(fs, pattern, signal).then(
    (held) => Object.assign(asked, { held }),
    (error) => Object.assign(asked, { error }),
  );
  return asked;
}

const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);
const endedPid = () => spawnSync(process.execPath, ["--version"]).pid;

async function expectTaken(asked) {
  await asked.held.release();
  expect([...files.keys()]).toEqual([]);
}

it("takes over at once from a process that has ended, though its claim is empty", async () => {
  leaveClaim({ pid: endedPid() });
  const asked = ask();
  await pass(0);
  await expectTaken(asked);
});

it.runIf(isLinux)("takes over at once where a later process has the same pid", async () => {
  leaveClaim({ start: "1" });
  const asked = ask();
  await pass(0);
  await expectTaken(asked);
});

it("takes over at once from another host's claim of long ago", async () => {
  leaveClaim({ machine: "elsewhere" }, new Date(Date.now() - 3_600_000).toISOString());
  const asked = ask();
  await pass(0);
  await expectTaken(asked);
});

it("waits for another host while it renews its claim, whatever the pid means here", async () => {
  const name = leaveClaim({ machine: "elsewhere", pid: endedPid() });
  const asked = ask();
  for (let round = 0; round < 4; round++) {
    files.set(name, new Date().toISOString());
    await pass(LEASE / 2);
  }
  expect(asked).toEqual({});
  await pass(LEASE);
  await expectTaken(asked);
});

it.runIf(isLinux)("never takes over from a process that lives, and at last says which it is", async () => {
  const name = leaveClaim({}, new Date(0).toISOString());
  const asked = ask();
  await pass(PATIENCE + 1000);
  expect(asked.error.message).toContain(`Process ${process.pid} holds the lock ${name}`);
  expect([...files.keys()]).toEqual([name]);
});

it("renews the claim of a slow save, which is then waited for without end", async () => {
  const slow = await lock(fs, pattern);
  const asked = ask();
  await pass(PATIENCE + 10_000);
  expect(asked).toEqual({});
  await slow.release();
  await pass(100);
  await expectTaken(asked);
});

it("lets in one at a time of the waiters that find a dead claim together", async () => {
  leaveClaim({ pid: endedPid() });
  const waiters = new Set([ask(), ask(), ask(), ask()]);
  while (waiters.size > 0) {
    await pass(1000);
    const holders = [...waiters].filter(({ held }) => held);
    expect(holders).toHaveLength(1);
    await holders[0].held.release();
    waiters.delete(holders[0]);
  }
});

it("stops waiting when it is aborted", async () => {
  const name = leaveClaim({ machine: "elsewhere" });
  const controller = new AbortController();
  const asked = ask(controller.signal);
  await pass(100);
  controller.abort();
  await pass(100);
  expect([asked.error.name, [...files.keys()]]).toEqual(["AbortError", [name]]);
});

it("changes no file once its lock was taken away", async () => {
  const saving = transact(fs, pattern, async () => {
    files.clear();
    await pass(LEASE);
    return [{ path: "en.json", content: Buffer.from("{}") }];
  });
  await expect(saving).rejects.toThrow("was taken away. No file was changed.");
  expect([...files.keys()]).toEqual([]);
});
