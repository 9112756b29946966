import { expect, it } from "vitest";
import { scratch } from "../../../../spec-tests/support/disk.ts";
import { readProjectCatalog } from "../../../config/settings.ts";
import { compareWithLock } from "../../check/lock/index.ts";
import { openTranslations } from "../save.ts";
import { findWork } from "./work.ts";

it.each(["{locale}/app.po", "{locale}/{namespace}.po"])(
  "keeps a person's obsolete translation in %s, which a new entry would replace",
  async (pattern) => {
    const entry = (id, text, mark = "") => `${mark}msgid "${id}"\n${mark}msgstr "${text}"\n\n`;
    const { path } = await scratch({
      "en/app.po": entry("Cat", "") + entry("Dog", ""),
      "de/app.po": entry("Cat", "", "#~ ") + entry("Dog", "Hund", "#~ "),
    });
    const catalog = await readProjectCatalog({ pathPattern: path(pattern) });
    const work = findWork(openTranslations(catalog), compareWithLock(catalog, new Map()), "de", false);
    expect(work).toMatchObject({
      ids: [expect.stringMatching(/Cat$/)],
      kept: [{ id: expect.stringMatching(/Dog$/), reason: "obsolete" }],
    });
  },
);
