/** Who made a claim on a folder, and whether that process still runs. Its name says who, so it may be empty. */
import { codeOf } from "./errors.ts";
import { hashOf, OWN_PREFIX, randomId } from "./names.ts";

export interface Claimant {
  /** Equal for processes that mean the same by a pid: one host, one boot, one container. */
  machine: string;
  pid: number;
  /** When the process started, which tells it from a later one with its pid. */
  start: string;
  /** One copy of this module. A process has several if it has worker threads, or two versions of the package. */
  instance: string;
}

export type Life = "alive" | "dead" | "unknown";

const UNKNOWN = "x";

const CLAIM_NAME = /^\.mf2kit-(?<machine>\w+)-(?<pid>\d{1,10})-(?<start>\w+)-(?<instance>\w+)-\w+\.lock$/;

/** Counted in /proc/<pid>/stat from the field after the program's name. */
const STATE_FIELD = 0;
const START_FIELD = 19;

/** The state of a process that has ended, but that its parent has not yet asked about. */
const ZOMBIE = "Z";

let self: Claimant | undefined;

export function thisClaimant(): Claimant {
  self ??= {
    machine: thisMachine(),
    pid: globalThis.process?.pid ?? 0,
    start: thisStart(),
    instance: randomId(),
  };
  return self;
}

export function newClaimName({ machine, pid, start, instance }: Claimant = thisClaimant()): string {
  return `${OWN_PREFIX}${machine}-${pid}-${start}-${instance}-${randomId()}.lock`;
}

/** Gives nothing for a file that is no claim. */
export function claimantOf(name: string): Claimant | undefined {
  const groups = CLAIM_NAME.exec(name)?.groups as Record<keyof Claimant, string> | undefined;
  return groups && { ...groups, pid: Number(groups.pid) };
}

export function lifeOf({ machine, pid, start }: Claimant): Life {
  if (machine === UNKNOWN || machine !== thisClaimant().machine) return "unknown";
  if (!hasProcess(pid)) return "dead";
  const status = start === UNKNOWN ? undefined : linuxStatusOf(pid);
  if (!status) return "unknown";
  return status.start === start && status.state !== ZOMBIE ? "alive" : "dead";
}

function hasProcess(pid: number): boolean {
  try {
    // Signal 0 is never sent. It only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== "ESRCH";
  }
}

function thisMachine(): string {
  const host = ifAvailable(() => process.getBuiltinModule("os").hostname());
  if (host === undefined) return UNKNOWN;
  const { readFileSync, readlinkSync } = process.getBuiltinModule("fs");
  const boot = ifAvailable(() => readFileSync("/proc/sys/kernel/random/boot_id", "utf8"));
  const namespaces = ["pid", "time"].map((kind) => ifAvailable(() => readlinkSync(`/proc/self/ns/${kind}`)));
  return hashOf(new TextEncoder().encode([host, boot, ...namespaces].join()));
}

function thisStart(): string {
  // A worker thread can end while its process lives on, so the process does not vouch for it.
  if (!ifAvailable(() => process.getBuiltinModule("worker_threads").isMainThread)) return UNKNOWN;
  const status = linuxStatusOf("self");
  // A sandbox may show the /proc of its host, where pids mean other processes.
  return status?.pid === process.pid ? (status.start ?? UNKNOWN) : UNKNOWN;
}

function linuxStatusOf(pid: number | "self"): { pid: number; state?: string; start?: string } | undefined {
  const line = ifAvailable(() => process.getBuiltinModule("fs").readFileSync(`/proc/${pid}/stat`, "utf8"));
  if (line === undefined) return undefined;
  const fields = line.slice(line.lastIndexOf(") ") + 2).split(" ");
  return { pid: Number.parseInt(line, 10), state: fields[STATE_FIELD], start: fields[START_FIELD] };
}

/** A browser has no `process`, only Linux has /proc, and a sandbox may refuse either. */
function ifAvailable<Result>(ask: () => Result): Result | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}
