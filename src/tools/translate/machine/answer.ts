/** Finds an outcome for each question: in the cache, in another call's work, or from the provider. */
import type { Provider } from "../providers/types.ts";
import { ask } from "./ask.ts";
import { assignBatches } from "./batches.ts";
import { type Cache, guard } from "./cache.ts";
import { createCall } from "./call.ts";
import type { TranslationError } from "./errors.ts";
import type { Outcome, Question } from "./outcome.ts";
import { type Batch, join, leave, pendingOf, settle, type Task } from "./pending.ts";
import { createStops } from "./stops.ts";

interface Answering {
  provider: Provider;
  from: string;
  context?: string;
  cache?: Cache;
  concurrency?: number;
  signal?: AbortSignal;
  /** Called once for each question. If it throws, this call rejects, and others go on. */
  onOutcome(key: string, outcome: Outcome): void;
  onError(error: TranslationError): void;
}

const BATCHES_AT_ONCE = 4;
const LOOKUPS_AT_ONCE = 64;

/** Rejects as soon as `signal` aborts, whether the provider heeds it or not. */
export async function answer(questions: readonly Question[], options: Answering): Promise<void> {
  const { provider, from, context, signal, concurrency = BATCHES_AT_ONCE } = options;
  if (!Number.isInteger(concurrency) || concurrency < 1)
    throw new RangeError("A concurrency is a whole number, from 1 up.");
  signal?.throwIfAborted();
  const call = createCall();
  const abort = (): void => call.fail(signal?.reason);
  const pending = pendingOf(options.cache);
  const cache = guard(options.cache, call.guarded(options.onError));
  const stops = createStops();
  const tasks = questions.map((question) => join(pending, question));

  const open = new Set(tasks);
  const close = call.guarded((task: Task, outcome: Outcome): void => {
    if (open.delete(task)) options.onOutcome(task.key, outcome);
  });
  const listeners = new Map(tasks.map((task) => [task, (outcome: Outcome) => close(task, outcome)]));

  async function lookUp(task: Task): Promise<void> {
    const text = await cache.read(task.key);
    // Anything may have written to the cache.
    if (text !== undefined && task.accepts(text)) settle(pending, task, { type: "translated", text });
  }

  function send({ to, tasks, controller }: Batch): Promise<void> {
    const wanted = tasks.filter(({ callers }) => callers > 0);
    return ask(wanted, {
      provider,
      request: { from, to, ...(context && { context }), signal: controller.signal },
      onOutcome(task, outcome) {
        if (outcome.type === "translated") task.stored = cache.write(task.key, outcome.text);
        settle(pending, task, outcome);
      },
    });
  }

  async function work(): Promise<void> {
    for (const task of tasks) if (task.outcome) close(task, task.outcome);
    await inTurns(tasks, LOOKUPS_AT_ONCE, async (task) => {
      if (call.isOver) return;
      task.lookup ??= lookUp(task);
      await task.lookup;
    });
    if (call.isOver) return;
    assignBatches(tasks.filter(({ outcome, batch }) => !outcome && !batch));
    const batches = new Set([...open].flatMap(({ batch }) => batch ?? []));
    const sent = inTurns([...batches], concurrency, async (batch) => {
      if (call.isOver || stops.reasonFor(batch.to)) return;
      batch.done ??= send(batch);
      await batch.done;
      stops.learnFrom(batch);
    });
    await Promise.race([sent, stops.ofRun]);
    for (const task of open) {
      const reason = stops.reasonFor(task.to);
      if (reason) close(task, reason);
    }
    await Promise.all(tasks.map(({ stored }) => stored));
  }

  signal?.addEventListener("abort", abort);
  for (const [task, listener] of listeners) task.listeners.add(listener);
  try {
    await Promise.race([call.failure, work()]);
  } finally {
    call.isOver = true;
    signal?.removeEventListener("abort", abort);
    for (const [task, listener] of listeners) {
      task.listeners.delete(listener);
      leave(pending, task);
    }
  }
}

async function inTurns<Item>(
  items: Item[],
  atOnce: number,
  visit: (item: Item) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  const drain = async (): Promise<void> => {
    for (const item of queue) await visit(item);
  };
  await Promise.all(Array.from({ length: Math.min(atOnce, items.length) }, drain));
}
