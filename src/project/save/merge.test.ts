/** Saving into files that others change too. */
import fc from "fast-check";
import { createMessageBundle } from "mf2kit";
import { i18next, icu, mf2 } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { readCatalog } from "../read.ts";
import { writeCatalog } from "../write.ts";

const pathPattern = "{locale}.json";
const withMessages = (catalog, messages) => ({
  ...catalog,
  bundles: Object.entries(messages).map(([id, en]) => createMessageBundle({ id, messages: { en } })),
});

describe("a message that changed on both sides", () => {
  it.each([
    ["edited and edited", '{"a": "theirs", "b": "2"}', "a", "ours"],
    ["edited and removed", '{"b": "2"}', "a", "ours"],
    ["removed and edited", '{"a": "theirs", "b": "2"}', "a", undefined],
    ["added and added", '{"a": "1", "b": "2", "c": "theirs"}', "c", "ours"],
  ])("is a file-error, and the file keeps its version: %s", async (_, theirs, id, ours) => {
    const project = await open({ "en.json": '{"a": "1", "b": "2"}' }, pathPattern);
    project.files.set("en.json", theirs);
    ours ? project.set(id, "en", ours) : project.remove(id);
    project.set("b", "en", "new");
    const conflict = { type: "file-error", message: expect.stringContaining(`en.json, "${id}"`) };
    await expect(project.save()).rejects.toMatchObject(conflict);
    expect(project.text("en.json")).toBe(theirs);

    // With onError the rest is saved, and each later save reports the conflict again.
    const errors = [];
    for (const _ of [1, 2]) await project.save({ onError: (error) => errors.push(error) });
    expect(errors).toMatchObject([conflict, conflict]);
    expect(project.text("en.json")).toBe(theirs.replace('"2"', '"new"'));
  });

  it.each([
    ["the same edit", '{"a": "Bye { $x }"}', '{"a": "Bye { $x }"}'],
    ["a new spelling", '{"a": "Hi { $x }"}', '{"a": "Bye { $x }"}'],
  ])("is no conflict with %s", async (_, theirs, expected) => {
    const project = await open({ "en.json": '{"a": "Hi {$x}"}' }, pathPattern);
    project.files.set("en.json", theirs);
    project.set("a", "en", "Bye {$x}");
    await project.save();
    expect(project.text("en.json")).toBe(expected);
  });

  it("is one message, though it has several keys", async () => {
    const project = await open({ "en.json": '{"n_one": "1", "n_other": "2"}' }, pathPattern, {
      syntax: i18next,
    });
    project.files.set("en.json", '{"n_one": "1", "n_other": "theirs"}');
    project.set("n", "en", ".input {$count :number} .match $count one {{ours}} * {{2}}");
    await expect(project.save()).rejects.toThrow('"n": The message was also changed');
  });

  it("is not one that we saved before in a form that reads back differently", async () => {
    const project = await open({ "en.json": '{"a": "x"}' }, pathPattern, { syntax: icu });
    project.set("a", "en", ".local $m = {$n :number} {{{$m}}}");
    await project.save();
    project.files.set("en.json", '{"a": "theirs"}');
    await project.save();
    expect(project.text("en.json")).toBe('{"a": "theirs"}');
  });

  it("is seen through a wrapper of the file system, and through another spelling", async () => {
    const project = await open({ "m/en.json": '{"a": "1"}' }, "m/{locale}.json");
    project.files.set("m/en.json", '{"a": "theirs"}');
    project.set("a", "en", "ours");
    const fs = { ...project.fs, readFile: (path) => project.fs.readFile(path) };
    await expect(project.save({ fs, pathPattern: "m/{languageTag}.json" })).rejects.toThrow("also changed");
  });
});

it("keeps an edit that an editor saves while ours is being planned", async () => {
  const project = await open({ "en.json": '{"a": "1", "b": "2"}' }, pathPattern);
  project.set("a", "en", "ours");
  let reads = 0;
  const readFile = async (path) => {
    const content = await project.fs.readFile(path);
    if (reads++ === 0) project.files.set(path, '{"a": "1", "b": "theirs"}');
    return content;
  };
  await project.save({ fs: { ...project.fs, readFile } });
  expect(project.text("en.json")).toBe('{"a": "ours", "b": "theirs"}');
});

