import plugin from "mf2kit/inlang";
import { describe, expect, it } from "vitest";
import { importProject } from "../../../spec-tests/support/paraglide.ts";

const MF2 = {
  en: {
    app: "Atlas",
    open: "Open {app :catalog:message} now",
    cat: ".input {$count :number} .match $count one {{a cat}} * {{{$count} cats}}",
    own: "I have {cat :catalog:message count=$n}.",
  },
  de: { app: "Weltkarte" },
};

const I18NEXT = {
  en: {
    app: "Atlas",
    open: "Open $t(app) now",
    cat_one: "a cat",
    cat_other: "{{count, number}} cats",
    own: 'I have $t(cat, {"count": {{n}} }).',
  },
  de: { app: "Weltkarte" },
};

describe.each([
  ["mf2", MF2],
  ["i18next", I18NEXT],
])("references in %s", (syntax, catalogs) => {
  const { en } = catalogs;
  const load = () => importProject(plugin, catalogs, { syntax, bareNumbers: "raw" });

  it("show through Paraglide, in the requested locale, and are saved as they were", async () => {
    const project = await load();
    const { open, own } = await project.compile();
    expect([open(), open({}, { locale: "de" }), own({ n: 1 }), own({ n: 1200 })]).toEqual([
      "Open Atlas now",
      "Open Weltkarte now",
      "I have a cat.",
      "I have 1,200 cats.",
    ]);
    expect([await project.save(), project.warnings]).toEqual([catalogs, []]);
  });

  it("survive edits around them, and of their messages, over several saves", async () => {
    const project = await load();
    project.edit("app", "en", "Atlas", "Nova");
    await project.save();
    expect(await project.save()).toEqual({ ...catalogs, en: { ...en, app: "Nova" } });
    project.edit("open", "en", "Open", "Start");
    project.edit("open", "de", "Open", "Starte");
    project.edit("own", "en", "have", "own");
    await project.save();
    expect([await project.save(), project.warnings]).toEqual([
      {
        en: {
          ...en,
          app: "Nova",
          open: en.open.replace("Open", "Start"),
          own: en.own.replace("have", "own"),
        },
        de: { ...catalogs.de, open: en.open.replace("Open", "Starte") },
      },
      [],
    ]);
  });

  it("give way, with a warning, to an edit of their text", async () => {
    const project = await load();
    project.edit("open", "en", "Atlas", "it");
    expect([(await project.save()).en.open, project.warnings]).toEqual([
      "Open it now",
      ['[mf2kit] open: After this edit, the message no longer refers to "app". (en)'],
    ]);
  });
});

it("tells a reference from the same words as text", async () => {
  const en = { app: "Atlas", a: "Atlas is {app :catalog:message}, not Atlas or {app :catalog:message}." };
  const project = await importProject(plugin, { en });
  project.edit("a", "en", " is ", " means ");
  expect((await project.save()).en.a).toBe(en.a.replace(" is ", " means "));
});

it("keeps a reference in each variant, where an edit makes them differ", async () => {
  const project = await importProject(plugin, MF2);
  project.edit("own", "en", "I have a", "I only have a");
  const saved = await project.save();
  const { own } = await (await importProject(plugin, saved)).compile();
  expect([own({ n: 1 }), own({ n: 2 })]).toEqual(["I only have a cat.", "I have 2 cats."]);
  expect(saved.en.own.match(/:catalog:message/g)).toHaveLength(2);
});

it("warns of a reference that cannot be followed, and keeps it through an edit", async () => {
  const en = { a: "x {nope :catalog:message}", b: "x {$id :catalog:message}", c: "x {c :catalog:message}" };
  const project = await importProject(plugin, { en });
  expect(new Set(project.warnings.map((line) => line.split(":")[0]))).toEqual(
    new Set(["[mf2kit] a", "[mf2kit] b", "[mf2kit] c"]),
  );
  for (const id of Object.keys(en)) project.edit(id, "en", "x", "y");
  expect(JSON.stringify((await project.save()).en)).toBe(JSON.stringify(en).replaceAll("x ", "y "));
});
