import type { Batch, Task } from "./pending.ts";

/** A small local model answers this much within its time limit, and without losing its place. */
const MAX_BATCH_SEGMENTS = 25;
const MAX_BATCH_CHARACTERS = 4000;

/** Puts each task in a batch of its locale, in order. A text that is longer than the limit goes alone. */
export function assignBatches(tasks: readonly Task[]): void {
  const filling = new Map<string, { batch: Batch; size: number }>();
  for (const task of tasks) {
    const { to, segment } = task;
    const size = segment.text.length + (segment.description?.length ?? 0);
    let last = filling.get(to);
    if (!last || last.batch.tasks.length === MAX_BATCH_SEGMENTS || last.size + size > MAX_BATCH_CHARACTERS) {
      last = { batch: { to, tasks: [], controller: new AbortController() }, size: 0 };
      filling.set(to, last);
    }
    last.batch.tasks.push(task);
    last.size += size;
    task.batch = last.batch;
  }
}
