/** Where only a call tells how a string is read, `init` learns that from the code, and `check` holds the settings to it. */
import { readFile } from "node:fs/promises";
import { createInstance } from "i18next";
import { describe, expect, it } from "vitest";
import { workIn } from "./support/commands.ts";
import { setUp } from "./support/set-up.ts";

describe("i18next's contexts", () => {
  const en = {
    title: "Title",
    title_admin: "Admin's title",
    title_power_user: "Expert's title",
    title_hint: "A hint",
    form: "Form",
    form_label: "Label",
    mail_work_one: "One at work",
    mail_work_other: "{{count}} at work",
    mail_one: "One",
    mail_other: "{{count}}",
  };
  const de = { ...en, title_guest: "Gast" };
  const app = (code, more = {}) => ({
    "package.json": { dependencies: { i18next: "^25.0.0", "react-i18next": "^15.0.0" } },
    "locales/en.json": en,
    "locales/de.json": de,
    "src/app.jsx": `import { t } from "i18next"; import { Trans } from "react-i18next"; t("title_hint"); ${code}`,
    ...more,
  });
  const ALL = ["admin", "power_user", "guest"];

  it.each([
    ['t("title", { context: "admin" })', ["admin"]],
    ['t("title", { context: isBoss ? "admin" : undefined })', ["admin"]],
    ['t("title", { context: role })', ALL],
    ['t("title", { context })', ALL],
    ['t("title", "Default", { context })', ALL],
    ['t("translation:title", { context })', ALL],
    ['this.props.t("title", { context })', ALL],
    ['t("title", { context: `power_${kind}` })', ["power_user"]],
    ['<Trans i18nKey="title" context={role} />', ALL],
    ['<Trans i18nKey="title" tOptions={{ context: "guest" }} />', ["guest"]],
    ['t(key, { context: "admin" })', ["admin"]],
    ["t(`${start}tle`, { context })", ALL],
    ['t("form", { context }); t(`${field}_label`)', undefined],
    ['t("mail", { context, count })', ["work"]],
    ['t("title"); t("form", { name })', undefined],
  ])("are learned from %s", async (code, contexts) => {
    const { config, said, run } = await setUp(app(code));
    expect(config.syntaxOptions.contexts).toEqual(contexts);
    expect(said).not.toContain("To decide");
    expect((await run("check --sources src")).output).not.toContain("The code passes");
  });

  it("show what i18next shows, and leave the keys that the code spells out", async () => {
    const { show, ids } = await setUp(app('t("title", { context }); t("mail", { context, count })'));
    const peer = createInstance();
    await peer.init({
      showSupportNotice: false,
      resources: { en: { translation: en }, de: { translation: de } },
    });
    for (const lng of ["en", "de"])
      for (const context of [...ALL, "work", "none"])
        for (const id of ["title", "mail"])
          expect(show(id, lng, { context, count: 2 })).toBe(peer.t(id, { lng, context, count: 2 }));
    expect(ids).toEqual(expect.arrayContaining(["title_hint", "form_label"]));
  });

  describe("in a catalog whose keys end like one", () => {
    const more = {
      save: "Save",
      save_admin: "Save as admin",
      role_admin: "Admin",
      role_guest: "Guest",
      seat_guest_one: "A guest",
      seat_guest_other: "{{count}} guests",
    };
    const files = {
      "locales/en.json": { ...en, ...more },
      "locales/de.json": { ...de, save_admin: "Sichern" },
    };
    const CALLS =
      't("title", { context }); t("save"); t("save_admin"); t(`role_${x}`); t("seat_guest", { count });';

    it("leave their ids to the keys that the code asks for by themselves", async () => {
      const { config, show, said, run } = await setUp(app(CALLS, files));
      expect(config.syntaxOptions.plainKeys).toEqual([
        "save_admin",
        "role_admin",
        "role_guest",
        "seat_guest",
      ]);
      expect([
        show("title", "en", { context: "admin" }),
        show("save", "de"),
        show("save_admin", "de"),
        show("role_guest", "en"),
        show("seat_guest", "en", { count: 2 }),
      ]).toEqual(["Admin's title", "Save", "Sichern", "Guest", "2 guests"]);
      expect(said).not.toContain("To decide");
      expect((await run("check --sources src")).output).not.toMatch(/The code (passes|asks)/);
    });

    it("stay contexts where only a list of keys spells them out", async () => {
      const code = 't(key, { context: "admin" }); export const KEYS = ["title", "title_admin"]';
      const { config, said } = await setUp(app(code));
      expect(config.syntaxOptions).toEqual({ version: 4, contexts: ["admin"] });
      expect(said).not.toContain("To decide");
    });

    it("are asked about where a key is called in both ways", async () => {
      const { config, said } = await setUp(app('t("title", { context: "admin" }); t("title_admin")'));
      expect(config.syntaxOptions.plainKeys).toBeUndefined();
      expect(said).toMatch(/To decide[\s\S]*Call "title" with the context "admin"/);
    });

    it("are reported where the settings lack such a key", async () => {
      const config = {
        pathPattern: "locales/{locale}.json",
        syntax: "i18next",
        syntaxOptions: { contexts: ALL },
      };
      const { run } = await workIn(app(CALLS, { ...files, "mf2kit.config.json": config }));
      expect((await run("check --sources src")).output).toContain(
        'Add "save_admin" to the setting "plainKeys"',
      );
    });
  });

  it("belong to the namespace of their call", async () => {
    const { config } = await setUp({
      "package.json": { dependencies: { i18next: "^25.0.0" } },
      "locales/en/shop.json": { title: "Shop", title_sale: "Sale" },
      "locales/en/help.json": { title: "Help", title_long: "Some help" },
      "locales/de/help.json": { title: "Hilfe" },
      "src/app.js": 'import { t } from "i18next"; t("shop:title", { context }); t("help:title");',
    });
    expect(config.syntaxOptions.contexts).toEqual(["sale"]);
  });

  it.each([
    't("title", options)',
    't("title", { ...rest })',
    "t(key, { context })",
    "t(`ti${rest}`, { context })",
    't("title", { context }); export const KEYS = ["title_admin", "title_guest", "title_power_user"]',
  ])("are asked about where the code has only %s", async (code) => {
    const { config, said } = await setUp(app(code));
    expect(config.syntaxOptions.contexts).toBeUndefined();
    expect(said).toMatch(/To decide[\s\S]*title_admin[\s\S]*"contexts"/);
    expect(said).not.toContain("title_hint");
  });

  it.each([
    't("title", { context: "admin" })',
    'import * as m from "./messages/functions.js"; m.title(locale, { context: "admin" })',
  ])("are reported where the settings lack that of %s", async (code) => {
    const config = {
      pathPattern: "locales/{locale}.json",
      syntax: "i18next",
      compile: { out: "src/messages" },
    };
    const { run } = await workIn(app(code, { "mf2kit.config.json": config }));
    const { diagnostics } = JSON.parse((await run("check --sources src --json")).output);
    expect(diagnostics.filter(({ rule }) => rule === "unlisted-context")).toMatchObject([
      { id: "title_admin", file: "locales/en.json", message: expect.stringContaining('Add "admin"') },
    ]);
  });
});

