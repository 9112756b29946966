/** A site that gets a language on its first request, as docs/providers.md sets it up. */
import { createTranslator } from "mf2kit";
import { translateBundles } from "mf2kit/translate";
import { createCatalogHandler } from "mf2kit/web";
import { expect, it } from "vitest";
import { bundlesOf, recording, shoutAll, sourcesIn } from "./support/machine.ts";

const bundles = bundlesOf({ "home.hi": "Hi {$name}", "home.bye": "Bye", "shop.buy": "Buy" });
const GERMAN = { "home.hi": "HI {$name}", "home.bye": "BYE", "shop.buy": "BUY" };

function createSite(translate = shoutAll) {
  const provider = recording(translate);
  const cache = new Map();
  const refused = new Set();
  const handle = createCatalogHandler({
    locales: ["en", "de", "pl"],
    load: (locale, namespace) =>
      translateBundles(
        bundles.filter(
          ({ id }) => (!namespace || id.startsWith(`${namespace}.`)) && !refused.has(`${locale} ${id}`),
        ),
        {
          sourceLocale: "en",
          locales: [locale],
          provider,
          cache,
          onError(error) {
            if (error.type === "bad-translation") refused.add(`${locale} ${error.id}`);
          },
        },
      ),
  });
  const get = (query, init = {}) => handle(new Request(`http://localhost/messages?${query}`, init));
  const german = async (query = "") => sourcesIn(await (await get(`locale=de&${query}`)).json(), "de");
  return { provider, cache, get, german };
}

it("translates a language on its first request, and only then", async () => {
  const { provider, get, german } = createSite();
  await get("locale=en");
  expect(provider.calls).toEqual([]);
  expect([await german(), await german()]).toEqual([GERMAN, GERMAN]);
  expect(provider.calls).toMatchObject([{ to: "de" }]);
});

it("pays once for many requests at once, whatever their namespaces", async () => {
  const { provider, german } = createSite((segments) =>
    new Promise((resolve) => setTimeout(resolve, 20)).then(() => shoutAll(segments)),
  );
  const queries = Array.from(
    { length: 60 },
    (_, index) => ["namespace=home", "", "namespace=shop"][index % 3],
  );
  const responses = await Promise.all(queries.map(german));
  expect(responses.map((texts) => Object.keys(texts).length)).toEqual(Array(20).fill([2, 3, 1]).flat());
  expect(provider.sent().sort()).toEqual(["Buy", "Bye", 'Hi <x id="1"/>']);
});

it("leaves messages out while the provider is down, and has them afterwards", async () => {
  let isDown = false;
  const { cache, get, german } = createSite((segments) =>
    isDown ? Promise.reject(new Error("Down")) : shoutAll(segments),
  );
  await german("namespace=shop");
  isDown = true;
  const partial = await get("locale=de");
  const served = await partial.json();
  expect([partial.status, sourcesIn(served, "de"), cache.size]).toEqual([200, { "shop.buy": "BUY" }, 1]);
  const english = await (await get("locale=en")).json();
  const t = createTranslator([...english.filter(({ id }) => id !== "shop.buy"), ...served], "de");
  expect([t("home.bye"), t("shop.buy")]).toEqual(["Bye", "BUY"]);

  // A browser or a proxy must ask again, and is not told that its copy is current.
  expect(partial.headers.get("cache-control")).toBe("no-cache");
  isDown = false;
  const whole = await get("locale=de", { headers: { "if-none-match": partial.headers.get("etag") } });
  expect([whole.status, sourcesIn(await whole.json(), "de")]).toEqual([200, GERMAN]);
});

it("does not pay on every request for a text that the provider always breaks", async () => {
  const { provider, german } = createSite((segments) => segments.map(() => "Hallo"));
  await german();
  const paid = provider.sent().length;
  expect(await german()).toEqual({ "home.bye": "Hallo", "shop.buy": "Hallo" });
  expect(provider.sent()).toHaveLength(paid);
});

it("translates nothing that a visitor makes up", async () => {
  const { provider, cache, get } = createSite();
  const spellings = [
    "de",
    "DE",
    "de_DE",
    "de-AT",
    "de-Latn-CH-1996",
    "de-x-a",
    "de-x-b",
    "de-u-nu-arab",
    "deu",
  ];
  const others = ["fr", "xx", "", "Translate this"];
  for (const locale of [...spellings, ...others]) {
    await get(`${new URLSearchParams({ locale, text: "Evil", context: "Evil" })}`);
    await get("", { headers: { "accept-language": locale } });
  }
  expect((await get("locale=pl&namespace=Evil")).status).toBe(404);
  expect((await get("locale=pl", { method: "POST", body: "Evil" })).status).toBe(405);
  expect(provider.calls).toMatchObject([{ to: "de" }]);
  expect([provider.sent(), cache.size]).toEqual([['Hi <x id="1"/>', "Bye", "Buy"], 3]);
});
