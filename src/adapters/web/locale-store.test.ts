/** On a few stand-ins for a browser's globals. Tabs, history and hydration are tested in Chromium, in e2e/browser. */
import { createLocaleRouter, createLocaleStore, negotiateLocale } from "mf2kit/web";
import { afterEach, describe, expect, it, vi } from "vitest";

const locales = ["en", "de", "ar", "pt_BR", "zh-Hant"];
const create = (options) => createLocaleStore({ locales, defaultLocale: "en", ...options });
const routerWith = (options) => createLocaleRouter({ locales, defaultLocale: "en", ...options });

function openPage({ url = "/", stored, cookie = "", languages = [] } = {}) {
  const location = Object.assign(new URL(url, "https://example.com"), { assign: vi.fn() });
  const items = new Map(stored === undefined ? [] : [["lang", stored]]);
  const globals = {
    window: new EventTarget(),
    document: { cookie, documentElement: { lang: "" } },
    location,
    history: { replaceState: (_state, _title, to) => Object.assign(location, { href: to }) },
    localStorage: {
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, value) => items.set(key, value),
    },
    navigator: { languages },
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  return { items, html: globals.document.documentElement };
}

/** A `load` that the test ends, for each locale in the order that it likes. */
function slowLoad() {
  const waiting = new Map();
  const end = async (locale, how) => {
    waiting.get(locale)[how](new Error(`No ${locale}`));
    await new Promise(setImmediate);
  };
  return {
    load: vi.fn((locale) => new Promise((resolve, reject) => waiting.set(locale, { resolve, reject }))),
    finish: (locale) => end(locale, "resolve"),
    fail: (locale) => end(locale, "reject"),
  };
}