describe("the bars of vue-i18n 8", () => {
  const en = { title: "{page} | Shop", home: "Home | Shop", cars: "car | cars", sheep: "sheep" };
  const app = (script, version = "^8.28.0") => ({
    "package.json": { dependencies: { "vue-i18n": version } },
    "locales/en.json": en,
    "locales/de.json": { title: "{page} | Laden", cars: "Auto | Autos", sheep: "Schaf | Schafe" },
    "src/App.vue": `<template><p>{{ $t("title", { page }) }}</p></template><script>${script}</script>`,
  });
  const CALLS = 'i18n.t("home"); i18n.te("home"); this.$tc("cars", n); this.$tc("sheep", n); this.$tc(key)';

  it("split where the code calls tc", async () => {
    const { config, show, run } = await setUp(app(CALLS));
    expect(config.syntaxOptions).toEqual({
      version: 8,
      withCount: ["sheep"],
      withoutCount: ["title", "home"],
    });
    expect([
      show("home", "en"),
      show("title", "de", { page: "Start" }),
      show("cars", "en", { count: 1 }),
      show("sheep", "de", { count: 1 }),
      show("sheep", "de", { count: 2 }),
    ]).toEqual(["Home | Shop", "Start | Laden", "car", "Schaf", "Schafe"]);
    expect((await run("check --sources src")).output).not.toMatch(/misread-plural|unknown-/);
  });

  it.each([
    ["both methods", 'this.$t("cars"); this.$tc("cars", n)'],
    ["a function of the app's own", 't("cars", 2)'],
    ["keys that may be for either", "this.$t(`ca${x}`); this.$tc(key, n)"],
  ])("stay a plural's with %s", async (_, script) => {
    expect((await setUp(app(script))).config.syntaxOptions.withoutCount).toEqual(["title"]);
  });

  it("are no matter of the call in later versions", async () => {
    expect((await setUp(app(CALLS, "^9.0.0"))).config.syntaxOptions).toEqual({ version: 9 });
  });

  it("are saved as text in a new translation", async () => {
    const { run } = await setUp(app(CALLS));
    expect(await run("translate --provider pseudo --locales en-XA")).toMatchObject({ status: 0 });
    expect(JSON.parse(await readFile("locales/en-XA.json", "utf8")).home).toMatch(/^\[Ĥ\S+ \| Š\S+ ·+\]$/);
  });

  it.each(["home", "sheep"])("keep %s from a rename that the settings would not follow", async (id) => {
    const { run } = await setUp(app(CALLS));
    const { status, output } = await run(`rename ${id} other`);
    expect(status).not.toBe(0);
    expect(output).toContain(`lists "${id}". Add "other" there first.`);
    expect(await run("rename cars other")).toMatchObject({ status: 0 });
  });

  it("are reported where the settings lack an id", async () => {
    const config = { pathPattern: "locales/{locale}.json", syntax: "vue", syntaxOptions: { version: 8 } };
    const { run } = await workIn({ ...app(CALLS), "mf2kit.config.json": config });
    const { diagnostics } = JSON.parse((await run("check --sources src --json")).output);
    const found = diagnostics.filter(({ rule }) => rule === "misread-plural");
    expect(found.map(({ id, locale }) => `${id} ${locale}`).sort()).toEqual([
      "home en",
      "sheep de",
      "title en",
    ]);
  });
});
