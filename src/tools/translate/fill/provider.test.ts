import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { failing, replying } from "../../../../spec-tests/support/chat-server.ts";
import { chooseProvider } from "./provider.ts";

const KEY = "sk-test-0123456789";
const LOCAL = "http://127.0.0.1:8000/v1";
const OTHER_PORT = "http://127.0.0.1:8001/v1";

beforeEach(() => {
  vi.stubEnv("OPENAI_API_KEY", KEY);
  vi.stubEnv("OPENAI_BASE_URL", undefined);
  vi.stubGlobal("fetch", vi.fn());
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

function choose({ file, flag, environment, timeout }) {
  vi.stubEnv("OPENAI_BASE_URL", environment);
  const translate = { provider: "openai", model: "m", baseUrl: flag ?? file, timeout };
  return chooseProvider({ configFile: "mf2kit.config.json", translate }, { baseUrl: flag });
}

function send({ provider }, reply = replying([{ id: 1, text: "A" }])) {
  fetch.mockImplementation(async () => new Response(JSON.stringify(reply.body), reply));
  return provider.translate([{ text: "a" }], { from: "en", to: "de" });
}

it.each([
  [{ file: LOCAL }, false],
  [{ file: LOCAL, environment: OTHER_PORT }, false],
  [{ file: LOCAL, environment: "" }, false],
  [{ file: LOCAL, environment: "http://127.0.0.1:8000" }, true],
  [{ environment: LOCAL }, true],
  [{ file: OTHER_PORT, flag: LOCAL, environment: OTHER_PORT }, true],
])("with %j, sends the key: %s", async (named, getsKey) => {
  const chosen = choose(named);
  await send(chosen);
  const [[url, { headers }]] = fetch.mock.calls;
  const address = `${LOCAL}/chat/completions`;
  expect([url.href, headers.Authorization]).toEqual([address, getsKey ? `Bearer ${KEY}` : undefined]);
  expect(chosen.destinations).toEqual([{ type: "server", address, model: "m", getsKey }]);
});

// These only choose. Nothing is sent.
it.each([
  ["https://api.openai.com/v1", true],
  ["https://EU.api.openai.com:443/v1", true],
  ["http://api.openai.com/v1", false],
  ["https://api.openai.com:8443/v1", false],
  ["https://api.openai.com.invalid/v1", false],
  ["https://api.openai.com@127.0.0.1/v1", false],
  ["https://127.0.0.1/api.openai.com", false],
])("takes %s for OpenAI's own address: %s", (file, getsKey) => {
  expect(choose({ file }).destinations).toMatchObject([{ getsKey }]);
});

it.each([400, 401, 403])("explains a %d from an address that got no key", async (status) => {
  await expect(send(choose({ file: LOCAL }), failing(status))).rejects.toThrow(
    /only mf2kit.config.json names.*OPENAI_BASE_URL or with --base-url/,
  );
});

it.each([301, 302, 307, 308])("follows no %d from a trusted address to another", async (status) => {
  const moved = { status, headers: { location: OTHER_PORT }, body: "" };
  await expect(send(choose({ flag: LOCAL }), moved)).rejects.toThrow(`redirects to ${OTHER_PORT}`);
  expect(fetch.mock.calls).toMatchObject([[{ port: "8000" }, { redirect: "manual" }]]);
});

it("names an address without its secrets", () => {
  expect(choose({ file: "http://ada:secret@127.0.0.1/v1?key=abc" }).destinations).toMatchObject([
    { address: "http://127.0.0.1/v1/chat/completions" },
  ]);
});

it("names the programs of the locales that are asked for, and gives them the timeout", async () => {
  const es = [process.execPath, "-e", "setTimeout(() => {}, 60_000)"];
  const translate = { provider: "command", command: { es, fr: ["b"] }, timeout: 0.05 };
  const { provider, destinations } = chooseProvider(
    { configFile: "mf2kit.config.json", translate },
    { locales: ["es"] },
  );
  expect(destinations).toEqual([{ type: "program", locale: "es", words: es }]);
  await expect(provider.translate([{ text: "a" }], { from: "en", to: "es" })).rejects.toThrow("in 0.05 s");
});
