import { ProviderError, quote } from "../errors.ts";
import type { TimeLimit } from "../time-limit.ts";
import { startProgram } from "./start.ts";

/** Far more than any batch's translation, and an end to a program that prints for ever. */
const MAX_OUTPUT_BYTES = 8 * 1024 * 1024;
const MAX_KEPT_ERROR_LENGTH = 4096;
/** For a program to remove its temporary files, before it is killed. */
const GRACE_MS = 1000;

interface RunOptions {
  input: string;
  timeLimit: TimeLimit;
  cwd?: string;
  signal?: AbortSignal;
}

/** Runs a program with no shell, and gives what it prints. */
export function runProgram(words: readonly string[], options: RunOptions): Promise<string> {
  const [program = "", ...args] = words;
  const { input, timeLimit, signal, cwd } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const child = startProgram(program, args, input, cwd);

    const stopClock = timeLimit.start(() =>
      fail(new ProviderError(`${program} did not finish in ${timeLimit.ms / 1000} s. Raise the timeout.`)),
    );
    const abort = (): void => fail(signal?.reason);
    const stopWatching = (): void => {
      stopClock();
      signal?.removeEventListener("abort", abort);
    };
    const fail = (error: unknown): void => {
      stopWatching();
      // The program's own children may hold the pipes open.
      child.stdout?.destroy();
      child.stderr?.destroy();
      if (child.pid !== undefined && child.kill()) {
        const killer = setTimeout(() => child.kill("SIGKILL"), GRACE_MS);
        child.once("exit", () => clearTimeout(killer));
      }
      reject(error);
    };
    signal?.addEventListener("abort", abort);
    child.on("error", ({ code }: NodeJS.ErrnoException) => {
      const cause = code === "ENOENT" ? "was not found" : `could not be started (${code})`;
      fail(new ProviderError(`The program ${program} ${cause}.`, "locale"));
    });

    const output: Uint8Array[] = [];
    let outputBytes = 0;
    let errors = "";
    child.stdout.on("data", (chunk: Uint8Array) => {
      output.push(chunk);
      outputBytes += chunk.length;
      if (outputBytes > MAX_OUTPUT_BYTES) fail(new ProviderError(`${program} wrote far more than it read.`));
    });
    child.stderr.setEncoding("utf8").on("data", (chunk: string) => {
      errors = (errors + chunk).slice(-MAX_KEPT_ERROR_LENGTH);
    });
    child.on("close", (code, endedBy) => {
      stopWatching();
      const printed = decode(Buffer.concat(output));
      if (code === 0 && printed !== undefined) return resolve(printed);
      if (code === 0) return reject(new ProviderError(`${program} wrote text that is not UTF-8.`));
      const ending = endedBy ? `was ended by ${endedBy}` : `exited with code ${code}`;
      // Apertium prints some of its errors as output.
      reject(new ProviderError(`${program} ${ending}. ${quote(lastLines(errors) || printed || "")}`.trim()));
    });
  });
}

/** Progress comes first, and the cause last. */
const lastLines = (text: string): string => text.trim().split("\n").slice(-8).join("\n");

function decode(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
