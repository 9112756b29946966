/** Chromium itself judges how `_locales` are read and written. */
import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { app, load, write } from "../support/app.ts";
import { withExtension } from "../support/browser.ts";

const { format, parseMessage } = await load("mf2kit");
const { checkCatalog, readCatalog, writeCatalog } = await load("mf2kit/catalog");
const { chrome: syntax } = await load("mf2kit/syntax");

const pathPattern = join(app, "extension/_locales/{locale}/messages.json");
const ARGS = [..."ABCDEFGHI"].map((letter) => `(${letter})`);
const show = (bundle, args = ARGS) => format(bundle, "en", args, { bidiIsolation: "none" });
const soup = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((list) => list.join(""));
const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 2000 });

it("shows each valid message as Chromium does, as it was read and as it is written", async () => {
  const content = soup(["$1", "$2", "$", "$$", "a", "1", " "]);
  const entries = sample(
    fc.record({
      message: soup([..."$ a1é", "$$", "$1", "$9", "$p$", "$P$", "$@q$"]),
      placeholders: fc.record({ p: fc.record({ content }), "@Q": fc.record({ content }) }),
    }),
  );
  const file = Object.fromEntries(entries.map((entry, index) => [`read${index}`, entry]));
  write("extension/_locales/en/messages.json", JSON.stringify(file));
  const catalog = await readCatalog({ pathPattern, syntax });
  const broken = new Set(checkCatalog(catalog).map(({ id }) => id));
  catalog.bundles = catalog.bundles.filter(({ id }) => !broken.has(id));
  const expected = new Map(catalog.bundles.map((bundle) => [bundle.id, show(bundle)]));
  expect(expected.size).toBeGreaterThan(500);

  const sources = sample(soup([..."$ a1é", "{$_0}", "{$_8}"])).filter((source) => !source.includes("${"));
  for (const [index, source] of [...sources, "{$to}{$from} {$to}"].entries()) {
    const bundle = { id: `written${index}`, messages: [{ locale: "en", ...parseMessage(source) }] };
    catalog.bundles.push(bundle);
    expected.set(bundle.id, show(bundle, { ...ARGS, to: ARGS[0], from: ARGS[1] }));
  }
  const renamings = [];
  await writeCatalog(catalog, { pathPattern, onError: ({ message }) => renamings.push(message) });
  expect(renamings).toEqual(
    ["$1", "$2"].map((position) => expect.stringContaining(`renamed to "${position}"`)),
  );

  const background = { service_worker: "worker.js" };
  const manifest = { manifest_version: 3, name: "Test", version: "1", default_locale: "en", background };
  write("extension/manifest.json", JSON.stringify(manifest));
  write("extension/worker.js", "");
  const shown = await withExtension(join(app, "extension"), (worker) =>
    worker.evaluate(
      ([ids, args]) => ids.map((id) => [id, globalThis.chrome.i18n.getMessage(id, args)]),
      [[...expected.keys()], ARGS],
    ),
  );
  expect(new Map(shown)).toEqual(expected);
});
