import { format } from "mf2kit";
import { expect, it } from "vitest";
import { open } from "../../spec-tests/support/catalogs.ts";
import { compileCatalog } from "../../spec-tests/support/generate.ts";
import { checkCatalog } from "../tools/check/index.ts";
import { canonicalLocale, isLocale } from "./locale-names.ts";

const NAMES = [
  ["bci", "bci"],
  ["hyw_AM", "hyw-AM"],
  ["son", "son"],
  ["tlh", "tlh"],
  ["zh_CN", "zh-CN"],
  ["ca@valencia", "ca-valencia"],
  ["ca_ES@valencia", "ca-ES-valencia"],
  ["sr@latin", "sr-Latn"],
  ["uz@Cyrl", "uz-Cyrl"],
  ["sr_RS.UTF-8@latin", "sr-Latn-RS"],
  ["sr@ijekavianlatin", "sr-Latn-ijekavsk"],
  ["en_US.UTF-8", "en-US"],
  ["de_DE@euro", "de-DE"],
  ["en@quot", "en-x-quot"],
];

it.each(NAMES)("%s is the locale %s, from reading to formatting", async (name, tag) => {
  const language = tag.split("-")[0];
  const neighbour = language === tag || language === "en" ? {} : { [`${language}.json`]: '{"a": "base"}' };
  const files = { "en.json": '{"a": "source"}', ...neighbour, [`${name}.json`]: '{"a": "own"}' };
  const project = await open(files, "{locale}.json");
  expect(project.catalog.locales).toContain(tag);
  expect(checkCatalog(project.catalog)).toEqual([]);
  expect(compileCatalog(project.catalog).get(`locales/${tag}.js`)).toBeDefined();
  expect([project.show("a", tag), project.show("a", name)]).toEqual(["own", "own"]);

  project.set("a", tag, "edited");
  await project.save();
  expect([...project.files.keys()].sort()).toEqual(Object.keys(files).sort());
  expect(project.text(`${name}.json`)).toBe('{"a": "edited"}');
});

it.each([
  "index",
  "package",
  "app",
  "api",
  "lib",
  "dev",
  "all",
  "faq",
  "tmp",
  "app-ui",
  "de.backup",
  "en@",
  "logo@2x",
])("%s is no locale", (name) => expect(isLocale(name)).toBe(false));

it("leaves what is no tag as it is", () => expect(canonicalLocale("my file")).toBe("my file"));

it.each([
  ["{locale}.{namespace}.json", "en_US.UTF-8.my.app.json", "en-US", "my.app.a"],
  ["{namespace}_{locale}.json", "my_app_sr@latin.json", "sr-Latn", "my_app.a"],
])("tells the locale from the namespace in %s", async (pattern, path, tag, id) => {
  const { catalog } = await open({ [path]: '{"a": "x"}' }, pattern);
  expect([catalog.locales, catalog.bundles[0].id]).toEqual([[tag], id]);
});

it("keeps the names in a conversion, and reads one as YAML's root key", async () => {
  const project = await open(
    { "en.yml": "en:\n  a: x\n", "ca@valencia.yml": "ca@valencia:\n  a: '{$n :number}'\n" },
    "{locale}.yml",
  );
  await project.save({ pathPattern: "{locale}.json" });
  expect(JSON.parse(project.text("ca@valencia.json"))).toEqual({ a: "{$n :number}" });
  expect(format(project.catalog.bundles[0], "ca@valencia", { n: 1.5 })).toBe("1,5");
});
