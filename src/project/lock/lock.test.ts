import { expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { indexCatalog } from "../catalog-index.ts";
import { addRecord, compareWithLock } from "./index.ts";
import { refreshLock } from "./refresh.ts";

async function catalogOf(locales) {
  const files = Object.entries(locales).map(([locale, messages]) => [
    `${locale}.json`,
    typeof messages === "string" ? messages : JSON.stringify(messages),
  ]);
  return indexCatalog((await open(Object.fromEntries(files), "{locale}.json")).catalog);
}

/** A lock in which a machine wrote the German `a`. */
async function lockOf(locales) {
  const [lock, catalog] = [new Map(), await catalogOf(locales)];
  addRecord(lock, "a", "de", { ...compareWithLock(catalog, lock).present("a", "de"), isMachine: true });
  refreshLock(lock, catalog, { isWhole: true });
  return lock;
}

async function statusIn(lock, locales, id = "a") {
  const locked = compareWithLock(await catalogOf(locales), lock);
  const { isOutdated, isMachine } = locked.statusOf(id, "de");
  expect([locked.isOutdated(id, "de"), locked.isMachine(id, "de")]).toEqual([isOutdated, isMachine]);
  return `${isOutdated ? "outdated" : "current"} ${isMachine ? "machine" : "person"}`;
}

const START = { en: { a: "Open", b: "Close" }, de: { a: "Auf", b: "Zu" }, fr: { a: "Ouvrir" } };

it.each([
  ["Open", "Auf", "current machine"],
  ["Open it", "Auf", "outdated machine"],
  ["Open", "Öffnen", "current person"],
  ["Open it", "Öffnen", "current person"],
])("with %j and %j, it is %s, before and after a refresh", async (source, translation, status) => {
  const lock = await lockOf(START);
  const now = { en: { a: source }, de: { a: translation } };
  expect(await statusIn(lock, now)).toBe(status);
  refreshLock(lock, await catalogOf(now), { isWhole: true });
  expect(await statusIn(lock, now)).toBe(status);
});

it("accepts an outdated translation, which stays a machine's and can become outdated again", async () => {
  const lock = await lockOf(START);
  const now = { ...START, en: { a: "Open it", b: "Close" } };
  const refresh = { isWhole: true, locales: ["de"], accepts: () => true };
  expect(refreshLock(lock, await catalogOf(now), refresh)).toEqual({
    recorded: 2,
    accepted: 1,
  });
  expect(await statusIn(lock, now)).toBe("current machine");
  expect(await statusIn(lock, START)).toBe("outdated machine");
  expect(compareWithLock(await catalogOf(now), lock).statusOf("a", "fr").isOutdated).toBe(true);
});

it.each([
  ["a translation", { en: START.en, de: { a: "Auf" } }, false, ["a"]],
  ["an id", { en: { a: "Open" }, de: { a: "Auf" } }, true, ["a"]],
  ["no id that a narrower pattern lacks", { en: { a: "Open" }, de: { a: "Auf" } }, false, ["a", "b"]],
  ["nothing of a file that cannot be read", { en: START.en, de: "{" }, true, ["a", "b"]],
  ["nothing where the source cannot be read", { en: "{", de: START.de }, true, ["a", "b"]],
])("drops %s", async (_, now, isWhole, ids) => {
  const lock = await lockOf(START);
  refreshLock(lock, await catalogOf(now), { isWhole });
  expect([[...lock.get("de").keys()], lock.get("fr").size]).toEqual([ids, 1]);
});

it("follows a respelled id, and no other", async () => {
  const lock = await lockOf(START);
  const now = { en: { a_: "Open it", c: "Up" }, de: { a_: "Auf", c: "Auf" } };
  expect([await statusIn(lock, now, "a_"), await statusIn(lock, now, "c")]).toEqual([
    "outdated machine",
    "current person",
  ]);
});

it("knows a message with its reference inlined, and leaves it alone when the referenced one changes", async () => {
  const a = "{b :catalog:message}!";
  const lock = await lockOf({ en: { a, b: "Close" }, de: { a, b: "Zu" } });
  expect(await statusIn(lock, { en: { a: "Close!" }, de: { a: "Zu!" } })).toBe("current machine");
  expect(await statusIn(lock, { en: { a, b: "Shut" }, de: { a, b: "Dicht" } })).toBe("current machine");
});

it("holds a form of a plural map, which the source lacks, to the source's other", async () => {
  const de = { a: "x", days: { few: "Tage", other: "Tage" } };
  const lock = await lockOf({ en: { a: "x", days: { one: "day", other: "days" } }, de });
  const now = { en: { days: { one: "day", other: "nights" } }, de };
  expect(await statusIn(lock, now, "days.few")).toBe("outdated person");
});

const plural = (name, word) => `.input {$${name} :number} .match $${name} one {{1}} * {{{$${name}} ${word}}}`;
const naming = (inSource, inGerman) => ({
  en: { a: plural(inSource, "days") },
  de: { a: plural(inGerman, "Tage") },
});

it.each([
  ["count", "n", "outdated machine"],
  ["count", "count", "current machine"],
])(
  "where a plural's n becomes %s in the source and %s in the translation, it is %s",
  async (en, de, status) => {
    const lock = await lockOf(naming("n", "n"));
    expect(await statusIn(lock, naming(en, de))).toBe(status);
    refreshLock(lock, await catalogOf(naming(en, de)), { isWhole: true });
    expect(await statusIn(lock, naming(en, de))).toBe(status);
  },
);

it("holds a record without the selecting names for current, and adds them on a refresh", async () => {
  const lock = await lockOf(naming("n", "n"));
  const [record] = lock.get("de").get("a");
  record.source = record.source.replace(/~.*/, "");
  expect(await statusIn(lock, naming("n", "n"))).toBe("current machine");
  refreshLock(lock, await catalogOf(naming("n", "n")), { isWhole: true });
  expect(await statusIn(lock, naming("count", "n"))).toBe("outdated machine");
});
