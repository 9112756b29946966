interface Repetition {
  /** Resolves when the run that is under way has ended. */
  settled(): Promise<void>;
  stop(): Promise<void>;
}

/** Runs a task at an interval in milliseconds, never twice at once. A run that fails does not stop the next. */
export function repeat(interval: number, task: () => Promise<void>): Repetition {
  let running = Promise.resolve();
  const timer = setInterval(() => {
    running = running.then(task).catch(() => undefined);
  }, interval);
  // A save that hangs must not keep its process running. A browser's timer has no such method.
  timer.unref?.();
  return {
    settled: () => running,
    stop() {
      clearInterval(timer);
      return running;
    },
  };
}
