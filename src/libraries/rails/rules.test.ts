import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { openProject } from "../../../spec-tests/support/catalogs.ts";
import { check } from "../../../spec-tests/support/check.ts";
import { describeWithData } from "../../../spec-tests/support/public-data.ts";
import { checkCatalog } from "../../tools/check/index.ts";

const inRails = (en, locale, translation) =>
  check(en, translation, { variableReferencePattern: ["%{", "}"], locale });
const forms = (...names) => Object.fromEntries(names.map((name) => [name, `%{count} ${name}`]));
const DAYS = { days: { one: "a day", other: "%{count} days" } };

it.each([
  [DAYS, "ru", forms("one", "other"), '"few" and "many", as for 2, 5'],
  [DAYS, "ar", forms("one", "two", "few", "many", "other"), '"zero", as for 0'],
  [{ days: "%{count} d" }, "de", forms("other"), '"one", as for 1'],
])("finds a category that a plural map lacks: %j, %s %j", async (en, locale, days, words) => {
  const { found, advice } = await inRails(en, locale, { days });
  expect([found, advice]).toEqual([['missing-plural-category "other"'], expect.stringContaining(words)]);
});

it.each([
  [DAYS, "ru", { days: forms("one", "few", "many", "other") }],
  [DAYS, "fr", { days: { zero: "aucun", one: "un jour", other: "%{count} jours" } }],
  [DAYS, "he", { days: forms("one", "other") }],
  [DAYS, "ja", { days: forms("other") }],
  [DAYS, "ar", { days: { ...forms("few", "many", "other"), zero: "a", one: "b", two: "c" } }],
  [{ byte: { one: "Byte", other: "Bytes" } }, "de", { byte: forms("one", "other") }],
  [{ reason: { late: "Late", other: "Other" } }, "ru", { reason: { late: "a", other: "b" } }],
  [
    { errors: { messages: { blank: "is blank" } } },
    "de",
    { errors: { messages: { blank: "%{attribute} %{model} %{value}" } } },
  ],
  [
    { "activerecord.errors.models.user.short": "short" },
    "de",
    { "activerecord.errors.models.user.short": "%{count}" },
  ],
])("raises no alarm on %j, %s %j", async (en, locale, translation) => {
  expect((await inRails(en, locale, translation)).found).toEqual([]);
});

it("allows the implicit variables only where Rails passes them", async () => {
  expect((await inRails("Hello", "de", "%{attribute}")).found).toEqual(["unknown-variable attribute"]);
  const misspelt = await inRails({ "errors.messages.a": "x" }, "de", { "errors.messages.a": "%{atribute}" });
  expect(misspelt.found).toEqual(["unknown-variable atribute"]);
});

it("reports a form that the source has too only once", async () => {
  expect((await inRails(DAYS, "de", { days: forms("other") })).found).toEqual(["missing-translation"]);
});

const ruby = (script) => spawnSync("ruby", ["-ri18n", "-e", script], { encoding: "utf8" });

it.skipIf(ruby("").status !== 0)("agrees with Ruby's i18n on `zero` and on a missing form", () => {
  const { stdout } = ruby(`
    I18n::Backend::Simple.include(I18n::Backend::Pluralization)
    rule = ->(n) { n == 2 ? :few : :other }
    I18n.backend.store_translations(:en, i18n: { plural: { rule: rule } }, days: { zero: "zero", other: "other" })
    fallback = begin I18n.t(:days, count: 2); rescue I18n::InvalidPluralizationData; "error" end
    print [I18n.t(:days, count: 0), fallback, Gem::Version.new(I18n::VERSION) >= Gem::Version.new("1.13")].join(" ")`);
  expect(["zero error false", "zero other true"]).toContain(stdout);
});

describeWithData("MF2_CATALOGS", "checking rails-i18n", (root) => {
  it("finds no error, and no missing form", async () => {
    const { catalog } = await openProject(root, "rails-i18n");
    expect(
      checkCatalog(catalog).filter(
        ({ severity, rule }) => severity === "error" || rule === "missing-plural-category",
      ),
    ).toEqual([]);
  });
});
