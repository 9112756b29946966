/** Slow and busy servers at their real times, on a fake clock and a fake `fetch`. */
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { entriesFor, failing, replying } from "../../../../../spec-tests/support/chat-server.ts";
import { manyBundles, sourcesIn } from "../../../../../spec-tests/support/machine.ts";
import { translateBundles } from "../../machine/bundles.ts";
import { openai } from "./index.ts";

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const sleep = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));

/** `respond` gives a failure, or nothing for a good reply. */
async function translate(count, respond, { timeout, concurrency } = {}) {
  const sizes = [];
  vi.stubGlobal("fetch", async (_, { body, signal }) => {
    const { segments } = JSON.parse(JSON.parse(body).messages.at(-1).content);
    sizes.push(segments.length);
    const aborted = new Promise((_, reject) => signal.addEventListener("abort", reject));
    const reply =
      (await Promise.race([respond(segments, aborted), aborted])) ?? replying(entriesFor(segments));
    return new Response(JSON.stringify(reply.body), reply);
  });
  const errors = new Set();
  const result = translateBundles(manyBundles(count), {
    sourceLocale: "en",
    locales: ["de"],
    provider: openai({ baseUrl: "http://127.0.0.1/v1", model: "m", apiKey: "", timeout }),
    concurrency,
    onError: ({ message }) => errors.add(message),
  }).then((bundles) => ({
    translated: Object.keys(sourcesIn(bundles, "de")).length,
    seconds: Date.now() / 1000,
  }));
  await vi.runAllTimersAsync();
  return { ...(await result), errors: [...errors], sizes };
}

/** Works on one request at a time, and drops those whose client has left. */
function oneSlot(secondsPerSegment) {
  let queue = Promise.resolve();
  return (segments, aborted) => {
    queue = queue.then(() =>
      Promise.race([sleep(secondsPerSegment * segments.length), aborted.catch(() => {})]),
    );
    return queue.then(() => undefined);
  };
}

it.each([2, 4.5])("sends each segment once to a server with one slot, at %d s a segment", async (pace) => {
  expect(await translate(300, oneSlot(pace))).toEqual({
    translated: 300,
    seconds: 300 * pace,
    errors: [],
    sizes: Array(12).fill(25),
  });
});

it("learns once that whole batches take too long", async () => {
  expect(await translate(300, oneSlot(20))).toMatchObject({
    translated: 300,
    sizes: [...Array(4).fill(25), ...Array(60).fill(5)],
  });
});

it("gives a slower server the timeout that is set", async () => {
  expect((await translate(25, oneSlot(30))).errors).toEqual([
    expect.stringMatching(/in 120 s. Raise the timeout/),
  ]);
  expect(await translate(50, oneSlot(20), { timeout: 600 })).toMatchObject({
    translated: 50,
    sizes: [25, 25],
  });
  expect(await translate(1, oneSlot(1), { timeout: 1e9 })).toMatchObject({ translated: 1 });
});

it.each([2, 6])("waits for one slot that turns others away, at %d s a segment", async (pace) => {
  let isBusy = false;
  const respond = async (segments, aborted) => {
    if (isBusy) return failing(503, { message: "No slot available" });
    isBusy = true;
    await Promise.race([sleep(pace * segments.length), aborted.catch(() => {})]);
    isBusy = false;
  };
  expect(await translate(300, respond)).toMatchObject({ translated: 300, errors: [] });
});

it("finds a request that hangs while others are answered", async () => {
  let requests = 0;
  const { translated, sizes } = await translate(1000, () =>
    ++requests === 1 ? new Promise(() => {}) : sleep(60),
  );
  expect(translated).toBe(1000);
  expect(sizes.indexOf(5)).toBeLessThan(20);
});

it.each([1, 7])("has %d batches on their way, if that is the concurrency", async (concurrency) => {
  const { seconds } = await translate(175, () => sleep(1), { concurrency });
  expect(seconds).toBe(7 / concurrency);
});

const retryInfo = { details: [{ "@type": "google.rpc.Help" }, { retryDelay: "45s" }] };

it.each([
  ["retry-after-ms", failing(429, {}, { "retry-after-ms": "45000", "retry-after": "1" })],
  ["retry-after", failing(503, {}, { "retry-after": "45" })],
  ["retryDelay", failing(429, retryInfo)],
  ["retryDelay in a list", { status: 429, body: [failing(429, retryInfo).body] }],
])("waits as long as %s says", async (_, refusal) => {
  expect(await translate(3, () => (Date.now() < 45_000 ? refusal : undefined))).toEqual({
    translated: 3,
    seconds: 45,
    errors: [],
    sizes: [3, 3],
  });
});

it.each([
  [20, failing(503, { message: "Loading model" })],
  [100, failing(503, { message: "Loading model" }, { "retry-after": "1" })],
  [60, failing(429)],
  [60, failing(529)],
])("goes on soon after a server was busy for %d s", async (busy, refusal) => {
  const { translated, seconds } = await translate(300, () =>
    Date.now() < busy * 1000 ? refusal : undefined,
  );
  expect(translated).toBe(300);
  expect(seconds).toBeLessThanOrEqual(busy + 8);
});

it.each([
  [120, undefined],
  [600, 600],
])("gives up on a server that stays busy for %d s", async (patience, timeout) => {
  const { errors, seconds } = await translate(300, () => failing(503, { message: "Loading model" }), {
    timeout,
  });
  expect(errors).toEqual(["http://127.0.0.1 answered 503: Loading model"]);
  expect(seconds).toBeGreaterThan(patience - 1);
  expect(seconds).toBeLessThan(patience + 8);
});

it.each([{ timeout: 0 }, { timeout: "600" }, { concurrency: 0 }, { concurrency: 1.5 }])(
  "refuses %j",
  async (options) => {
    const { timeout, concurrency } = options;
    const attempt = async () =>
      translateBundles([], {
        sourceLocale: "en",
        locales: ["de"],
        provider: openai({ baseUrl: "http://127.0.0.1/v1", model: "m", timeout }),
        concurrency,
      });
    await expect(attempt()).rejects.toThrow(`A ${Object.keys(options)} is a`);
  },
);
