import { expect, it } from "vitest";
import { workIn } from "../../../spec-tests/support/commands.ts";

const unitOf = (id, state) =>
  `<trans-unit id="${id}"><source>Hi {name}</source><target state="${state}">Hallo {name}</target></trans-unit>`;
const XLIFF = `<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
<file source-language="en" target-language="de" datatype="plaintext" original="app"><body>
${unitOf("draft", "needs-review-translation")}
${unitOf("done", "translated")}
</body></file></xliff>
`;

async function awaitingReview(run, pattern, syntax) {
  const { output } = await run(`check ${pattern} --syntax ${syntax} --json`);
  return JSON.parse(output).diagnostics.map(({ rule, id }) => `${rule} ${id}`);
}

it.each(["{locale}.xlf", "new/{locale}.xlf", "new/{locale}.po"])(
  "keeps a state of review through a change of syntax into %s",
  async (to) => {
    const { run } = await workIn({ "de.xlf": XLIFF });
    expect(await run(`convert {locale}.xlf ${to} --syntax icu --to mf2 --force`)).toMatchObject({
      status: 0,
    });
    expect(await awaitingReview(run, to, "mf2")).toEqual(["needs-review draft"]);
  },
);

it("says so where the new files have no such state", async () => {
  const { run } = await workIn({ "de.xlf": XLIFF });
  const { output } = await run("convert {locale}.xlf {locale}.json --syntax icu --to mf2");
  expect(output).toMatch(/review[\s\S]*draft|draft[\s\S]*review/);
});

it.each([
  ["a comment", '# Ask Ada\nmsgid "Open"\nmsgstr "Öffnen"\n'],
  ["a fuzzy entry", '#, fuzzy\nmsgid "Open"\nmsgstr "Öffnen"\n'],
  ["an obsolete entry", 'msgid "Open"\nmsgstr "Öffnen"\n\n#~ msgid "Shut"\n#~ msgstr "Zu"\n'],
])("does not convert gettext's PO to Lingui's in place, where %s would be lost", async (_, text) => {
  const { run, files } = await workIn({ "de.po": text });
  expect(await run("convert {locale}.po {locale}.po --to lingui --force")).toEqual({
    status: 1,
    output: expect.stringContaining("convert to another folder"),
  });
  expect(await files()).toEqual({ "de.po": text });
});

it("keeps the mark of Lingui's fuzzy entry in gettext's PO", async () => {
  const header = 'msgid ""\nmsgstr "X-Generator: @lingui/cli\\n"\n\n';
  const { run, files } = await workIn({ "de.po": `${header}#, fuzzy\nmsgid "Open"\nmsgstr "Öffnen"\n` });
  expect(await run("convert {locale}.po {locale}.po --to printf --force")).toMatchObject({ status: 0 });
  expect((await files())["de.po"]).toContain('#, fuzzy\nmsgid "Open"\nmsgstr "Öffnen"');
});
