/**
 * The work that calls with one cache share. A task belongs to no call: whichever gets to it first starts it, and it is
 * aborted only when the last has left.
 */
import { getOrCreate } from "../../../meaning/maps.ts";
import type { Cache } from "./cache.ts";
import type { Outcome, Question } from "./outcome.ts";

export interface Task extends Question {
  /** How many calls wait for it. */
  callers: number;
  /** The reading of the cache, once it has begun. */
  lookup?: Promise<void>;
  /** What it is sent in, if the cache lacks it. */
  batch?: Batch;
  outcome?: Outcome;
  /** The writing of its translation to the cache. */
  stored?: Promise<void>;
  listeners: Set<(outcome: Outcome) => void>;
}

export interface Batch {
  to: string;
  tasks: Task[];
  controller: AbortController;
  /** Set when it is started. */
  done?: Promise<void>;
}

/** By key. */
type Pending = Map<string, Task>;

const pendingByCache = new WeakMap<Cache, Pending>();

export function pendingOf(cache: Cache | undefined): Pending {
  if (!cache) return new Map();
  return getOrCreate(pendingByCache, cache, () => new Map());
}

/** A call joins before it reads the cache. Otherwise another could translate a text between its miss and its request. */
export function join(pending: Pending, question: Question): Task {
  const task = pending.get(question.key) ?? { ...question, callers: 0, listeners: new Set() };
  pending.set(task.key, task);
  task.callers++;
  return task;
}

export function settle(pending: Pending, task: Task, outcome: Outcome): void {
  task.outcome = outcome;
  // The next call tries again, even while others are still at work.
  if (outcome.type !== "translated") forget(pending, task);
  for (const listener of task.listeners) listener(outcome);
}

export function leave(pending: Pending, task: Task): void {
  if (--task.callers > 0) return;
  forget(pending, task);
  const { batch } = task;
  if (batch && !task.outcome && batch.tasks.every(({ callers, outcome }) => outcome || callers === 0))
    batch.controller.abort();
}

function forget(pending: Pending, task: Task): void {
  if (pending.get(task.key) === task) pending.delete(task.key);
}
