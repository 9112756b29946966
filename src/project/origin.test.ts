import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, it, vi } from "vitest";
import { scratch } from "../../spec-tests/support/disk.ts";
import { originOf } from "./origin.ts";
import { readCatalog } from "./read.ts";
import { writeCatalog } from "./write.ts";

async function openWith(files) {
  const options = { pathPattern: (await scratch(files)).path("{locale}.json") };
  const catalog = await readCatalog(options);
  const [text] = catalog.bundles[0].messages[0].variants[0].pattern;
  return { options, catalog, text };
}

it("lets go of the files of earlier saves", async () => {
  const { options, catalog, text } = await openWith({ "en.json": '{ "a": "A" }' });
  const versions = [];
  for (let round = 0; round < 10; round++) {
    text.value = `A${round}`;
    await writeCatalog(catalog, options);
    versions.push(new WeakRef(originOf(catalog).files[0]));
  }
  await new Promise((resume) => setTimeout(resume));
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  expect(versions.slice(0, 5).filter((version) => version.deref())).toHaveLength(0);
  expect(versions.at(-1).deref()).toBe(originOf(catalog).files[0]);
});

it("is saved by another copy of the package, as where it is loaded both as CommonJS and as ES modules", async () => {
  const { options, catalog, text } = await openWith({ "en.json": '{ "a": "A", "map": {}, "list": [] }' });
  text.value = "B";
  vi.resetModules();
  await (await import("./write.ts")).writeCatalog(catalog, options);
  expect(originOf(catalog).files[0].text).toBe('{ "a": "B", "map": {}, "list": [] }');
});
