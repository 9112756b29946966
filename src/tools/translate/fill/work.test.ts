import { parseMessage } from "mf2kit";
import { expect, it, vi } from "vitest";
import { scratch } from "../../../../spec-tests/support/disk.ts";
import { openProject } from "../../../project/index.ts";
import { compareWithLock } from "../../../project/lock/index.ts";
import { openTranslations } from "../save.ts";
import { createSaver } from "./saver.ts";
import { findWork } from "./work.ts";

it.each(["{locale}/app.po", "{locale}/{namespace}.po"])(
  "keeps a person's obsolete translation in %s, which a new entry would replace",
  async (pattern) => {
    const entry = (id, text, mark = "") => `${mark}msgid "${id}"\n${mark}msgstr "${text}"\n\n`;
    const { path } = await scratch({
      "en/app.po": entry("Cat", "") + entry("Dog", ""),
      "de/app.po": entry("Cat", "", "#~ ") + entry("Dog", "Hund", "#~ "),
    });
    const { catalog } = await openProject({ pathPattern: path(pattern) });
    const work = findWork(openTranslations(catalog), compareWithLock(catalog, new Map()), "de", false);
    expect(work).toMatchObject({
      ids: [expect.stringMatching(/Cat$/)],
      kept: [{ id: expect.stringMatching(/Dog$/), reason: "obsolete" }],
    });
  },
);

async function openFluent() {
  const { path, files } = await scratch({
    "en.ftl": "save = Save\n    .title = Saves\n    .accesskey = S\n",
  });
  const settings = { pathPattern: path("{locale}.ftl"), lock: path("lock.json") };
  const project = await openProject(settings);
  const translations = openTranslations(project.catalog);
  const locked = compareWithLock(project.catalog, new Map());
  return { files, project, locked, work: findWork(translations, locked, "de", false) };
}

it("sends no access key", async () => {
  expect((await openFluent()).work).toMatchObject({
    ids: ["save", "save.title"],
    kept: [{ id: "save.accesskey", reason: "for-people" }],
  });
});

it("saves an attribute that arrives before its message, once that is there", async () => {
  const { files, work, ...saving } = await openFluent();
  const attempts = vi.spyOn(saving.project, "reload");
  const saver = createSaver({ ...saving, workIn: () => work }, () => {});
  saver.add({ id: "save.title", locale: "de", message: parseMessage("Sichert") });
  await vi.waitUntil(() => attempts.mock.calls.length > 0, { timeout: 20_000 });
  saver.add({ id: "save", locale: "de", message: parseMessage("Sichern") });
  await saver.finish();
  expect([work.failures, (await files())["de.ftl"]]).toEqual([[], "save = Sichern\n    .title = Sichert\n"]);
});
