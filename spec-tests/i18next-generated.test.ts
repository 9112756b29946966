import fc from "fast-check";
import { i18next, mf2 } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open } from "./support/catalogs.ts";
import { callsOf, compareWithI18next, convert, peerOf } from "./support/i18next.ts";
import { CONTEXTS, COUNTS, catalogArbitrary, LANGUAGES } from "./support/i18next-catalogs.ts";

const PATTERN = "{locale}/{namespace}.json";
const args = { n: 5, name: "Ada", who: "Bo", count: 2 };
const openIn = (files, version) =>
  open(files, PATTERN, { syntax: i18next.with({ version, contexts: CONTEXTS }) });

it("shows generated catalogs as i18next does, or names the difference", async () => {
  const languages = new Set();
  await fc.assert(
    fc.asyncProperty(catalogArbitrary, async ({ version, locale, hasGaps, files }) => {
      const settings = { version, contexts: CONTEXTS };
      const { named, unnamed } = await compareWithI18next(files, PATTERN, {
        version,
        settings,
        counts: COUNTS,
        args,
      });
      expect(unnamed).toEqual([]);
      // With no gaps, only two rules that CLDR cannot say are an excuse, and what ICU cannot inline.
      const excuses = Object.keys(named).filter((name) => !/older-plural-rule|^icu convert/.test(name));
      if (!hasGaps) expect(excuses).toEqual([]);
      languages.add(locale);
    }),
  );
  expect(languages.size).toBeGreaterThanOrEqual(30);
});

it("saves an edit of one text to one string, and leaves it there when saved again", async () => {
  await fc.assert(
    fc.asyncProperty(catalogArbitrary, fc.nat(), async ({ version, files }, choice) => {
      const project = await openIn(files, version);
      const texts = project.catalog.bundles
        .filter(({ id }) => /^app\.\w$/.test(id))
        .flatMap(({ messages }) =>
          messages.flatMap(({ variants }) => variants.map(({ pattern }) => pattern[0])),
        );
      const { value } = texts[choice % texts.length];
      const [, locale, key] = /^\[(\S+):(\S+)/.exec(value);
      for (const text of texts.filter((text) => text.value === value)) text.value = `!${value}`;
      await project.save();
      await project.save();
      const path = `${locale}/app.json`;
      const expected = { ...files, [path]: files[path].replace(`"${key}":"`, `"${key}":"!`) };
      expect(Object.fromEntries(Object.keys(files).map((path) => [path, project.text(path)]))).toEqual(
        expected,
      );
    }),
  );
});

it("writes keys from MF2 with which i18next shows what it showed before", async () => {
  await fc.assert(
    fc.asyncProperty(
      catalogArbitrary,
      fc.constantFrom(3, 4),
      async ({ version, locale, hasGaps, files }, target) => {
        const { catalog } = await openIn(files, version);
        const asMf2 = await convert(catalog, mf2, PATTERN);
        const back = await convert(
          asMf2.catalog,
          i18next.with({ version: target, contexts: CONTEXTS }),
          PATTERN,
        );
        const isExact = !hasGaps && !(version + target < 8 && ["he", "mt"].includes(locale));
        // Within one version nothing is lost.
        if (isExact && version === target) expect(back.notices).toEqual([]);
        if (!isExact || back.notices.length > 0) return;
        const [before, after] = [peerOf(catalog, version), peerOf(back.catalog, target)];
        for (const id of ["app.a", "app.b", "app.c"]) {
          for (const call of callsOf(id, before.keys, { counts: COUNTS, contexts: CONTEXTS, args }))
            expect(after.show(id, locale, call), JSON.stringify(call)).toBe(before.show(id, locale, call));
        }
      },
    ),
  );
});

const keysArbitrary = fc.tuple(
  fc.constantFrom("*", "*", "male"),
  fc.constantFrom("*", "0", "1", "2", "zero", "one", "few", "many", "other"),
);

it("writes any selection as keys with which i18next shows the same, or reports it", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(3, 4),
      // For these two, `check` names the counts at which v3 parts from CLDR.
      fc.constantFrom(...LANGUAGES.filter((language) => !["he", "mt"].includes(language))),
      fc.array(fc.array(keysArbitrary, { maxLength: 4 }), { minLength: 1, maxLength: 2 }),
      async (version, locale, edits) => {
        const project = await openIn({ [`${locale}/app.json`]: "{}" }, version);
        for (const keys of edits) {
          const variants = [...new Set([...keys, ["*", "*"]].map((pair) => pair.join(" ")))].map(
            (pair) => `${pair} {{${pair}}}`,
          );
          project.set(
            "app.m",
            locale,
            `.input {$context :string} .input {$count :number} .match $context $count ${variants.join(" ")}`,
          );
          const errors = [];
          await project.save({ onError: (error) => errors.push(error) });
          if (errors.length > 0) return;
          const { show } = peerOf(project.catalog, version);
          for (const call of COUNTS.flatMap((count) => [{ count }, { count, context: "male" }]))
            expect(show("app.m", locale, call), JSON.stringify(call)).toBe(
              project.show("app.m", locale, call),
            );
        }
      },
    ),
  );
});

it.each([
  ["jv", { a_0: "none" }, { count: 0 }],
  ["lv", { a_0: "one", a_male_2: "none" }, { count: 0, context: "male" }],
])("reads and keeps a v3 key in %s that only an exact count reaches", async (locale, strings, call) => {
  const path = `${locale}/app.json`;
  const en = '{"a": "{{count}} item", "a_plural": "{{count}} items"}';
  const project = await openIn({ "en/app.json": en, [path]: JSON.stringify(strings) }, 3);
  // Beside a context, the counts that it lacks would have the whole translation passed over.
  delete project.catalog.bundles[0].messages[1].unsupported;
  expect(project.show("app.a", locale, call)).toBe("none");
  for (const { pattern } of project.catalog.bundles[0].messages[1].variants) pattern[0].value += "!";
  await project.save();
  expect(JSON.parse(project.text(path))).toEqual(
    Object.fromEntries(Object.entries(strings).map(([key, text]) => [key, `${text}!`])),
  );
});
