import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { app, exists, mf2kit, script } from "../support/app.ts";
import { OUTPUTS, outputsOf } from "./support.ts";

const exportsOf = (path) => JSON.parse(script(`console.log(JSON.stringify(await import("./${path}")))`));

it("formats a compiled folder as the release did", () => {
  expect(outputsOf(Object.values(exportsOf("compiled/index.js")))).toEqual(OUTPUTS);
});

it.each(["en", "pl"])("formats its module for %s as the release did", (locale) => {
  const bundles = Object.values(exportsOf(`compiled/locales/${locale}.js`).default);
  const isOfLocale = (output) => output.locale === locale;
  expect(outputsOf(bundles).filter(isOfLocale)).toEqual(OUTPUTS.filter(isOfLocale));
});

it("compiles over it, under the same names, and removes a locale that is gone", () => {
  cpSync(join(app, "compiled"), join(app, "again"), { recursive: true });
  rmSync(join(app, "catalogs/mf2/pl.mf2"));
  expect(mf2kit(["compile", "catalogs/mf2/{locale}.mf2", "--out", "again"]).status).toBe(0);
  expect(Object.keys(exportsOf("again/index.js"))).toEqual(Object.keys(exportsOf("compiled/index.js")));
  expect([exists("again/locales/en.js"), exists("again/locales/pl.js")]).toEqual([true, false]);
});
