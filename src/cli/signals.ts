import { setImmediate as nextRound } from "node:timers/promises";

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Runs work that must not be cut off halfway. Ctrl-C or the like aborts its `signal`, and ends the process once
 * the work has tidied up.
 */
export async function withSignalsDeferred<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const defer = (name: NodeJS.Signals): void => {
    received ??= name;
    controller.abort();
  };
  for (const name of ENDING_SIGNALS) process.on(name, defer);
  try {
    return await work(controller.signal);
  } finally {
    // A signal that is still on its way would be lost with its listener. It takes a whole round of the event loop.
    await nextRound();
    await nextRound();
    for (const name of ENDING_SIGNALS) process.off(name, defer);
    // A shell stops a script only if its command ended by the signal itself. Windows can raise no SIGHUP.
    if (received) process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : received);
  }
}
