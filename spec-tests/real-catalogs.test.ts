import { createInstance } from "i18next";
import { format, getInputs, text } from "mf2kit";
import { readCatalog } from "mf2kit/catalog";
import { describe, expect, it } from "vitest";
import { openProject } from "./support/catalogs.ts";
import { describeWithData, FORMAT_PROJECTS, PROJECTS, stringsOf } from "./support/public-data.ts";

/** The lines that went and came, between the first and the last that differ. */
function diff(before, after) {
  const [a, b] = [before, after].map((content) =>
    content.split("\n").map((line) => line.replace(/,\r?$/, "")),
  );
  while (a.length > 0 && a[0] === b[0]) for (const lines of [a, b]) lines.shift();
  while (a.length > 0 && a.at(-1) === b.at(-1)) for (const lines of [a, b]) lines.pop();
  return { went: a, came: b };
}

describeWithData("MF2_CATALOGS", "real catalogs", (root) => {
  describe.each(Object.keys({ ...PROJECTS, ...FORMAT_PROJECTS }))("%s", (project) => {
    const {
      files: pathPattern,
      linesPerEntry = 1,
      sourceLocale,
    } = PROJECTS[project] ?? FORMAT_PROJECTS[project];

    it("saves byte for byte, in place and as a copy", async () => {
      const { catalog, files, save } = await openProject(root, project);
      const before = new Map(files);
      expect(catalog.diagnostics.filter(({ rule }) => rule !== "duplicate-key")).toEqual([]);
      await save();
      await save({ pathPattern: `copy/${pathPattern}` });
      for (const [path, content] of [...before].filter(([path]) => !/LICENSE/.test(path))) {
        expect(
          Buffer.compare(files.get(path), content) + Buffer.compare(files.get(`copy/${path}`), content),
          path,
        ).toBe(0);
      }
    });

    it("changes one message's lines alone for an edit, an addition and a removal", async () => {
      const { catalog, files, text: read, save, set, remove } = await openProject(root, project);
      const changes = async (action) => {
        const before = new Map([...files.keys()].map((path) => [path, read(path)]));
        action();
        await save();
        return [...files.keys()]
          .filter((path) => read(path) !== before.get(path))
          .map((path) => diff(before.get(path), read(path)));
      };
      const { bundles } = catalog;
      for (const { id, messages } of [bundles[3], bundles[bundles.length >> 1], bundles.at(-1)]) {
        const [edited, ...others] = await changes(() =>
          messages.at(-1).variants[0].pattern.push(text("EDITED")),
        );
        expect([others, edited.came.join("")]).toEqual([[], expect.stringContaining("EDITED")]);
        expect(edited.came.length).toBeLessThanOrEqual(2);
        const [added, ...more] = await changes(() => set(`${id}New`, catalog.sourceLocale, "ADDED"));
        expect([more, added.went, added.came.length]).toEqual([[], [], linesPerEntry]);
        expect(added.came.join("")).toContain("ADDED");
        expect(await changes(() => remove(`${id}New`))).toEqual([{ went: added.came, came: [] }]);
      }
    });

    it("changes only keys when every id is renamed", async () => {
      const { catalog, files, text: read, save } = await openProject(root, project);
      const before = Array.from(files.keys(), read);
      // A list's items have no keys to change.
      for (const bundle of catalog.bundles) if (!/\.\d+(\.|$)/.test(bundle.id)) bundle.id += "Qzx";
      await save();
      const after = Array.from(files.keys(), read);
      expect(after.join()).toContain("Qzx");
      const linesOf = (texts) => texts.join("\n").replaceAll("Qzx", "").split("\n");
      const [old, now] = [linesOf(before), linesOf(after)];
      expect(
        now.flatMap((line, index) => (line === old[index] ? [] : [[old[index], line]])).slice(0, 3),
      ).toEqual([]);
    });

    it("comes back from an edit of every message", async () => {
      const { catalog, fs, save } = await openProject(root, project);
      for (const { variants } of catalog.bundles.flatMap(({ messages }) => messages)) {
        for (const { pattern } of variants)
          pattern.splice(0, pattern[0]?.type === "text" ? 1 : 0, text(`»${pattern[0]?.value ?? ""}`));
      }
      await save();
      const { syntax, variableReferencePattern } = catalog[Symbol.for("mf2kit.origin")].syntax;
      const again = await readCatalog({ pathPattern, fs, syntax, variableReferencePattern, sourceLocale });
      again.bundles.forEach((bundle, index) => void expect(bundle).toEqual(catalog.bundles[index]));
    });
  });

  it.each(["actual", "dim"])("%s: plural groups choose the form that i18next chooses", async (project) => {
    const { catalog } = await openProject(root, project);
    const strings = stringsOf(root, project);
    let groups = 0;
    for (const lng of catalog.locales) {
      const translation = Object.fromEntries(
        strings
          .filter(({ locale, source }) => locale === lng && source)
          .map(({ id, source }) => [id, source]),
      );
      const peer = createInstance();
      const interpolation = { escapeValue: false, nestingPrefix: "none(" };
      await peer.init({
        lng,
        resources: { [lng]: { translation } },
        keySeparator: false,
        nsSeparator: false,
        fallbackLng: false,
        interpolation,
        showSupportNotice: false,
      });
      for (const bundle of catalog.bundles) {
        const message = bundle.messages.find(({ locale }) => locale === lng);
        if (!message?.selectors.length) continue;
        groups++;
        // Any other argument shows as its placeholder on both sides.
        const others = Object.fromEntries(
          getInputs(message).map(({ name, type }) => [name, type === "number" ? 7 : `{{${name}}}`]),
        );
        for (let count = 0; count <= 200; count++) {
          if (!peer.exists(bundle.id, { count })) continue;
          const plain = (text) => text.replace(/<\/?\w+ ?\/?>|\$t\(.*?\)/g, "");
          const ours = plain(format(bundle, lng, { ...others, count }, { bidiIsolation: "none" }));
          const theirs = plain(peer.t(bundle.id, { count, replace: { ...others, count } }));
          if (ours !== theirs) expect(ours, `${lng} ${bundle.id} ${count}`).toBe(theirs);
        }
      }
    }
    expect(groups).toBeGreaterThan(100);
  });
});
