/** `mf2kit/translate` as installed, with a real Redis server and real Apertium. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createClient } from "redis";
import { expect, it, onTestFinished, vi } from "vitest";
import { app, bundle, load, run, write } from "../support/app.ts";

const { createMessageBundle, format } = await load("mf2kit");
const { command, pseudo, translateBundles } = await load("mf2kit/translate");

const bundlesOf = (...sources) =>
  sources.map((en, id) => createMessageBundle({ id: `${id}`, messages: { en } }));
const isInstalled = (program) => !spawnSync(program, ["-h"]).error;

async function startRedis() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");

  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""], {
    cwd: app,
  });
  onTestFinished(() => void server.kill("SIGKILL"));
  let log = "";
  server.stdout.on("data", (chunk) => {
    log += chunk;
  });
  await vi.waitFor(() => expect(log).toContain("Ready to accept connections"), { timeout: 30_000 });

  async function connect() {
    const client = createClient({ url: `redis://127.0.0.1:${port}` }).on("error", () => {});
    onTestFinished(() => client.destroy());
    return client.connect();
  }
  return { server, connect };
}

it.runIf(isInstalled("redis-server"))("keeps translations in Redis, and does without it", async () => {
  const { server, connect } = await startRedis();
  async function translate(sources, options) {
    const [sent, errors] = [[], []];
    const provider = {
      name: "counted",
      translate(segments, request) {
        sent.push(...segments.map(({ text }) => text));
        return pseudo().translate(segments, request);
      },
    };
    const onError = ({ type }) => errors.push(type);
    const all = { sourceLocale: "en", locales: ["en-XA"], provider, onError, ...options };
    const bundles = await translateBundles(bundlesOf(...sources), all);
    return { sent, errors, texts: bundles.map((bundle) => format(bundle, "en-XA")) };
  }
  const sources = ["Hi", "An Orchard"];
  const first = await translate(sources, { cache: await connect() });
  expect(first).toEqual({ sent: sources, errors: [], texts: ["[Ĥí ·]", "[Áñ Óŕçĥáŕð ····]"] });

  const cache = await connect();
  expect(await translate(sources, { cache })).toEqual({ ...first, sent: [] });
  expect((await translate(["Bye", "An Orchard"], { cache })).sent).toEqual(["Bye"]);
  expect((await translate(sources, { cache, excludedTerms: ["Orchard"] })).sent).toEqual(['An <x id="1"/>']);
  expect((await translate(sources, { cache, context: "A shop" })).sent).toEqual(sources);
  expect(await cache.keys("mf2kit:*")).toHaveLength(6);

  server.kill("SIGKILL");
  await once(server, "exit");
  expect(await translate(sources, { cache })).toEqual({ ...first, errors: ["cache-error"] });
});

it.runIf(isInstalled("apertium"))("gets from Apertium each segment's own words", async () => {
  const bundles = bundlesOf(
    "The red",
    "house",
    "Hello {$name}, you have {#b}two{/b} cars",
    "The dog.\nThe cat.",
  );
  const provider = command({ es: ["apertium", "-u", "-f", "html-noent", "eng-spa"] });
  const onError = (error) => expect.unreachable(error.message);
  const translated = await translateBundles(bundles, {
    sourceLocale: "en",
    locales: ["es"],
    provider,
    onError,
  });
  expect(translated.map((bundle) => format(bundle, "es", { name: "Ada" }))).toEqual([
    "El rojo",
    "Casa",
    "Hola Ada, tienes dos coches",
    "El perro.\nEl gato.",
  ]);
});

it("translates in a bundle for the browser", () => {
  const code = bundle(`import { createMessageBundle, format } from "mf2kit";
    import * as translate from "mf2kit/translate";
    const hi = createMessageBundle({ id: "hi", messages: { en: "Hi" } });
    const [bundle] = await translate.translateBundles([hi], { sourceLocale: "en", locales: ["en-XA"], provider: translate.pseudo() });
    console.log(format(bundle, "en-XA"), Object.keys(translate).length);`);
  expect(code.match(/["']node:\w+/)?.[0]).toBeUndefined();
  write("translate.js", code);
  expect(run("node", ["translate.js"])).toBe("[Ĥí ·] 4");
});
