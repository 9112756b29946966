import { describe, expect, it, onTestFinished, vi } from "vitest";
import {
  bundlesOf,
  FILES,
  manyBundles,
  recording,
  shoutAll,
  translate,
} from "../../../../spec-tests/support/machine.ts";

const tick = () => new Promise((resolve) => setTimeout(resolve, 1));
const bundles = bundlesOf({ a: "Hi {$name}", b: "Visit the Orchard" });
const TEXTS = { a: "HI {$name}", b: "VISIT THE ORCHARD" };
const BOTH = ['Hi <x id="1"/>', "Visit the Orchard"];

/** Like a store on the network, it answers late with what it held when it was asked. */
function remoteCache() {
  const map = new Map();
  let delay = 0;
  return {
    get: (key) => new Promise((resolve) => setTimeout(resolve, delay++ % 20, map.get(key) ?? null)),
    set: (key, value) => tick().then(() => map.set(key, value)),
  };
}

describe.each([
  ["a Map", () => new Map()],
  ["an asynchronous cache", remoteCache],
])("%s", (_, createCache) => {
  it.each([
    ["nothing", {}, []],
    ["an id, or a variable's name", { bundles: bundlesOf({ c: "Hi {$user}" }) }, []],
    ["a locale's spelling", { locales: ["DE"] }, []],
    ["a source", { bundles: [bundles[0], ...bundlesOf({ b: "Leave" })] }, ["Leave"]],
    [
      "a description",
      { bundles: [bundles[0], { ...bundles[1], description: "A link" }] },
      ["Visit the Orchard"],
    ],
    ["a term", { excludedTerms: ["Orchard", "Unused"] }, ['Visit the <x id="1"/>']],
    ["the context", { context: "A shop" }, BOTH],
    ["the provider", { name: "another" }, BOTH],
    ["the locale", { locales: ["de-CH"] }, BOTH],
  ])("sends what a change of %s affects", async (_, change, sent) => {
    const cache = createCache();
    await translate(bundles, recording(), { cache });
    const provider = recording(shoutAll, change.name);
    const changed = change.bundles ?? bundles;
    const { texts } = await translate(changed, provider, { cache, ...change });
    expect(provider.sent().sort()).toEqual(sent);
    expect(Object.keys(texts)).toHaveLength(changed.length);
  });

  it("makes many calls at once cost one translation", async () => {
    const [cache, provider] = [createCache(), recording()];
    const late = async (delay) => {
      await new Promise((resolve) => setTimeout(resolve, delay));
      return (await translate(bundles, provider, { cache })).texts;
    };
    expect(await Promise.all(Array.from({ length: 40 }, (_, index) => late(index)))).toEqual(
      Array(40).fill(TEXTS),
    );
    expect(provider.sent()).toEqual(BOTH);
  });
});

it("keeps the good forms of a plural that is left out", async () => {
  const options = { cache: new Map(), locales: ["pl"] };
  const spoiler = recording((segments) =>
    shoutAll(segments).map((text) => (text.includes(">5<") ? "" : text)),
  );
  const { texts, errors } = await translate(bundlesOf({ a: FILES }), spoiler, options);
  expect(texts).toEqual({});
  expect(errors.map(({ message }) => message)).toEqual(['In the form "many": The translation is empty.']);

  const provider = recording();
  expect((await translate(bundlesOf({ a: FILES }), provider, options)).texts).toHaveProperty("a");
  expect(provider.sent()).toEqual(['<x id="1">5</x> files']);
});

it.each(['<x id="9"/>', "", 7, { text: "Hi" }, "{$evil}"])("replaces the entry %j", async (poison) => {
  const cache = new Map();
  await translate(bundles, recording(), { cache });
  const sound = new Map(cache);
  for (const key of cache.keys()) cache.set(key, poison);
  expect(await translate(bundles, recording(), { cache })).toMatchObject({ texts: TEXTS, errors: [] });
  expect(cache).toEqual(sound);
});

it.each([
  ["throws", () => JSON.parse("")],
  ["rejects", () => Promise.reject(new Error("Closed"))],
  ["hangs", () => new Promise(() => {})],
])("translates with a cache that %s, and says so once", async (_, method) => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"], shouldAdvanceTime: true });
  const clock = setInterval(() => vi.advanceTimersByTime(1000), 100);
  onTestFinished(() => {
    clearInterval(clock);
    vi.useRealTimers();
  });
  const { texts, errors } = await translate(manyBundles(200), recording(), {
    cache: { get: method, set: method },
  });
  expect(Object.keys(texts)).toHaveLength(200);
  expect(errors).toMatchObject([{ type: "cache-error" }]);
});

it("never takes a busy process for a Map that hangs", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const cache = new Map();
  const provider = recording(
    (segments) => new Promise((resolve) => setImmediate(resolve, shoutAll(segments))),
  );
  const stalls = setInterval(() => vi.advanceTimersByTime(60_000), 1);
  onTestFinished(() => clearInterval(stalls));
  const { errors } = await translate(manyBundles(200), provider, { cache });
  expect([errors, cache.size]).toEqual([[], 200]);
});

describe("calls that share what is pending", () => {
  /** A provider that answers when it is let go. */
  function held() {
    let release: () => void;
    const released = new Promise((resolve) => {
      release = resolve;
    });
    const provider = recording((segments) => released.then(() => shoutAll(segments)));
    const isAsked = (count) =>
      vi.waitUntil(() => provider.calls.length >= count, { interval: 1, timeout: 20_000 });
    return { provider, release, isAsked, cache: new Map() };
  }

  it("go on when the first aborts, with its batches, started or not", async () => {
    const { provider, release, isAsked, cache } = held();
    const controller = new AbortController();
    const first = translate(manyBundles(200), provider, { cache, signal: controller.signal });
    await isAsked(4);
    const second = translate(manyBundles(200), provider, { cache });
    controller.abort("enough");
    await expect(first).rejects.toBe("enough");
    expect(provider.calls.some(({ signal }) => signal.aborted)).toBe(false);
    release();
    expect(Object.keys((await second).texts)).toHaveLength(200);
    expect(provider.sent()).toHaveLength(200);
  });

  it("go on when another's callback throws", async () => {
    const [cache, provider] = [new Map(), recording()];
    const onProgress = ({ done }) => done > 0 && JSON.parse("");
    const calls = [
      translate(bundles, provider, { cache, onProgress }),
      translate(bundles, provider, { cache }),
    ];
    expect(await Promise.allSettled(calls)).toMatchObject([
      { reason: expect.any(SyntaxError) },
      { value: { texts: TEXTS } },
    ]);
  });

  it("start anew after all have aborted", async () => {
    const { provider, isAsked, cache } = held();
    const controller = new AbortController();
    const calls = [1, 2].map(() => translate(bundles, provider, { cache, signal: controller.signal }));
    await isAsked(1);
    controller.abort();
    await Promise.allSettled(calls);
    expect(provider.calls[0].signal.aborted).toBe(true);
    expect((await translate(bundles, recording(), { cache })).texts).toEqual(TEXTS);
  });

  it("share a failure, which a later call does not inherit", async () => {
    const cache = new Map();
    const down = recording(() => Promise.reject(new Error("Down")));
    const calls = await Promise.all([1, 2].map(() => translate(bundles, down, { cache })));
    expect([calls.map(({ errors }) => errors.length), down.calls.length, cache.size]).toEqual([[2, 2], 1, 0]);
    expect((await translate(bundles, recording(), { cache })).texts).toEqual(TEXTS);
  });
});