it("does not take a file for a new one because its folder failed to list", async () => {
  const project = await open({ "en/app.json": '{"a": "1"}' }, "{locale}/{namespace}.json");
  project.files.set("en/app.json", '{"a": "theirs"}');
  const failure = Object.assign(new Error("The disk failed."), { code: "EIO" });
  const readdir = (path) => (path === "en" ? Promise.reject(failure) : project.fs.readdir(path));
  await expect(project.save({ fs: { ...project.fs, readdir } })).rejects.toThrow("The disk failed.");
  expect(project.text("en/app.json")).toBe('{"a": "theirs"}');
});

describe("saves at once", () => {
  it("of two copies of one catalog keep both edits", async () => {
    const { catalog, fs, text } = await open({ "en.json": '{"a": "1", "b": "2"}' }, pathPattern);
    const copies = [
      withMessages(catalog, { a: "A", b: "2" }),
      withMessages(catalog, { a: "1", b: "B", c: "C" }),
    ];
    await Promise.all(copies.map((copy) => writeCatalog(copy, { pathPattern, fs })));
    expect(text("en.json")).toBe('{"a": "A", "b": "B", "c": "C"}');
  });

  it("of one key of one catalog follow each other, as an editor's do while someone types", async () => {
    const { catalog, fs, text } = await open({ "en.json": '{"a": "1"}' }, pathPattern);
    await Promise.all(
      ["H", "Hi", "Hi!"].map((a) => writeCatalog(withMessages(catalog, { a }), { pathPattern, fs })),
    );
    expect(text("en.json")).toBe('{"a": "Hi!"}');
  });

  it("of two catalogs both reach a file that is new", async () => {
    const { fs, text } = await open({ "en.json": '{"a": "1", "b": "2"}' }, pathPattern);
    const catalogs = await Promise.all([0, 1].map(() => readCatalog({ pathPattern, fs })));
    for (const [index, { bundles }] of catalogs.entries())
      bundles[index].messages.push({ ...bundles[index].messages[0], locale: "de" });
    await Promise.all(catalogs.map((catalog) => writeCatalog(catalog, { pathPattern, fs })));
    expect(text("de.json")).toBe('{"a": "1", "b": "2"}');
  });

  it("lose no edit in silence, whatever two sides do", async () => {
    const version = fc.dictionary(fc.constantFrom("a", "b", "c"), fc.constantFrom("1", "2", "3"), {
      noNullPrototype: true,
    });
    await fc.assert(
      fc.asyncProperty(version, version, version, async (base, ours, theirs) => {
        const { catalog, files, fs, text } = await open({ "en.json": JSON.stringify(base) }, pathPattern);
        files.set("en.json", JSON.stringify(theirs));
        const conflicts = [];
        const onError = ({ message }) => conflicts.push(/"(\w)"/.exec(message)[1]);
        await writeCatalog(withMessages(catalog, ours), { pathPattern, fs, onError });
        const saved = JSON.parse(text("en.json"));
        for (const id of ["a", "b", "c"]) {
          const isConflict = new Set([base[id], ours[id], theirs[id]]).size === 3;
          const expected = theirs[id] === base[id] ? ours[id] : theirs[id];
          expect([saved[id], conflicts.includes(id)]).toEqual([expected, isConflict]);
        }
      }),
    );
  });
});

describe("a conversion in place", () => {
  it("is refused for a file that changed after it was read", async () => {
    const project = await open({ "en.json": '{"a": "{x}"}' }, pathPattern, { syntax: icu });
    project.files.set("en.json", '{"a": "{x}", "b": "theirs"}');
    await expect(project.save({ syntax: mf2 })).rejects.toMatchObject({ type: "file-error" });
    expect(project.text("en.json")).toBe('{"a": "{x}", "b": "theirs"}');
  });

  it("is the base of later saves, in either syntax", async () => {
    const project = await open({ "en.json": '{"a": "{x}"}' }, pathPattern, { syntax: icu });
    await project.save({ syntax: mf2 });
    await project.save({ syntax: icu });
    expect(project.text("en.json")).toBe('{"a": "{x}"}');
    await project.save({ syntax: mf2 });
    project.files.set("en.json", '{"a": "{$x}", "b": "theirs"}');
    project.set("a", "en", "{$y}");
    await project.save({ syntax: mf2 });
    expect(outline(await readCatalog({ pathPattern, fs: project.fs }))).toEqual({
      a: { en: "{$y}" },
      b: { en: "theirs" },
    });
  });
});