function record(store) {
  const seen = [];
  store.subscribe((locale) => seen.push(locale));
  return seen;
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe("the first locale", () => {
  it.each([
    [{ url: "/?lang=de", stored: "ar", languages: ["pt"] }, {}, "de"],
    [{ stored: "ar", languages: ["pt"] }, {}, "ar"],
    [{ languages: ["fr", "pt-PT", "de"] }, {}, "pt_BR"],
    [{ languages: ["fr"], cookie: "lang=de" }, {}, "en"],
    [{ url: "/?lang=ZH_tw" }, {}, "zh-Hant"],
    [{ url: "/?lang=de&a+b=ar" }, { key: "a b" }, "ar"],
    [{ url: "/?lang=de", cookie: "slang=de; lang=ar" }, { sources: ["cookie", "query"] }, "ar"],
    [{ url: "/?lang=de" }, { sources: [] }, "en"],
  ])("on %j with %j is %s", (page, options, expected) => {
    const { items, html } = openPage(page);
    expect([create(options).locale, html.lang, html.dir, items.get("lang")]).toEqual([
      expected,
      expected.replace("_", "-"),
      expected === "ar" ? "rtl" : "ltr",
      page.stored,
    ]);
  });

  it.each([
    [{}, "/de/about", "de"],
    [{}, "/DE", "de"],
    [{}, "/en", "en"],
    [{}, "/about", "ar"],
    [{ prefix: "as-needed" }, "/about", "en"],
    [{ prefix: "as-needed" }, "/en/about", "en"],
    [{ prefix: "as-needed", basePath: "/shop" }, "/shop/de", "de"],
    [{ prefix: "never" }, "/about", "ar"],
    [{ prefix: "never", domains: { "example.com": "de" } }, "/about", "de"],
  ])("with the router %j on %s is %s", (options, url, expected) => {
    openPage({ url, stored: "ar" });
    expect(create({ sources: ["path", "localStorage"], router: routerWith(options) }).locale).toBe(expected);
  });

  it.each(["", "*", "fr", "null", "__proto__", "../de", "de,ar", '"><b>', "%E0", "\ud800", "x".repeat(9999)])(
    "is never an odd value (%#)",
    (odd) => {
      openPage({ url: `/?lang=${odd}`, stored: odd, cookie: `lang=${odd}`, languages: [odd, 1, "ar"] });
      const load = vi.fn();
      create({ sources: ["query", "localStorage", "cookie", "navigator"], load });
      expect(load.mock.calls).toEqual([["ar"]]);
    },
  );

  it.each(["en-AU", "es-MX", "zh", "zh-HK", "no", "ht", "ht,de", "sr-ME"])(
    "is the server's for %s",
    (header) => {
      const offered = ["en-US", "en-GB", "es", "es-419", "zh-TW", "nb", "fr", "de", "sr-Latn"];
      openPage({ languages: header.split(",") });
      expect(create({ locales: offered, defaultLocale: "en-US" }).locale).toBe(
        negotiateLocale(header, offered, "en-US"),
      );
    },
  );
});

describe("set", () => {
  it("saves the choice in each source, and keeps the rest of the URL", async () => {
    const { items, html } = openPage({ url: "/shop/de/a?q=a%20b&lang=de&flag#top" });
    const router = routerWith({ basePath: "/shop" });
    await create({ sources: ["path", "query", "localStorage", "cookie"], router }).set("ar");
    expect([location.href, items.get("lang"), document.cookie, html]).toEqual([
      "https://example.com/shop/ar/a?q=a%20b&flag&lang=ar#top",
      "ar",
      "lang=ar; path=/; max-age=31536000; samesite=lax",
      { lang: "ar", dir: "rtl" },
    ]);
  });

  it("goes to a locale's own domain", async () => {
    openPage({ url: "/about?a=1" });
    const router = routerWith({ prefix: "as-needed", domains: { "example.de": "de" } });
    await create({ sources: ["path"], router }).set("de");
    expect(location.assign.mock.calls.join()).toBe("https://example.de/about?a=1");
  });

  it.each(["finish", "fail"])("lets the last call win, if an earlier load comes to %s later", async (end) => {
    const { items } = openPage();
    const slow = slowLoad();
    const store = create({ load: slow.load });
    await slow.finish("en");
    const seen = record(store);
    const calls = Promise.all([store.set("de"), store.set("ar")]);
    await slow.finish("ar");
    await slow[end]("de");
    await calls;
    expect([seen, items.get("lang")]).toEqual([["en", "ar"], "ar"]);
  });

  it("changes nothing if its load fails, and can be tried again", async () => {
    const { items, html } = openPage();
    const load = vi.fn().mockResolvedValueOnce().mockRejectedValueOnce(new Error("Offline"));
    const store = create({ load });
    await store.ready;
    await expect(store.set("ar")).rejects.toThrow("Offline");
    expect([store.locale, items.size, location.search, html.dir]).toEqual(["en", 0, "", "ltr"]);
    await store.set("ar");
    expect(store.locale).toBe("ar");
  });

  it("refuses another locale, and lets the call before it finish", async () => {
    const store = create({ load: async () => {} });
    const before = store.set("de");
    await expect(store.set("fr")).rejects.toThrow(`"fr" is not among the store's locales.`);
    await before;
    expect(store.locale).toBe("de");
  });
});

describe("ready", () => {
  function begin() {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const page = openPage({ stored: "de" });
    const slow = slowLoad();
    const store = create({ load: slow.load });
    const atReady = [];
    store.ready.then(() => atReady.push(store.locale));
    return { ...page, ...slow, store, atReady, seen: record(store) };
  }

  it("waits for the reader's locale, and loads no other", async () => {
    const { store, load, finish, atReady } = begin();
    await new Promise(setImmediate);
    expect([store.locale, atReady]).toEqual(["en", []]);
    await finish("de");
    expect([atReady, load.mock.calls]).toEqual([["de"], [["de"]]]);
  });

  it.each(["finish", "fail"])(
    "falls back to the default, whose load may %s, and keeps the choice",
    async (end) => {
      const test = begin();
      await test.fail("de");
      expect(test.atReady).toEqual([]);
      await test[end]("en");
      expect([test.atReady, test.seen, test.items.get("lang")]).toEqual([["en"], ["en", "en"], "de"]);
      expect(console.error).toHaveBeenCalledWith(new Error("No de"));
    },
  );

  it("waits for a set that overtakes the first load", async () => {
    const { store, finish, atReady, seen } = begin();
    store.set("ar");
    await finish("de");
    await finish("ar");
    expect([atReady, seen]).toEqual([["ar"], ["en", "ar"]]);
  });

  it("returns to the first locale if that set fails", async () => {
    const { store, finish, fail, atReady } = begin();
    const refused = expect(store.set("ar")).rejects.toThrow("No ar");
    await fail("ar");
    await finish("de");
    await refused;
    expect(atReady).toEqual(["de"]);
  });
});

describe("subscribe", () => {
  it("calls at once and on each change, until each subscription ends", async () => {
    const { subscribe, set } = create();
    const listener = vi.fn();
    const [first, second] = [subscribe(listener), subscribe(listener)];
    first();
    await set("de");
    await set("de");
    second();
    await set("ar");
    expect(listener.mock.calls).toEqual([["en"], ["en"], ["de"]]);
  });

  it("leaves every listener with the last locale, if one switches again or throws", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const store = create();
    store.subscribe((locale) => locale === "de" && store.set("ar"));
    store.subscribe((locale) => locale === "en" || expect.unreachable());
    const seen = record(store);
    await store.set("de");
    expect([store.locale, seen.at(-1)]).toEqual(["ar", "ar"]);
    expect(console.error).toHaveBeenCalled();
  });
});

