import { join } from "node:path";
import { expect, it } from "vitest";
import { indexCatalog } from "../src/project/catalog-index.ts";
import { readCatalog } from "../src/project/read.ts";
import { syntaxOf } from "../src/project/settings/settings.ts";
import { findWrongSyntax } from "../src/tools/check/wrong-syntax.ts";
import { detectCatalogs } from "../src/tools/init/index.ts";
import { describeWithData } from "./support/public-data.ts";

const i18next = (syntaxOptions) => ({ syntax: "i18next", syntaxOptions });
const RAILS = { delimiters: ["%{", "}"] };

const PROJECTS = [
  ["actual", "{locale}.json", i18next({ version: 4 }), "en"],
  ["commafeed", "{locale}/messages.po", { syntax: "lingui" }, "en"],
  [
    "converse",
    ["{locale}/LC_MESSAGES/converse.po", { path: "converse.pot", locale: "en" }],
    { syntax: "printf" },
    "en",
  ],
  ["dim", "{locale}.json", i18next({ version: 4, contexts: ["male", "female"] }), "en"],
  ["duplicati", "messages.{locale}.xlf", { syntax: "angular" }, "en"],
  ["elk", "{locale}.json", { syntax: "vue" }, "en"],
  ["flutter-gallery", "intl_{locale}.arb", { syntax: "flutter" }, "en"],
  ["grist", "{locale}.{namespace}.json", i18next({ version: 4 }), "en"],
  ["microbit", "ui.{locale}.json", { syntax: "icu" }, "en"],
  ["otp-react-redux", "{locale}.yml", { syntax: "icu" }, "en-US"],
  ["p5-editor", "{locale}/translations.json", i18next({ version: 3 }), "en-US"],
  ["pocket-id", "{locale}.json", { syntax: "inlang" }, "en"],
  ["rails-i18n", "{locale}.yml", RAILS, "en"],
  ["scriptoria", "{locale}.json", { syntax: "inlang" }, "en-US"],
  ["seerr", "{locale}.json", { syntax: "icu" }, "en"],
  ["send", "{locale}/send.ftl", { syntax: "fluent" }, "en-US"],
  ["terriajs", "{locale}/translation.json", i18next({ version: 4 }), "en"],
  ["zulip-mobile", "messages_{locale}.json", { syntax: "icu" }, "en"],
];

/** For each project, one syntax of each family that is not its own. */
const FAMILIES = [["mf2"], ["icu", "lingui", "flutter", "vue", "inlang"], ["i18next"], ["printf"]];

describeWithData("MF2_CATALOGS", "real projects", (root) => {
  it.each(PROJECTS)("%s is detected", async (project, pathPattern, syntax, sourceLocale) => {
    const { candidates } = await detectCatalogs(join(root, project));
    expect(candidates.map(({ settings }) => settings)).toEqual([{ pathPattern, ...syntax, sourceLocale }]);
  });

  const findingOf = async (project, syntax) => {
    const [, pattern, , sourceLocale] = PROJECTS.find(([name]) => name === project);
    const inProject = (path) => join(root, project, path);
    const pathPattern = [pattern]
      .flat()
      .map((entry) => (entry.path ? { ...entry, path: inProject(entry.path) } : inProject(entry)));
    const locales = project === "duplicati" ? ["pl"] : [];
    return findWrongSyntax(
      indexCatalog(await readCatalog({ pathPattern, sourceLocale, locales, ...(await syntaxOf(syntax)) })),
    );
  };

  it.each(PROJECTS)("%s has no wrong syntax in its own", async (project, _pattern, syntax) => {
    expect(await findingOf(project, syntax)).toBeUndefined();
  });

  // The files of these two refuse another syntax themselves.
  it.each(PROJECTS.filter(([name]) => !["duplicati", "send"].includes(name)))(
    "%s has a wrong syntax in the others",
    async (project, _pattern, { syntax }) => {
      const advice = syntax ? `--syntax ${syntax}` : "--delimiters '%{' '}'";
      for (const [other] of FAMILIES.filter((family) => !family.includes(syntax)))
        expect((await findingOf(project, { syntax: other }))?.message, other).toContain(advice);
    },
  );

  it.each([
    ["elk", "icu", "vue"],
    ["scriptoria", "icu", "inlang"],
    ["seerr", "vue", "icu"],
    ["zulip-mobile", "inlang", "icu"],
  ])("%s is not %s, though both have {name}", async (project, wrong, right) => {
    expect((await findingOf(project, { syntax: wrong }))?.message).toContain(`--syntax ${right}`);
  });
});
