import { cpSync } from "node:fs";
import { expect } from "vitest";
import { app, load, read } from "../support/app.ts";

// Tests work on a copy, so that none can change a fixture.
cpSync("e2e/released/fixtures", app, { recursive: true });

const { createRegistry, format, formatToParts } = await load("mf2kit/runtime");

export const readJson = (path) => JSON.parse(read(path));

const options = {
  registry: createRegistry({ "app:place": () => "the orchard" }),
  onError: (error) => expect.unreachable(error.message),
};

/** What the release gave for each call. */
export const OUTPUTS = readJson("outputs.json");

/** Makes the calls of `OUTPUTS` today, on those bundles that are given. */
export function outputsOf(bundles, more = {}) {
  return OUTPUTS.flatMap(({ id, locale, args }) => {
    const bundle = bundles.find((bundle) => bundle.id === id);
    if (!bundle) return [];
    const text = format(bundle, locale, args, { ...options, ...more });
    return { id, locale, args, text, parts: formatToParts(bundle, locale, args, options) };
  });
}
