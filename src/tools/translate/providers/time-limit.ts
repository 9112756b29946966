/** A limit on how long a provider takes over a request, which leaves out the wait behind our other requests. */

const DEFAULT_SECONDS = 120;
/** A timer that is set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function timeLimitMsOf(seconds: number = DEFAULT_SECONDS): number {
  if (typeof seconds !== "number" || !(seconds > 0))
    throw new RangeError("A timeout is a number of seconds, above 0.");
  return Math.min(seconds * 1000, LONGEST_TIMER_MS);
}

export interface TimeLimit {
  ms: number;
  /** Starts the clock of one request, and gives what stops it. */
  start(onExpiry: () => void): () => void;
  /** A server with one slot turns to the next request only now, so the clocks start afresh. */
  noteAnswer(): void;
}

export function createTimeLimit(ms: number): TimeLimit {
  const clocks = new Set<{ timer: ReturnType<typeof setTimeout>; onExpiry(): void; restarts: number }>();
  let mostAtOnce = 0;
  return {
    ms,
    start(onExpiry) {
      const clock = { timer: setTimeout(onExpiry, ms), onExpiry, restarts: 0 };
      mostAtOnce = Math.max(mostAtOnce, clocks.add(clock).size);
      return () => {
        clearTimeout(clock.timer);
        clocks.delete(clock);
      };
    },
    noteAnswer() {
      for (const clock of clocks) {
        // No more requests can have been ahead of it. One that is still passed over has hung.
        if (++clock.restarts >= mostAtOnce) continue;
        clearTimeout(clock.timer);
        clock.timer = setTimeout(clock.onExpiry, ms);
      }
    },
  };
}