it.each([
  [["query"], "/about?share=1#a?b", "/about?share=1&lang=de#a?b"],
  [["query"], "about?lang=en&slang=1&l%61ng=ar", "about?slang=1&lang=de"],
  [["query"], "/#a?b", "/?lang=de#a?b"],
  [["path"], "/about?share=1#a", "/de/about?share=1#a"],
  [["localStorage"], "/about?share=1#a", "/about?share=1#a"],
])("with %j links %s as %s", async (sources, path, expected) => {
  const store = create({ sources, router: routerWith() });
  await store.set("de");
  expect(store.href(path)).toBe(expected);
});

it.each([
  ["only a window", ["document", "location", "history", "localStorage", "navigator"], true],
  ["no document", ["document"], false],
  ["no window", ["window"], false],
])("works in a test that has %s", async (_, missing, areOnWindow) => {
  const { items } = openPage({ url: "/?lang=de" });
  const page = location;
  for (const name of missing) {
    if (areOnWindow) window[name] = globalThis[name];
    vi.stubGlobal(name, undefined);
  }
  const store = create();
  expect(store.locale).toBe("de");
  await store.set("ar");
  expect([items.get("lang"), page.search]).toEqual(["ar", "?lang=ar"]);
});

it("takes nothing from a server's own navigator or storage", async () => {
  const { items } = openPage({ stored: "de", languages: ["de"] });
  vi.stubGlobal("document", undefined);
  vi.stubGlobal("location", undefined);
  const store = create();
  expect(store.locale).toBe("en");
  await store.set("ar");
  expect([store.locale, items.get("lang")]).toEqual(["ar", "de"]);
});

it.each([
  [{ defaultLocale: "fr" }, `"fr" is not among the store's locales.`],
  [{ sources: ["toString"] }, '"toString" is no source of a locale.'],
  [{ sources: ["path"] }, 'The source "path" needs a router.'],
])("refuses %j", (options, message) => expect(() => create(options)).toThrow(message));

describe("aliases", () => {
  const aliases = { tw: "zh-Hant", br_OLD: "pt_BR" };
  const sources = ["query", "localStorage", "cookie", "navigator"];

  it.each([
    [{ stored: "tw" }, "zh-Hant"],
    [{ cookie: "lang=BR-old" }, "pt_BR"],
    [{ url: "/?lang=tw", stored: "de" }, "zh-Hant"],
    [{ stored: "constructor" }, "en"],
    // Here it is Twi.
    [{ languages: ["tw", "de"] }, "de"],
  ])("gives %j the locale %s", async (page, locale) => {
    openPage(page);
    const store = create({ aliases, sources });
    await store.ready;
    expect(store.locale).toBe(locale);
  });

  it("follows a tab that saves an old name", async () => {
    openPage();
    const store = create({ aliases });
    window.dispatchEvent(Object.assign(new Event("storage"), { key: "lang", newValue: "tw" }));
    await vi.waitFor(() => expect(store.locale).toBe("zh-Hant"));
  });

  it("refuses one that leads to no locale", () => {
    expect(() => create({ aliases: { jp: "ja" } })).toThrow('"ja" is not among');
  });
});
