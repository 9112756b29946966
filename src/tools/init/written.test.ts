import { expect, it } from "vitest";
import { createSetupReader } from "./written.ts";

const SETUP = { mentions: /./, calls: ["init", "I18n"], keys: ["fallback"] };

function localeIn(main, others = {}) {
  const files = { "src/main.ts": main, ...others };
  const read = createSetupReader({ paths: Object.keys(files), textOf: (path) => files[path] });
  return read("src/main.ts", SETUP)[0]?.members().get("locale");
}

it.each([
  ["a call", 'app.use(plugin).init({ locale: "de" })'],
  ["a class", "new I18n({ locale: `de` } as Options)"],
  ["an object with a known key", 'export default { i18n: { fallback: "en", locale: "de" } }'],
  ["constants", 'const locale = "de"; const options = { locale }; init(options)'],
  ["a spread", 'const base = Object.freeze({ locale: "de" }); init({ locale: "fr", ...base })'],
  ["a default", 'init({ locale: process.env.LOCALE ?? "de" })'],
  ["a member", 'const all = { names: ["de", "fr"] }; init({ locale: all.names[0] })'],
  [
    "an import",
    'import o from "./options.js"; init(o)',
    { "src/options.ts": 'export default { locale: "de" }' },
  ],
  [
    "an alias",
    'import { Language } from "@/language"; init({ locale: Language.German })',
    { "src/language/index.ts": 'export enum Language { German = "de" }' },
  ],
  [
    "a workspace",
    'import { LOCALE } from "@shop/shared"; init({ locale: LOCALE })',
    { "shared/src/names.ts": 'export const LOCALE = "de"' },
  ],
])("reads an option through %s", (_name, main, others) => {
  expect(localeIn(main, others).value).toBe("de");
});

it("gives the code of what only running would tell", () => {
  const { value, code, path } = localeIn("init({ locale: detect() })");
  expect({ value, code, path }).toEqual({ value: undefined, code: "detect()", path: "src/main.ts" });
});

it("takes nothing from a comment, or from a module that cannot be parsed", () => {
  expect(localeIn('init({ /* locale: "de" */ })')).toBeUndefined();
  expect(localeIn('init({ locale: "de" ')).toBeUndefined();
});

it("ends where constants build on each other in a circle", () => {
  expect(
    localeIn("const a = { ...b, ...b, locale: a.locale }, b = { ...a, ...a }; init(a)").value,
  ).toBeUndefined();
});
